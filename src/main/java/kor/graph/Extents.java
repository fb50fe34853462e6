package kor.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import kor.limit.Limits;

/**
 * How much of a network lies around a node. Its extent is the number of nodes that routes from it
 * reach, or of those whose routes reach it, whichever is less. It counts itself, and counting stops
 * at {@link #FULL}, so the answer is local. For one thread.
 */
public final class Extents {
  public static final int FULL = 150;

  private final Arcs leaving;
  private final Arcs entering;
  private final Limits limits;
  private final IntOpenHashSet seen = new IntOpenHashSet(FULL);
  private final int[] queue = new int[FULL];

  public Extents(Graph graph, Limits limits) {
    this.leaving = graph.leaving();
    this.entering = graph.entering();
    this.limits = limits;
  }

  public int of(int node) {
    return upTo(FULL, node);
  }

  int upTo(int most, int node) {
    return count(entering, node, count(leaving, node, most));
  }

  /**
   * The nodes whose extent may be greater in a graph that differs from this one only in edges
   * between the {@code rewired} nodes. To find those whose extent may be less, ask that graph.
   */
  public IntSet heldBackBy(IntSet rewired) {
    IntSet found = smallBehind(rewired, leaving, entering);
    found.addAll(smallBehind(rewired, entering, leaving));
    return found;
  }

  /** A node that leads to one with a full count has a full count too, so the search ends there. */
  private IntSet smallBehind(IntSet nodes, Arcs ahead, Arcs behind) {
    IntSet small = new IntOpenHashSet();
    IntSet met = new IntOpenHashSet(nodes);
    IntArrayList open = new IntArrayList(nodes);
    while (!open.isEmpty()) {
      int node = open.popInt();
      if (count(ahead, node, FULL) < FULL) {
        small.add(node);
        for (int arc = behind.at(node).start(); arc < behind.end(); arc++) {
          if (met.add(behind.neighbour(arc))) {
            open.add(behind.neighbour(arc));
          }
        }
      }
    }
    return small;
  }

  private int count(Arcs arcs, int node, int most) {
    seen.clear();
    seen.add(node);
    queue[0] = node;
    int size = 1;
    for (int next = 0; next < size && size < most; next++) {
      limits.step(1 + arcs.at(queue[next]).size());
      for (int arc = arcs.start(); arc < arcs.end() && size < most; arc++) {
        if (seen.add(arcs.neighbour(arc))) {
          queue[size++] = arcs.neighbour(arc);
        }
      }
    }
    return size;
  }
}
