package kor.search.tour;

import kor.search.Masks;
import kor.search.Order;

/**
 * What is left to do for one set of stops that must end by some time: its order, and lower bounds.
 */
final class TourBounds {
  private static final int TUNING_ROUNDS = 300;

  final double finish;

  private final CandidateGraph candidates;
  private final int set;
  private final int[] before;
  private final double[] lastDeparture;
  private final TreeBound time;
  private final TreeBound objective;

  /** No route of the set scores less; infinite if it has none. */
  private double lowerBound;

  TourBounds(CandidateGraph candidates, int set, double finish) {
    this.candidates = candidates;
    this.set = set;
    this.finish = finish;
    int ends = candidates.ofKeyword.length;
    lastDeparture = new double[ends];
    before = new int[ends];
    double[][] times = candidates.costs(/* inTime= */ true);
    for (int keyword : Masks.members(set)) {
      lastDeparture[keyword] = candidates.lastDeparture(keyword, finish);
      lowerBound =
          candidates.firstDeparture[keyword] > lastDeparture[keyword]
              ? Double.POSITIVE_INFINITY
              : lowerBound;
    }
    findOrder(times);
    for (int keyword : Masks.members(candidates.query.minimizesBudget() ? set : 0)) {
      lowerBound = Math.max(lowerBound, candidates.firstDeparture[keyword] + times[keyword][ends]);
    }
    time = new TreeBound(withoutBarredLegs(times));
    objective =
        candidates.query.minimizesBudget()
            ? time
            : new TreeBound(withoutBarredLegs(candidates.costs(/* inTime= */ false)));
  }

  /** A stop also comes before any after which it would be too late. */
  private void findOrder(double[][] times) {
    int[] stops = Masks.members(set);
    for (int one : stops) {
      before[one] = candidates.query.order().before(one) & set;
      for (int other : stops) {
        if (other != one
            && candidates.firstDeparture[one] + times[one][other] > lastDeparture[other]) {
          before[one] |= 1 << other;
        }
      }
    }
    Order.close(before);
  }

  private double[][] withoutBarredLegs(double[][] costs) {
    int ends = before.length;
    for (int to : Masks.members(set)) {
      int barred = 0;
      for (int earlier : Masks.members(before[to])) {
        barred |= before[earlier];
        costs[to][earlier] = Double.POSITIVE_INFINITY;
        costs[earlier][ends] = Double.POSITIVE_INFINITY;
        costs[ends][to] = Double.POSITIVE_INFINITY;
      }
      for (int from : Masks.members(barred)) {
        costs[from][to] = Double.POSITIVE_INFINITY;
      }
    }
    return costs;
  }

  /** Raises the lower bounds, as far as is worth it for routes that score below {@code ceiling}. */
  void tune(double ceiling) {
    if (set == 0 || lowerBound >= ceiling) {
      return;
    }
    if (objective != time
        && finish < Double.MAX_VALUE
        && time.tune(set, finish, TUNING_ROUNDS) > finish) {
      lowerBound = Double.POSITIVE_INFINITY;
    } else {
      lowerBound =
          Math.max(
              lowerBound, objective.tune(set, objective == time ? finish : ceiling, TUNING_ROUNDS));
    }
  }

  double lowerBound() {
    return lowerBound;
  }

  /** Those of the remaining stops that may come next. */
  int next(int remaining) {
    int next = 0;
    for (int rest = remaining; rest != 0; rest &= rest - 1) {
      next |=
          (before[Integer.numberOfTrailingZeros(rest)] & remaining) == 0
              ? Integer.lowestOneBit(rest)
              : 0;
    }
    return next;
  }

  /** After this time at a place, one of the remaining stops is out of reach. */
  double lastTimeAt(int place, int remaining) {
    double last = finish - candidates.toTarget(place, true);
    for (int rest = remaining; rest != 0; rest &= rest - 1) {
      int keyword = Integer.numberOfTrailingZeros(rest);
      double leaveBy = lastDeparture[keyword] - candidates.timeThrough[place][keyword];
      last = leaveBy < last ? leaveBy : last;
    }
    return last;
  }

  /** The part of {@link #ahead} that is the same at every place, and costly to work out. */
  double through(int remaining, boolean inTime) {
    return remaining == 0 ? 0 : (inTime ? time : objective).through(remaining);
  }

  /** A lower bound on the weight from a place through the remaining stops to the target. */
  double ahead(int place, int remaining, double through, boolean inTime) {
    if (remaining == 0) {
      return candidates.toTarget(place, inTime);
    }
    TreeBound bound = inTime ? time : objective;
    double[] to = (inTime ? candidates.timeThrough : candidates.scoreThrough)[place];
    double least = Double.POSITIVE_INFINITY;
    for (int rest = next(remaining); rest != 0; rest &= rest - 1) {
      int keyword = Integer.numberOfTrailingZeros(rest);
      double entry = to[keyword] + bound.entering(keyword);
      least = entry < least ? entry : least;
    }
    return least + through;
  }
}
