package kor.search.exact;

import java.util.List;
import java.util.Map;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Fallback;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.bound.Incumbent;
import kor.search.corridor.Corridor;
import kor.search.corridor.CorridorCut;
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
  private final BoundPolicy policy;
  private final Plan plan;
  private final Limits limits;
  private List<RankedRoute> routes = List.of();
  private long labels;
  private long trackedKeywords;
  private long diagramMoves;
  private long corridorNodes;

  public ExactSearch(Selection selection, BoundPolicy policy, Plan plan, Limits limits) {
    this.selection = selection;
    this.policy = policy;
    this.plan = plan;
    this.limits = limits;
  }

  public Answer run(Graph graph, Query query) {
    try {
      Corridor corridor = CorridorCut.of(graph, query, selection, limits);
      if (corridor != null) {
        widenUntilEnough(corridor);
      }
      return answer(null);
    } catch (LimitReached reached) {
      return answer(reached.limit());
    }
  }

  private void widenUntilEnough(Corridor corridor) {
    corridorNodes = corridor.nodeCount();
    for (double margin : selection.k() == 1 ? new double[] {marginForBest(corridor)} : MARGINS) {
      long mark = limits.reserved();
      Incumbent incumbent = new Incumbent(corridor, margin, selection.cap(), limits);
      search(corridor, incumbent);
      limits.releaseTo(mark);
      if (routes.isEmpty()
          || routes.size() == selection.k()
          || incumbent.ceiling() == selection.cap()) {
        return;
      }
      plan.add(Fallback.MARGIN_TOO_NARROW);
    }
  }

  private double marginForBest(Corridor corridor) {
    if (selection.goal() == Selection.Goal.FEASIBILITY) {
      return Incumbent.ANY_WILL_DO;
    }
    return corridor.mindsClock() ? TIE_MARGIN : 0;
  }

  private void search(Corridor corridor, Incumbent incumbent) {
    ExactSolver solver = new ExactSolver(corridor, incumbent, policy, plan, limits);
    TimedRoutes timed =
        corridor.feasibleStops == null
            ? null
            : new TimedRoutes(
                corridor, corridor.feasibleStops, solver, incumbent, selection, limits);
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
        timed.findBest();
      }
      bestIsProven = true;
      enumeration.fill();
    } finally {
      labels += solver.labels();
      diagramMoves += solver.diagramMoves();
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
            diagramMoves));
  }
}
