package kor.search.bound;

import java.util.List;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.limit.Limits;
import kor.search.Order;
import kor.search.Query;
import kor.search.corridor.Corridor;
import org.jspecify.annotations.Nullable;

/**
 * Grows the cover tables of several {@link Metric}s together, one keyword at a time. The layers
 * that a keyword adds are a <i>level</i>. Each level is pruned by the one before it, run from the
 * other end, and each table by the one that was built just before it.
 */
public final class Levels {
  private final Corridor corridor;
  private final BucketQueue queue;
  private final double[] empty;
  private final Limits limits;

  /** The table built last, which has the fewest states. */
  private @Nullable CoverTable gate;

  private int tracked;
  private long work;

  public Levels(Corridor corridor, BucketQueue queue, Limits limits) {
    this.corridor = corridor;
    this.queue = queue;
    this.limits = limits;
    empty = Sweep.unreached(corridor.nodeCount());
    // Keywords in a fixed order need one layer each, so there is no reason to hold any back.
    Query query = corridor.query;
    boolean isFixed = query.order() != Order.ANY && query.order().isFixed(query.allKeywords());
    tracked = isFixed ? query.allKeywords() : 0;
  }

  public int tracked() {
    return tracked;
  }

  public int untracked() {
    return corridor.query.allKeywords() & ~tracked;
  }

  /** The arcs that the last level took to build. */
  public long work() {
    return work;
  }

  /**
   * A metric for this λ at the present level, for the routes whose objective is below a ceiling.
   */
  public Metric add(double lambda, double ceiling) {
    return catchUp(new Metric(corridor, lambda, queue, empty, limits), ceiling);
  }

  Metric add(Clock clock, double ceiling) {
    return catchUp(new Metric(corridor, clock, queue, empty, limits), ceiling);
  }

  /** Brings a metric's backward table up to the present level. */
  Metric catchUp(Metric metric, double ceiling) {
    extend(metric.backward, metric.forward, metric, ceiling);
    return metric;
  }

  /**
   * Tracks the keyword with the longest detour in the first metric. That one gates the others, so
   * it should be the one that prunes most.
   */
  public void trackHardest(List<Metric> metrics, double ceiling) {
    work = 0;
    gate = null;
    metrics.forEach(metric -> extend(metric.forward, metric.backward, metric, ceiling));
    tracked |= metrics.get(0).hardestOf(untracked());
    metrics.forEach(metric -> catchUp(metric, ceiling));
  }

  private void extend(CoverTable table, CoverTable opposite, Metric metric, double ceiling) {
    work += table.extendTo(tracked, opposite, gate, metric.weighting.limit(ceiling));
    gate = table;
  }
}
