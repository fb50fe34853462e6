package kor.distance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;

/** Dijkstra's algorithm on one weight, with ties broken by the other. Not thread-safe. */
final class TreeSearch {
  static final IntToDoubleFunction FROM_ZERO = root -> 0;

  private static final int ARITY = 4;
  private static final int NEVER_QUEUED = -1;

  private final Graph graph;
  private final Limits limits;
  private final int[] heap;
  private final double[] keys;
  private final int[] slotOf;
  private double[] tieBreak = {};
  private int size;

  TreeSearch(Graph graph, Limits limits) {
    this.graph = graph;
    this.limits = limits;
    heap = new int[graph.nodeCount()];
    keys = new double[graph.nodeCount()];
    slotOf = new int[graph.nodeCount()];
  }

  /** One search whose work arrays are given back at once; the tree stays reserved. */
  static PathTree once(
      Graph graph,
      boolean inward,
      Least least,
      int[] roots,
      IntToDoubleFunction start,
      Limits limits) {
    long workBytes = (2L * Integer.BYTES + Double.BYTES) * graph.nodeCount();
    limits.reserve(PathTree.sizeInBytes(graph.nodeCount()) + workBytes);
    PathTree tree = new TreeSearch(graph, limits).run(inward, least, roots, start);
    limits.release(workBytes);
    return tree;
  }

  /**
   * @param inward whether paths lead to the roots rather than from them
   * @param start the minimised weight that each root starts with
   */
  PathTree run(boolean inward, Least least, int[] roots, IntToDoubleFunction start) {
    PathTree tree = new PathTree(graph.nodeCount());
    Adjacency arcs = inward ? graph.backward() : graph.forward();
    boolean byObjective = least == Least.OBJECTIVE;
    double[] weight = byObjective ? arcs.objective : arcs.budget;
    double[] otherWeight = byObjective ? arcs.budget : arcs.objective;
    double[] score = byObjective ? tree.objective : tree.budget;
    double[] otherScore = byObjective ? tree.budget : tree.objective;
    Arrays.fill(score, Double.POSITIVE_INFINITY);
    Arrays.fill(otherScore, Double.POSITIVE_INFINITY);
    Arrays.fill(tree.edge, PathTree.NO_EDGE);
    Arrays.fill(slotOf, NEVER_QUEUED);
    tieBreak = otherScore;
    for (int root : roots) {
      score[root] = start.applyAsDouble(root);
      otherScore[root] = 0;
      lower(root, score[root]);
    }
    while (size > 0) {
      int node = pop();
      int end = arcs.first[node + 1];
      limits.step(1L + end - arcs.first[node]);
      for (int arc = arcs.first[node]; arc < end; arc++) {
        int next = arcs.neighbour[arc];
        double reached = score[node] + weight[arc];
        if (reached <= score[next]) {
          double other = otherScore[node] + otherWeight[arc];
          if (reached < score[next] || other < otherScore[next]) {
            score[next] = reached;
            otherScore[next] = other;
            tree.edge[next] = inward ? graph.edgeOfBackwardArc(arc) : arc;
            lower(next, reached);
          }
        }
      }
    }
    return tree;
  }

  private void lower(int node, double key) {
    int slot = slotOf[node] == NEVER_QUEUED ? size++ : slotOf[node];
    while (slot > 0) {
      int parent = (slot - 1) / ARITY;
      if (!precedes(key, node, keys[parent], heap[parent])) {
        break;
      }
      place(slot, heap[parent], keys[parent]);
      slot = parent;
    }
    place(slot, node, key);
  }

  private int pop() {
    int top = heap[0];
    int node = heap[--size];
    double key = keys[size];
    int slot = 0;
    for (long first = 1; first < size; first = (long) ARITY * slot + 1) {
      int least = (int) first;
      for (int child = least + 1, end = Math.min(least + ARITY, size); child < end; child++) {
        if (precedes(keys[child], heap[child], keys[least], heap[least])) {
          least = child;
        }
      }
      if (!precedes(keys[least], heap[least], key, node)) {
        break;
      }
      place(slot, heap[least], keys[least]);
      slot = least;
    }
    place(slot, node, key);
    return top;
  }

  private boolean precedes(double key, int node, double otherKey, int other) {
    return key < otherKey || (key == otherKey && tieBreak[node] < tieBreak[other]);
  }

  private void place(int slot, int node, double key) {
    heap[slot] = node;
    keys[slot] = key;
    slotOf[node] = slot;
  }
}
