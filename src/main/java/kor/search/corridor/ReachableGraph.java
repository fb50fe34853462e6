package kor.search.corridor;

import java.util.Arrays;
import java.util.function.IntPredicate;
import kor.distance.Surroundings;
import kor.graph.Graph;
import kor.graph.NodeSlots;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.Restrictions;
import kor.search.Selection;
import kor.search.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The graph that stands for a query's restrictions and open end: what its sources reach, without
 * what is avoided or closed. Several sources get one origin, and several targets or an open end one
 * sink.
 */
public final class ReachableGraph {
  private ReachableGraph() {}

  /** Solves a query on what lies within {@code radius} of budget from its sources. */
  public static Answer solve(
      Graph whole, Query query, Selection selection, double radius, Solver solver, Limits limits) {
    Subgraph derived = of(whole, query, radius, limits);
    return derived == null
        ? Answer.empty(null)
        : solver
            .solve(derived.graph(), query.on(derived, limits), selection)
            .map(route -> route.restored(derived));
  }

  /** Null if every source is avoided, or no target is within the radius. */
  private static @Nullable Subgraph of(Graph whole, Query query, double radius, Limits limits) {
    int[] starts = starts(query);
    int[] targets = query.endAnywhere() ? starts : query.targets();
    try (Surroundings around = new Surroundings(whole, query.restrictions()::avoids, limits)) {
      around.spreadFrom(starts, radius);
      if (Arrays.stream(targets).noneMatch(node -> Double.isFinite(around.fromSource(node)))) {
        return null;
      }
      int[] nodes = around.nodesWithin(Double.POSITIVE_INFINITY);
      Arrays.sort(nodes);
      return copy(whole, query, starts, nodes, around.slots(), limits);
    }
  }

  /** The same for some nodes, none of them avoided, among which are the starts. */
  public static Subgraph copy(
      Graph whole, Query query, int[] starts, int[] nodes, NodeSlots slots, Limits limits) {
    return Subgraph.copy(
        whole,
        nodes,
        Subgraph.positionsIn(nodes, slots, limits),
        (edge, tail, budget, head) -> !query.restrictions().closes(edge),
        ends(query, starts),
        limits);
  }

  /** The sources that are not avoided. */
  public static int[] starts(Query query) {
    return Arrays.stream(query.sources())
        .filter(node -> !query.restrictions().avoids(node))
        .toArray();
  }

  public static Subgraph.Ends ends(Query query, int[] starts) {
    Restrictions restrictions = query.restrictions();
    int[] targets = query.endAnywhere() ? starts : query.targets();
    IntPredicate mayEnd =
        node ->
            SortedNodes.contains(targets, node)
                || (query.endAnywhere() && query.keywordsAt(node) != 0);
    return new Subgraph.Ends(
        restrictions.sources() == null ? null : starts,
        query.endAnywhere() || restrictions.targets() != null ? mayEnd : null);
  }
}
