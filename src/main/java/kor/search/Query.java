package kor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.graph.Subgraph;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A keyword-aware optimal route query. A set of keywords is a bit mask, bit {@code i} standing for
 * {@code keywords.get(i)}.
 *
 * <p>The planner meets {@code avoid} and {@code endAnywhere} by deriving a graph, so a search never
 * sees an avoided node, and for an open end its target is a sink one free edge from every stop.
 *
 * @param keywords for each keyword, the nodes that have it, ascending and distinct
 * @param budget not negative; may be infinite
 * @param avoid sets of nodes that the route must not touch, ends included; each ascending
 * @param endAnywhere the route ends at its last stop
 * @param minimizesBudget the earliest finish is wanted. The planner then gives a search the budget
 *     as its objective too.
 * @param itinerary null if passing a node covers its keywords, in any order or in turn
 */
public record Query(
    int source,
    int target,
    List<int[]> keywords,
    double budget,
    Order order,
    List<int[]> avoid,
    boolean endAnywhere,
    boolean minimizesBudget,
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
        List.of(),
        false,
        false,
        null);
  }

  public Query withBudget(double otherBudget) {
    return new Query(
        source,
        target,
        keywords,
        otherBudget,
        order,
        avoid,
        endAnywhere,
        minimizesBudget,
        itinerary);
  }

  public Query withoutBudget() {
    return withBudget(Double.POSITIVE_INFINITY);
  }

  public Query withKeywords(List<int[]> others) {
    return new Query(
        source, target, others, budget, order, avoid, endAnywhere, minimizesBudget, itinerary);
  }

  public Query withOptions(List<int[]> avoided, boolean openEnd) {
    return new Query(
        source, target, keywords, budget, order, avoided, openEnd, minimizesBudget, itinerary);
  }

  public Query minimizingBudget(boolean minimizes) {
    return new Query(
        source, target, keywords, budget, order, avoid, endAnywhere, minimizes, itinerary);
  }

  public Query withItinerary(Itinerary other, Order otherOrder) {
    return new Query(
        source, target, keywords, budget, otherOrder, avoid, endAnywhere, minimizesBudget, other);
  }

  /** The query for a set of the keywords alone, renumbered in their order, and all required. */
  public Query only(int set) {
    int[] kept = Masks.members(set);
    Query fewer = withKeywords(Arrays.stream(kept).mapToObj(keywords::get).toList());
    return itinerary == null ? fewer : fewer.withItinerary(itinerary.only(kept), order.among(kept));
  }

  /** The same query on a subgraph that holds its ends and no avoided node. */
  public Query on(Subgraph part, Limits limits) {
    List<int[]> inside = new ArrayList<>();
    for (int[] nodes : keywords) {
      int[] kept = part.inside(nodes);
      limits.reserve((long) Integer.BYTES * kept.length);
      inside.add(kept);
    }
    int end = part.sink() == Subgraph.OUTSIDE ? part.numberOf(target) : part.sink();
    return new Query(
        part.numberOf(source),
        end,
        inside,
        budget,
        order,
        List.of(),
        endAnywhere,
        minimizesBudget,
        itinerary == null ? null : itinerary.on(part));
  }

  /** The largest budget score that fits, so that 0.1 + 0.2 fits 0.3. */
  public double budgetLimit() {
    return widened(budget);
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

  /** A floor under the budget that every route spends on stays. */
  public double leastStay() {
    return itinerary == null ? 0 : itinerary.leastStay(required());
  }

  public double rewardOf(Route route) {
    return itinerary == null ? 0 : itinerary.reward(route.stopSet());
  }

  /** Sums of rewards that differ by rounding alone are equal. */
  public static int compareRewards(double one, double other) {
    return Math.abs(one - other) <= 10 * Route.ROUNDING * Math.max(one, other)
        ? 0
        : Double.compare(one, other);
  }

  /** By the higher reward, and then by the lower objective. */
  public boolean isBetter(Route one, Route other) {
    int order = compareRewards(rewardOf(one), rewardOf(other));
    return order == 0 ? one.objective() < other.objective() : order > 0;
  }

  /** Whether a required keyword has too few nodes, so that no route is feasible. */
  public boolean lacksAKeyword() {
    return (required() & withTooFewNodes()) != 0;
  }

  /** The keywords that have no node left once the earlier stops of their item have theirs. */
  public int withTooFewNodes() {
    int lacking = 0;
    for (int keyword = 0; keyword < keywords.size(); keyword++) {
      int[] nodes = keywords.get(keyword);
      int earlier = itinerary == null ? 0 : itinerary.siblings(keyword) & ((1 << keyword) - 1);
      int rivals = 0;
      for (int other : Masks.members(earlier)) {
        rivals += Arrays.equals(keywords.get(other), nodes) ? 1 : 0;
      }
      lacking |= nodes.length <= rivals ? 1 << keyword : 0;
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
}
