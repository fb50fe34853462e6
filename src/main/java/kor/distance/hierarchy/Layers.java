package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;
import kor.graph.Graph;

/**
 * One version of a graph with its nodes in the order of their removal, and the shortcuts over them.
 * An arc is an edge of the graph, by its own number, or a shortcut, by the complement of its
 * number.
 */
final class Layers {
  static final int CORE = Integer.MAX_VALUE;
  static final int NO_MIDDLE = -1;

  final Shortcuts shortcuts;
  final int[] coreNodes;
  Graph graph;

  /** The nodes of the core whose arcs have changed since its {@link Core} was up to date. */
  final IntSet touchedInCore = new IntOpenHashSet();

  private final int[] level;

  Layers(Graph graph, int[] level, Shortcuts shortcuts) {
    this.graph = graph;
    this.level = level;
    this.shortcuts = shortcuts;
    coreNodes = IntStream.range(0, level.length).filter(node -> level[node] == CORE).toArray();
  }

  long sizeInBytes() {
    return Integer.BYTES * ((long) level.length + coreNodes.length) + shortcuts.sizeInBytes();
  }

  /** A node that was added later lies below all others. */
  int level(int node) {
    return node < level.length ? level[node] : 0;
  }

  boolean isCore(int node) {
    return level(node) == CORE;
  }

  /** Whether an arc is listed at its tail: it climbs, or lies in the core. Not for a loop. */
  boolean climbs(int tail, int head) {
    int from = level(tail);
    int to = level(head);
    return to > from || (to == from && (to == CORE || head < tail));
  }

  /** The node between the halves of a shortcut; {@link #NO_MIDDLE} for an edge. */
  int middle(int arc) {
    return arc < 0 ? shortcuts.middle(~arc) : NO_MIDDLE;
  }

  void touch(int tail, int head) {
    if (isCore(tail) && isCore(head)) {
      touchedInCore.add(tail);
    }
  }

  double objective(int arc) {
    return arc < 0 ? shortcuts.objective(~arc) : graph.objective(arc);
  }

  double budget(int arc) {
    return arc < 0 ? shortcuts.budget(~arc) : graph.budget(arc);
  }
}
