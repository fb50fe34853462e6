package kor.plan;

import java.util.Arrays;
import java.util.function.IntPredicate;
import kor.distance.Surroundings;
import kor.graph.Graph;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * The graph that stands for {@code avoid} and {@code endAnywhere}: what the source reaches without
 * touching an avoided node, and for an open end a sink one free edge from every stop.
 */
final class Reach {
  private Reach() {}

  /** Null if an end is avoided, or the target is further than {@code radius} of budget away. */
  static @Nullable Subgraph of(Graph whole, Query query, double radius, Limits limits) {
    try (Surroundings around = new Surroundings(whole, node -> isAvoided(query, node), limits)) {
      around.spreadFrom(query.source(), radius, Long.MAX_VALUE);
      int end = query.endAnywhere() ? query.source() : query.target();
      if (!Double.isFinite(around.fromSource(end))) {
        return null;
      }
      int[] nodes = around.nodesWithin(Double.POSITIVE_INFINITY);
      Arrays.sort(nodes);
      IntPredicate mayEnd = node -> node == query.source() || query.keywordsAt(node) != 0;
      return Subgraph.copy(
          whole,
          nodes,
          around.slots(),
          (tail, budget, head) -> true,
          query.endAnywhere() ? mayEnd : null,
          limits);
    }
  }

  private static boolean isAvoided(Query query, int node) {
    for (int[] avoided : query.avoid()) {
      if (SortedNodes.contains(avoided, node)) {
        return true;
      }
    }
    return false;
  }
}
