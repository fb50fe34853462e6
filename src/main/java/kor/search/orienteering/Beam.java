package kor.search.orienteering;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.tour.Legs;

/**
 * The partial routes that have made the same number of stops, less those that others beat. Where
 * there are too many, those with the least keys stay.
 */
final class Beam {
  /** The arrays here and a hash slot, with room to double. */
  private static final long BYTES_PER_LABEL = 72;

  private static final long BYTES_PER_STEP_BACK = 3 * Integer.BYTES;
  private static final int NONE = -1;
  private static final int DOMINATED = -2;

  /** It is cut back to its width when it has grown to this many times as much. */
  private static final int OVERGROWTH = 3;

  /** What one label is, for the caller to fill in. */
  static final class Label {
    int option;
    int parent;
    int way;
    int made;
    double objective;
    double time;
    double reward;
    double key;

    /** A bit for each slot that it has taken and could otherwise yet take. */
    final long[] barred;

    Label(int words) {
      barred = new long[words];
    }
  }

  int size;
  int[] option = {};
  int[] parent = {};
  int[] way = {};

  private final Legs legs;
  private final int width;
  private final int words;
  private final Limits limits;
  private int[] made = {};
  private double[] objective = {};
  private double[] time = {};
  private double[] reward = {};
  private double[] key = {};
  private long[] barred = {};
  private int[] nextOfHash = {};
  private int[] firstOfHash = {};
  private double leftOut = Double.POSITIVE_INFINITY;
  private long bytes;

  Beam(Legs legs, int width, int words, Limits limits) {
    this.legs = legs;
    this.width = width;
    this.words = words;
    this.limits = limits;
  }

  /** The least key of a label for which there was no room. No higher one gets in. */
  double leftOut() {
    return leftOut;
  }

  void offer(Label label) {
    if (size == made.length) {
      makeRoom();
    }
    int hash = hashOf(label.option, label.made, label.barred, 0);
    for (int other = firstOfHash[hash], previous = NONE; other != NONE; ) {
      limits.step(1);
      int next = nextOfHash[other];
      boolean isRival =
          option[other] == label.option
              && made[other] == label.made
              && Arrays.equals(barred, other * words, (other + 1) * words, label.barred, 0, words);
      if (isRival
          && isNoWorse(
              reward[other],
              objective[other],
              time[other],
              label.reward,
              label.objective,
              label.time)) {
        return;
      }
      if (isRival
          && isNoWorse(
              label.reward,
              label.objective,
              label.time,
              reward[other],
              objective[other],
              time[other])) {
        nextOfHash[other] = DOMINATED;
        (previous == NONE ? firstOfHash : nextOfHash)[previous == NONE ? hash : previous] = next;
      } else {
        previous = other;
      }
      other = next;
    }
    write(size, label);
    link(size++, hash);
  }

  private boolean isNoWorse(
      double earned,
      double spent,
      double now,
      double otherEarned,
      double otherSpent,
      double otherTime) {
    int order = Query.compareRewards(earned, otherEarned);
    return order == 0
        ? legs.isNoWorse(spent, now, otherSpent, otherTime)
        : order > 0 && (now <= otherTime || !legs.mindsTime);
  }

  private int hashOf(int last, int stops, long[] bits, int from) {
    long hash = (long) last << Integer.SIZE ^ stops;
    for (int word = from; word < from + words; word++) {
      hash = HashCommon.mix(hash) ^ bits[word];
    }
    return (int) HashCommon.murmurHash3(hash) & (firstOfHash.length - 1);
  }

  private void link(int label, int hash) {
    nextOfHash[label] = firstOfHash[hash];
    firstOfHash[hash] = label;
  }

  private void write(int at, Label label) {
    option[at] = label.option;
    parent[at] = label.parent;
    way[at] = label.way;
    made[at] = label.made;
    objective[at] = label.objective;
    time[at] = label.time;
    reward[at] = label.reward;
    key[at] = label.key;
    System.arraycopy(label.barred, 0, barred, at * words, words);
  }

  void read(int at, Label label) {
    label.option = option[at];
    label.parent = parent[at];
    label.way = way[at];
    label.made = made[at];
    label.objective = objective[at];
    label.time = time[at];
    label.reward = reward[at];
    label.key = key[at];
    System.arraycopy(barred, at * words, label.barred, 0, words);
  }

  private void makeRoom() {
    keepBest(size >= (long) OVERGROWTH * width ? width : size);
    if (size >= made.length / 2) {
      resize(Math.max(64, 2 * made.length));
    }
    Arrays.fill(firstOfHash, NONE);
    for (int label = 0; label < size; label++) {
      link(label, hashOf(option[label], made[label], barred, label * words));
    }
  }

  /** After this, no more labels may be offered. */
  void close() {
    keepBest(width);
  }

  private void keepBest(int most) {
    limits.step(size);
    int[] live = IntStream.range(0, size).filter(label -> nextOfHash[label] != DOMINATED).toArray();
    if (live.length > most) {
      IntArrays.unstableSort(
          live,
          (one, other) ->
              key[one] == key[other]
                  ? Double.compare(time[one], time[other])
                  : Double.compare(key[one], key[other]));
      leftOut = Math.min(leftOut, key[live[most]]);
      Arrays.sort(live, 0, most);
    }
    size = Math.min(most, live.length);
    Label moved = new Label(words);
    for (int label = 0; label < size; label++) {
      read(live[label], moved);
      write(label, moved);
    }
  }

  /** Keeps only what it takes to follow a route back. */
  void retire() {
    option = Arrays.copyOf(option, size);
    parent = Arrays.copyOf(parent, size);
    way = Arrays.copyOf(way, size);
    made = nextOfHash = firstOfHash = new int[0];
    objective = time = reward = key = new double[0];
    barred = new long[0];
    limits.release(bytes - BYTES_PER_STEP_BACK * size);
    bytes = BYTES_PER_STEP_BACK * size;
  }

  void release() {
    limits.release(bytes);
  }

  private void resize(int capacity) {
    if ((long) capacity * words >= 1 << 28) {
      throw new LimitReached(Limit.MEMORY);
    }
    long more = (BYTES_PER_LABEL + (long) Long.BYTES * words) * (capacity - made.length);
    limits.reserve(more);
    bytes += more;
    option = Arrays.copyOf(option, capacity);
    parent = Arrays.copyOf(parent, capacity);
    way = Arrays.copyOf(way, capacity);
    made = Arrays.copyOf(made, capacity);
    objective = Arrays.copyOf(objective, capacity);
    time = Arrays.copyOf(time, capacity);
    reward = Arrays.copyOf(reward, capacity);
    key = Arrays.copyOf(key, capacity);
    barred = Arrays.copyOf(barred, capacity * words);
    nextOfHash = new int[capacity];
    firstOfHash = new int[capacity];
  }
}
