package kor.procedure.query;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import kor.graph.Barriers;
import kor.graph.KeywordIndex;
import kor.graph.SortedNodes;
import kor.hours.WallClock;
import kor.input.BudgetUnit;
import kor.input.Spelling;
import kor.input.UserError;
import kor.limit.Limits;
import kor.search.ItineraryItem;
import kor.search.Masks;
import kor.search.PlaceTimes;
import kor.search.Query;
import kor.search.Restrictions;
import kor.search.Scoring;
import kor.search.Stop;
import kor.search.StoredPlaceTimes;
import kor.snapshot.Lease;
import org.jspecify.annotations.Nullable;

/**
 * A request put in the terms of one snapshot.
 *
 * @param items what each of the query's keywords stands for
 * @param places the ascending places of each, which may be attached to the keyword's nodes
 * @param edgeWarnings about the entries of avoidRelationships and penalties that match nothing
 */
public record Question(
    Lease lease,
    Request request,
    Query query,
    List<Item> items,
    List<int[]> places,
    List<String> edgeWarnings,
    Limits limits) {
  /** Comparing two spellings is worth this many steps of a search. */
  static final int STEPS_PER_COMPARISON = 16;

  public static Question of(Request request, Lease lease, Limits limits) {
    BudgetUnit unit = lease.budgetUnit();
    Start start = request.start();
    if (start != null && !unit.isStated()) {
      throw UserError.argument(
          "startAt needs to know how long a unit of the budget lasts. Add budgetUnit to the graph"
              + " config: 'seconds', 'minutes', 'hours', or a duration such as duration('PT0.75S')"
              + " for a metre on foot.");
    }
    AvoidedRelationships.Applied closed = request.avoidRelationships().in(lease, limits);
    Restrictions barred =
        new Restrictions(
            request.avoid().nodeSets(lease).stream().map(lease.attachments()::nodesOf).toList(),
            closed.closedEdges(),
            null,
            null);
    Points points = new Points(lease, barriersOf(barred), request.maxSnapDistance());
    PenalisedRelationships.Applied penalised = request.penalties().in(lease, limits);
    Query bare =
        withoutItems(request, lease, barred, points)
            .withScoring(
                new Scoring(
                    request.minimizesBudget(), request.budgetPrice(), penalised.penalties()));
    Function<UnknownHours, PlaceTimes> placeTimes = placeTimes(start, lease, limits);
    List<Item> items =
        request.ordered() || request.items().size() == 1
            ? request.items()
            : canonical(request.items(), lease);
    List<ItineraryItem> itineraryItems = new ArrayList<>();
    List<Item> byKeyword = new ArrayList<>();
    for (Item item : items) {
      itineraryItems.add(
          new ItineraryItem(
              item.in(lease, points, placeTimes, limits),
              item.count(),
              before(item, items, request, lease)));
      byKeyword.addAll(Collections.nCopies(item.count(), item));
    }
    PlaceTimes usual = placeTimes.apply(start == null ? UnknownHours.OPEN : start.unknownHours());
    return new Question(
        lease,
        request,
        ItineraryItem.into(bare, itineraryItems, usual, request.selection()),
        byKeyword,
        itineraryItems.stream()
            .flatMap(
                itineraryItem ->
                    Collections.nCopies(itineraryItem.count(), itineraryItem.choices().places())
                        .stream())
            .toList(),
        Stream.concat(closed.warnings().stream(), penalised.warnings().stream()).toList(),
        limits);
  }

  /** One for each assumption, all on the same clock. */
  private static Function<UnknownHours, PlaceTimes> placeTimes(
      @Nullable Start start, Lease lease, Limits limits) {
    WallClock clock = start == null ? null : start.clock();
    Map<UnknownHours, PlaceTimes> known = new HashMap<>();
    return unknown ->
        known.computeIfAbsent(
            unknown,
            fresh ->
                new StoredPlaceTimes(
                    lease.places(),
                    lease.attachments(),
                    clock,
                    lease.budgetUnit().seconds(),
                    fresh.assumed(),
                    limits));
  }

  private static Barriers barriersOf(Restrictions restrictions) {
    return new Barriers(restrictions::avoids, restrictions::closes);
  }

  /** What avoid and avoidRelationships bar. */
  public Barriers barriers() {
    return barriersOf(query.restrictions());
  }

  private static Query withoutItems(
      Request request, Lease lease, Restrictions barred, Points points) {
    int[] sources = request.source().numbers(lease, points);
    int[] targets = request.endAnywhere() ? sources : request.target().numbers(lease, points);
    Restrictions restrictions =
        new Restrictions(
            barred.avoid(),
            barred.closedEdges(),
            sources.length == 1 ? null : sources,
            targets.length == 1 ? null : targets);
    return new Query(
            sources.length == 0 ? 0 : sources[0],
            targets.length == 0 ? 0 : targets[0],
            List.of(),
            lease.budgetUnit().toNumber(request.budget()),
            request.ordered())
        .withOptions(restrictions, request.endAnywhere());
  }

  /** Without repeated plain items and in a fixed order, so that even ties fall the same way. */
  private static List<Item> canonical(List<Item> items, Lease lease) {
    Map<String[], Item> byMeaning = new TreeMap<>(Arrays::compare);
    items.forEach(item -> byMeaning.putIfAbsent(meaning(item, lease), item));
    return List.copyOf(byMeaning.values());
  }

  private static String[] meaning(Item item, Lease lease) {
    String[] places =
        item.hasMaps()
            ? new String[] {"maps " + item.at().fingerprint(lease.keywords())}
            : item.at().meaning(lease.keywords());
    if (item.isPlain()) {
      return places;
    }
    return Stream.concat(
            Arrays.stream(places), Stream.of(String.format(Locale.ROOT, "map %010d", item.index())))
        .toArray(String[]::new);
  }

  /** By positions among the items that are kept, where a repeat stands for what it repeats. */
  private static int before(Item item, List<Item> kept, Request request, Lease lease) {
    int before = 0;
    for (int asked : Masks.members(Items.before(item, request.items()))) {
      Item earlier = request.items().get(asked);
      for (int i = 0; i < kept.size(); i++) {
        boolean isSame =
            request.ordered()
                ? i == asked
                : Arrays.equals(meaning(kept.get(i), lease), meaning(earlier, lease));
        before |= isSame ? 1 << i : 0;
      }
    }
    return before;
  }

  /** The time at a budget score; null without {@code startAt}. */
  public @Nullable Temporal timeAt(double budgetScore) {
    Start start = request.start();
    return start == null ? null : start.after(budgetScore * lease.budgetUnit().seconds());
  }

  /**
   * Where a stop is made. A route that only passes its node leaves the choice of the place open.
   */
  public int placeOf(Stop stop) {
    int[] there = lease.attachments().placesAt(stop.place());
    if (query.itinerary() != null || there.length == 1) {
      return stop.place();
    }
    int[] wanted = places.get(stop.keyword());
    return Arrays.stream(there)
        .filter(place -> SortedNodes.contains(wanted, place))
        .findFirst()
        .orElseThrow();
  }

  /** The word by which a stop's item has its place; null if it has it as a node or a point. */
  public @Nullable String wordOf(Stop stop) {
    Item item = items.get(stop.keyword());
    // Where no choice differs from another, the search has not told them apart.
    Whereabouts at = query.itinerary() == null ? item.at() : item.choices().get(stop.choice()).at();
    return at.wordAt(placeOf(stop), lease.keywords());
  }

  /** Whether a place of the item whose hours are unknown may count as closed. */
  public boolean closesUnknown(Item item) {
    Start start = request.start();
    return start != null
        && item.choices().stream()
            .map(choice -> choice.keys().unknownHoursOr(start))
            .anyMatch(UnknownHours.CLOSED::equals);
  }

  /** Whether hours may be assumed for a place of the item, since it has none that can be read. */
  public boolean assumesHours(Item item) {
    Start start = request.start();
    return start != null
        && item.choices().stream()
            .anyMatch(choice -> choice.keys().unknownHoursOr(start).namesTimes())
        && Arrays.stream(placesOf(item)).anyMatch(place -> lease.places().hours(place) == null);
  }

  /** The item's ascending places; none if it only repeats another item. */
  int[] placesOf(Item item) {
    for (int keyword = 0; keyword < items.size(); keyword++) {
      if (items.get(keyword).index() == item.index()) {
        return places.get(keyword);
      }
    }
    return new int[0];
  }

  /** Whether no route can lead to a node or away from it. */
  public boolean isCutOff(int node) {
    return !lease.isRoutable(node);
  }

  /** At most three known keywords that are spelt much like an unknown one. */
  public List<String> nearestKnown(String word) {
    Spelling spelling = new Spelling(word);
    for (KeywordIndex.Entry known : lease.keywords().startingWith("")) {
      limits.step(STEPS_PER_COMPARISON);
      spelling.consider(known.spelling(), known.nodes().length);
    }
    return spelling.nearest();
  }
}
