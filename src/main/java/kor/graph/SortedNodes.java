package kor.graph;

import java.util.Arrays;
import java.util.List;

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

  public static boolean contains(int[] set, int node) {
    return Arrays.binarySearch(set, node) >= 0;
  }
}
