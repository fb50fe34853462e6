package kor.search.tour;

import java.util.Arrays;
import kor.search.Masks;
import kor.search.Route;

/**
 * A lower bound on the weight of any way through a set of stops (Held and Karp 1970). Such a way is
 * a spanning tree, so it weighs no less than the lightest one. A penalty on entering and on leaving
 * each stop changes every way by the same amount, and penalties are tuned until that tree looks
 * like a way.
 *
 * <p>A stop that may be skipped can instead hang on the tree at a price for its lost reward.
 */
final class TreeBound {
  private static final int ROUNDS_BEFORE_HALVING = 12;
  private static final double OVERSHOOT = 1.01;
  private static final double MOST_RISE = 0.1;

  /** How much of its last direction a step keeps, which damps zigzags. */
  private static final double INERTIA = 0.5;

  private static final int SKIPPED = -1;

  /** As {@link Sites#costs} gives them. */
  private final double[][] cost;

  private final int ends;

  /** For leaving each stop, then for entering each, then the price of a unit of lost reward. */
  private double[] penalties;

  /** For each penalty, how far the last tree was from the one use that a way makes of it. */
  private final double[] excess;

  private final double[] noRewards;
  private final int[] outside;
  private final double[] nearest;
  private final int[] link;

  TreeBound(double[][] cost) {
    this.cost = cost;
    ends = cost.length - 1;
    penalties = new double[2 * ends + 1];
    excess = new double[penalties.length];
    noRewards = new double[ends];
    outside = new int[ends];
    nearest = new double[ends];
    link = new int[ends];
  }

  /** Penalties that suit a similar set are a good start. */
  double[] penalties() {
    return penalties;
  }

  void startFrom(double[] earlier) {
    penalties = earlier;
  }

  /** What entering a stop first adds to {@link #through}, beyond the cost of getting there. */
  double entering(int keyword) {
    return -penalties[ends + keyword];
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
    double[] direction = new double[penalties.length];
    double[] bestPenalties = penalties;
    double best = Double.NEGATIVE_INFINITY;
    double pace = 1;
    for (int round = 0, idle = 0; round < rounds; round++) {
      double lowerBound = whole(required, optional, rewards, mostLost);
      if (lowerBound > best) {
        best = lowerBound;
        bestPenalties = penalties;
        idle = 0;
      } else if (++idle % ROUNDS_BEFORE_HALVING == 0) {
        pace /= 2;
      }
      double aim =
          Math.min(
              OVERSHOOT * goal,
              best + MOST_RISE * Math.max(best, typicalCost(required | optional, best)));
      if (best > goal || Double.isInfinite(best) || !step(direction, pace * (aim - lowerBound))) {
        break;
      }
    }
    penalties = bestPenalties;
    return best;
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

  /** A subgradient step that aims at this rise; false if the tree is a way already. */
  private boolean step(double[] direction, double rise) {
    int price = 2 * ends;
    if (penalties[price] == 0 && excess[price] > 0) {
      excess[price] = 0;
    }
    double norm = 0;
    for (int i = 0; i < direction.length; i++) {
      direction[i] = INERTIA * direction[i] + excess[i];
      norm += Math.max(direction[i] * direction[i], excess[i] * excess[i]);
    }
    if (Arrays.stream(excess).allMatch(each -> each == 0)) {
      return false;
    }
    double[] next = new double[penalties.length];
    for (int i = 0; i < price; i++) {
      next[i] = penalties[i] - rise / norm * direction[i];
    }
    next[price] = Math.max(0, penalties[price] - rise / norm * direction[price]);
    penalties = next;
    return true;
  }

  private double whole(int required, int optional, double[] rewards, double mostLost) {
    int set = required | optional;
    Arrays.fill(excess, 0);
    for (int rest = set; rest != 0; rest &= rest - 1) {
      excess[Integer.numberOfTrailingZeros(rest)] = -1;
      excess[ends + Integer.numberOfTrailingZeros(rest)] = -1;
    }
    excess[2 * ends] = mostLost;
    int first = Integer.numberOfTrailingZeros(set);
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int stop = Integer.numberOfTrailingZeros(rest);
      first =
          cost[ends][stop] + entering(stop) < cost[ends][first] + entering(first) ? stop : first;
    }
    excess[ends + first]++;
    return cost[ends][first]
        + entering(first)
        + tree(required, optional, rewards)
        - penalties[2 * ends] * mostLost;
  }

  /** Prim's algorithm, and the cheapest way on to the target. */
  private double tree(int required, int optional, double[] rewards) {
    int newest = Integer.numberOfTrailingZeros(required);
    int last = newest;
    int count = 0;
    double weight = 0;
    double size = 0;
    for (int rest = required | optional; rest != 0; rest &= rest - 1) {
      int stop = Integer.numberOfTrailingZeros(rest);
      double both = penalties[stop] + penalties[ends + stop];
      weight += both;
      size += Math.abs(penalties[stop]) + Math.abs(penalties[ends + stop]);
      last = cost[stop][ends] - penalties[stop] < cost[last][ends] - penalties[last] ? stop : last;
      if (stop != newest) {
        outside[count++] = stop;
        link[stop] = SKIPPED;
        nearest[stop] =
            Masks.has(optional, stop)
                ? penalties[2 * ends] * rewards[stop] - both
                : Double.POSITIVE_INFINITY;
      }
    }
    weight += cost[last][ends] - penalties[last];
    excess[last]++;
    while (count > 0 && weight < Double.POSITIVE_INFINITY) {
      int chosen = nearestAfter(newest, count);
      newest = outside[chosen];
      outside[chosen] = outside[--count];
      weight += nearest[newest];
      countLink(newest, rewards);
    }
    // The penalties cancel out, but their rounding does not.
    return weight - size * Route.ROUNDING / 50;
  }

  /** Offers the stops outside a link to the tree's newest, and returns where the nearest is. */
  private int nearestAfter(int newest, int count) {
    double[] from = cost[newest];
    double leaving = penalties[newest];
    double entering = penalties[ends + newest];
    int chosen = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      int stop = outside[i];
      double out = from[stop] - leaving - penalties[ends + stop];
      double back = cost[stop][newest] - penalties[stop] - entering;
      double lighter = out <= back ? out : back;
      if (lighter < nearest[stop]) {
        nearest[stop] = lighter;
        link[stop] = out <= back ? newest : ends + newest;
      }
      if (nearest[stop] < least) {
        least = nearest[stop];
        chosen = i;
      }
    }
    return chosen;
  }

  /** A link is the penalty that it pays at its end in the tree. */
  private void countLink(int stop, double[] rewards) {
    if (link[stop] == SKIPPED) {
      excess[stop]++;
      excess[ends + stop]++;
      excess[2 * ends] -= rewards[stop];
    } else {
      excess[link[stop]]++;
      excess[link[stop] < ends ? ends + stop : stop]++;
    }
  }
}
