package kor.search.exact;

import kor.search.Route;
import org.jspecify.annotations.Nullable;

/** The best feasible route so far, and the objective up to which the tables must stay complete. */
final class Incumbent {
  private final Corridor corridor;
  private final double margin;
  private @Nullable Route route;

  /** {@code margin} is the share above the best objective within which routes are still wanted. */
  Incumbent(Corridor corridor, double margin) {
    this.corridor = corridor;
    this.margin = margin;
  }

  /** Keeps the route if it is feasible and the best yet; returns whether it is feasible. */
  boolean offer(@Nullable Route candidate) {
    if (candidate == null || !corridor.fits(candidate) || corridor.missedBy(candidate) != 0) {
      return false;
    }
    if (route == null || candidate.objective() < route.objective()) {
      route = candidate;
    }
    return true;
  }

  @Nullable Route route() {
    return route;
  }

  /** A route is better only if its objective is below this. */
  double toBeat() {
    return route == null ? Double.POSITIVE_INFINITY : route.objective() * (1 - Route.ROUNDING);
  }

  double ceiling() {
    return Double.isInfinite(margin) ? margin : toBeat() * (1 + margin);
  }
}
