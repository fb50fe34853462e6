package kor.search.exact;

import java.util.function.BooleanSupplier;
import kor.limit.Limits;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * Walks along the trade-off curve of a query that is no itinerary, from its lean end. Each point
 * goes on from the labels of the last; if they grow too many, one more keyword is tabled.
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
   * @param ceiling the highest that will be asked for
   * @param goesOn is asked now and then, and may do other work under the same limits
   */
  public CurveWalk(Corridor corridor, double ceiling, BooleanSupplier goesOn, Limits limits) {
    this.corridor = corridor;
    this.goesOn = goesOn;
    this.limits = limits;
    tables = new CurveTables(corridor, ceiling, limits);
    labels = new CurveLabels(corridor, tables, limits);
  }

  /**
   * Among the routes whose objective is below the ceiling, one of least budget, and among those of
   * least objective; null if there is none, or the walk is not to go on. Each ceiling must be below
   * the objective of the route before.
   */
  public @Nullable Route leanestBelow(double ceiling) {
    labels.lowerCeiling(ceiling);
    while (goesOn.getAsBoolean()) {
      if (labels.run(Math.min(allowance(), (long) labels.count() + LABELS_BETWEEN_PAUSES))) {
        Route best = labels.best();
        return best == null ? null : best.restored(corridor.part);
      }
      if (labels.count() > allowance()) {
        labels.close();
        tables.tableNextKeyword(ceiling);
        discardedLabels += labels.count();
        labels = new CurveLabels(corridor, tables, limits);
        labels.lowerCeiling(ceiling);
      }
    }
    return null;
  }

  private long allowance() {
    return tables.untabled() == 0
        ? Long.MAX_VALUE
        : MIN_LABELS + tables.levelWork() / ARCS_PER_LABEL;
  }

  public long labels() {
    return discardedLabels + labels.count();
  }
}
