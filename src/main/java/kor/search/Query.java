package kor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.graph.Subgraph;
import kor.limit.Limits;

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
 */
public record Query(
    int source,
    int target,
    List<int[]> keywords,
    double budget,
    Order order,
    List<int[]> avoid,
    boolean endAnywhere) {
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
    this(source, target, keywords, budget, ordered ? Order.IN_TURN : Order.ANY, List.of(), false);
  }

  public Query withBudget(double otherBudget) {
    return new Query(source, target, keywords, otherBudget, order, avoid, endAnywhere);
  }

  public Query withoutBudget() {
    return withBudget(Double.POSITIVE_INFINITY);
  }

  public Query withKeywords(List<int[]> others) {
    return new Query(source, target, others, budget, order, avoid, endAnywhere);
  }

  public Query withOptions(List<int[]> avoided, boolean openEnd) {
    return new Query(source, target, keywords, budget, order, avoided, openEnd);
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
    return new Query(part.numberOf(source), end, inside, budget, order, List.of(), endAnywhere);
  }

  /** The largest budget score that fits, so that 0.1 + 0.2 fits 0.3. */
  public double budgetLimit() {
    return budget * (1 + BUDGET_TOLERANCE);
  }

  public int allKeywords() {
    return (int) ((1L << keywords.size()) - 1);
  }

  /** Whether some keyword has no node, so that no route is feasible. */
  public boolean lacksAKeyword() {
    return keywords.stream().anyMatch(nodes -> nodes.length == 0);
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
