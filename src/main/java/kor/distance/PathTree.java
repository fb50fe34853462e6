package kor.distance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import kor.graph.Graph;

/**
 * The best path between every node and a root: a column of the matrices when the paths lead to the
 * root. The arrays are indexed by node, exposed for hot loops and never written once built.
 */
public final class PathTree {
  public static final int NO_EDGE = -1;

  private static final int HEADER_BYTES = 80;

  /** Infinite where there is no path. */
  public final double[] objective;

  public final double[] budget;

  /** The path's edge at this node; {@link #NO_EDGE} at a root and where there is no path. */
  public final int[] edge;

  PathTree(int nodes) {
    objective = new double[nodes];
    budget = new double[nodes];
    edge = new int[nodes];
  }

  static long sizeInBytes(int nodes) {
    return HEADER_BYTES + (2L * Double.BYTES + Integer.BYTES) * nodes;
  }

  /** The edges from a node to the root of a tree whose paths lead there. */
  public int[] edgesFrom(Graph graph, int node) {
    IntArrayList edges = new IntArrayList();
    for (int next = edge[node]; next != NO_EDGE; next = edge[graph.head(next)]) {
      edges.add(next);
    }
    return edges.toIntArray();
  }
}
