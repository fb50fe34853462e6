package kor.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/** A smaller graph, numbered densely, that stands for part of a whole one during a search. */
public final class Subgraph {
  public static final int OUTSIDE = -1;

  private static final int TO_SINK = -1;

  /** Says which of the edges between the chosen nodes are kept, by their new numbers. */
  public interface EdgeFilter {
    boolean keeps(int tail, double budget, int head);
  }

  /** Appends the edges of the whole graph that one edge of a subgraph stands for. */
  public interface Unpacking {
    void append(int edge, IntArrayList wholeEdges);
  }

  private final Graph graph;
  private final int[] wholeNode;
  private final IntUnaryOperator numberOf;
  private final Unpacking unpacking;

  /**
   * @param wholeNode for each node but a sink, its number in the whole graph
   * @param numberOf the reverse, with {@link #OUTSIDE} for any other node
   */
  public Subgraph(Graph graph, int[] wholeNode, IntUnaryOperator numberOf, Unpacking unpacking) {
    this.graph = graph;
    this.wholeNode = wholeNode;
    this.numberOf = numberOf;
    this.unpacking = unpacking;
  }

  /** All of an edited graph in flat arrays. Nodes keep their numbers. */
  public static Subgraph flatCopy(Graph whole, Limits limits) {
    limits.reserve(2 * NodeSlots.sizeInBytes(whole.nodeCount()));
    NodeSlots slots = new NodeSlots(whole.nodeCount());
    int[] nodes = IntStream.range(0, whole.nodeCount()).toArray();
    for (int node : nodes) {
      slots.claim(node);
    }
    return copy(whole, nodes, slots, (tail, budget, head) -> true, null, limits);
  }

  /**
   * Copies some nodes and the edges between them.
   *
   * @param slots has a slot for each of the nodes, and must not gain more
   * @param leadsToSink if given, a last node is added, one free edge from each node that it accepts
   */
  public static Subgraph copy(
      Graph whole,
      int[] nodes,
      NodeSlots slots,
      EdgeFilter filter,
      @Nullable IntPredicate leadsToSink,
      Limits limits) {
    Arcs arcs = whole.leaving();
    limits.reserve((long) Integer.BYTES * slots.count());
    int[] numberPlusOne = new int[slots.count()];
    int sinks = leadsToSink == null ? 0 : 1;
    int edgeBound = 0;
    for (int i = 0; i < nodes.length; i++) {
      numberPlusOne[slots.find(nodes[i])] = i + 1;
      edgeBound += arcs.at(nodes[i]).size() + sinks;
    }
    limits.reserve(
        Graph.sizeInBytes(nodes.length + 1L, edgeBound)
            + Integer.BYTES * ((long) edgeBound + nodes.length));
    int[] wholeEdge = new int[edgeBound];
    int[] first = new int[nodes.length + sinks + 1];
    Adjacency kept =
        new Adjacency(first, new int[edgeBound], new double[edgeBound], new double[edgeBound]);
    int edges = 0;
    for (int i = 0; i < nodes.length; i++) {
      int node = nodes[i];
      int end = arcs.at(node).end();
      for (int arc = arcs.start(); arc < end; arc++) {
        int head = numberPlusOne[slots.find(arcs.neighbour(arc))] - 1;
        if (head != OUTSIDE && filter.keeps(i, arcs.budget(arc), head)) {
          kept.neighbour[edges] = head;
          kept.objective[edges] = arcs.objective(arc);
          kept.budget[edges] = arcs.budget(arc);
          wholeEdge[edges++] = arcs.edge(arc);
        }
      }
      if (leadsToSink != null && leadsToSink.test(node)) {
        kept.neighbour[edges] = nodes.length;
        wholeEdge[edges++] = TO_SINK;
      }
      first[i + 1] = edges;
      limits.step(1);
    }
    first[first.length - 1] = edges;
    return new Subgraph(
        Graph.of(kept), nodes, node -> numberPlusOne[slots.find(node)] - 1, oneForOne(wholeEdge));
  }

  private static Unpacking oneForOne(int[] wholeEdge) {
    return (edge, wholeEdges) -> {
      if (wholeEdge[edge] != TO_SINK) {
        wholeEdges.add(wholeEdge[edge]);
      }
    };
  }

  public Graph graph() {
    return graph;
  }

  /** The added node, or {@link #OUTSIDE}. */
  public int sink() {
    return graph.nodeCount() > wholeNode.length ? wholeNode.length : OUTSIDE;
  }

  /** The number here of a node of the whole graph, or {@link #OUTSIDE}. */
  public int numberOf(int node) {
    return numberOf.applyAsInt(node);
  }

  public int wholeNode(int node) {
    return wholeNode[node];
  }

  /** Those of a sorted set of nodes that are here, renumbered and sorted. */
  public int[] inside(int[] nodes) {
    IntArrayList inside = new IntArrayList();
    // A common keyword of a large graph has more nodes than a short trip's whole subgraph.
    if (nodes.length > 16L * wholeNode.length) {
      for (int node = 0; node < wholeNode.length; node++) {
        if (SortedNodes.contains(nodes, wholeNode[node])) {
          inside.add(node);
        }
      }
    } else {
      for (int node : nodes) {
        if (numberOf(node) != OUTSIDE) {
          inside.add(numberOf(node));
        }
      }
      inside.sort(null);
    }
    return inside.toIntArray();
  }

  public void unpack(int edge, IntArrayList wholeEdges) {
    unpacking.append(edge, wholeEdges);
  }
}
