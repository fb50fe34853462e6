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

  private static final int FREE = -1;

  /** Says which of the edges between the chosen nodes are kept, by their new numbers. */
  public interface EdgeFilter {
    boolean keeps(int edge, int tail, double budget, int head);
  }

  /** Appends the edges of the whole graph that one edge of a subgraph stands for. */
  public interface Unpacking {
    void append(int edge, IntArrayList wholeEdges);
  }

  /**
   * Nodes to add, each one free edge from some others.
   *
   * @param starts if given, an origin leads to each of these
   * @param mayEnd if given, each node that it accepts leads to a sink
   */
  @SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
  public record Ends(int @Nullable [] starts, @Nullable IntPredicate mayEnd) {
    public static final Ends NONE = new Ends(null, null);
  }

  private final Graph graph;
  private final int[] wholeNode;
  private final IntUnaryOperator numberOf;
  private final Unpacking unpacking;
  private final Ends ends;

  /**
   * @param wholeNode for each node, its number in the whole graph
   * @param numberOf the reverse, with {@link #OUTSIDE} for any other node
   * @param ends the sink, if any, follows those nodes, and the origin comes last
   */
  public Subgraph(
      Graph graph, int[] wholeNode, IntUnaryOperator numberOf, Unpacking unpacking, Ends ends) {
    this.ends = ends;
    this.graph = graph;
    this.wholeNode = wholeNode;
    this.numberOf = numberOf;
    this.unpacking = unpacking;
  }

  /** All of a graph, as it is. */
  public static Subgraph whole(Graph graph) {
    return new Subgraph(
        graph,
        IntStream.range(0, graph.nodeCount()).toArray(),
        node -> node,
        (edge, wholeEdges) -> wholeEdges.add(edge),
        Ends.NONE);
  }

  /** All of an edited graph in flat arrays. Nodes keep their numbers. */
  public static Subgraph flatCopy(Graph whole, Limits limits) {
    return copy(
        whole,
        IntStream.range(0, whole.nodeCount()).toArray(),
        node -> node,
        (edge, tail, budget, head) -> true,
        Ends.NONE,
        limits);
  }

  /**
   * A node's index in {@code nodes}, or {@link #OUTSIDE}.
   *
   * @param slots has a slot for each of the nodes, and must not gain more while that is in use
   */
  public static IntUnaryOperator positionsIn(int[] nodes, NodeSlots slots, Limits limits) {
    limits.reserve((long) Integer.BYTES * slots.count());
    int[] positionPlusOne = new int[slots.count()];
    for (int i = 0; i < nodes.length; i++) {
      positionPlusOne[slots.find(nodes[i])] = i + 1;
    }
    return node -> positionPlusOne[slots.find(node)] - 1;
  }

  /**
   * Copies some nodes and the edges between them.
   *
   * @param positionOf a node's index in {@code nodes}, or {@link #OUTSIDE}
   */
  public static Subgraph copy(
      Graph whole,
      int[] nodes,
      IntUnaryOperator positionOf,
      EdgeFilter filter,
      Ends ends,
      Limits limits) {
    Arcs arcs = whole.leaving();

    IntPredicate mayEnd = ends.mayEnd;
    int[] starts = ends.starts;
    int sinks = mayEnd == null ? 0 : 1;
    int edgeBound = starts == null ? 0 : starts.length;
    for (int i = 0; i < nodes.length; i++) {
      edgeBound += arcs.at(nodes[i]).size() + sinks;
    }
    limits.reserve(
        Graph.sizeInBytes(nodes.length + 2L, edgeBound)
            + Integer.BYTES * ((long) edgeBound + nodes.length));
    int[] wholeEdge = new int[edgeBound];
    int[] first = new int[nodes.length + sinks + (starts == null ? 1 : 2)];
    Adjacency kept =
        new Adjacency(first, new int[edgeBound], new double[edgeBound], new double[edgeBound]);
    int edges = 0;
    for (int i = 0; i < nodes.length; i++) {
      int node = nodes[i];
      int end = arcs.at(node).end();
      for (int arc = arcs.start(); arc < end; arc++) {
        int head = positionOf.applyAsInt(arcs.neighbour(arc));
        if (head != OUTSIDE && filter.keeps(arcs.edge(arc), i, arcs.budget(arc), head)) {
          kept.neighbour[edges] = head;
          kept.objective[edges] = arcs.objective(arc);
          kept.budget[edges] = arcs.budget(arc);
          wholeEdge[edges++] = arcs.edge(arc);
        }
      }
      if (mayEnd != null && mayEnd.test(node)) {
        kept.neighbour[edges] = nodes.length;
        wholeEdge[edges++] = FREE;
      }
      first[i + 1] = edges;
      limits.step(1);
    }
    first[nodes.length + sinks] = edges;
    for (int i = 0; starts != null && i < starts.length; i++) {
      kept.neighbour[edges] = positionOf.applyAsInt(starts[i]);
      wholeEdge[edges++] = FREE;
    }
    first[first.length - 1] = edges;
    return new Subgraph(Graph.of(kept), nodes, positionOf, oneForOne(wholeEdge), ends);
  }

  private static Unpacking oneForOne(int[] wholeEdge) {
    return (edge, wholeEdges) -> {
      if (wholeEdge[edge] != FREE) {
        wholeEdges.add(wholeEdge[edge]);
      }
    };
  }

  public Graph graph() {
    return graph;
  }

  /** {@link #OUTSIDE} if there is none. */
  public int sink() {
    return ends.mayEnd == null ? OUTSIDE : wholeNode.length;
  }

  /** {@link #OUTSIDE} if there is none. */
  public int origin() {
    return ends.starts == null ? OUTSIDE : graph.nodeCount() - 1;
  }

  /** Where a walk here begins in the whole graph. */
  public int wholeStart(int node, int[] edges) {
    return wholeNode[node == origin() ? graph.head(edges[0]) : node];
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
    SortedNodes.forEachAmong(nodes, wholeNode, numberOf, inside::add);
    return SortedNodes.of(inside.toIntArray());
  }

  public void unpack(int edge, IntArrayList wholeEdges) {
    unpacking.append(edge, wholeEdges);
  }
}
