package kor.distance.hierarchy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;

/**
 * A small graph that has the same trade-offs between some chosen nodes as the whole: the core of a
 * {@link Hierarchy}, and every climb between those nodes and the core. Nodes keep their order.
 */
public final class Overlay {
  private final Layers layers;
  private final Limits limits;
  private final int[] number;
  private final int[] arcOfEdge;
  private final Subgraph part;

  /** For the version that the hierarchy is at. The result outlasts any later move. */
  public static Subgraph of(Hierarchy hierarchy, List<int[]> chosen, Limits limits) {
    return new Overlay(hierarchy.layers, chosen, limits).part;
  }

  private Overlay(Layers layers, List<int[]> chosen, Limits limits) {
    this.layers = layers;
    this.limits = limits;
    limits.reserve((Integer.BYTES + 1L) * layers.graph.nodeCount());
    // Until the nodes are numbered, from 1, this counts the arcs out of each.
    number = new int[layers.graph.nodeCount()];
    BitSet ascent = climb(chosen, true);
    BitSet descent = climb(chosen, false);
    BitSet nodes = (BitSet) ascent.clone();
    nodes.or(descent);

    int[] first = new int[nodes.cardinality() + 1];
    int[] wholeNode = new int[first.length - 1];
    int count = 0;
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      first[count + 1] = first[count] + number[node];
      wholeNode[count] = node;
      number[node] = ++count;
    }
    int edges = first[count];
    limits.reserve(Graph.sizeInBytes(2L * count, edges) + (long) Integer.BYTES * edges);
    Adjacency arcs = new Adjacency(first, new int[edges], new double[edges], new double[edges]);
    arcOfEdge = new int[edges];
    int[] next = first.clone();
    ArcsAbove up = new ArcsAbove(layers, true);
    ArcsAbove down = new ArcsAbove(layers, false);
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      if (ascent.get(node)) {
        up.usableOf(node);
        for (int i = 0; i < up.size; i++) {
          put(arcs, next[number[node] - 1]++, number[up.node[i]] - 1, up, i);
        }
      }
      if (descent.get(node) && !layers.isCore(node)) {
        down.usableOf(node);
        for (int i = 0; i < down.size; i++) {
          put(arcs, next[number[down.node[i]] - 1]++, number[node] - 1, down, i);
        }
      }
      limits.step(1);
    }
    Halves halves = layers.shortcuts.halves();
    part =
        new Subgraph(
            Graph.of(arcs),
            wholeNode,
            node -> number[node] - 1,
            (edge, into) -> halves.unpack(arcOfEdge[edge], into));
  }

  /** The core and all nodes on the way up to it from the chosen ones, or down from it. */
  private BitSet climb(List<int[]> chosen, boolean leaving) {
    BitSet due = new BitSet(number.length);
    BitSet done = new BitSet(number.length);
    Arrays.stream(layers.coreNodes).forEach(leaving ? due::set : done::set);
    chosen.stream().flatMapToInt(Arrays::stream).forEach(due::set);
    ArcsAbove above = new ArcsAbove(layers, leaving);
    // Passes in the order of the nodes read the large arrays from front to back.
    for (due.andNot(done); !due.isEmpty(); due.andNot(done)) {
      for (int node = due.nextSetBit(0); node >= 0; node = due.nextSetBit(node + 1)) {
        if (!done.get(node)) {
          done.set(node);
          above.usableOf(node);
          for (int i = 0; i < above.size; i++) {
            due.set(above.node[i]);
            number[leaving ? node : above.node[i]]++;
          }
          limits.step(1);
        }
      }
    }
    return done;
  }

  private void put(Adjacency arcs, int edge, int head, ArcsAbove above, int i) {
    arcs.neighbour[edge] = head;
    arcs.objective[edge] = above.objective[i];
    arcs.budget[edge] = above.budget[i];
    arcOfEdge[edge] = above.arc[i];
  }
}
