package kor.search.itinerary;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Itinerary;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Timetable;
import kor.search.exact.ExactSearch;

/**
 * Solves an itinerary of many stops as if all its places were always open, which diagrams of tours
 * do quickly. No route can beat that one, so if it keeps the hours at no cost, it is the best.
 */
final class ClockRelaxation {
  /** With fewer, the searches that mind the clock are about as quick. */
  private static final int FEWEST_STOPS = 12;

  private ClockRelaxation() {}

  static boolean isWorthTrying(Query query, Limits limits) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    int stops = query.keywords().size();
    return stops >= FEWEST_STOPS
        && itinerary.optional() == 0
        && itinerary.mindsClock()
        && !itinerary.hasRivals()
        && !query.order().isFixed(query.allKeywords())
        && IntStream.range(0, stops).allMatch(keyword -> isOpenEarly(query, keyword, limits));
  }

  /** Windows that are spread over the trip dictate its order, and are not kept by luck. */
  private static boolean isOpenEarly(Query query, int keyword, Limits limits) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    double early = query.leastStay() / 2;
    return itinerary
        .placesAt(keyword, query.keywords().get(keyword))
        .anyMatch(
            place -> {
              limits.check();
              return itinerary.visit(keyword, place, query.budgetLimit()).begin(early) == early;
            });
  }

  /** The best route. {@code withClock} searches for it if the one without the clock will not do. */
  static Answer best(Graph graph, Query query, Supplier<Answer> withClock, Limits limits) {
    Query open =
        query.withItinerary(
            Objects.requireNonNull(query.itinerary()).withoutClock(), query.order());
    Answer relaxed =
        limits.inHalfTheTime(() -> ExactSearch.run(graph, open, Selection.BEST, limits));
    if (relaxed.routes().isEmpty()) {
      return relaxed.stoppedBy() == null ? relaxed : withClock.get();
    }
    RankedRoute first = relaxed.routes().get(0);
    Route kept = Timetable.of(graph, query, first.route().edges(), first.route().stops());
    if (kept != null && RankedRoute.above(first.lowerBound(), kept).optimal()) {
      return new Answer(List.of(RankedRoute.proven(kept)), null, relaxed.counters());
    }
    Answer timed;
    try {
      timed = withClock.get();
    } catch (LimitReached reached) {
      timed = Answer.empty(reached.limit());
    }
    double lowerBound = first.lowerBound();
    for (RankedRoute row : timed.routes()) {
      lowerBound = Math.max(lowerBound, row.lowerBound());
      kept = kept == null || row.route().objective() <= kept.objective() ? row.route() : kept;
    }
    return kept == null ? timed : timed.withRoutes(List.of(RankedRoute.above(lowerBound, kept)));
  }
}
