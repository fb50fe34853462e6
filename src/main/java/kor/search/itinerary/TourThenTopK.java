package kor.search.itinerary;

import java.util.stream.Stream;
import kor.graph.Graph;
import kor.search.Answer;
import kor.search.Fallback;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.search.Solver;

/**
 * The top k of an itinerary whose best route is a tour. A tour knows no second-best legs, so the k
 * routes come from the streets, but it stands as the first if that search is cut short.
 */
public final class TourThenTopK {
  private TourThenTopK() {}

  public static Answer solve(
      Graph graph, Query query, Selection selection, Solver solver, Plan plan) {
    Answer best = solver.solve(graph, query, Selection.BEST.below(selection.cap()));
    if (best.routes().isEmpty() || best.stoppedBy() != null) {
      return best;
    }
    Answer top = solver.solve(graph, query, selection);
    if (!top.routes().isEmpty() && top.routes().get(0).optimal()) {
      return top;
    }
    plan.add(Fallback.TOUR_KEPT);
    RankedRoute first = best.routes().get(0);
    Stream<RankedRoute> others =
        top.routes().stream().filter(row -> !selection.isSame(graph, row.route(), first.route()));
    return top.withRoutes(Stream.concat(Stream.of(first), others).limit(selection.k()).toList());
  }
}
