package kor.search.corridor;

import java.util.Arrays;
import kor.distance.Surroundings;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.graph.TripBudgets;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Selection;
import org.jspecify.annotations.Nullable;

/** Finds a query's {@link Corridor} in the whole graph. */
public final class CorridorCut {
  private CorridorCut() {}

  /** Null if no route within the budget passes a node of each keyword. */
  public static @Nullable Corridor of(
      Graph graph, Query query, Selection selection, Limits limits) {
    if (query.lacksAKeyword()) {
      return null;
    }
    double limit = query.travelCeiling();
    TripBudgets tripBudgets = graph.tripBudgets();
    if (tripBudgets != null
        && tripBudgets.source() == query.source()
        && tripBudgets.target() == query.target()
        && tripBudgets.budget() <= limit) {
      limits.reserve((long) Integer.BYTES * graph.nodeCount());
      return ifCoverable(
          new Corridor(
              Subgraph.whole(graph), query, tripBudgets.before(), tripBudgets.after(), limits));
    }
    try (Surroundings around = new Surroundings(graph, node -> false, limits)) {
      around.spreadFrom(query.source(), limit / 2, Long.MAX_VALUE);
      if (!around.closeInOn(query.source(), query.target(), limit)) {
        return null;
      }
      int[] within = around.nodesWithin(limit);
      int[] nodes =
          selection.loops() && selection.k() > 1 ? within : withoutDeadEnds(within, graph, query);
      limits.reserve(2L * Double.BYTES * nodes.length);
      double[] before = new double[nodes.length];
      double[] after = new double[nodes.length];
      for (int node = 0; node < nodes.length; node++) {
        before[node] = around.fromSource(nodes[node]);
        after[node] = around.toTarget(nodes[node]);
      }
      Subgraph.EdgeFilter fits =
          (edge, tail, budget, head) -> before[tail] + budget + after[head] <= limit;
      Subgraph part = Subgraph.copy(graph, nodes, around.slots(), fits, Subgraph.Ends.NONE, limits);
      return ifCoverable(new Corridor(part, query, before, after, limits));
    }
  }

  private static @Nullable Corridor ifCoverable(Corridor corridor) {
    return corridor.query.lacksAKeyword() ? null : corridor;
  }

  /**
   * In a city many nodes are places on spurs, and to enter one without stopping is an idle loop.
   */
  private static int[] withoutDeadEnds(int[] nodes, Graph graph, Query query) {
    Arcs out = graph.leaving();
    Arcs in = graph.entering();
    int size = 0;
    for (int node : nodes) {
      boolean isDeadEnd =
          out.at(node).size() == 1
              && in.at(node).size() == 1
              && out.neighbour(out.start()) == in.neighbour(in.start())
              && node != query.source()
              && node != query.target()
              && query.keywordsAt(node) == 0;
      nodes[size] = node;
      size += isDeadEnd ? 0 : 1;
    }
    return Arrays.copyOf(nodes, size);
  }
}
