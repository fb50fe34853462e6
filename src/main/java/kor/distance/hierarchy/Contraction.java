package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kor.distance.EvenPrice;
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

  /** A round that removes less than one node in this many moves on to costlier nodes. */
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
    limits.reserve(44L * whole.nodeCount());
    witnesses = new WitnessSearch(graph, EvenPrice.of(whole));
    level = new int[whole.nodeCount()];
    Arrays.fill(level, Layers.CORE);
    changedIn = new int[whole.nodeCount()];
    gain = new int[whole.nodeCount()];
    Arrays.fill(gain, Integer.MIN_VALUE);
  }

  /** Leaves its working memory reserved in {@code limits}, which is more than the result holds. */
  static Layers of(Graph whole, Limits limits, IntConsumer progress) {
    Contraction contraction = new Contraction(whole, limits);
    contraction.shrinkToCore(progress);
    return new Layers(whole, contraction.level, contraction.graph.shortcuts(contraction.level));
  }

  private void shrinkToCore(IntConsumer progress) {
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
      progress.accept((int) (100L * (gain.length - kept.size()) / Math.max(1, gain.length)));
    }
  }

  private boolean tryRemove(int node, int allowed, int round) {
    int[] entering = graph.entering[node];
    int[] leaving = graph.leaving[node];
    if ((long) entering[0] * leaving[0] > MAX_ARC_PAIRS || graph.bordersHub(node)) {
      return false;
    }
    findShortcuts(node, entering, leaving);
    gain[node] = shortcuts.size() / 2 - entering[0] - leaving[0];
    if (gain[node] > allowed) {
      return false;
    }
    graph.remove(node);
    level[node] = round;
    for (int i = 0; i < shortcuts.size(); i += 2) {
      graph.addShortcut(shortcuts.getInt(i), shortcuts.getInt(i + 1));
    }
    for (int i = 1; i <= entering[0]; i++) {
      markChanged(graph.tail[entering[i]], round);
    }
    for (int j = 1; j <= leaving[0]; j++) {
      markChanged(graph.head[leaving[j]], round);
    }
    return true;
  }

  private void findShortcuts(int node, int[] entering, int[] leaving) {
    shortcuts.clear();
    double longestOut = 0;
    for (int j = 1; j <= leaving[0]; j++) {
      longestOut = Math.max(longestOut, witnesses.blendOf(leaving[j]));
    }
    for (int i = 1; i <= entering[0]; i++) {
      int in = entering[i];
      witnesses.run(graph.tail[in], node, witnesses.blendOf(in) + longestOut);
      limits.step(32);
      for (int j = 1; j <= leaving[0]; j++) {
        if (!witnesses.replaces(in, leaving[j])) {
          shortcuts.add(in);
          shortcuts.add(leaving[j]);
        }
      }
    }
  }

  private void markChanged(int node, int round) {
    changedIn[node] = round;
    gain[node] = Integer.MIN_VALUE;
  }
}
