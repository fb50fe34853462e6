package kor.search;

import java.util.Arrays;
import java.util.List;
import kor.graph.Graph;

/**
 * A keyword-aware optimal route query. A set of keywords is a bit mask, bit {@code i} standing for
 * {@code keywords.get(i)}.
 *
 * @param keywords for each keyword, the nodes that have it, ascending and distinct
 * @param budget not negative; may be infinite
 * @param ordered whether a keyword counts only once all before it are covered
 */
public record Query(int source, int target, List<int[]> keywords, double budget, boolean ordered) {
  public static final int MAX_KEYWORDS = Integer.SIZE;

  private static final double BUDGET_TOLERANCE = 1e-9;

  public Query {
    if (keywords.size() > MAX_KEYWORDS || !(budget >= 0)) {
      throw new IllegalArgumentException(keywords.size() + " keywords, budget " + budget);
    }
    keywords = List.copyOf(keywords);
  }

  public Query withBudget(double otherBudget) {
    return new Query(source, target, keywords, otherBudget, ordered);
  }

  /** The largest budget score that fits, so that 0.1 + 0.2 fits 0.3. */
  public double budgetLimit() {
    return budget * (1 + BUDGET_TOLERANCE);
  }

  public int allKeywords() {
    return (int) ((1L << keywords.size()) - 1);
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

  /** What a route has covered once it reaches a node that has {@code atNode}. */
  public int cover(int covered, int atNode) {
    int union = covered | atNode;
    return ordered ? union & ~(union + 1) : union;
  }

  /** Those of the remaining keywords that a route may cover next. */
  public int nextOf(int remaining) {
    return ordered ? Integer.lowestOneBit(remaining) : remaining;
  }

  /** For each keyword, the position along the route's nodes that covers it, or -1. */
  public int[] stopPositions(Graph graph, Route route) {
    int[] positions = new int[keywords.size()];
    Arrays.fill(positions, -1);
    int[] nodes = route.nodes(graph);
    int covered = 0;
    for (int position = 0; position < nodes.length && covered != allKeywords(); position++) {
      int next = cover(covered, keywordsAt(nodes[position]));
      for (int fresh = next & ~covered; fresh != 0; fresh &= fresh - 1) {
        positions[Integer.numberOfTrailingZeros(fresh)] = position;
      }
      covered = next;
    }
    return positions;
  }
}
