package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.limit.Limits;

/**
 * The least budget from a trip's sources and to its targets, by {@link Slots}, with no edge closed.
 * They are exact for the nodes that lie on a way within the budget, which on a map form an ellipse
 * around the ends, and too high for some others.
 */
final class Ellipse {
  /** On road graphs, with the climbs that they share. */
  private static final int ARCS_ABOVE_EACH_STOP = 96;

  private static final int ARCS_ABOVE_AN_END = 1024;

  final Slots slots;
  final Climbs leaving;
  final Climbs entering;
  final double budget;

  /** Right as they are for the core. For the others they only count ways that climb. */
  final double[] fromSources;

  final double[] toTargets;

  private final Distances before;
  private final Distances after;

  Ellipse(Hierarchy hierarchy, Slots slots, Trip trip, Limits limits) {
    this.slots = slots;
    budget = trip.budget();
    long stops = trip.stops().stream().mapToLong(nodes -> nodes.length).sum();
    int arcs = (int) Math.min(ARCS_ABOVE_EACH_STOP * stops, hierarchy.layers.graph.edgeCount() / 4);
    leaving = new Climbs(hierarchy.layers, slots, true, ARCS_ABOVE_AN_END + arcs / 3, limits);
    entering = new Climbs(hierarchy.layers, slots, false, ARCS_ABOVE_AN_END + arcs, limits);
    fromSources = climb(trip.sources(), leaving, limits);
    toTargets = climb(trip.targets(), entering, limits);
    crossCore(hierarchy.core(), limits);
    before = handedDown(fromSources, entering, limits);
    after = handedDown(toTargets, leaving, limits);
  }

  double before(int slot) {
    return slot < slots.ofCore ? fromSources[slot] : before.at(slot);
  }

  double after(int slot) {
    return slot < slots.ofCore ? toTargets[slot] : after.at(slot);
  }

  boolean holds(int slot) {
    // Most nodes outside are known by the first, which saves their other climb.
    return before(slot) <= budget && before(slot) + after(slot) <= budget;
  }

  boolean holds(int tail, double arcBudget, int head) {
    return before(tail) + arcBudget + after(head) <= budget;
  }

  private double[] climb(int[] ends, Climbs climbs, Limits limits) {
    BitSet seen = new BitSet();
    IntArrayList order = new IntArrayList();
    for (int end : ends) {
      climbs.walk(slots.claim(end), seen, order);
    }
    limits.reserve((long) Double.BYTES * slots.count());
    double[] least = Sweep.unreached(slots.count());
    for (int end : ends) {
      least[slots.find(end)] = 0;
    }
    for (int i = order.size() - 1; i >= 0; i--) {
      int slot = order.getInt(i);
      if (slot >= slots.ofCore) {
        for (int arc = climbs.start(slot); arc < climbs.end(slot); arc++) {
          int upper = climbs.upper[arc];
          least[upper] = Math.min(least[upper], least[slot] + climbs.budget[arc]);
        }
      }
    }
    return least;
  }

  private void crossCore(Core core, Limits limits) {
    int nodes = slots.ofCore;
    limits.reserve(BucketQueue.sizeInBytes(nodes) + 2L * Double.BYTES * nodes);
    double[] from = Sweep.unreached(nodes);
    double[] to = Sweep.unreached(nodes);
    Sweep.closeIn(
        core.graph,
        core.bucketWidth,
        Double.POSITIVE_INFINITY,
        budget,
        from,
        sweep -> seed(sweep, fromSources),
        to,
        sweep -> seed(sweep, toTargets),
        limits);
    for (int node = 0; node < nodes; node++) {
      boolean isInside = from[node] + to[node] <= budget;
      fromSources[node] = isInside ? from[node] : Double.POSITIVE_INFINITY;
      toTargets[node] = isInside ? to[node] : Double.POSITIVE_INFINITY;
    }
  }

  private void seed(Sweep sweep, double[] climbed) {
    for (int node = 0; node < slots.ofCore; node++) {
      sweep.seed(node, climbed[node]);
    }
  }

  private Distances handedDown(double[] known, Climbs climbs, Limits limits) {
    return new Distances(
        climbs,
        slots,
        0,
        1,
        slot -> slot < known.length ? known[slot] : Double.POSITIVE_INFINITY,
        limits);
  }
}
