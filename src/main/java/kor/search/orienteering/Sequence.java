package kor.search.orienteering;

import java.util.Arrays;
import java.util.BitSet;
import kor.search.Query;
import kor.search.Visit;

/**
 * Options in visiting order, timed by their shortest legs. A <i>gap</i> is a leg, numbered by the
 * stops before it.
 */
final class Sequence {
  private final Pool pool;

  /** The source, the stops, and the target. */
  private final int[] nodes = new int[Query.MAX_KEYWORDS + 2];

  private int size;

  // By gap: when its leg begins, and when it has to end for the rest to be done.
  private final double[] departure = new double[Query.MAX_KEYWORDS + 1];
  private final double[] deadline = new double[Query.MAX_KEYWORDS + 1];

  /** By gap, the keywords of the stops before it. */
  private final int[] made = new int[Query.MAX_KEYWORDS + 1];

  private final BitSet takenSlots = new BitSet();

  Sequence(Pool pool) {
    this.pool = pool;
    become(new int[0]);
  }

  /** False if they cannot be made in this order. It is then of no use until the next call. */
  boolean become(int[] stops) {
    size = stops.length;
    nodes[0] = pool.ends;
    System.arraycopy(stops, 0, nodes, 1, size);
    nodes[size + 1] = pool.ends;
    return schedule();
  }

  /** Only where {@link #delay} is finite. */
  void insert(int option, int gap) {
    System.arraycopy(nodes, gap + 1, nodes, gap + 2, ++size - gap);
    nodes[gap + 1] = option;
    schedule();
  }

  private boolean schedule() {
    takenSlots.clear();
    boolean isInOrder = true;
    for (int gap = 0; gap < size; gap++) {
      int option = nodes[gap + 1];
      Group group = pool.groups[pool.group[option]];
      isInOrder &= (made[gap] & group.later()) == 0;
      made[gap + 1] = made[gap] | (1 << group.next(made[gap]));
      departure[gap + 1] = pool.visit[option].departure(arrival(gap));
      takenSlots.set(pool.slot[option]);
    }
    deadline[size] = pool.query.budgetCeiling();
    for (int gap = size; gap > 0; gap--) {
      Visit visit = pool.visit[nodes[gap]];
      deadline[gap - 1] =
          visit.lastBeginBy(deadline[gap] - pool.time[nodes[gap]][nodes[gap + 1]] - visit.stay());
    }
    return isInOrder && arrival(size) <= deadline[size];
  }

  private double arrival(int gap) {
    return departure[gap] + pool.time[nodes[gap]][nodes[gap + 1]];
  }

  int[] stops() {
    return Arrays.copyOfRange(nodes, 1, size + 1);
  }

  int size() {
    return size;
  }

  int made() {
    return made[size];
  }

  boolean hasSlotOf(int option) {
    return takenSlots.get(pool.slot[option]);
  }

  /** The first gap after all the stops that must come before a group's. */
  int firstGapFor(Group group) {
    int gap = 0;
    while ((made[size] & ~made[gap] & group.earlier()) != 0) {
      gap++;
    }
    return gap;
  }

  int lastGapFor(Group group) {
    int gap = size;
    while ((made[gap] & group.later()) != 0) {
      gap--;
    }
    return gap;
  }

  /** How much later a gap's leg ends by way of an option; infinite if that is too late. */
  double delay(int option, int gap) {
    double there = departure[gap] + pool.time[nodes[gap]][option];
    if (there > pool.lastArrival[option]) {
      return Double.POSITIVE_INFINITY;
    }
    double onward = pool.time[option][nodes[gap + 1]];
    if (there + pool.visit[option].stay() + onward > deadline[gap]) {
      return Double.POSITIVE_INFINITY;
    }
    double next = pool.visit[option].departure(there) + onward;
    return next > deadline[gap] ? Double.POSITIVE_INFINITY : next - arrival(gap);
  }

  /** What the travel by way of an option adds to the score. */
  double detour(int option, int gap) {
    double[] from = pool.score[nodes[gap]];
    return from[option] + pool.score[option][nodes[gap + 1]] - from[nodes[gap + 1]];
  }

  /** The required stops that it does not make. */
  int lacking() {
    return Integer.bitCount(pool.query.required() & ~made[size]);
  }

  double reward() {
    double reward = 0;
    for (int stop = 1; stop <= size; stop++) {
      reward += pool.visit[nodes[stop]].reward();
    }
    return reward;
  }

  /** Travel and stays, without waits. */
  double busyTime() {
    double time = 0;
    for (int gap = 0; gap <= size; gap++) {
      time +=
          pool.time[nodes[gap]][nodes[gap + 1]] + (gap == 0 ? 0 : pool.visit[nodes[gap]].stay());
    }
    return time;
  }

  /** What it would score if the cheapest legs were in time, and it never had to wait. */
  double leastScore() {
    double score = 0;
    for (int gap = 0; gap <= size; gap++) {
      score +=
          pool.score[nodes[gap]][nodes[gap + 1]]
              + (gap == 0 ? 0 : pool.visit[nodes[gap]].score(pool.query.scoring()));
    }
    return score;
  }
}
