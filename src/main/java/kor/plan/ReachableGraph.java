package kor.plan;

import java.util.Arrays;
import java.util.function.IntPredicate;
import kor.distance.Surroundings;
import kor.graph.Graph;
import kor.graph.NodeSlots;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * The graph that stands for a query's terrain and open end: what its sources reach, without what is
 * avoided or closed. Several sources get one origin, and several targets or an open end one sink.
 */
final class ReachableGraph {
  private ReachableGraph() {}

  /** Null if every source is avoided, or no target is within {@code radius} of budget. */
  static @Nullable Subgraph of(Graph whole, Query query, double radius, Limits limits) {
    int[] starts = starts(query);
    int[] targets = query.endAnywhere() ? starts : query.targets();
    try (Surroundings around = new Surroundings(whole, query.terrain()::avoids, limits)) {
      around.spreadFrom(starts, radius, Long.MAX_VALUE);
      if (Arrays.stream(targets).noneMatch(node -> Double.isFinite(around.fromSource(node)))) {
        return null;
      }
      int[] nodes = around.nodesWithin(Double.POSITIVE_INFINITY);
      Arrays.sort(nodes);
      return copy(whole, query, starts, nodes, around.slots(), limits);
    }
  }

  /** The same for some nodes, none of them avoided, among which are the starts. */
  static Subgraph copy(
      Graph whole, Query query, int[] starts, int[] nodes, NodeSlots slots, Limits limits) {
    return Subgraph.copy(
        whole,
        nodes,
        slots,
        (edge, tail, budget, head) -> !query.terrain().closes(edge),
        ends(query, starts),
        limits);
  }

  /** The sources that are not avoided. */
  static int[] starts(Query query) {
    return Arrays.stream(query.sources()).filter(node -> !query.terrain().avoids(node)).toArray();
  }

  static Subgraph.Ends ends(Query query, int[] starts) {
    Terrain terrain = query.terrain();
    int[] targets = query.endAnywhere() ? starts : query.targets();
    IntPredicate mayEnd =
        node ->
            SortedNodes.contains(targets, node)
                || (query.endAnywhere() && query.keywordsAt(node) != 0);
    return new Subgraph.Ends(
        terrain.sources() == null ? null : starts,
        query.endAnywhere() || terrain.targets() != null ? mayEnd : null);
  }
}
