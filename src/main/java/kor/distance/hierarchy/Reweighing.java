package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import kor.graph.Graph;

/**
 * Carries changed arcs up into the shortcuts over them, and names the {@link Suspects}: a lighter
 * arc may outdo the bypasses of its lower end, and a heavier one may spoil those that use it.
 */
final class Reweighing {

  private final Layers layers;
  private final Shortcuts shortcuts;
  private final Bypasses bypasses;
  private final Suspects suspects;
  private final ShortcutsOver over;

  /** The tail, head and number of each arc whose change the shortcuts over it have yet to see. */
  private final IntArrayList pending = new IntArrayList();

  Reweighing(Layers layers, Bypasses bypasses, Suspects suspects) {
    this.layers = layers;
    this.bypasses = bypasses;
    this.suspects = suspects;
    shortcuts = layers.shortcuts;
    over = new ShortcutsOver(layers);
  }

  /** Takes in the edges in which the layers' graph may differ from the one that they had. */
  void takeIn(Graph old, IntList edges) {
    Graph graph = layers.graph;
    IntArrayList added = new IntArrayList();
    IntArrayList kept = new IntArrayList();
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.getInt(i);
      // Two versions that branched from a third may use one number for different edges.
      if (old.hasEdge(edge)
          && graph.hasEdge(edge)
          && old.head(edge) == graph.head(edge)
          && old.tail(edge) == graph.tail(edge)) {
        kept.add(edge);
        continue;
      }
      if (old.hasEdge(edge)) {
        relist(old.tail(edge), old.head(edge));
        reweighOver(old.tail(edge), old.head(edge), edge, true);
      }
      if (graph.hasEdge(edge)) {
        added.add(edge);
      }
    }
    added.forEach(edge -> relist(graph.tail(edge), graph.head(edge)));
    kept.forEach(
        edge ->
            note(
                graph.tail(edge),
                graph.head(edge),
                edge,
                Bypasses.AN_EDGE,
                old.objective(edge),
                old.budget(edge)));
    settle();
  }

  /**
   * Makes a shortcut of two arcs, in place of one that they outdo if there is one, and returns its
   * position in the list of its lower end.
   */
  int join(int tail, int head, int in, int middle, int out) {
    boolean climbs = layers.climbs(tail, head);
    int lower = climbs ? tail : head;
    int upper = climbs ? head : tail;
    int list = Shortcuts.listOf(lower, climbs);
    double objective = layers.objective(in) + layers.objective(out);
    double budget = layers.budget(in) + layers.budget(out);
    int position = 0;
    for (; position < shortcuts.sizeOf(list); position++) {
      int other = shortcuts.at(list, position);
      if (shortcuts.upperEnd(other) == upper
          && objective <= shortcuts.objective(other)
          && budget <= shortcuts.budget(other)) {
        break;
      }
    }
    if (position == shortcuts.sizeOf(list)) {
      shortcuts.add(list, upper);
      suspects.add(lower);
    }
    shortcuts.setHalves(shortcuts.at(list, position), in, middle, out);
    reweigh(lower, climbs, position);
    settle();
    return position;
  }

  /** An edge came or went, which moves the other edges of both its ends. */
  private void relist(int tail, int head) {
    layers.touch(tail, head);
    bypasses.forEachUser(tail, true, Bypasses.AN_EDGE, suspects::addAfresh);
    bypasses.forEachUser(head, false, Bypasses.AN_EDGE, suspects::addAfresh);
    suspects.addAfresh(layers.climbs(tail, head) ? tail : head);
  }

  private void note(int tail, int head, int arc, int hop, double oldObjective, double oldBudget) {
    layers.touch(tail, head);
    boolean lighter = layers.objective(arc) < oldObjective || layers.budget(arc) < oldBudget;
    boolean heavier = layers.objective(arc) > oldObjective || layers.budget(arc) > oldBudget;
    boolean climbs = layers.climbs(tail, head);
    if (lighter) {
      suspects.add(climbs ? tail : head);
    }
    if (heavier) {
      bypasses.forEachUser(climbs ? tail : head, climbs, hop, suspects::add);
    }
    if (lighter || heavier) {
      pending.add(tail);
      pending.add(head);
      pending.add(arc);
    }
  }

  private void settle() {
    for (int i = 0; i < pending.size(); i += 3) {
      reweighOver(pending.getInt(i), pending.getInt(i + 1), pending.getInt(i + 2), false);
    }
    pending.clear();
  }

  private void reweighOver(int tail, int head, int arc, boolean removed) {
    over.forEach(
        tail,
        head,
        arc,
        (lower, climbs, position) -> {
          if (removed) {
            int shortcut = shortcuts.at(Shortcuts.listOf(lower, climbs), position);
            shortcuts.setHalves(shortcut, Halves.GONE, Layers.NO_MIDDLE, Halves.GONE);
          }
          reweigh(lower, climbs, position);
        });
  }

  private boolean isGone(int arc) {
    return arc >= 0 && !layers.graph.hasEdge(arc);
  }

  private void reweigh(int lower, boolean climbs, int position) {
    int shortcut = shortcuts.at(Shortcuts.listOf(lower, climbs), position);
    int in = shortcuts.halves().get(shortcut, true);
    int out = shortcuts.halves().get(shortcut, false);
    double oldObjective = shortcuts.objective(shortcut);
    double oldBudget = shortcuts.budget(shortcut);
    if (isGone(in) || isGone(out)) {
      shortcuts.setWeights(shortcut, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    } else {
      shortcuts.setWeights(
          shortcut,
          layers.objective(in) + layers.objective(out),
          layers.budget(in) + layers.budget(out));
    }
    int upper = shortcuts.upperEnd(shortcut);
    note(
        climbs ? lower : upper,
        climbs ? upper : lower,
        ~shortcut,
        position,
        oldObjective,
        oldBudget);
  }
}
