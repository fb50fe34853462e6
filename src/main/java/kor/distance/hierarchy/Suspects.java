package kor.distance.hierarchy;

import java.util.BitSet;
import kor.distance.MinHeap;

/**
 * The nodes whose bypasses have to be checked. The lowest comes first, since it may add to others.
 */
final class Suspects {
  private final Layers layers;
  private final Bypasses bypasses;
  private final MinHeap heap = new MinHeap();
  private final BitSet waiting = new BitSet();

  Suspects(Layers layers, Bypasses bypasses) {
    this.layers = layers;
    this.bypasses = bypasses;
  }

  void add(int node) {
    if (!waiting.get(node) && !layers.isCore(node)) {
      waiting.set(node);
      heap.push(node, layers.level(node));
    }
  }

  /** For a node whose stored bypasses no longer name the same arcs. */
  void addAfresh(int node) {
    bypasses.set(node, null);
    add(node);
  }

  boolean isEmpty() {
    return heap.isEmpty();
  }

  int take() {
    int node = heap.pop();
    waiting.clear(node);
    return node;
  }
}
