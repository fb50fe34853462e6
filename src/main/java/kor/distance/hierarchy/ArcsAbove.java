package kor.distance.hierarchy;

import java.util.Arrays;
import kor.graph.Arcs;

/**
 * A reusable list of the arcs that leave a node for a higher one, or enter it from there. Arcs
 * within the core count as leaving. It reads the version of the graph that it was made for.
 *
 * <p>A hop names one of those arcs to one who knows the node: a shortcut by its position in the
 * node's list, and an edge by the complement of its position among the node's edges.
 */
final class ArcsAbove {
  int[] node = new int[64];
  int[] arc = new int[64];
  int[] hop = new int[64];
  int size;

  private final Layers layers;
  private final boolean leaving;
  private final Arcs edges;

  ArcsAbove(Layers layers, boolean leaving) {
    this.layers = layers;
    this.leaving = leaving;
    edges = leaving ? layers.graph.leaving() : layers.graph.entering();
  }

  /** No less than what {@link #of} would list, without listing it. */
  int degree(int from) {
    return edges.at(from).size() + layers.shortcuts.sizeOf(Shortcuts.listOf(from, leaving));
  }

  ArcsAbove of(int from) {
    return list(from, false);
  }

  /** Leaves out the shortcuts over removed edges. */
  ArcsAbove usableOf(int from) {
    return list(from, true);
  }

  private ArcsAbove list(int from, boolean onlyUsable) {
    Shortcuts shortcuts = layers.shortcuts;
    int list = Shortcuts.listOf(from, leaving);
    int count = shortcuts.sizeOf(list);
    clearFor(edges.at(from).size() + count);
    for (int i = edges.start(); i < edges.end(); i++) {
      int other = edges.neighbour(i);
      if (other != from && (leaving ? layers.climbs(from, other) : !layers.climbs(other, from))) {
        add(other, edges.edge(i), ~(i - edges.start()));
      }
    }
    for (int position = 0; position < count; position++) {
      int shortcut = shortcuts.at(list, position);
      if (!onlyUsable || shortcuts.budget(shortcut) < Double.POSITIVE_INFINITY) {
        add(shortcuts.upperEnd(shortcut), ~shortcut, position);
      }
    }
    return this;
  }

  /** Adds one hop's objective and budget to {@code sums}, and returns the node at its far end. */
  int follow(int from, int taken, double[] sums) {
    if (taken < 0) {
      int i = edges.at(from).start() + ~taken;
      sums[0] += edges.objective(i);
      sums[1] += edges.budget(i);
      return edges.neighbour(i);
    }
    Shortcuts shortcuts = layers.shortcuts;
    int shortcut = shortcuts.at(Shortcuts.listOf(from, leaving), taken);
    sums[0] += shortcuts.objective(shortcut);
    sums[1] += shortcuts.budget(shortcut);
    return shortcuts.upperEnd(shortcut);
  }

  private void clearFor(int capacity) {
    size = 0;
    if (capacity > node.length) {
      node = Arrays.copyOf(node, 2 * capacity);
      arc = Arrays.copyOf(arc, 2 * capacity);
      hop = Arrays.copyOf(hop, 2 * capacity);
    }
  }

  private void add(int farEnd, int number, int itsHop) {
    node[size] = farEnd;
    hop[size] = itsHop;
    arc[size++] = number;
  }
}
