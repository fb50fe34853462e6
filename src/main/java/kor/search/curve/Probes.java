package kor.search.curve;

import java.util.function.DoubleFunction;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * Proves points of a curve by searches for the best route at chosen budgets: first the ends, then
 * the middle of the widest gap. It suits any query, and leaves its points spread whenever it stops.
 */
final class Probes {
  private final Curve curve;
  private final Route shortest;
  private final Route cheapest;
  private final DoubleFunction<@Nullable Route> bestUpTo;

  /**
   * @param shortest has the least budget, but perhaps not the least objective at that budget
   * @param cheapest the same the other way round
   * @param bestUpTo a route of least objective whose budget score is at most the argument
   */
  Probes(Curve curve, Route shortest, Route cheapest, DoubleFunction<@Nullable Route> bestUpTo) {
    this.curve = curve;
    this.shortest = shortest;
    this.cheapest = cheapest;
    this.bestUpTo = bestUpTo;
  }

  /** Proves one more point; false if the curve needs none. */
  boolean addPoint() {
    if (!curve.hasShortEnd()) {
      Route best = bestAround(Route.highestTie(shortest.budget()));
      curve.add(best == null ? shortest : best, Double.POSITIVE_INFINITY, null);
      return true;
    }
    if (!curve.hasObjectiveOf(cheapest)) {
      addShortestLike(cheapest, shortest.budget());
      return true;
    }
    Curve.Gap gap = curve.widestGap();
    if (gap != null) {
      split(gap.shorter(), gap.cheaper());
    }
    return gap != null;
  }

  private void split(Curve.Point shorter, Curve.Point cheaper) {
    Route last = cheaper.before != null ? cheaper.before : bestBefore(cheaper.route);
    if (last == null || !Route.isBelow(last.objective(), shorter.route.objective())) {
      cheaper.lowerBoundBefore = shorter.route.objective();
      return;
    }
    double middle = (shorter.bestUpTo + last.budget()) / 2;
    Route found = bestAround(middle);
    if (found == null || !Route.isBelow(found.objective(), shorter.route.objective())) {
      shorter.bestUpTo = middle;
      found = last;
    }
    addShortestLike(found, shorter.bestUpTo);
  }

  /**
   * Adds the shortest route that has the objective of one that is best at its own budget. Where
   * many tie, as on streets without tolls, every other search halves the way down to {@code
   * tooLittle}.
   */
  private void addShortestLike(Route best, double tooLittle) {
    Route tied = best;
    Route before = bestBefore(tied);
    while (before != null && !Route.isBelow(best.objective(), before.objective())) {
      tied = before;
      double middle = (tooLittle + tied.budget()) / 2;
      Route halfway = bestAround(middle);
      if (halfway == null || Route.isBelow(best.objective(), halfway.objective())) {
        tooLittle = middle;
      } else {
        tied = halfway;
      }
      before = bestBefore(tied);
    }
    curve.add(tied, before == null ? Double.POSITIVE_INFINITY : before.objective(), before);
  }

  /**
   * The best route up to a budget, or a little beyond it: rounding may put the limit between two
   * routes that tie, and the one within it must not pass for a point of the curve.
   */
  private @Nullable Route bestAround(double budget) {
    Route best = bestUpTo.apply(budget);
    return best != null && Route.highestTie(best.budget()) > budget
        ? bestAround(Route.highestTie(best.budget()))
        : best;
  }

  private @Nullable Route bestBefore(Route route) {
    return route.budget() == 0 ? null : bestUpTo.apply(route.budget() * (1 - 2 * Route.TIE));
  }
}
