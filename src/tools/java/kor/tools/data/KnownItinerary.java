package kor.tools.data;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.ToNumberPolicy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kor.graph.Attachments;
import kor.graph.Places;
import kor.graph.SortedNodes;
import kor.hours.OpeningHours;
import kor.hours.WallClock;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.ItineraryItem;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Scoring;
import kor.search.Selection;
import kor.search.StopChoices;
import kor.search.StopConstraints;
import kor.search.StoredPlaceTimes;
import org.apache.commons.csv.CSVRecord;

/**
 * A line of a {@code trips.jsonl}. Items and config are as the procedures take them, except that a
 * number in {@code at} is a node.
 *
 * @param budget null for no limit
 * @param optimum of the score that is minimised; null if there is no route, or it is not listed
 * @param reward null if there is no route or no optional item
 * @param objective the least among the routes that finish first; null if it is not listed
 */
public record KnownItinerary(
    String id,
    int source,
    int target,
    Double budget,
    List<Map<String, Object>> items,
    Map<String, Object> config,
    Double optimum,
    Double reward,
    Double objective) {
  private static final String FILE = "trips.jsonl";
  private static final String PREFERENCES = "preferences.jsonl";
  private static final String SIGHTS = "sights.jsonl";
  private static final String PLACES = "places.csv.gz";

  /** The folders of the itineraries, relative to {@link DataSet#ROOT}. */
  public static List<String> sets() {
    return DataSet.foldersWith(FILE).stream().filter(name -> name.startsWith("trips")).toList();
  }

  /** Those that 0.2.0 can answer too. */
  public static List<KnownItinerary> of(String set) {
    return Stream.concat(
            read(set, FILE).stream(),
            preferences(set).stream().filter(trip -> trip.objective != null))
        .toList();
  }

  /** With costs or a price on the budget. */
  public static List<KnownItinerary> withPreferences(String set) {
    return preferences(set).stream().filter(trip -> trip.objective == null).toList();
  }

  private static List<KnownItinerary> preferences(String set) {
    return Files.exists(DataSet.ROOT.resolve(set).resolve(PREFERENCES))
        ? read(set, PREFERENCES)
        : List.of();
  }

  /** The folders of the trips that choose among many sights. */
  public static List<String> setsOfSights() {
    return DataSet.foldersWith(SIGHTS);
  }

  public static List<KnownItinerary> sights(String set) {
    return read(set, SIGHTS);
  }

  private static List<KnownItinerary> read(String set, String file) {
    Gson json = new GsonBuilder().setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE).create();
    try (Stream<String> lines = Files.lines(DataSet.ROOT.resolve(set).resolve(file))) {
      return lines.map(line -> json.fromJson(line, KnownItinerary.class)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Calls the action with the {@code id}, {@code stay} and {@code hours} of each place. */
  public static void forEachPlace(String set, Consumer<CSVRecord> action) {
    if (Files.exists(DataSet.ROOT.resolve(set).resolve(PLACES))) {
      DataSet.forEachRow(set, PLACES, action);
    }
  }

  public static Places places(String set) {
    return places(set, 1, 0);
  }

  /** For a {@link Tiling} of a graph with so many nodes. */
  public static Places places(String set, int copies, int nodes) {
    Places.Builder places = Places.builder();
    forEachPlace(
        set,
        row -> {
          for (int copy = 0; copy < copies; copy++) {
            int node = copy * nodes + Integer.parseInt(row.get("id"));
            places.stay(node, Double.parseDouble(row.get("stay"))).hours(node, row.get("hours"));
          }
        });
    return places.build();
  }

  public boolean hasRoute() {
    return optimum != null || reward != null;
  }

  public double budgetOrInfinity() {
    return budget == null ? Double.POSITIVE_INFINITY : budget;
  }

  public boolean minimizesBudget() {
    return "budget".equals(config.get("minimize"));
  }

  /** For the engine alone, with a budget in seconds. */
  public Query query(DataSet data, Places places, Limits limits) {
    return query(data, places, Selection.BEST, limits);
  }

  public Query query(DataSet data, Places places, Selection selection, Limits limits) {
    List<Object> names = items.stream().map(item -> item.get("name")).toList();
    List<ItineraryItem> itineraryItems = new ArrayList<>();
    for (Map<String, Object> item : items) {
      int after = 0;
      for (Object name : (List<?>) item.getOrDefault("after", List.of())) {
        after |= 1 << names.indexOf(name);
      }
      itineraryItems.add(
          new ItineraryItem(
              choices(item, itineraryItems.size(), data, limits),
              (int) number(item, "count", 1),
              after));
    }
    WallClock clock =
        config.get("startAt") instanceof String start
            ? new WallClock(LocalDateTime.parse(start).atZone(ZoneOffset.UTC), Set.of())
            : null;
    return ItineraryItem.into(
        new Query(source, target, List.of(), budgetOrInfinity(), false)
            .withScoring(new Scoring(minimizesBudget(), number(config, "budgetPrice", 0), null)),
        itineraryItems,
        new StoredPlaceTimes(
            places,
            Attachments.NONE,
            clock,
            1,
            "closed".equals(config.get("unknownHours")) ? OpeningHours.NEVER : null,
            limits),
        selection);
  }

  /** The keys of an item under each of its maps, or as they are if it has none. */
  public static List<Map<String, Object>> choicesOf(Map<String, Object> item) {
    List<?> members = (List<?>) item.get("at");
    if (members.stream().noneMatch(Map.class::isInstance)) {
      return List.of(item);
    }
    List<Map<String, Object>> choices = new ArrayList<>();
    for (Object member : members) {
      Map<String, Object> choice = new HashMap<>(item);
      ((Map<?, ?>) member)
          .forEach(
              (key, value) -> choice.put((String) key, key.equals("at") ? List.of(value) : value));
      choices.add(choice);
    }
    return choices;
  }

  private static StopChoices choices(
      Map<String, Object> item, int index, DataSet data, Limits limits) {
    List<int[]> places = new ArrayList<>();
    List<StopConstraints> constraints = new ArrayList<>();
    for (Map<String, Object> choice : choicesOf(item)) {
      places.add(
          SortedNodes.union(
              ((List<?>) choice.get("at")).stream().map(at -> nodesAt(at, data)).toList()));
      constraints.add(
          new StopConstraints(
              index,
              choice.containsKey("stay") ? (Double) number(choice, "stay", 0) : null,
              number(choice, "earliest", 0),
              number(choice, "latest", Double.POSITIVE_INFINITY),
              number(choice, "cost", 0),
              number(choice, "reward", 0),
              true,
              null));
    }
    return StopChoices.of(places, constraints, limits);
  }

  /** The same trip without costs and price, whose answer is not known. */
  public KnownItinerary withoutPreferences() {
    List<Map<String, Object>> plain = new ArrayList<>();
    for (Map<String, Object> item : items) {
      Map<String, Object> copy = new HashMap<>(item);
      copy.put(
          "at",
          choicesOf(item).stream()
              .flatMap(choice -> ((List<?>) choice.get("at")).stream())
              .toList());
      plain.add(copy);
    }
    Map<String, Object> unpriced = new HashMap<>(config);
    unpriced.remove("budgetPrice");
    return new KnownItinerary(id, source, target, budget, plain, unpriced, null, null, null);
  }

  /** Whether an answer is proven and is the listed one. */
  public boolean isAnsweredBy(Query query, Answer answer) {
    if (answer.stoppedBy() != null || answer.routes().isEmpty()) {
      return answer.stoppedBy() == null && !hasRoute();
    }
    RankedRoute row = answer.routes().get(0);

    return hasRoute()
        && row.optimal()
        && (optimum == null || query.scoreOf(row.route()) == optimum)
        && (objective == null || row.route().objective() == objective)
        && (reward == null || query.rewardOf(row.route()) == reward);
  }

  private static int[] nodesAt(Object at, DataSet data) {
    return at instanceof Number node
        ? new int[] {node.intValue()}
        : data.postings().getOrDefault((String) at, new int[0]);
  }

  private static double number(Map<String, Object> item, String key, double fallback) {
    return item.get(key) instanceof Number number ? number.doubleValue() : fallback;
  }
}
