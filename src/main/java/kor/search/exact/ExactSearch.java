package kor.search.exact;

import java.util.List;
import java.util.Map;
import kor.distance.BucketQueue;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.topk.PassingRoutes;
import kor.search.topk.RouteEnumeration;
import kor.search.topk.RouteSpace;
import org.jspecify.annotations.Nullable;

/**
 * The proven-best routes of a keyword-aware optimal route query (Cao, Chen, Cong and Xiao, PVLDB
 * 2012). The problem is NP-hard; time and memory can double with each keyword that needs a detour.
 *
 * <p>It cuts the graph down to a {@link Corridor}, then runs a {@link LabelSearch} whose {@link
 * Guide} knows the keywords still to cover. For an itinerary, all of whose stops must be required,
 * a {@link TimedSearch} takes the place of that search.
 */
public final class ExactSearch {
  /** How far above the best objective the tables reach for top-k, tried in turn. */
  private static final double[] MARGINS = {0.04, 0.15, 0.6, Double.POSITIVE_INFINITY};

  /** Keeps the routes that tie with the best, among which one may wait less. */
  private static final double TIE_MARGIN = 100 * Route.ROUNDING;

  private final Selection selection;
  private final double cap;
  private final boolean anyWillDo;
  private final TourPolicy policy;
  private final Limits limits;
  private List<RankedRoute> routes = List.of();
  private long labels;
  private long trackedKeywords;
  private long tourMoves;
  private long corridorNodes;

  ExactSearch(
      Selection selection, double cap, boolean anyWillDo, TourPolicy policy, Limits limits) {
    this.policy = policy;
    this.cap = cap;
    this.anyWillDo = anyWillDo;
    this.selection = selection;
    this.limits = limits;
  }

  public static Answer run(Graph graph, Query query, Selection selection, Limits limits) {
    return below(Double.POSITIVE_INFINITY, graph, query, selection, limits);
  }

  /** The same among the routes whose objective is below {@code cap}. */
  public static Answer below(
      double cap, Graph graph, Query query, Selection selection, Limits limits) {
    return new ExactSearch(selection, cap, false, TourPolicy.USUAL, limits).run(graph, query);
  }

  /** Some feasible route, if there is one. What its row says of its rank means nothing. */
  public static Answer any(Graph graph, Query query, Limits limits) {
    return new ExactSearch(Selection.BEST, Double.POSITIVE_INFINITY, true, TourPolicy.USUAL, limits)
        .run(graph, query);
  }

  /** The part of the graph that matters to a query; null if that shows that it has no route. */
  public static @Nullable Corridor corridor(
      Graph graph, Query query, Selection selection, Limits limits) {
    return CorridorCut.of(graph, query, selection, limits);
  }

  Answer run(Graph graph, Query query) {
    if (query.lacksAKeyword()) {
      return Answer.empty(null);
    }

    long mark = limits.reserved();
    Limit stoppedBy = null;
    try {
      Corridor corridor = CorridorCut.of(graph, query, selection, limits);
      if (corridor != null) {
        limits.reserve(BucketQueue.sizeInBytes(corridor.nodeCount()));
        widenUntilEnough(corridor, new BucketQueue(corridor.nodeCount()));
      }
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
    } finally {
      limits.releaseTo(mark);
    }
    return answer(stoppedBy);
  }

  private void widenUntilEnough(Corridor corridor, BucketQueue queue) {
    corridorNodes = corridor.nodeCount();
    for (double margin : selection.k() == 1 ? new double[] {marginForBest(corridor)} : MARGINS) {
      long mark = limits.reserved();
      Incumbent incumbent = new Incumbent(corridor, margin, cap, limits);
      search(corridor, incumbent, queue);
      limits.releaseTo(mark);
      if (routes.isEmpty() || routes.size() == selection.k() || incumbent.ceiling() == cap) {
        return;
      }
    }
  }

  private double marginForBest(Corridor corridor) {
    if (anyWillDo) {
      return Incumbent.ANY_WILL_DO;
    }
    return corridor.agenda == null || corridor.agenda.timed() == 0 ? 0 : TIE_MARGIN;
  }

  private void search(Corridor corridor, Incumbent incumbent, BucketQueue queue) {
    ExactSolver solver = new ExactSolver(corridor, incumbent, policy, queue, limits);
    TimedRoutes timed =
        corridor.agenda == null
            ? null
            : new TimedRoutes(corridor, corridor.agenda, solver, incumbent, selection, limits);
    RouteSpace all =
        timed != null
            ? timed
            : new PassingRoutes(corridor.graph, corridor.query, selection, solver, limits);
    RouteEnumeration enumeration = new RouteEnumeration(all, selection.k(), 1, limits);
    boolean bestIsProven = false;
    try {
      if (timed == null) {
        solver.findBest();
      } else {
        timed.findBest(!anyWillDo);
      }
      bestIsProven = true;
      enumeration.fill();
    } finally {
      labels += solver.labels();
      tourMoves += solver.tourMoves();
      trackedKeywords = solver.trackedKeywords();
      Route best = incumbent.route();
      if (best != null) {
        enumeration.offer(best, bestIsProven ? best.objective() : solver.lowerBound());
      }
      keepIfNoShorter(enumeration.ranked(), corridor);
    }
  }

  /** An interrupted wider search may have less to show than the narrower one before it. */
  private void keepIfNoShorter(List<RankedRoute> found, Corridor corridor) {
    if (found.stream().filter(RankedRoute::optimal).count() >= routes.size()) {
      routes =
          found.stream().map(row -> row.withRoute(row.route().restored(corridor.part))).toList();
    }
  }

  /** Users read the counters' names in the {@code stats} column, so those must not change. */
  private Answer answer(@Nullable Limit stoppedBy) {
    return new Answer(
        routes,
        stoppedBy,
        Map.of(
            "labels",
            labels,
            "tabledKeywords",
            trackedKeywords,
            "corridorNodes",
            corridorNodes,
            "tourMoves",
            tourMoves));
  }
}
