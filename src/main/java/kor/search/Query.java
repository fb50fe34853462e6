package kor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A keyword-aware optimal route query. A set of keywords is a bit mask, bit {@code i} standing for
 * {@code keywords.get(i)}.
 *
 * <p>The planner meets the restrictions and an open end by deriving a graph, so a search sees one
 * source, one target and nothing to avoid. For an open end the target is a sink, one free edge from
 * every stop.
 *
 * @param keywords for each keyword, the nodes that have it, ascending and distinct
 * @param budget not negative; may be infinite
 * @param fromOrigin the source stands for several, each one free edge from it
 * @param endAnywhere the route ends at its last stop
 * @param scoring its penalties are applied to the graph before any search sees it
 * @param itinerary null if passing a node covers its keywords, in any order or in turn
 */
public record Query(
    int source,
    int target,
    List<int[]> keywords,
    double budget,
    Order order,
    Restrictions restrictions,
    boolean fromOrigin,
    boolean endAnywhere,
    Scoring scoring,
    @Nullable Itinerary itinerary) {
  public static final int MAX_KEYWORDS = Integer.SIZE;

  private static final double BUDGET_TOLERANCE = 1e-9;

  public Query {
    if (keywords.size() > MAX_KEYWORDS || !(budget >= 0)) {
      throw new IllegalArgumentException(keywords.size() + " keywords, budget " + budget);
    }
    keywords = List.copyOf(keywords);
  }

  /** The paper's query, with its keywords in any order or in turn. */
  public Query(int source, int target, List<int[]> keywords, double budget, boolean ordered) {
    this(
        source,
        target,
        keywords,
        budget,
        ordered ? Order.IN_TURN : Order.ANY,
        Restrictions.NONE,
        false,
        false,
        Scoring.OBJECTIVE,
        null);
  }

  public Query withBudget(double otherBudget) {
    return changed(draft -> draft.budget = otherBudget);
  }

  /** Only the routes whose budget score is at most this, with no room for rounding. */
  public Query upTo(double budgetScore) {
    return withBudget(Math.min(budget, budgetScore / widened(1)));
  }

  public Query from(int start) {
    return changed(draft -> draft.source = start);
  }

  public Query withoutBudget() {
    return withBudget(Double.POSITIVE_INFINITY);
  }

  public Query withKeywords(List<int[]> others) {
    return changed(draft -> draft.keywords = others);
  }

  public Query withOptions(List<int[]> avoid, boolean openEnd) {
    return withOptions(new Restrictions(avoid, null, null, null), openEnd);
  }

  public Query withOptions(Restrictions other, boolean openEnd) {
    return changed(
        draft -> {
          draft.restrictions = other;
          draft.endAnywhere = openEnd;
        });
  }

  /** The nodes at which a route may start, ascending. */
  public int[] sources() {
    return Objects.requireNonNullElse(restrictions.sources(), new int[] {source});
  }

  public int[] targets() {
    return Objects.requireNonNullElse(restrictions.targets(), new int[] {target});
  }

  public Query withScoring(Scoring other) {
    return changed(draft -> draft.scoring = other);
  }

  public boolean minimizesBudget() {
    return scoring.minimizesBudget();
  }

  public Query minimizingBudget(boolean minimizes) {
    return withScoring(new Scoring(minimizes, scoring.budgetPrice(), scoring.penalties()));
  }

  public Query withItinerary(Itinerary other, Order otherOrder) {
    return changed(
        draft -> {
          draft.itinerary = other;
          draft.order = otherOrder;
        });
  }

  /** With other windows or hours for a set of its stops. */
  public Query retimed(int set, UnaryOperator<StopConstraints> change) {
    return itinerary == null
        ? this
        : withItinerary(itinerary.retimed(set & allKeywords(), change), order);
  }

  /** A query that has all the routes of this one: it only has to pass a set of the keywords. */
  public Query passing(int set) {
    return changed(
        draft -> {
          draft.keywords = Arrays.stream(Masks.members(set)).mapToObj(keywords::get).toList();
          draft.budget = Double.isInfinite(budget) ? budget : Math.max(0, travelCeiling());
          draft.order = Order.ANY;
          draft.itinerary = null;
        });
  }

  /** The query for a set of the keywords alone, renumbered in their order, and all required. */
  public Query only(int set) {
    int[] kept = Masks.members(set);
    Query fewer = withKeywords(Arrays.stream(kept).mapToObj(keywords::get).toList());
    return itinerary == null ? fewer : fewer.withItinerary(itinerary.only(kept), order.among(kept));
  }

  /**
   * The itinerary with fewer places for some stops that are {@link Itinerary#alike}, which may also
   * become required. A stop with one place left is no longer in turn with the others of its item.
   */
  public Query narrowed(int set, StopChoices.Filter filter, boolean required) {
    if (set == 0) {
      return this;
    }
    int first = Integer.numberOfTrailingZeros(set);
    StopChoices kept = Objects.requireNonNull(itinerary).choices(first).keeping(filter);
    Itinerary fewer = itinerary.narrowed(set, kept, required);
    IdentityHashMap<int[], int[]> filtered = new IdentityHashMap<>();
    List<int[]> nodes = new ArrayList<>(keywords);
    Order freer = order;
    for (int keyword : Masks.members(set)) {
      nodes.set(
          keyword,
          filtered.computeIfAbsent(
              keywords.get(keyword),
              all -> Arrays.stream(all).filter(node -> fewer.hasPlaceAt(first, node)).toArray()));
      freer = kept.places().length == 1 ? freer.freeing(keyword, fewer.siblings(keyword)) : freer;
    }
    return withKeywords(nodes).withItinerary(fewer, freer);
  }

  /** The same query on a subgraph that holds its ends and no avoided node. */
  public Query on(Subgraph part, Limits limits) {
    List<int[]> inside = new ArrayList<>();
    for (int keyword = 0; keyword < keywords.size(); keyword++) {
      boolean isRepeat =
          keyword > 0 && Arrays.equals(keywords.get(keyword), keywords.get(keyword - 1));
      inside.add(isRepeat ? inside.get(keyword - 1) : part.inside(keywords.get(keyword)));
      limits.reserve(isRepeat ? 0 : (long) Integer.BYTES * inside.get(keyword).length);
    }
    int start = part.origin() == Subgraph.OUTSIDE ? part.numberOf(source) : part.origin();
    int end = part.sink() == Subgraph.OUTSIDE ? part.numberOf(target) : part.sink();
    return new Query(
        start,
        end,
        inside,
        budget,
        order,
        Restrictions.NONE,
        fromOrigin || part.origin() != Subgraph.OUTSIDE,
        endAnywhere,
        scoring,
        itinerary == null ? null : itinerary.on(part));
  }

  /** The largest budget score that fits, so that 0.1 + 0.2 fits 0.3. */
  public double budgetLimit() {
    return widened(budget);
  }

  /** The budget that bounds prune by: finite, and wide enough for their rounding. */
  public double budgetCeiling() {
    return Math.min(budgetLimit() * (1 + Route.TIE), Double.MAX_VALUE);
  }

  /** The same, less the stays that every route makes. */
  public double travelCeiling() {
    return budgetCeiling() - leastStay();
  }

  static double widened(double limit) {
    return limit * (1 + BUDGET_TOLERANCE);
  }

  public int allKeywords() {
    return (int) ((1L << keywords.size()) - 1);
  }

  public int required() {
    return itinerary == null ? allKeywords() : allKeywords() & ~itinerary.optional();
  }

  /** A lower bound on the budget that every route spends on stays. */
  public double leastStay() {
    return itinerary == null ? 0 : itinerary.leastStay(required());
  }

  /** Whether two timed stops of different items could swap their roles in any route. */
  public boolean areInterchangeable(int one, int other) {
    return itinerary != null
        && !Masks.has(itinerary.onPassing(), one)
        && (itinerary.siblings(one) | itinerary.siblings(other)) == 0
        && order.bindsAlike(one, other)
        && itinerary.choices(one).asksAs(itinerary.choices(other));
  }

  public double rewardOf(Route route) {
    return itinerary == null ? 0 : route.reward();
  }

  /** Sums of rewards that differ by rounding alone are equal. */
  public static int compareRewards(double one, double other) {
    return Math.abs(one - other) <= 10 * Route.ROUNDING * Math.max(one, other)
        ? 0
        : Double.compare(one, other);
  }

  /** The score that is minimized. */
  public double scoreOf(Route route) {
    return minimizesBudget() ? route.budget() : route.objective();
  }

  /** The better route first: by the higher reward, the lower score, and the lower objective. */
  public int compare(Route one, Route other) {
    int order = compareRewards(rewardOf(other), rewardOf(one));
    if (order != 0) {
      return order;
    }
    return Route.ties(scoreOf(one), scoreOf(other))
        ? Double.compare(one.objective(), other.objective())
        : Double.compare(scoreOf(one), scoreOf(other));
  }

  public boolean isBetter(Route one, Route other) {
    return compare(one, other) < 0;
  }

  /** Whether a required keyword has too few places, so that no route is feasible. */
  public boolean lacksAKeyword() {
    return (required() & withTooFewPlaces()) != 0;
  }

  /** The keywords that have no place left once the earlier stops of their item have theirs. */
  public int withTooFewPlaces() {
    int lacking = 0;
    for (int keyword = 0; keyword < keywords.size(); keyword++) {
      int[] nodes = keywords.get(keyword);
      int rivals =
          itinerary == null ? 0 : Integer.bitCount(itinerary.alike(keyword) & ((1 << keyword) - 1));
      long places =
          itinerary == null || nodes.length > rivals
              ? nodes.length
              : itinerary.placesAt(keyword, nodes).count();
      lacking |= places <= rivals ? 1 << keyword : 0;
    }
    return lacking;
  }

  /** The keywords that a node has, by binary search: hot loops keep their own array. */
  public int keywordsAt(int node) {
    int mask = 0;
    for (int keyword = 0; keyword < keywords.size(); keyword++) {
      if (Arrays.binarySearch(keywords.get(keyword), node) >= 0) {
        mask |= 1 << keyword;
      }
    }
    return mask;
  }

  /** What a route has covered once it passes a node that has {@code atNode}. */
  public int cover(int covered, int atNode) {
    return order.cover(covered, atNode);
  }

  /** For an open end, the free edge to the target from a node at which a route may end. */
  public int edgeToSink(Graph graph, int node) {
    int edge = graph.forward().first[node];
    while (graph.head(edge) != target) {
      edge++;
    }
    return edge;
  }

  private Query changed(Consumer<Draft> change) {
    Draft draft = new Draft();
    change.accept(draft);
    return draft.build();
  }

  /** A copy of this query in which some components can be set. */
  private final class Draft {
    int source = source();
    List<int[]> keywords = keywords();
    double budget = budget();
    Order order = order();
    Restrictions restrictions = restrictions();
    boolean endAnywhere = endAnywhere();
    Scoring scoring = scoring();
    @Nullable Itinerary itinerary = itinerary();

    Query build() {
      return new Query(
          source,
          target,
          keywords,
          budget,
          order,
          restrictions,
          fromOrigin,
          endAnywhere,
          scoring,
          itinerary);
    }
  }
}
