package kor.search.stroll;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import kor.distance.MinHeap;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;

/** The lightest ways from some roots, or to them, up to a length. It costs what it reaches. */
final class WayTree {
  static final int NONE = -1;

  /** The nodes in the tree, each after its parent. */
  final IntArrayList reached = new IntArrayList();

  // By node.
  final double[] length;
  final int[] parent;
  final int[] parentEdge;

  private final double[] weight;
  private final Graph graph;
  private final Adjacency arcs;
  private final boolean isForward;
  private final Limits limits;
  private final MinHeap heap = new MinHeap();

  WayTree(Graph graph, boolean isForward, Limits limits) {
    this.graph = graph;
    this.isForward = isForward;
    this.limits = limits;
    arcs = isForward ? graph.forward() : graph.backward();
    weight = Sweep.unreached(graph.nodeCount());
    length = new double[weight.length];
    parent = new int[weight.length];
    parentEdge = new int[weight.length];
  }

  WayTree cleared() {
    while (!heap.isEmpty()) {
      weight[heap.pop()] = Double.POSITIVE_INFINITY;
    }
    for (int i = 0; i < reached.size(); i++) {
      weight[reached.getInt(i)] = Double.POSITIVE_INFINITY;
    }
    reached.clear();
    return this;
  }

  WayTree rootedAt(int node) {
    if (!has(node)) {
      offer(node, 0, 0, NONE, NONE);
    }
    return this;
  }

  boolean has(int node) {
    return weight[node] < Double.POSITIVE_INFINITY;
  }

  /** Returns the first node that is wanted, at which it stops, or {@link #NONE}. */
  int grow(IntToDoubleFunction weightOfEdge, double longest, IntPredicate isWanted) {
    while (!heap.isEmpty()) {
      double here = heap.minKey();
      int node = heap.pop();
      if (here > weight[node]) {
        continue;
      }
      reached.add(node);
      if (isWanted.test(node)) {
        return node;
      }
      limits.step(1);
      for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
        int next = arcs.neighbour[arc];
        double further = length[node] + arcs.budget[arc];
        if (here < weight[next] && further <= longest) {
          int edge = isForward ? arc : graph.edgeOfBackwardArc(arc);
          double heavier = here + weightOfEdge.applyAsDouble(edge);
          if (heavier < weight[next]) {
            offer(next, heavier, further, node, edge);
          }
        }
      }
    }
    return NONE;
  }

  /** Appends the edges between a node and its root, in walking order. */
  void appendWay(int node, IntArrayList way) {
    int start = way.size();
    for (int at = node; parent[at] != NONE; at = parent[at]) {
      way.add(parentEdge[at]);
    }
    for (int i = start, j = way.size() - 1; isForward && i < j; i++, j--) {
      way.set(i, way.set(j, way.getInt(i)));
    }
  }

  private void offer(int node, double newWeight, double newLength, int from, int edge) {
    weight[node] = newWeight;
    length[node] = newLength;
    parent[node] = from;
    parentEdge[node] = edge;
    heap.push(node, newWeight);
  }
}
