package kor.plan;

import java.util.List;
import java.util.function.IntPredicate;
import kor.distance.Surroundings;
import kor.graph.Graph;
import kor.graph.ListedEdges;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Selection;
import kor.search.exact.Corridor;

/**
 * Which exact queries the speed-up index can answer, and for which that is less work. Those are
 * called <i>long trips</i>.
 */
final class IndexPolicy {
  /** On a smaller graph, making the overlay costs about what it saves. */
  static final int MIN_NODES = 50_000;

  /** About how many nodes of an overlay each keyword node or end brings with it. */
  private static final int CLIMBED_PER_NODE = 4;

  /** The same for each closed edge or avoided node. */
  private static final int CLIMBED_PER_CLOSURE = 40;

  /** About how many nodes of a road graph there are for each one of its core. */
  private static final int NODES_PER_CORE_NODE = 50;

  /** Making one node of an overlay costs about as much as searching this many arcs near a trip. */
  private static final int ARCS_PER_OVERLAY_NODE = 3;

  private IndexPolicy() {}

  static boolean canServe(Query query, Selection selection) {
    IntPredicate closed = query.terrain().closedEdges();
    return (closed == null || closed instanceof ListedEdges)
        && (selection.k() == 1 || (query.itinerary() == null && !selection.limitsOverlap()));
  }

  /**
   * @param isReady whether the index needs neither a build nor a repair for this graph
   */
  static boolean pays(Graph graph, Query query, boolean isReady, Limits limits) {
    if (graph.nodeCount() < MIN_NODES) {
      return false;
    }
    long closures =
        countOf(query.terrain().avoid())
            + (query.terrain().closedEdges() instanceof ListedEdges listed
                ? listed.edges().length
                : 0);
    long climbed =
        CLIMBED_PER_NODE
                * (countOf(query.keywords()) + query.sources().length + query.targets().length)
            + CLIMBED_PER_CLOSURE * closures;
    long core = graph.nodeCount() / NODES_PER_CORE_NODE;
    // A core that is ready costs a short trip little, unlike climbs from all over the graph.
    long cost = climbed + (isReady ? Math.min(core, core / 10 + 2 * climbed) : core);
    return 3 * (core + climbed) < graph.nodeCount()
        && !isShortTrip(graph, query, ARCS_PER_OVERLAY_NODE * cost, limits);
  }

  private static long countOf(List<int[]> sets) {
    return sets.stream().mapToLong(nodes -> nodes.length).sum();
  }

  /** Whether at most {@code arcs} lie within half the budget of the sources. Looks no further. */
  private static boolean isShortTrip(Graph graph, Query query, long arcs, Limits limits) {
    long mark = limits.reserved();
    try {
      return new Surroundings(graph, node -> false, limits)
          .spreadFrom(query.sources(), Corridor.travelCeiling(query) / 2, arcs);
    } finally {
      limits.releaseTo(mark);
    }
  }
}
