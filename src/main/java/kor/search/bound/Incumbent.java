package kor.search.bound;

import kor.limit.Limits;
import kor.search.Route;
import kor.search.corridor.Corridor;
import kor.search.timetable.Timetables;
import org.jspecify.annotations.Nullable;

/** The best feasible route so far, and the objective up to which the tables must stay complete. */
public final class Incumbent {
  /** As a margin: the first route found ends the search. */
  public static final double ANY_WILL_DO = -1;

  private final Corridor corridor;
  private final double margin;
  private final double cap;
  private final Limits limits;
  private @Nullable Route route;

  /**
   * @param margin the share above the best objective within which routes are still wanted
   * @param cap no route is wanted whose objective is this or more
   */
  public Incumbent(Corridor corridor, double margin, double cap, Limits limits) {
    this.corridor = corridor;
    this.margin = margin;
    this.cap = cap;
    this.limits = limits;
  }

  /**
   * Keeps the route if it is feasible and the best yet; returns whether it is feasible. For an
   * itinerary, a walk without stops is first given some.
   */
  public boolean offer(@Nullable Route candidate) {
    if (candidate == null || !corridor.fits(candidate) || corridor.missedBy(candidate) != 0) {
      return false;
    }
    Route feasible =
        corridor.feasibleStops != null && candidate.stops().isEmpty()
            ? new Timetables(corridor, corridor.feasibleStops, candidate, false, limits).fit()
            : candidate;
    if (feasible != null && feasible.objective() < (route == null ? cap : route.objective())) {
      route = feasible;
    }
    return feasible != null;
  }

  /** Takes a feasible route that ties with the best, if there is one. */
  public void prefer(@Nullable Route tied) {
    route = tied == null ? route : tied;
  }

  public @Nullable Route route() {
    return route;
  }

  /** A route is better only if its objective is below this. */
  public double toBeat() {
    if (route == null) {
      return cap;
    }
    return margin == ANY_WILL_DO ? 0 : route.objective() * (1 - Route.ROUNDING);
  }

  public double ceiling() {
    return route == null || Double.isInfinite(margin)
        ? cap
        : Math.min(cap, toBeat() * (1 + margin));
  }
}
