package kor.graph;

import java.util.Arrays;

/**
 * An immutable directed multigraph with two finite, non-negative weights on each edge. Nodes are
 * numbered from 0, and an edge's number is its position in {@link #forward()}.
 */
public final class Graph {
  /** Keeps every sum and weighted sum along a route finite. */
  public static final double MAX_WEIGHT = 1e100;

  private final Adjacency forward;
  private final Adjacency backward;
  private final int[] edgeOfBackwardArc;

  private Graph(Adjacency forward, Adjacency backward, int[] edgeOfBackwardArc) {
    this.forward = forward;
    this.backward = backward;
    this.edgeOfBackwardArc = edgeOfBackwardArc;
  }

  /** The graph with these outgoing arcs. The arc arrays may be longer than the edge count. */
  public static Graph of(Adjacency forward) {
    int nodes = forward.first.length - 1;
    int edges = forward.first[nodes];
    int[] first = new int[nodes + 1];
    for (int edge = 0; edge < edges; edge++) {
      first[forward.neighbour[edge] + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      first[node + 1] += first[node];
    }
    Adjacency backward = new Adjacency(first, new int[edges], new double[edges], new double[edges]);
    int[] edgeOfArc = new int[edges];
    int[] next = Arrays.copyOf(first, nodes);
    for (int tail = 0; tail < nodes; tail++) {
      for (int edge = forward.first[tail]; edge < forward.first[tail + 1]; edge++) {
        int arc = next[forward.neighbour[edge]]++;
        backward.neighbour[arc] = tail;
        backward.objective[arc] = forward.objective[edge];
        backward.budget[arc] = forward.budget[edge];
        edgeOfArc[arc] = edge;
      }
    }
    return new Graph(forward, backward, edgeOfArc);
  }

  /** The heap that a graph of this size holds. */
  public static long sizeInBytes(long nodes, long edges) {
    return 2 * Integer.BYTES * nodes + (3 * Integer.BYTES + 4 * Double.BYTES) * edges;
  }

  public int nodeCount() {
    return forward.first.length - 1;
  }

  public int edgeCount() {
    return edgeOfBackwardArc.length;
  }

  public Adjacency forward() {
    return forward;
  }

  public Adjacency backward() {
    return backward;
  }

  /** The edge that a position in {@link #backward()} stands for. */
  public int edgeOfBackwardArc(int arc) {
    return edgeOfBackwardArc[arc];
  }

  public int head(int edge) {
    return forward.neighbour[edge];
  }

  public double objective(int edge) {
    return forward.objective[edge];
  }

  public double budget(int edge) {
    return forward.budget[edge];
  }

  /** A view, made in constant time, whose objective is this graph's budget. */
  public Graph withBudgetAsObjective() {
    return new Graph(
        new Adjacency(forward.first, forward.neighbour, forward.budget, forward.budget),
        new Adjacency(backward.first, backward.neighbour, backward.budget, backward.budget),
        edgeOfBackwardArc);
  }

  /** The same edges with other objectives, given by edge number. */
  public Graph withObjective(double[] objective) {
    double[] ofArc = new double[edgeCount()];
    Arrays.setAll(ofArc, arc -> objective[edgeOfBackwardArc[arc]]);
    return new Graph(
        new Adjacency(forward.first, forward.neighbour, objective, forward.budget),
        new Adjacency(backward.first, backward.neighbour, ofArc, backward.budget),
        edgeOfBackwardArc);
  }
}
