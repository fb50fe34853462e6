package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The shortcuts of a {@link Hierarchy}. Each is listed at its lower end, among those that leave or
 * that enter it, and keeps its number and its position in that list.
 */
final class Shortcuts {
  private static final int BYTES_EACH = 2 * Integer.BYTES + 2 * Double.BYTES;
  private static final int BYTES_PER_ADDED_LIST = 48;
  private static final int[] NONE = {};

  /** Where each list begins, for the shortcuts of the contraction. */
  private final int[] first;

  private final Int2ObjectMap<int[]> added = new Int2ObjectOpenHashMap<>();
  private final BitSet hasAdded = new BitSet();
  private int[] upperEnd;
  private int[] middle;
  private double[] weights;
  private Halves halves;
  private int count;

  /** The shortcuts of list {@code i} are numbered from {@code first[i]}, and are yet to be set. */
  Shortcuts(int[] first, int[] upperEnd, int[] middle, Halves halves) {
    this.first = first;
    this.upperEnd = upperEnd;
    this.middle = middle;
    this.halves = halves;
    count = upperEnd.length;
    weights = new double[2 * count];
  }

  static int listOf(int node, boolean leaving) {
    return 2 * node + (leaving ? 0 : 1);
  }

  static long sizeInBytes(long nodes, long shortcuts) {
    return 2 * Integer.BYTES * nodes + BYTES_EACH * shortcuts + Halves.sizeInBytes(shortcuts);
  }

  long sizeInBytes() {
    return sizeInBytes(first.length / 2, upperEnd.length)
        + (long) BYTES_PER_ADDED_LIST * added.size()
        + (long) Integer.BYTES * (count - first[first.length - 1])
        + hasAdded.size() / Byte.SIZE;
  }

  int count() {
    return count;
  }

  int sizeOf(int list) {
    return builtIn(list) + addedTo(list).length;
  }

  int at(int list, int position) {
    int built = builtIn(list);
    return position < built ? first[list] + position : addedTo(list)[position - built];
  }

  /** Appends a shortcut that is not yet usable. */
  void add(int list, int farEnd) {
    if (count == upperEnd.length) {
      upperEnd = Arrays.copyOf(upperEnd, count + count / 32 + 16);
      middle = Arrays.copyOf(middle, upperEnd.length);
      weights = Arrays.copyOf(weights, 2 * upperEnd.length);
    }
    int[] old = addedTo(list);
    int[] longer = Arrays.copyOf(old, old.length + 1);
    longer[old.length] = count;
    added.put(list, longer);
    hasAdded.set(list);
    upperEnd[count] = farEnd;
    setWeights(count, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    count++;
  }

  int upperEnd(int shortcut) {
    return upperEnd[shortcut];
  }

  /** The node between its halves. */
  int middle(int shortcut) {
    return middle[shortcut];
  }

  /** Infinite, like the budget, for a shortcut over a removed edge. */
  double objective(int shortcut) {
    return weights[2 * shortcut];
  }

  double budget(int shortcut) {
    return weights[2 * shortcut + 1];
  }

  void setWeights(int shortcut, double objective, double budget) {
    weights[2 * shortcut] = objective;
    weights[2 * shortcut + 1] = budget;
  }

  Halves halves() {
    return halves;
  }

  void setHalves(int shortcut, int in, int between, int out) {
    middle[shortcut] = between;
    halves = halves.with(shortcut, in, out);
  }

  /** The shortcuts of the contraction come first in a list, numbered from here. */
  int firstOf(int list) {
    return first[Math.min(list, first.length - 1)];
  }

  int builtIn(int list) {
    return list + 1 < first.length ? first[list + 1] - first[list] : 0;
  }

  int[] addedTo(int list) {
    return !added.isEmpty() && hasAdded.get(list) ? added.get(list) : NONE;
  }
}
