package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import kor.limit.Limits;

/** Dense numbers for the nodes that one query meets. Those of the core come first, as they are. */
final class Slots {
  static final int NONE = -1;

  final int ofCore;

  private final int[] slotPlusOne;
  private final IntArrayList nodes;

  Slots(Hierarchy hierarchy, Limits limits) {
    int[] core = hierarchy.core().nodes;
    limits.reserve(Integer.BYTES * ((long) hierarchy.layers.graph.nodeCount() + core.length));
    slotPlusOne = new int[hierarchy.layers.graph.nodeCount()];
    nodes = new IntArrayList(core);
    ofCore = core.length;
    for (int slot = 0; slot < ofCore; slot++) {
      slotPlusOne[core[slot]] = slot + 1;
    }
  }

  int claim(int node) {
    if (slotPlusOne[node] == 0) {
      nodes.add(node);
      slotPlusOne[node] = nodes.size();
    }
    return slotPlusOne[node] - 1;
  }

  int find(int node) {
    return slotPlusOne[node] - 1;
  }

  int node(int slot) {
    return nodes.getInt(slot);
  }

  int count() {
    return nodes.size();
  }
}
