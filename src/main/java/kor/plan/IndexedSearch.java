package kor.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kor.distance.hierarchy.Overlay;
import kor.distance.hierarchy.Trip;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.graph.ListedEdges;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Timetable;
import kor.search.curve.TradeOffSearch;
import kor.search.exact.Corridor;
import kor.search.itinerary.ItinerarySearch;
import kor.search.topk.Trace;
import org.jspecify.annotations.Nullable;

/** The exact search, run on a query's {@link Overlay} in place of the graph itself. */
final class IndexedSearch {
  private IndexedSearch() {}

  /** For a query that {@link IndexPolicy#canServe}. */
  static Attempt run(
      Graph graph, IndexReader index, Query query, Selection selection, Limits limits) {
    Trip trip = tripOf(graph, query);
    Overlay overlay = index.read(hierarchy -> new Overlay(hierarchy, trip, limits));
    if (overlay == null) {
      return Attempt.FRUITLESS;
    }
    Subgraph part = overlay.part();
    if (part == null) {
      return Attempt.ending(Answer.empty(null));
    }
    Graph scored = query.scoring(graph);
    Subgraph scoredPart = query.minimizesBudget() ? part.withBudgetAsObjective() : part;
    return selection.k() == 1
        ? onOverlay(scored, scoredPart, query, selection, limits)
        : new IndexedTopK(scored, index, overlay, scoredPart, query, selection, limits).run();
  }

  static Answer withoutIndex(Graph graph, Query query, Selection selection, Limits limits) {
    Double tolerance = selection.tolerance();
    return tolerance == null
        ? ItinerarySearch.run(graph, query, selection, limits)
        : TradeOffSearch.run(graph, query, tolerance, limits);
  }

  private static Trip tripOf(Graph graph, Query query) {
    int[] starts = ReachableGraph.starts(query);
    int[] targets =
        query.endAnywhere()
            ? SortedNodes.union(
                Stream.concat(Stream.of(starts), query.keywords().stream()).toList())
            : query.targets();
    return new Trip(
        starts,
        targets,
        query.keywords(),
        Corridor.travelCeiling(query),
        closedEdges(graph, query),
        ReachableGraph.ends(query, starts));
  }

  /** No route starts at an avoided node, so it is enough that none can enter one. */
  private static int[] closedEdges(Graph graph, Query query) {
    IntArrayList closed = new IntArrayList();
    if (query.terrain().closedEdges() instanceof ListedEdges listed) {
      closed.addElements(0, listed.edges());
    }
    Arcs arcs = graph.entering();
    for (int[] avoided : query.terrain().avoid()) {
      for (int node : avoided) {
        for (int arc = arcs.at(node).start(); arc < arcs.end(); arc++) {
          closed.add(arcs.edge(arc));
        }
      }
    }
    return closed.toIntArray();
  }

  private static Attempt onOverlay(
      Graph graph, Subgraph overlay, Query query, Selection selection, Limits limits) {
    Answer answer = withoutIndex(overlay.graph(), query.on(overlay, limits), selection, limits);
    List<RankedRoute> routes = new ArrayList<>();
    for (RankedRoute found : answer.routes()) {
      RankedRoute row = unpacked(graph, overlay, query, found);
      if (row == null) {
        return Attempt.FRUITLESS;
      }
      if (selection.tolerance() != null) {
        limits.reserve(TradeOffSearch.bytesAsRow(row.route()));
      }
      routes.add(row);
    }
    return Attempt.ending(answer.withRoutes(routes));
  }

  /** Null if it does not fit: shortcuts add weights in another order, which can tip a sum. */
  static @Nullable RankedRoute unpacked(
      Graph graph, Subgraph overlay, Query query, RankedRoute row) {
    Route route = withoutIdleLoops(graph, query, row.route().restored(overlay));
    if (route == null || route.budget() > query.budgetLimit()) {
      return null;
    }
    return row.optimal()
        ? RankedRoute.proven(route)
        : new RankedRoute(route, false, Math.min(row.lowerBound(), route.objective()));
  }

  /** With its scores summed again. */
  private static @Nullable Route withoutIdleLoops(Graph graph, Query query, Route route) {
    return query.itinerary() == null
        ? new Trace(graph, query, route).withoutIdleLoops()
        : Timetable.withoutIdleLoops(
            graph, query.from(route.source()), route.edges(), route.stops());
  }
}
