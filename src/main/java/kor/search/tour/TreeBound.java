package kor.search.tour;

import java.util.Arrays;
import kor.search.Masks;
import kor.search.Route;
import kor.search.bound.Subgradient;

/**
 * A lower bound on the weight of any way through a set of stops (Held and Karp 1970). Such a way is
 * a spanning tree, so it weighs no less than the lightest one. A potential on entering and on
 * leaving each stop changes every way by the same amount, and potentials are tuned until that tree
 * looks like a way.
 *
 * <p>A stop that may be skipped can instead hang on the tree at a price for its lost reward.
 */
final class TreeBound {
  private static final int ROUNDS_BEFORE_HALVING = 12;
  private static final double OVERSHOOT = 1.01;
  private static final double MOST_RISE = 0.1;
  private static final int SKIPPED = -1;

  /** By stop, and the price of a unit of lost reward. */
  @SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
  record Potentials(double[] leaving, double[] entering, double rewardPrice) {
    private static Potentials of(double[][] groups) {
      return new Potentials(groups[0], groups[1], groups[2][0]);
    }
  }

  /** As {@link CandidateGraph#costs} gives them. */
  private final double[][] cost;

  private final int ends;
  private Potentials potentials;

  // What the last tree lacks of a way, which leaves and enters each stop once.
  private final double[] exitsLacking;
  private final double[] entriesLacking;

  /** What the stops that the last tree skips earn beyond what may be lost. */
  private double excessLoss;

  private final double[] noRewards;

  // Prim's algorithm: the stops outside the tree, and by stop its lightest link to the tree.
  private final int[] outside;
  private final double[] linkWeight;
  private final int[] linkTail;
  private final int[] linkHead;

  TreeBound(double[][] cost) {
    this.cost = cost;
    ends = cost.length - 1;
    potentials = new Potentials(new double[ends], new double[ends], 0);
    exitsLacking = new double[ends];
    entriesLacking = new double[ends];
    noRewards = new double[ends];
    outside = new int[ends];
    linkWeight = new double[ends];
    linkTail = new int[ends];
    linkHead = new int[ends];
  }

  /** Potentials that suit a similar set are a good start. */
  Potentials potentials() {
    return potentials;
  }

  void startFrom(Potentials earlier) {
    potentials = earlier;
  }

  /** What entering a stop first adds to {@link #through}, beyond the cost of getting there. */
  double entering(int keyword) {
    return -potentials.entering[keyword];
  }

  /**
   * With the least cost of {@link #entering}, a lower bound from some place through a non-empty
   * set.
   */
  double through(int set) {
    return tree(set, 0, noRewards);
  }

  /** As below, where no stop may be skipped. */
  double tune(int set, double goal, int rounds) {
    return tune(set, 0, noRewards, 0, goal, rounds);
  }

  /**
   * Raises the lower bound on a way from the source through {@code required}, which is not empty,
   * and some of {@code optional}, and returns it. It stops early once that is above {@code goal}.
   *
   * @param rewards by keyword, about 1 on average
   * @param mostLost the reward that the skipped stops may have together
   */
  double tune(
      int required, int optional, double[] rewards, double mostLost, double goal, int rounds) {
    Subgradient ascent =
        new Subgradient(
            ROUNDS_BEFORE_HALVING,
            potentials.leaving,
            potentials.entering,
            new double[] {potentials.rewardPrice});
    for (int round = 0; round < rounds; round++) {
      // A negative price would be no lower bound.
      double[] price = ascent.multipliers()[2];
      price[0] = Math.max(0, price[0]);
      potentials = Potentials.of(ascent.multipliers());
      ascent.record(whole(required, optional, rewards, mostLost));
      double best = ascent.best();
      double aim =
          Math.min(
              OVERSHOOT * goal,
              best + MOST_RISE * Math.max(best, typicalCost(required | optional, best)));
      double[] priceSlope = {potentials.rewardPrice == 0 ? Math.max(0, excessLoss) : excessLoss};
      if (best > goal
          || Double.isInfinite(best)
          || !ascent.step(aim, exitsLacking, entriesLacking, priceSlope)) {
        break;
      }
    }
    potentials = Potentials.of(ascent.bestMultipliers());
    return ascent.best();
  }

