package kor.search.tour;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;

/** The partial routes that have made the same number of stops, less those that others beat. */
final class TourLayer {
  /** The arrays here and two hash slots, with room to double. */
  private static final long BYTES_PER_LABEL = 110;

  private static final int NONE = -1;
  private static final int DOMINATED = -2;

  int size;
  int[] made = {};
  int[] candidate = {};
  int[] parent = {};
  int[] leg = {};
  double[] objective = {};
  double[] time = {};

  /** A lower bound on the score of the routes that go on from each. */
  double[] key = {};

  private final Legs legs;
  private final Limits limits;
  private Long2IntOpenHashMap firstOfState = new Long2IntOpenHashMap();
  private int[] nextOfState = {};

  TourLayer(Legs legs, Limits limits) {
    this.legs = legs;
    this.limits = limits;
    firstOfState.defaultReturnValue(NONE);
  }

  void offer(int stops, int at, int from, int way, double cost, double now, double lowerBound) {
    long state = (long) stops << Integer.SIZE | at;
    int first = firstOfState.get(state);
    for (int other = first; other != NONE; other = nextOfState[other]) {
      limits.step(1);
      if (legs.isNoWorse(objective[other], time[other], cost, now)) {
        return;
      }
    }
    if (size == made.length) {
      resize(Math.max(16, 2 * size));
    }
    int label = size++;
    made[label] = stops;
    candidate[label] = at;
    parent[label] = from;
    leg[label] = way;
    objective[label] = cost;
    time[label] = now;
    key[label] = lowerBound;
    firstOfState.put(state, label);
    nextOfState[label] = first;
    for (int previous = label, other = first; other != NONE; other = nextOfState[previous]) {
      if (legs.isNoWorse(cost, now, objective[other], time[other])) {
        nextOfState[previous] = nextOfState[other];
        nextOfState[other] = DOMINATED;
      } else {
        previous = other;
      }
    }
  }

  /** Ends the layer with its best labels, and returns the least key of those left out. */
  double keepBest(int width) {
    int[] live =
        IntStream.range(0, size).filter(label -> nextOfState[label] != DOMINATED).toArray();
    double leftOut = Double.POSITIVE_INFINITY;
    if (live.length > width) {
      IntArrays.quickSort(
          live,
          (one, other) ->
              key[one] == key[other]
                  ? Double.compare(time[one], time[other])
                  : Double.compare(key[one], key[other]));
      leftOut = key[live[width]];
      Arrays.sort(live, 0, width);
    }
    size = Math.min(width, live.length);
    for (int label = 0; label < size; label++) {
      int from = live[label];
      made[label] = made[from];
      candidate[label] = candidate[from];
      parent[label] = parent[from];
      leg[label] = leg[from];
      objective[label] = objective[from];
      time[label] = time[from];
    }
    firstOfState = new Long2IntOpenHashMap(0);
    resize(size);
    return leftOut;
  }

  /** The layer must not be used again. */
  void release() {
    limits.release(BYTES_PER_LABEL * made.length);
  }

  private void resize(int capacity) {
    if (capacity >= 1 << 28) {
      throw new LimitReached(Limit.MEMORY);
    }
    if (capacity > made.length) {
      limits.reserve(BYTES_PER_LABEL * (capacity - made.length));
    } else {
      limits.release(BYTES_PER_LABEL * (made.length - capacity));
    }
    made = Arrays.copyOf(made, capacity);
    candidate = Arrays.copyOf(candidate, capacity);
    parent = Arrays.copyOf(parent, capacity);
    leg = Arrays.copyOf(leg, capacity);
    objective = Arrays.copyOf(objective, capacity);
    time = Arrays.copyOf(time, capacity);
    key = Arrays.copyOf(key, capacity);
    nextOfState = Arrays.copyOf(nextOfState, capacity);
  }
}
