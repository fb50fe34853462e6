package kor.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/** An immutable k-d tree over the locations of some nodes, in flat arrays. */
final class KdTree {
  static final int BYTES_PER_NODE = 2 * Integer.BYTES + 3 * Double.BYTES + 2;
  private static final int AXES = 3;

  /** Is told of the nodes within its reach, which it may shorten. */
  abstract static class Probe {
    /** A squared chord; below 0 ends the search. */
    double reach;

    Probe(double reach) {
      this.reach = reach;
    }

    abstract void meet(int node, double squaredChord);
  }

  /** Ascending. The next two arrays are in the same order. */
  final int[] nodes;

  private final double[] coordinates;
  private final boolean[] onEarth;

  /** Indexes into those. The middle of each range splits it, along the axis at that position. */
  private final int[] tree;

  private final byte[] axes;

  KdTree(int[] nodes, IntFunction<Location> locations, Limits limits) {
    this.nodes = nodes;
    coordinates = new double[Math.multiplyExact(AXES, nodes.length)];
    onEarth = new boolean[nodes.length];
    tree = new int[nodes.length];
    axes = new byte[nodes.length];
    for (int index = 0; index < nodes.length; index++) {
      Location location = locations.apply(nodes[index]);
      for (int axis = 0; axis < AXES; axis++) {
        coordinates[AXES * index + axis] = location.along(axis);
      }
      onEarth[index] = location.isOnEarth();
      tree[index] = index;
    }
    split(0, nodes.length, new SplittableRandom(0), limits);
  }

  @Nullable Location of(int node) {
    int index = Arrays.binarySearch(nodes, node);
    return index < 0
        ? null
        : new Location(onEarth[index], at(index, 0), at(index, 1), at(index, 2));
  }

  /** Meets only locations of the same kind, and none of the ascending {@code hidden} nodes. */
  void search(Location centre, int[] hidden, Probe probe, Limits limits) {
    search(0, nodes.length, centre, hidden, probe, limits);
  }

  private void search(int from, int to, Location centre, int[] hidden, Probe probe, Limits limits) {
    if (from == to) {
      return;
    }
    limits.step(1);
    int middle = (from + to) >>> 1;
    int index = tree[middle];
    double offset = centre.along(axes[middle]) - at(index, axes[middle]);
    boolean isBelow = offset < 0;
    search(isBelow ? from : middle + 1, isBelow ? middle : to, centre, hidden, probe, limits);
    if (offset * offset > probe.reach) {
      return;
    }
    double squaredChord = centre.squaredChordTo(at(index, 0), at(index, 1), at(index, 2));
    if (squaredChord <= probe.reach
        && onEarth[index] == centre.isOnEarth()
        && !SortedNodes.contains(hidden, nodes[index])) {
      probe.meet(nodes[index], squaredChord);
    }
    search(isBelow ? middle + 1 : from, isBelow ? to : middle, centre, hidden, probe, limits);
  }

  private double at(int index, int axis) {
    return coordinates[AXES * index + axis];
  }

  private void split(int from, int to, SplittableRandom random, Limits limits) {
    if (to - from > 1) {
      limits.step(to - from);
      int middle = (from + to) >>> 1;
      axes[middle] = widestAxis(from, to);
      select(from, to - 1, middle, random);
      split(from, middle, random, limits);
      split(middle + 1, to, random, limits);
    }
  }

  private byte widestAxis(int from, int to) {
    byte widest = 0;
    double width = 0;
    for (byte axis = 0; axis < AXES; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int position = from; position < to; position++) {
        least = Math.min(least, at(tree[position], axis));
        most = Math.max(most, at(tree[position], axis));
      }
      if (most - least > width) {
        width = most - least;
        widest = axis;
      }
    }
    return widest;
  }

  /** Quickselect: leaves nothing greater before the middle, and nothing less after it. */
  private void select(int first, int last, int middle, SplittableRandom random) {
    int axis = axes[middle];
    while (first < last) {
      double pivot = at(tree[random.nextInt(first, last + 1)], axis);
      int low = first;
      int high = last;
      while (low <= high) {
        while (at(tree[low], axis) < pivot) {
          low++;
        }
        while (at(tree[high], axis) > pivot) {
          high--;
        }
        if (low <= high) {
          IntArrays.swap(tree, low++, high--);
        }
      }
      first = high < middle ? low : first;
      last = middle < low ? high : last;
    }
  }
}
