package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import kor.distance.BucketQueue;
import kor.graph.Graph;
import kor.limit.Limits;

/**
 * Removes nodes in rounds, the cheapest first, adding a shortcut wherever that would lose a
 * trade-off between the weights. It stops when removing more would make the rest larger to search.
 */
final class Contraction {
  /** Beyond this, the arcs gained cost a search more than the node that they replace. */
  private static final int MAX_ARCS_GAINED = 2;

  private static final int MAX_ARC_PAIRS = 400;

  /** A round that removes less than one node in this many moves on to dearer nodes. */
  private static final int SLOW_ROUND = 20;

  private final ShrinkingGraph graph;
  private final WitnessSearch witnesses;
  private final Limits limits;
  private final IntArrayList shortcuts = new IntArrayList();

  /** The round in which each node was removed. */
  private final int[] level;

  /** The round in which each node last lost a neighbour. */
  private final int[] changedIn;

  /** The arcs that removing each node would add, less those it would take away, when last tried. */
  private final int[] gain;

  private Contraction(Graph whole, Limits limits) {
    this.limits = limits;
    graph = new ShrinkingGraph(whole, limits);
    limits.reserve(40L * whole.nodeCount());
    double price =
        BucketQueue.widthFor(whole.forward().objective, whole.edgeCount())
            / BucketQueue.widthFor(whole.forward().budget, whole.edgeCount());
    witnesses = new WitnessSearch(graph, Math.min(price, Graph.MAX_WEIGHT));
    level = new int[whole.nodeCount()];
    Arrays.fill(level, Hierarchy.CORE);
    changedIn = new int[whole.nodeCount()];
    gain = new int[whole.nodeCount()];
    Arrays.fill(gain, Integer.MIN_VALUE);
  }

  static Hierarchy of(Graph whole, Limits limits) {
    Contraction contraction = new Contraction(whole, limits);
    contraction.shrinkToCore();
    return new Hierarchy(whole, contraction.graph, contraction.level, limits);
  }

  private void shrinkToCore() {
    IntArrayList remaining = IntArrayList.toList(IntStream.range(0, gain.length));
    int allowed = -2;
    for (int round = 1; allowed <= MAX_ARCS_GAINED; round++) {
      IntArrayList kept = new IntArrayList();
      for (int i = 0; i < remaining.size(); i++) {
        int node = remaining.getInt(i);
        // Leaving the neighbours of a removed node for a later round keeps the hierarchy shallow.
        if (changedIn[node] == round || gain[node] > allowed || !tryRemove(node, allowed, round)) {
          kept.add(node);
        }
      }
      if ((long) SLOW_ROUND * (remaining.size() - kept.size()) <= remaining.size()) {
        allowed++;
      }
      remaining = kept;
    }
  }

  private boolean tryRemove(int node, int allowed, int round) {
    IntArrayList entering = graph.entering[node];
    IntArrayList leaving = graph.leaving[node];
    if ((long) entering.size() * leaving.size() > MAX_ARC_PAIRS || graph.bordersHub(node)) {
      return false;
    }
    findShortcuts(node, entering, leaving);
    gain[node] = shortcuts.size() / 2 - entering.size() - leaving.size();
    if (gain[node] > allowed) {
      return false;
    }
    graph.remove(node);
    level[node] = round;
    for (int i = 0; i < shortcuts.size(); i += 2) {
      graph.addShortcut(shortcuts.getInt(i), shortcuts.getInt(i + 1));
    }
    entering.forEach(arc -> markChanged(graph.tail.getInt(arc), round));
    leaving.forEach(arc -> markChanged(graph.head.getInt(arc), round));
    return true;
  }

  private void findShortcuts(int node, IntArrayList entering, IntArrayList leaving) {
    shortcuts.clear();
    double longestOut = 0;
    for (int j = 0; j < leaving.size(); j++) {
      longestOut = Math.max(longestOut, witnesses.blendOf(leaving.getInt(j)));
    }
    for (int i = 0; i < entering.size(); i++) {
      int in = entering.getInt(i);
      witnesses.run(graph.tail.getInt(in), node, witnesses.blendOf(in) + longestOut);
      limits.step(32);
      for (int j = 0; j < leaving.size(); j++) {
        if (!witnesses.replaces(in, leaving.getInt(j))) {
          shortcuts.add(in);
          shortcuts.add(leaving.getInt(j));
        }
      }
    }
  }

  private void markChanged(int node, int round) {
    changedIn[node] = round;
    gain[node] = Integer.MIN_VALUE;
  }
}
