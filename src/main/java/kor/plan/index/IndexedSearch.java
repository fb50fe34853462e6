package kor.plan.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kor.distance.hierarchy.Overlay;
import kor.distance.hierarchy.Trip;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.graph.ListedEdges;
import kor.graph.Penalties;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Fallback;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Solver;
import kor.search.corridor.ReachableGraph;
import kor.search.curve.TradeOffSearch;
import kor.search.exact.BoundPolicy;
import kor.search.timetable.Timetable;
import kor.search.topk.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Solves a query on its {@link Overlay} in place of the graph, or in the bands that the overlay
 * marks. Where the index gives way, the query starts afresh on the graph itself.
 */
public final class IndexedSearch {
  private final Graph graph;
  private final IndexReader index;
  private final Query query;
  private final Selection selection;
  private final Solver solver;
  private final BoundPolicy policy;
  private final Plan plan;
  private final Limits limits;

  /**
   * What came of asking the index.
   *
   * @param gaveWay null if the answer is final. Otherwise it holds the routes known by then.
   */
  record Attempt(Answer found, @Nullable Fallback gaveWay) {}

  /** Closed and penalised edges must be listed. */
  public IndexedSearch(
      Graph graph,
      IndexReader index,
      Query query,
      Selection selection,
      Solver solver,
      BoundPolicy policy,
      Plan plan,
      Limits limits) {
    this.graph = graph;
    this.index = index;
    this.query = query;
    this.selection = selection;
    this.solver = solver;
    this.policy = policy;
    this.plan = plan;
    this.limits = limits;
  }

  /** The best route, or the curve. */
  public Answer onOverlay() {
    return orAfresh(
        () -> attempt(query, overlay -> onOverlay(Objects.requireNonNull(overlay.part()))));
  }

  /** {@code rare} are the keywords that the overlay is to know. All stops must be required. */
  public Answer inBands(int rare) {
    Query guide =
        query.itinerary() == null && rare == query.allKeywords() ? query : query.passing(rare);
    return orAfresh(
        () ->
            attempt(
                guide,
                overlay ->
                    new IndexedBands(
                            graph, index, overlay, query, guide, selection, solver, policy, plan,
                            limits)
                        .run()));
  }

  private Answer orAfresh(Supplier<Attempt> withIndex) {
    long mark = limits.reserved();
    Attempt attempt = withIndex.get();
    if (attempt.gaveWay == null) {
      return attempt.found;
    }
    plan.add(attempt.gaveWay);
    limits.releaseTo(mark);
    Answer afresh = solver.solve(graph, query, selection);
    if (afresh.stoppedBy() == null || !attempt.found.showsMoreThan(afresh, query)) {
      return afresh;
    }
    plan.add(Fallback.INDEX_ROUTES_KEPT);
    return afresh.withRoutes(attempt.found.routes());
  }

  private Attempt attempt(Query guide, Function<Overlay, Attempt> search) {
    Trip trip = trip(guide.keywords());
    Overlay overlay = index.read(hierarchy -> new Overlay(hierarchy, trip, limits));
    if (overlay == null) {
      return new Attempt(Answer.empty(null), Fallback.INDEX_NOT_READY);
    }
    return overlay.part() == null ? new Attempt(Answer.empty(null), null) : search.apply(overlay);
  }

  private Trip trip(List<int[]> stops) {
    int[] starts = ReachableGraph.starts(query);
    int[] targets =
        query.endAnywhere()
            ? SortedNodes.union(
                Stream.concat(Stream.of(starts), query.keywords().stream()).toList())
            : query.targets();
    return new Trip(
        starts,
        targets,
        stops,
        query.travelCeiling(),
        closedEdges(),
        penalisedEdges(),
        graph::objective,
        ReachableGraph.ends(query, starts));
  }

  private int[] penalisedEdges() {
    Penalties penalties = graph.penalties();
    return penalties == null
        ? new int[0]
        : SortedNodes.union(Objects.requireNonNull(penalties.edges()));
  }

  /** No route starts at an avoided node, so it is enough that none can enter one. */
  private int[] closedEdges() {
    IntArrayList closed = new IntArrayList();
    if (query.restrictions().closedEdges() instanceof ListedEdges listed) {
      closed.addElements(0, listed.edges());
    }
    Arcs arcs = graph.entering();
    for (int[] avoided : query.restrictions().avoid()) {
      for (int node : avoided) {
        for (int arc = arcs.at(node).start(); arc < arcs.end(); arc++) {
          closed.add(arcs.edge(arc));
        }
      }
    }
    return closed.toIntArray();
  }

  private Attempt onOverlay(Subgraph overlay) {
    Answer answer = solver.solve(overlay.graph(), query.on(overlay, limits), selection);
    List<RankedRoute> routes = new ArrayList<>();
    for (RankedRoute found : answer.routes()) {
      RankedRoute row = unpacked(graph, overlay, query, found);
      if (row == null) {
        return new Attempt(Answer.empty(null), Fallback.INDEX_ROUNDING);
      }
      if (selection.isCurve()) {
        limits.reserve(TradeOffSearch.bytesAsRow(row.route()));
      }
      routes.add(row);
    }
    return new Attempt(answer.withRoutes(routes), null);
  }

  /** Null if it does not fit: shortcuts add weights in another order, which can tip a sum. */
  static @Nullable RankedRoute unpacked(
      Graph graph, Subgraph overlay, Query query, RankedRoute row) {
    Route route = withoutIdleLoops(graph, query, row.route().restored(overlay));
    if (route == null || route.budget() > query.budgetLimit()) {
      return null;
    }
    return row.withScore(route, query.scoreOf(route));
  }

  /** With its scores summed again. */
  private static @Nullable Route withoutIdleLoops(Graph graph, Query query, Route route) {
    return query.itinerary() == null
        ? query.scoring().rescored(graph, new Trace(graph, query, route).withoutIdleLoops())
        : Timetable.withoutIdleLoops(
            graph,
            query.from(route.source()).minimizingBudget(false),
            route.edges(),
            route.stops());
  }
}
