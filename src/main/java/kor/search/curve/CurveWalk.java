package kor.search.curve;

import java.util.function.BooleanSupplier;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.bound.Bracket;
import kor.search.corridor.Corridor;
import org.jspecify.annotations.Nullable;

/**
 * Walks along the trade-off curve of a query that is no itinerary, from its short end. Each point
 * goes on from the labels of the last; if they grow too many, the tables are tightened.
 */
public final class CurveWalk {
  private static final int MIN_LABELS = 64;
  private static final int ARCS_PER_LABEL = 30;
  private static final int LABELS_BETWEEN_PAUSES = 4096;

  private final Corridor corridor;
  private final CurveTables tables;
  private final BooleanSupplier goesOn;
  private final Limits limits;
  private CurveLabels labels;
  private long discardedLabels;

  /**
   * @param shortest has the least budget. No ceiling is much above its objective.
   * @param cheapest has the least objective
   * @param goesOn is asked now and then, and may do other work under the same limits
   */
  public CurveWalk(
      Corridor corridor, Route shortest, Route cheapest, BooleanSupplier goesOn, Limits limits) {
    this.corridor = corridor;
    this.goesOn = goesOn;
    this.limits = limits;
    tables =
        new CurveTables(
            corridor, new Bracket(cheapest, shortest).lambda(), ceilingFor(shortest), limits);
    labels = new CurveLabels(corridor, tables, limits);
  }

  /** The lowest ceiling that a route and all that tie with it are below. */
  public static double ceilingFor(Route route) {
    return Math.nextUp(Route.highestTie(route.objective()));
  }

  /**
   * Among the routes whose objective is below the ceiling, one of least budget, and among those of
   * least objective; null if there is none, or the walk is not to go on. Each ceiling must be below
   * the objective of the route before.
   */
  public @Nullable Route shortestBelow(double ceiling) {
    labels.lowerCeiling(ceiling);
    while (goesOn.getAsBoolean()) {
      if (labels.run(Math.min(labelLimit(), (long) labels.count() + LABELS_BETWEEN_PAUSES))) {
        Route best = labels.best();
        return best == null ? null : best.restored(corridor.part);
      }
      if (labels.count() > labelLimit()) {
        labels.close();
        tables.tighten(ceiling);
        discardedLabels += labels.count();
        labels = new CurveLabels(corridor, tables, limits);
        labels.lowerCeiling(ceiling);
      }
    }
    return null;
  }

  private long labelLimit() {
    return !tables.canTighten() ? Long.MAX_VALUE : MIN_LABELS + tables.levelWork() / ARCS_PER_LABEL;
  }

  public long labels() {
    return discardedLabels + labels.count();
  }
}
