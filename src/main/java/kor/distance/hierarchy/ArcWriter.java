package kor.distance.hierarchy;

import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;

/** Writes arcs of a hierarchy, in any order, into a graph whose nodes' degrees are known. */
final class ArcWriter {
  /** Stands for an edge from an origin or to a sink. */
  private static final int FREE = Integer.MAX_VALUE;

  /** Its number in the whole graph, and its two distances. */
  private static final int BYTES_PER_NODE = Integer.BYTES + 2 * Double.BYTES;

  private final Adjacency arcs;
  private final int[] arcOfEdge;
  private final int[] next;

  ArcWriter(int[] degrees, Limits limits) {
    int[] first = new int[degrees.length + 1];
    for (int node = 0; node < degrees.length; node++) {
      first[node + 1] = first[node] + degrees[node];
    }
    int edges = first[degrees.length];
    limits.reserve(bytesOf(degrees.length, edges));
    arcs = new Adjacency(first, new int[edges], new double[edges], new double[edges]);
    arcOfEdge = new int[edges];
    next = first.clone();
  }

  /** The heap of an overlay of this size. */
  static long bytesOf(long nodes, long edges) {
    return Graph.sizeInBytes(nodes, edges) + Integer.BYTES * edges + BYTES_PER_NODE * nodes;
  }

  void add(int tail, int head, double objective, double budget, int arc) {
    int edge = next[tail]++;
    arcs.neighbour[edge] = head;
    arcs.objective[edge] = objective;
    arcs.budget[edge] = budget;
    arcOfEdge[edge] = arc;
  }

  void addFree(int tail, int head) {
    add(tail, head, 0, 0, FREE);
  }

  Graph graph() {
    return Graph.of(arcs);
  }

  Subgraph.Unpacking unpacking(Halves halves) {
    int[] written = arcOfEdge;
    return (edge, into) -> {
      if (written[edge] != FREE) {
        halves.unpack(written[edge], into);
      }
    };
  }
}
