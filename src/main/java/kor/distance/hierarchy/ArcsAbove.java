package kor.distance.hierarchy;

import java.util.Arrays;

/** A reusable list of one node's arcs in a {@link Hierarchy}, each with the node at its far end. */
final class ArcsAbove {
  int[] node = new int[64];
  int[] arc = new int[64];
  int size;

  void clearFor(int capacity) {
    size = 0;
    if (capacity > node.length) {
      node = Arrays.copyOf(node, 2 * capacity);
      arc = Arrays.copyOf(arc, 2 * capacity);
    }
  }

  void add(int farEnd, int number) {
    node[size] = farEnd;
    arc[size++] = number;
  }
}
