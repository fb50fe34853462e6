package kor.search.bound;

import kor.search.Route;
import kor.search.Visit;
import kor.search.corridor.Corridor;
import kor.search.corridor.FeasibleStops;

/**
 * How stops with opening hours and windows enter a pair of cover tables. Forward, a value is the
 * earliest time at a node. Backward, it is how long before the {@link #horizon} a route has to be
 * there at the latest. Waiting is allowed, so both are shortest paths.
 */
final class Clock {
  /** Subtracting times rounds otherwise than adding them. */
  private static final double SLACK = 10 * Route.ROUNDING;

  /** The budget, or where that is vast, a time that no route without loops comes near. */
  final double horizon;

  private final double lastTimeThatMatters;

  Clock(Corridor corridor, FeasibleStops feasibleStops) {
    int stops = corridor.query.keywords().size();
    double lastChange = 0;
    double longest = 0;
    for (int keyword = 0; keyword < stops; keyword++) {
      for (Visit[] atNode : feasibleStops.visits(keyword)) {
        for (Visit visit : atNode) {
          lastChange = Math.max(lastChange, visit.lastChange());
          longest = Math.max(longest, visit.stay());
        }
      }
    }
    for (int edge = 0; edge < corridor.graph.edgeCount(); edge++) {
      longest += corridor.graph.budget(edge);
    }
    double enough = lastChange + (stops + 1) * longest;
    double ceiling = corridor.query.budgetCeiling();
    horizon = Math.min(ceiling, 3 * enough);
    lastTimeThatMatters = horizon < ceiling ? enough : ceiling;
  }

  /** The forward value after the best of some visits. */
  static double after(Visit[] visits, double time) {
    double departure = Double.POSITIVE_INFINITY;
    for (Visit visit : visits) {
      departure = Math.min(departure, visit.departure(time));
    }
    return departure;
  }

  /** The backward value before it. */
  double before(Visit[] visits, double lead) {
    double slack = SLACK * horizon;
    double begin = Double.NEGATIVE_INFINITY;
    for (Visit visit : visits) {
      begin = Math.max(begin, visit.lastBeginBy(horizon - lead - visit.stay() + slack));
    }
    return Math.max(0, horizon - slack - begin);
  }

  /** Whether a route is in time at a node that has this backward value. */
  boolean admits(double time, double lead) {
    return Math.min(time, lastTimeThatMatters) + lead <= horizon;
  }
}