  /** A scale for the first steps where the lower bound is 0, as it is when many legs are free. */
  private double typicalCost(int set, double lowerBound) {
    double sum = 0;
    for (int rest = lowerBound > 0 ? 0 : set; rest != 0; rest &= rest - 1) {
      for (double each : cost[Integer.numberOfTrailingZeros(rest)]) {
        sum += Double.isFinite(each) ? each : 0;
      }
    }
    return sum / cost.length;
  }

  private double whole(int required, int optional, double[] rewards, double mostLost) {
    int set = required | optional;
    int first = Integer.numberOfTrailingZeros(set);
    Arrays.fill(exitsLacking, 0);
    Arrays.fill(entriesLacking, 0);
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int stop = Integer.numberOfTrailingZeros(rest);
      exitsLacking[stop] = 1;
      entriesLacking[stop] = 1;
      first =
          cost[ends][stop] + entering(stop) < cost[ends][first] + entering(first) ? stop : first;
    }
    entriesLacking[first]--;
    excessLoss = -mostLost;
    return cost[ends][first]
        + entering(first)
        + tree(required, optional, rewards)
        - potentials.rewardPrice * mostLost;
  }

  /** Prim's algorithm, and the cheapest way on to the target. */
  private double tree(int required, int optional, double[] rewards) {
    double[] leaving = potentials.leaving;
    double[] entering = potentials.entering;
    int newest = Integer.numberOfTrailingZeros(required);
    int last = newest;
    int count = 0;
    double weight = 0;
    double size = 0;
    for (int rest = required | optional; rest != 0; rest &= rest - 1) {
      int stop = Integer.numberOfTrailingZeros(rest);
      double both = leaving[stop] + entering[stop];
      weight += both;
      size += Math.abs(leaving[stop]) + Math.abs(entering[stop]);
      last = cost[stop][ends] - leaving[stop] < cost[last][ends] - leaving[last] ? stop : last;
      if (stop != newest) {
        outside[count++] = stop;
        linkTail[stop] = SKIPPED;
        linkWeight[stop] =
            Masks.has(optional, stop)
                ? potentials.rewardPrice * rewards[stop] - both
                : Double.POSITIVE_INFINITY;
      }
    }
    weight += cost[last][ends] - leaving[last];
    exitsLacking[last]--;
    while (count > 0 && weight < Double.POSITIVE_INFINITY) {
      int chosen = nearestAfter(newest, count);
      newest = outside[chosen];
      outside[chosen] = outside[--count];
      weight += linkWeight[newest];
      countLink(newest, rewards);
    }
    // The potentials cancel out, but their rounding does not.
    return weight - size * Route.ROUNDING / 50;
  }

  /** Offers the stops outside a link to the tree's newest, and returns where the nearest is. */
  private int nearestAfter(int newest, int count) {
    double[] from = cost[newest];
    double[] leaving = potentials.leaving;
    double[] entering = potentials.entering;
    double leavingNewest = leaving[newest];
    double enteringNewest = entering[newest];
    int chosen = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      int stop = outside[i];
      double out = from[stop] - leavingNewest - entering[stop];
      double back = cost[stop][newest] - leaving[stop] - enteringNewest;
      double lighter = out <= back ? out : back;
      if (lighter < linkWeight[stop]) {
        linkWeight[stop] = lighter;
        linkTail[stop] = out <= back ? newest : stop;
        linkHead[stop] = out <= back ? stop : newest;
      }
      if (linkWeight[stop] < least) {
        least = linkWeight[stop];
        chosen = i;
      }
    }
    return chosen;
  }

  private void countLink(int stop, double[] rewards) {
    if (linkTail[stop] == SKIPPED) {
      exitsLacking[stop]--;
      entriesLacking[stop]--;
      excessLoss += rewards[stop];
    } else {
      exitsLacking[linkTail[stop]]--;
      entriesLacking[linkHead[stop]]--;
    }
  }
}
