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
  private final Route leanest;
  private final Route cheapest;
  private final DoubleFunction<@Nullable Route> bestUpTo;

  /**
   * @param leanest has the least budget, but perhaps not the least objective at that budget
   * @param cheapest the same the other way round
   * @param bestUpTo a route of least objective whose budget score is at most the argument
   */
  Probes(Curve curve, Route leanest, Route cheapest, DoubleFunction<@Nullable Route> bestUpTo) {
    this.curve = curve;
    this.leanest = leanest;
    this.cheapest = cheapest;
    this.bestUpTo = bestUpTo;
  }

  /** Proves one more point; false if the curve needs none. */
  boolean addPoint() {
    if (!curve.hasLeanEnd()) {
      Route best = bestUpTo.apply(leanest.budget() / (1 - Route.TIE));
      curve.add(best == null ? leanest : best, Double.POSITIVE_INFINITY, null);
      return true;
    }
    if (!curve.hasObjectiveOf(cheapest)) {
      addLeanestLike(cheapest, leanest.budget());
      return true;
    }
    Curve.Gap gap = curve.widestGap();
    if (gap != null) {
      split(gap.lean(), gap.cheap());
    }
    return gap != null;
  }

  private void split(Curve.Point lean, Curve.Point cheap) {
    Route last = cheap.before != null ? cheap.before : bestBefore(cheap.route);
    if (last == null || !Route.isBelow(last.objective(), lean.route.objective())) {
      cheap.floorBefore = lean.route.objective();
      return;
    }
    double middle = (lean.bestUpTo + last.budget()) / 2;
    Route found = bestUpTo.apply(middle);
    if (found == null || !Route.isBelow(found.objective(), lean.route.objective())) {
      lean.bestUpTo = middle;
      found = last;
    }
    addLeanestLike(found, lean.bestUpTo);
  }

  /**
   * Adds the leanest route that has the objective of one that is best at its own budget. Where many
   * tie, as on streets without tolls, every other search halves the way down to {@code tooLittle}.
   */
  private void addLeanestLike(Route best, double tooLittle) {
    Route tied = best;
    Route before = bestBefore(tied);
    while (before != null && !Route.isBelow(best.objective(), before.objective())) {
      tied = before;
      double middle = (tooLittle + tied.budget()) / 2;
      Route halfway = bestUpTo.apply(middle);
      if (halfway == null || Route.isBelow(best.objective(), halfway.objective())) {
        tooLittle = middle;
      } else {
        tied = halfway;
      }
      before = bestBefore(tied);
    }
    curve.add(tied, before == null ? Double.POSITIVE_INFINITY : before.objective(), before);
  }

  private @Nullable Route bestBefore(Route route) {
    return route.budget() == 0 ? null : bestUpTo.apply(route.budget() * (1 - 2 * Route.TIE));
  }
}
