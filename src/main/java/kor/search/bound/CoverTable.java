package kor.search.bound;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import kor.distance.Sweep;
import kor.limit.Limits;
import kor.search.Order;
import kor.search.Query;
import kor.search.corridor.Corridor;
import org.jspecify.annotations.Nullable;

/**
 * The least weight of a walk that covers a set of keywords, between each node and one end of the
 * route. A backward table looks ahead to the target, a forward table back to the source. It
 * <i>tracks</i> some of the query's keywords and ignores the others. Each subset of those that it
 * tracks has a <i>layer</i>: an array with a value for each node.
 *
 * <p>A table holds only states (node, subset) that could lie on a route worth finding, judged by
 * tables of the same or fewer keywords. All others are infinite.
 */
public final class CoverTable {
  private static final long BYTES_PER_LAYER = 96;

  /** What a stop does to a table's value, on the way from the table's own end. */
  interface StopCost {
    /**
     * The value after the stop.
     *
     * @param index among the keyword's nodes
     * @param below the set of the layer that has the value
     */
    double across(int keyword, int index, int below, double value);
  }

  private final Corridor corridor;
  private final @Nullable StopCost stopCost;
  private final boolean forward;
  private final Sweep sweep;
  private final Limits limits;
  private final Int2ObjectOpenHashMap<double[]> layers = new Int2ObjectOpenHashMap<>();
  private final double[] empty;
  private double @Nullable [] spare;
  private int tracked;

  CoverTable(
      Corridor corridor,
      boolean forward,
      Sweep sweep,
      @Nullable StopCost stopCost,
      double[] empty,
      Limits limits) {
    this.stopCost = stopCost;
    this.corridor = corridor;
    this.forward = forward;
    this.sweep = sweep;
    this.empty = empty;
    this.limits = limits;
    layers.defaultReturnValue(empty);
  }

  /** Takes distances that are already known as the layer without keywords. */
  void startFrom(double[] distances) {
    layers.put(0, distances);
  }

  boolean isStarted() {
    return !layers.isEmpty();
  }

  public int tracked() {
    return tracked;
  }

  /** The layer for states that have {@code remaining} still to cover. */
  public double[] layerFor(int remaining) {
    return layers.get((forward ? ~remaining : remaining) & tracked);
  }

  /** The keyword sets that have a layer. */
  int[] sets() {
    return layers.keySet().toIntArray();
  }

  /**
   * Adds the layers for more keywords, keeping the old ones, and returns the work done.
   *
   * @param opposite the same weight from the other end, if there is such a table
   * @param gate any table; a state that it lacks is left out here too
   */
  long extendTo(
      int keywords, @Nullable CoverTable opposite, @Nullable CoverTable gate, double limit) {
    // A subset is the smaller number, so ascending order builds it first.
    IntSortedSet due = new IntRBTreeSet(Integer::compareUnsigned);
    if (isStarted()) {
      for (int set : sets()) {
        addSupersets(due, set, keywords, keywords & ~tracked);
      }
    } else {
      due.add(0);
    }
    long work = 0;
    while (!due.isEmpty()) {
      int set = due.firstInt();
      due.remove(set);
      int remaining = forward ? keywords & ~set : set;
      double[] layer = spare != null ? spare : newLayer();
      spare = layer;
      sweep.into(layer).gatedBy(gate == null ? null : gate.layerFor(remaining));
      if (opposite != null && opposite.isStarted()) {
        sweep.within(-1, opposite.layerFor(remaining), limit);
      } else {
        sweep.upTo(limit);
      }
      if (seed(set)) {
        spare = null;
        work += sweep.run() + layer.length / 16;
        layers.put(set, layer);
        addSupersets(due, set, keywords, keywords);
      }
    }
    tracked = keywords;
    return work;
  }

  private double[] newLayer() {
    limits.reserve(BYTES_PER_LAYER + (long) Double.BYTES * empty.length);
    limits.step(empty.length / 16);
    return empty.clone();
  }

  private void addSupersets(IntSet due, int set, int keywords, int byOneOf) {
    Order order = corridor.query.order();
    int open = byOneOf & (forward ? order.firstOf(keywords & ~set) : order.lastOf(keywords & ~set));
    for (; open != 0; open &= open - 1) {
      due.add(set | Integer.lowestOneBit(open));
    }
  }

  private boolean seed(int set) {
    Query query = corridor.query;
    if (set == 0) {
      return sweep.seed(forward ? query.source() : query.target(), 0);
    }
    boolean any = false;
    int nearest = forward ? query.order().lastOf(set) : query.order().firstOf(set);
    for (int rest = nearest; rest != 0; rest &= rest - 1) {
      double[] below = layers.get(set & ~Integer.lowestOneBit(rest));
      if (below != empty) {
        int keyword = Integer.numberOfTrailingZeros(rest);
        int[] nodes = query.keywords().get(keyword);
        for (int index = 0; index < nodes.length; index++) {
          any |=
              sweep.seed(
                  nodes[index], across(keyword, index, set & ~(1 << keyword), below[nodes[index]]));
        }
        limits.step(nodes.length);
      }
    }
    return any;
  }

  double across(int keyword, int index, int below, double value) {
    return stopCost == null || value == Double.POSITIVE_INFINITY
        ? value
        : stopCost.across(keyword, index, below, value);
  }

  /** In a backward table, the least weight of a whole route; infinite if none is worth finding. */
  double least() {
    return layerFor(tracked)[corridor.query.source()];
  }
}
