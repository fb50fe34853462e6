package kor.distance.hierarchy;

import java.util.ArrayList;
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
  private static final int BLOCK = 3 * 2048;

  private final Layers layers;
  private final Limits limits;
  private final int[] number;

  /** The tail, head and number of each arc, in blocks, so that none is copied as they grow. */
  private final List<int[]> blocks = new ArrayList<>();

  private int[] block = {};
  private int filled;

  /** For the version that the hierarchy is at. The result outlasts any later move. */
  public static Subgraph of(Hierarchy hierarchy, List<int[]> chosen, Limits limits) {
    return new Overlay(hierarchy.layers, limits).around(chosen);
  }

  private Overlay(Layers layers, Limits limits) {
    this.layers = layers;
    this.limits = limits;
    limits.reserve((Integer.BYTES + 1L) * layers.graph.nodeCount());
    // Until the nodes are numbered, from 1, this counts the arcs out of each.
    number = new int[layers.graph.nodeCount()];
  }

  private Subgraph around(List<int[]> chosen) {
    BitSet nodes = climb(chosen, true);
    nodes.or(climb(chosen, false));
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
    int[] arcOfEdge = new int[edges];
    int[] next = first.clone();
    for (int[] each : blocks) {
      for (int i = 0; i < (each == block ? filled : BLOCK); i += 3) {
        int edge = next[number[each[i]] - 1]++;
        int arc = each[i + 2];
        arcs.neighbour[edge] = number[each[i + 1]] - 1;
        arcs.objective[edge] = layers.objective(arc);
        arcs.budget[edge] = layers.budget(arc);
        arcOfEdge[edge] = arc;
      }
      limits.step(BLOCK / 16);
    }
    limits.release((long) Integer.BYTES * BLOCK * blocks.size());
    blocks.clear();
    Halves halves = layers.shortcuts.halves();
    return new Subgraph(
        Graph.of(arcs),
        wholeNode,
        node -> number[node] - 1,
        (edge, into) -> halves.unpack(arcOfEdge[edge], into));
  }

  /** The core and all nodes on the way up to it from the chosen ones, or down from it. */
  private BitSet climb(List<int[]> chosen, boolean leaving) {
    BitSet due = new BitSet(number.length);
    BitSet done = new BitSet(number.length);
    // The hierarchy may have been built on a version with more nodes.
    Arrays.stream(layers.coreNodes)
        .filter(node -> node < number.length)
        .forEach(leaving ? due::set : done::set);
    chosen.stream().flatMapToInt(Arrays::stream).forEach(due::set);
    ArcsAbove above = new ArcsAbove(layers, leaving);
    // Passes in the order of the nodes read the large arrays from front to back.
    for (due.andNot(done); !due.isEmpty(); due.andNot(done)) {
      for (int node = due.nextSetBit(0); node >= 0; node = due.nextSetBit(node + 1)) {
        if (!done.get(node)) {
          done.set(node);
          above.endsOf(node);
          for (int i = 0; i < above.size; i++) {
            if (above.arc[i] >= 0 || layers.shortcuts.isUsable(~above.arc[i])) {
              int other = above.node[i];
              due.set(other);
              keep(leaving ? node : other, leaving ? other : node, above.arc[i]);
            }
          }
          limits.step(1);
        }
      }
    }
    return done;
  }

  private void keep(int tail, int head, int arc) {
    if (filled == block.length) {
      limits.reserve((long) Integer.BYTES * BLOCK);
      block = new int[BLOCK];
      blocks.add(block);
      filled = 0;
    }
    number[tail]++;
    block[filled++] = tail;
    block[filled++] = head;
    block[filled++] = arc;
  }
}
