package kor.search.exact;

import kor.distance.Surroundings;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Query;
import org.jspecify.annotations.Nullable;

/** Finds a query's {@link Corridor} in the whole graph. */
final class CorridorCut {
  private CorridorCut() {}

  /** Null if no route within the budget passes a node of each keyword. */
  static @Nullable Corridor of(Graph graph, Query query, Limits limits) {
    double limit = Corridor.budgetCeiling(query);
    try (Surroundings around = new Surroundings(graph, node -> false, limits)) {
      around.spreadFrom(query.source(), limit / 2, Long.MAX_VALUE);
      if (!around.closeInOn(query.source(), query.target(), limit)) {
        return null;
      }
      int[] nodes = around.nodesWithin(limit);
      limits.reserve(2L * Double.BYTES * nodes.length);
      double[] before = new double[nodes.length];
      double[] after = new double[nodes.length];
      for (int node = 0; node < nodes.length; node++) {
        before[node] = around.fromSource(nodes[node]);
        after[node] = around.toTarget(nodes[node]);
      }
      Subgraph.EdgeFilter fits =
          (tail, budget, head) -> before[tail] + budget + after[head] <= limit;
      Subgraph part = Subgraph.copy(graph, nodes, around.slots(), fits, null, limits);
      Corridor corridor = new Corridor(part, query, before, after, limits);
      return corridor.query.lacksAKeyword() ? null : corridor;
    }
  }

  /** Whether at most {@code arcs} lie within half the budget of the source. Looks no further. */
  static boolean isShort(Graph graph, Query query, long arcs, Limits limits) {
    long mark = limits.reserved();
    try {
      return new Surroundings(graph, node -> false, limits)
          .spreadFrom(query.source(), Corridor.budgetCeiling(query) / 2, arcs);
    } finally {
      limits.releaseTo(mark);
    }
  }
}
