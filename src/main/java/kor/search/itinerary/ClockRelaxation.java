package kor.search.itinerary;

import java.util.List;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Fallback;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Solver;
import kor.search.timetable.Timetable;

/**
 * Solves an itinerary of many stops as if all its places were always open, which diagrams of tours
 * do quickly. No route can beat that one, so if it keeps the hours at no cost, it is the best.
 */
public final class ClockRelaxation {
  private ClockRelaxation() {}

  /** The best route. {@code withClock} searches for it if the one without the clock will not do. */
  public static Answer best(
      Graph graph, Query query, Solver withoutClock, Solver withClock, Plan plan, Limits limits) {
    Query open = query.retimed(query.allKeywords(), asked -> asked.withoutWindow().withoutHours());
    Answer relaxed = limits.inHalfTheTime(() -> withoutClock.solve(graph, open, Selection.BEST));
    if (relaxed.routes().isEmpty() && relaxed.stoppedBy() == null) {
      return relaxed;
    }
    Route kept = null;
    double lowerBound = 0;
    for (RankedRoute row : relaxed.routes()) {
      kept = Timetable.of(graph, query, row.route().edges(), row.route().stops());
      lowerBound = row.lowerBound();
    }
    if (kept != null && RankedRoute.above(lowerBound, kept).optimal()) {
      return new Answer(List.of(RankedRoute.proven(kept)), null, relaxed.counters());
    }
    plan.add(
        relaxed.stoppedBy() == null
            ? Fallback.RELAXATION_MISSES_THE_HOURS
            : Fallback.RELAXATION_CUT_SHORT);
    Answer timed = withClock.solve(graph, query, Selection.BEST);
    for (RankedRoute row : timed.routes()) {
      lowerBound = Math.max(lowerBound, row.lowerBound());
      kept = kept == null || row.route().objective() <= kept.objective() ? row.route() : kept;
    }
    return kept == null ? timed : timed.withRoutes(List.of(RankedRoute.above(lowerBound, kept)));
  }
}
