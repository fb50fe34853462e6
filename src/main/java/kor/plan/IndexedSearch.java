package kor.plan;

import java.util.ArrayList;
import java.util.List;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Timetable;
import kor.search.curve.TradeOffSearch;
import kor.search.exact.ExactSearch;
import kor.search.itinerary.ItinerarySearch;
import kor.search.topk.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The exact search for the best route or the trade-off curve, run on the overlay of its ends and
 * keyword nodes where that is less work than the graph itself. Top-k cannot use it: an overlay has
 * no second-best paths.
 */
final class IndexedSearch {
  /** On a smaller graph, making the overlay costs about what it saves. */
  static final int MIN_NODES = 50_000;

  /** About how many nodes of an overlay each keyword node brings with it. */
  private static final int CLIMBED_PER_KEYWORD_NODE = 4;

  /** About how many nodes of a road graph there are for each one of its core. */
  private static final int NODES_PER_CORE_NODE = 50;

  /** Making one node of an overlay costs about as much as searching this many arcs near a trip. */
  private static final int ARCS_PER_OVERLAY_NODE = 3;

  private IndexedSearch() {}

  static Answer run(
      Graph graph, SpeedUpIndex index, Query query, Selection selection, Limits limits) {
    if (graph.nodeCount() >= MIN_NODES && !index.isAbandoned() && pays(graph, query, limits)) {
      Subgraph overlay = index.overlay(graph, ends(query), limits);
      if (overlay != null) {
        return onOverlay(graph, overlay, query, selection, limits);
      }
    }
    return withoutIndex(graph, query, selection, limits);
  }

  static Answer withoutIndex(Graph graph, Query query, Selection selection, Limits limits) {
    Double tolerance = selection.tolerance();
    return tolerance == null
        ? ItinerarySearch.run(graph, query, selection, limits)
        : TradeOffSearch.run(graph, query, tolerance, limits);
  }

  private static boolean pays(Graph graph, Query query, Limits limits) {
    long overlayNodes = graph.nodeCount() / NODES_PER_CORE_NODE;
    for (int[] nodes : query.keywords()) {
      overlayNodes += (long) CLIMBED_PER_KEYWORD_NODE * nodes.length;
    }
    return 3 * overlayNodes < graph.nodeCount()
        && !ExactSearch.isShortTrip(graph, query, ARCS_PER_OVERLAY_NODE * overlayNodes, limits);
  }

  /** The nodes at which a leg of the route may begin or end. */
  static List<int[]> ends(Query query) {
    List<int[]> chosen = new ArrayList<>(query.keywords());
    chosen.add(new int[] {query.source(), query.target()});
    return chosen;
  }

  static Answer onOverlay(
      Graph graph, Subgraph overlay, Query query, Selection selection, Limits limits) {
    Answer answer = withoutIndex(overlay.graph(), query.on(overlay, limits), selection, limits);
    List<RankedRoute> routes = new ArrayList<>();
    for (RankedRoute row : answer.routes()) {
      Route route = withoutIdleLoops(graph, query, row.route().restored(overlay));
      if (route == null || route.budget() > query.budgetLimit()) {
        // Shortcuts add their weights in another order, which can tip a sum at the very limit.
        return withoutIndex(graph, query, selection, limits);
      }
      if (selection.tolerance() != null) {
        limits.reserve(TradeOffSearch.bytesAsRow(route));
      }
      routes.add(
          row.optimal()
              ? RankedRoute.proven(route)
              : new RankedRoute(route, false, Math.min(row.lowerBound(), route.objective())));
    }
    return answer.withRoutes(routes);
  }

  /** With its scores summed again. */
  private static @Nullable Route withoutIdleLoops(Graph graph, Query query, Route route) {
    return query.itinerary() == null
        ? new Trace(graph, query, route).withoutIdleLoops()
        : Timetable.withoutIdleLoops(graph, query, route.edges(), route.stops());
  }
}
