package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import kor.limit.Limits;

/**
 * The upward search space of one query. To <i>climb</i> is to follow arcs to ever higher nodes, as
 * far as the core. This holds the arcs above the nodes that the query meets, in one direction, by
 * {@link Slots}. Each list is read from the hierarchy once, when it is first needed.
 */
final class Climbs {
  private static final int BYTES_PER_ARC = 2 * Integer.BYTES + 2 * Double.BYTES;

  /** Its two bounds, and its entries in the lists of slots. */
  private static final int BYTES_PER_SLOT = 5 * Integer.BYTES;

  int[] upper = {};
  int[] arc = {};
  double[] objective = {};
  double[] budget = {};

  private final ArcsAbove above;
  private final Slots slots;
  private final Limits limits;

  /** Pairs of a slot and the position of its next arc. */
  private int[] path = new int[128];

  /** Where each slot's list starts and ends. Position 0 is unused, so that it means "not read". */
  private int[] bounds = {};

  private int size = 1;

  Climbs(Layers layers, Slots slots, boolean leaving, int expectedArcs, Limits limits) {
    this.above = new ArcsAbove(layers, leaving);
    this.slots = slots;
    this.limits = limits;
    growArcs(expectedArcs);
  }

  /** Only for a slot outside the core that {@link #walk} has passed. */
  int start(int slot) {
    return bounds[2 * slot];
  }

  int end(int slot) {
    return bounds[2 * slot + 1];
  }

  /** Appends a slot and all above it, each after those above it, but for the ones already seen. */
  void walk(int from, BitSet seen, IntArrayList order) {
    int depth = seen.get(from) ? 0 : enter(from, 0, seen, order);
    while (depth > 0) {
      int slot = path[depth - 2];
      int next = path[depth - 1];
      int end = end(slot);
      while (next < end && seen.get(upper[next])) {
        next++;
      }
      if (next == end) {
        order.add(slot);
        depth -= 2;
      } else {
        path[depth - 1] = next + 1;
        depth = enter(upper[next], depth, seen, order);
      }
    }
  }

  private int enter(int slot, int depth, BitSet seen, IntArrayList order) {
    seen.set(slot);
    if (slot < slots.ofCore) {
      order.add(slot);
      return depth;
    }
    if (2 * slot >= bounds.length) {
      limits.reserve((long) BYTES_PER_SLOT * (2 * slots.count() - bounds.length / 2));
      bounds = Arrays.copyOf(bounds, 4 * slots.count());
    }
    if (start(slot) == 0) {
      read(slot);
    }
    if (depth == path.length) {
      path = Arrays.copyOf(path, 2 * depth);
    }
    path[depth] = slot;
    path[depth + 1] = start(slot);
    return depth + 2;
  }

  private void read(int slot) {
    above.usableOf(slots.node(slot));
    limits.step(1);
    if (size + above.size > upper.length) {
      growArcs(2 * (size + above.size));
    }
    bounds[2 * slot] = size;
    for (int i = 0; i < above.size; i++) {
      upper[size] = slots.claim(above.node[i]);
      arc[size] = above.arc[i];
      objective[size] = above.objective[i];
      budget[size++] = above.budget[i];
    }
    bounds[2 * slot + 1] = size;
  }

  private void growArcs(int capacity) {
    limits.reserve((long) BYTES_PER_ARC * (capacity - upper.length));
    upper = Arrays.copyOf(upper, capacity);
    arc = Arrays.copyOf(arc, capacity);
    objective = Arrays.copyOf(objective, capacity);
    budget = Arrays.copyOf(budget, capacity);
  }
}
