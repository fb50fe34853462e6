package kor.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** Sets of nodes as ascending arrays without repeats. */
public final class SortedNodes {
  private SortedNodes() {}

  /** Takes over the array. */
  public static int[] of(int[] nodes) {
    Arrays.sort(nodes);
    int size = 0;
    for (int node : nodes) {
      if (size == 0 || nodes[size - 1] != node) {
        nodes[size++] = node;
      }
    }
    return size == nodes.length ? nodes : Arrays.copyOf(nodes, size);
  }

  /** A single set is returned as it is. */
  public static int[] union(List<int[]> sets) {
    return sets.size() == 1
        ? sets.get(0)
        : of(sets.stream().flatMapToInt(Arrays::stream).toArray());
  }

  /**
   * Tells the positions in {@code nodes} of the members of a set, in any order.
   *
   * @param positionOf negative for any other node
   */
  public static void forEachAmong(
      int[] set, int[] nodes, IntUnaryOperator positionOf, IntConsumer action) {
    // A common keyword of a large graph has more nodes than a short trip's whole subgraph.
    if (set.length > 16L * nodes.length) {
      for (int position = 0; position < nodes.length; position++) {
        if (contains(set, nodes[position])) {
          action.accept(position);
        }
      }
      return;
    }
    for (int node : set) {
      int position = positionOf.applyAsInt(node);
      if (position >= 0) {
        action.accept(position);
      }
    }
  }

  /** A node counts once for each set that has it. */
  public static long countOf(List<int[]> sets) {
    return sets.stream().mapToLong(nodes -> nodes.length).sum();
  }

  public static boolean contains(int[] set, int node) {
    return Arrays.binarySearch(set, node) >= 0;
  }
}
