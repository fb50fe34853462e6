package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import kor.limit.Limits;

/**
 * Distances for any node, handed down from the nodes above it when it is first asked for (the
 * potentials of Strasser and Zeitz, 2021). Some must be known at the top of every shortest path.
 */
final class Distances {
  private final Climbs climbs;
  private final Slots slots;
  private final double perObjective;
  private final double perBudget;
  private final IntToDoubleFunction known;
  private final Limits limits;
  private final BitSet seen = new BitSet();
  private final IntArrayList fresh = new IntArrayList();
  private double[] values = {};

  /**
   * An arc weighs its objective and its budget, each times its factor.
   *
   * @param known a slot's distance by ways that do not climb, or infinity
   */
  Distances(
      Climbs climbs,
      Slots slots,
      double perObjective,
      double perBudget,
      IntToDoubleFunction known,
      Limits limits) {
    this.climbs = climbs;
    this.slots = slots;
    this.perObjective = perObjective;
    this.perBudget = perBudget;
    this.known = known;
    this.limits = limits;
  }

  double at(int slot) {
    if (!seen.get(slot)) {
      handDownTo(slot);
    }
    return values[slot];
  }

  private void handDownTo(int wanted) {
    fresh.clear();
    climbs.walk(wanted, seen, fresh);
    if (slots.count() > values.length) {
      limits.reserve((Double.BYTES + 1L) * (2 * slots.count() - values.length));
      values = Arrays.copyOf(values, 2 * slots.count());
    }
    for (int i = 0; i < fresh.size(); i++) {
      int slot = fresh.getInt(i);
      double least = known.applyAsDouble(slot);
      if (slot >= slots.ofCore) {
        for (int arc = climbs.start(slot), end = climbs.end(slot); arc < end; arc++) {
          double weight = perObjective * climbs.objective[arc] + perBudget * climbs.budget[arc];
          least = Math.min(least, weight + values[climbs.upper[arc]]);
        }
      }
      values[slot] = least;
    }
  }
}
