package kor.search.exact;

import java.util.List;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.limit.Limits;
import kor.search.Order;
import org.jspecify.annotations.Nullable;

/**
 * The cover tables of both scores, grown a keyword at a time as {@link Bounds} are. They keep every
 * state of a route that fits the budget and is below a ceiling, not only those of the best one.
 */
final class CurveTables {
  final Metric objective;
  final Metric budget;

  private final Corridor corridor;
  private @Nullable CoverTable gate;
  private int tabled;
  private long levelWork;

  CurveTables(Corridor corridor, double ceiling, Limits limits) {
    this.corridor = corridor;
    limits.reserve(BucketQueue.sizeInBytes(corridor.nodeCount()));
    BucketQueue queue = new BucketQueue(corridor.nodeCount());
    double[] empty = Sweep.unreached(corridor.nodeCount());
    objective = new Metric(corridor, 0, queue, empty, limits);
    budget = new Metric(corridor, Double.POSITIVE_INFINITY, queue, empty, limits);
    tabled = corridor.query.order() == Order.ANY ? 0 : corridor.query.allKeywords();
    extend(false, ceiling);
  }

  int untabled() {
    return corridor.query.allKeywords() & ~tabled;
  }

  /** The arcs that the last level took to build. */
  long levelWork() {
    return levelWork;
  }

  void tableNextKeyword(double ceiling) {
    levelWork = 0;
    gate = null;
    extend(true, ceiling);
    tabled |= budget.hardestOf(untabled());
    extend(false, ceiling);
  }

  private void extend(boolean forward, double ceiling) {
    for (Metric metric : List.of(budget, objective)) {
      CoverTable table = forward ? metric.forward : metric.backward;
      CoverTable opposite = forward ? metric.backward : metric.forward;
      levelWork += table.extendTo(tabled, opposite, gate, metric.limit(ceiling));
      gate = table;
    }
  }
}
