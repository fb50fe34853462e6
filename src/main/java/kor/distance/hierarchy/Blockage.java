package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import kor.graph.Graph;
import kor.limit.Limits;

/**
 * What a trip's closed edges take from a hierarchy, which stays as it is. The shortcuts over them
 * are closed too, and a node whose {@link Bypasses} use a closed arc can no longer be left out. An
 * edge with a penalty is closed likewise, and then added again with its higher objective.
 */
final class Blockage {
  private static final int BYTES_PER_ENTRY = 16;

  final IntSet closedArcs = new IntOpenHashSet();
  final IntSet neededNodes = new IntOpenHashSet();

  /** Those that are open and lie within the budget. */
  final IntArrayList penalisedEdges = new IntArrayList();

  private final Hierarchy hierarchy;
  private final Layers layers;
  private final Ellipse ellipse;
  private final Limits limits;

  /** The tail, head and number of each arc whose shortcuts are yet to be closed. */
  private final IntArrayList pending = new IntArrayList();

  Blockage(Hierarchy hierarchy, Ellipse ellipse, Trip trip, Limits limits) {
    this.hierarchy = hierarchy;
    this.layers = hierarchy.layers;
    this.ellipse = ellipse;
    this.limits = limits;
    Graph graph = layers.graph;
    for (int edge : trip.closedEdges()) {
      if (graph.hasEdge(edge)) {
        close(graph.tail(edge), graph.head(edge), edge, Bypasses.AN_EDGE);
      }
    }
    for (int edge : trip.penalisedEdges()) {
      if (graph.hasEdge(edge)
          && close(graph.tail(edge), graph.head(edge), edge, Bypasses.AN_EDGE)) {
        penalisedEdges.add(edge);
      }
    }
    ShortcutsOver over = new ShortcutsOver(layers);
    for (int i = 0; i < pending.size(); i += 3) {
      over.forEach(
          pending.getInt(i), pending.getInt(i + 1), pending.getInt(i + 2), this::closeShortcut);
    }
  }

  private void closeShortcut(int lower, boolean climbs, int position) {
    int shortcut = layers.shortcuts.at(Shortcuts.listOf(lower, climbs), position);
    int upper = layers.shortcuts.upperEnd(shortcut);
    if (layers.budget(~shortcut) < Double.POSITIVE_INFINITY) {
      close(climbs ? lower : upper, climbs ? upper : lower, ~shortcut, position);
    }
  }

  private void need(int node) {
    // The bypasses remember nodes of other versions.
    if (node < layers.graph.nodeCount()) {
      neededNodes.add(node);
    }
  }

  /**
   * An arc that no route within the budget can take is no loss. False for that, or one closed
   * before.
   */
  private boolean close(int tail, int head, int arc, int hop) {
    Slots slots = ellipse.slots;
    if (!ellipse.holds(slots.claim(tail), layers.budget(arc), slots.claim(head))
        || !closedArcs.add(arc)) {
      return false;
    }
    int needed = neededNodes.size();
    boolean climbs = layers.climbs(tail, head);
    hierarchy.bypasses.forEachUser(climbs ? tail : head, climbs, hop, this::need);
    limits.reserve(BYTES_PER_ENTRY * (2L + neededNodes.size() - needed));
    limits.step(32);
    pending.add(tail);
    pending.add(head);
    pending.add(arc);
    return true;
  }
}
