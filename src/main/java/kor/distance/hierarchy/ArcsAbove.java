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
  double[] objective = new double[64];
  double[] budget = new double[64];
  int size;

  /** The arcs that were looked at to make the list. */
  int degree;

  double walkedObjective;
  double walkedBudget;

  private final Layers layers;
  private final boolean leaving;
  private final Arcs edges;

  ArcsAbove(Layers layers, boolean leaving) {
    this.layers = layers;
    this.leaving = leaving;
    edges = leaving ? layers.graph.leaving() : layers.graph.entering();
  }

  boolean hasMoreEdges(int from, int count) {
    return edges.at(from).size() > count;
  }

  /** No list of the node is longer. */
  int degreeOf(int from) {
    return edges.at(from).size() + layers.shortcuts.sizeOf(Shortcuts.listOf(from, leaving));
  }

  ArcsAbove of(int from) {
    return within(from, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Without the shortcuts over removed edges. */
  ArcsAbove usableOf(int from) {
    return within(from, Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /** Lists only the arcs that weigh no more than this. */
  ArcsAbove within(int from, double maxObjective, double maxBudget) {
    Shortcuts shortcuts = layers.shortcuts;
    int list = Shortcuts.listOf(from, leaving);
    int first = shortcuts.firstOf(list);
    int built = shortcuts.builtIn(list);
    int[] added = shortcuts.addedTo(list);
    degree = edges.at(from).size() + built + added.length;
    clearFor(degree);
    for (int i = edges.start(); i < edges.end(); i++) {
      int other = edges.neighbour(i);
      if (isAbove(other, from)
          && put(edges.objective(i), edges.budget(i), maxObjective, maxBudget)) {
        hop[size] = ~(i - edges.start());
        add(other, edges.edge(i));
      }
    }
    for (int position = 0; position < built + added.length; position++) {
      int shortcut = position < built ? first + position : added[position - built];
      if (put(shortcuts.objective(shortcut), shortcuts.budget(shortcut), maxObjective, maxBudget)) {
        hop[size] = position;
        add(shortcuts.upperEnd(shortcut), ~shortcut);
      }
    }
    return this;
  }

  /** Adds up the weights of some hops in a row. The list stays as it is. */
  void walk(int start, byte[] hops, int from, int to) {
    Shortcuts shortcuts = layers.shortcuts;
    double cost = 0;
    double spent = 0;
    int here = start;
    for (int i = from; i < to; i++) {
      if (hops[i] < 0) {
        int edge = edges.at(here).start() + ~hops[i];
        cost += edges.objective(edge);
        spent += edges.budget(edge);
        here = i + 1 < to ? edges.neighbour(edge) : here;
      } else {
        int shortcut = shortcuts.at(Shortcuts.listOf(here, leaving), hops[i]);
        cost += shortcuts.objective(shortcut);
        spent += shortcuts.budget(shortcut);
        // The last node is not needed, and reading it would mostly miss the cache.
        here = i + 1 < to ? shortcuts.upperEnd(shortcut) : here;
      }
    }
    walkedObjective = cost;
    walkedBudget = spent;
  }

  private boolean isAbove(int other, int from) {
    return other != from && (leaving ? layers.climbs(from, other) : !layers.climbs(other, from));
  }

  private void clearFor(int capacity) {
    size = 0;
    if (capacity > node.length) {
      node = Arrays.copyOf(node, 2 * capacity);
      arc = Arrays.copyOf(arc, 2 * capacity);
      hop = Arrays.copyOf(hop, 2 * capacity);
      objective = Arrays.copyOf(objective, 2 * capacity);
      budget = Arrays.copyOf(budget, 2 * capacity);
    }
  }

  /** Writes the next arc's weights, and says whether it belongs in the list. */
  private boolean put(double cost, double spent, double maxObjective, double maxBudget) {
    objective[size] = cost;
    budget[size] = spent;
    return cost <= maxObjective && spent <= maxBudget;
  }

  private void add(int farEnd, int number) {
    node[size] = farEnd;
    arc[size++] = number;
  }
}
