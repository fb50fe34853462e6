package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;

/**
 * Sees to it that a node can be left out: each way through it, down from one higher node and up to
 * another, has a bypass that is no worse in either weight. It tries the stored bypass, then
 * searches for another, and then makes the way a shortcut. It serves one version of the graph.
 */
final class Repair {
  /** Far more than the contraction allows, so only edits give a node this many. */
  private static final int MAX_ARC_PAIRS = 20_000;

  private static final int MAX_STORED_ARCS = 255;
  private static final byte[] UNKNOWN = {0, 0};

  private final Layers layers;
  private final Bypasses bypasses;
  private final Reweighing reweighing;
  private final BypassSearch search;
  private final ArcsAbove ins;
  private final ArcsAbove outs;
  private final ByteArrayList paths = new ByteArrayList();
  private long hopsSeen;

  Repair(Layers layers, Bypasses bypasses, Reweighing reweighing) {
    this.layers = layers;
    this.bypasses = bypasses;
    this.reweighing = reweighing;
    search = new BypassSearch(layers);
    ins = new ArcsAbove(layers, false);
    outs = new ArcsAbove(layers, true);
  }

  /** The arcs looked at so far. */
  long work() {
    return hopsSeen + search.arcsSeen();
  }

  /** False if the node has too many arcs to be left out. */
  boolean ensureBypasses(int node) {
    if ((long) ins.of(node).size * outs.of(node).size > MAX_ARC_PAIRS) {
      return false;
    }
    byte[] stored = bypasses.of(node);
    byte[] known = stored == null ? UNKNOWN : stored;
    paths.clear();
    paths.add((byte) ins.size);
    paths.add((byte) outs.size);
    // Shortcuts are only ever appended, so the pairs that were known still come in their order.
    int knownIns = Byte.toUnsignedInt(known[0]);
    int knownOuts = Byte.toUnsignedInt(known[1]);
    int at = 2;
    int copied = at;
    boolean changed = false;
    for (int i = 0; i < ins.size; i++) {
      for (int j = 0; j < outs.size; j++) {
        if (ins.node[i] == outs.node[j]) {
          continue;
        }
        int length =
            i < knownIns && j < knownOuts ? 1 + upHops(known[at]) + downHops(known[at]) : 0;
        double objective = ins.objective[i] + outs.objective[j];
        double budget = ins.budget[i] + outs.budget[j];
        if (length <= 1 || !holds(known, at, ins.node[i], outs.node[j], objective, budget)) {
          paths.addElements(paths.size(), known, copied, at - copied);
          copied = at + length;
          changed = true;
          replace(node, i, j, objective, budget);
        }
        at += length;
        hopsSeen += length + 1L;
      }
    }
    if (changed) {
      paths.addElements(paths.size(), known, copied, at - copied);
      bypasses.set(
          node, Math.max(ins.size, outs.size) > MAX_STORED_ARCS ? null : paths.toByteArray());
    }
    return true;
  }

  private boolean holds(byte[] known, int at, int start, int end, double objective, double budget) {
    int turn = at + 1 + upHops(known[at]);
    outs.walk(start, known, at + 1, turn);
    ins.walk(end, known, turn, turn + downHops(known[at]));
    return outs.walkedObjective + ins.walkedObjective <= objective
        && outs.walkedBudget + ins.walkedBudget <= budget;
  }

  private void replace(int node, int i, int j, double objective, double budget) {
    int start = ins.node[i];
    int end = outs.node[j];
    if (budget == Double.POSITIVE_INFINITY) {
      paths.add((byte) 0);
    } else if (search.find(start, end, objective, budget)) {
      search.record(node, bypasses, paths);
    } else {
      int hop = reweighing.join(start, end, ins.arc[i], node, outs.arc[j]);
      boolean climbs = layers.climbs(start, end);
      bypasses.noteUse(node, climbs ? start : end, climbs, hop);
      if (hop > Byte.MAX_VALUE) {
        paths.add((byte) 0);
      } else {
        paths.add((byte) (climbs ? 1 << 4 : 1));
        paths.add((byte) hop);
      }
    }
  }

  private static int upHops(byte header) {
    return (header >> 4) & 15;
  }

  private static int downHops(byte header) {
    return header & 15;
  }
}
