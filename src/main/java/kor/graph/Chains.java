package kor.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import kor.limit.Limits;

/**
 * Copies part of a graph without the nodes at which a route has no choice. Dead ends go, and each
 * chain of nodes that only lead on becomes one edge. On streets that is about half of all nodes.
 * The walks between the nodes that stay are the same, but for those that turn back or come round
 * without passing another.
 */
public final class Chains {
  /** The arrays here, and those of the copy. */
  private static final long BYTES_PER_NODE = 48;

  private static final long BYTES_PER_ARC = 24;

  private static final int ON_A_CHAIN = -1;
  private static final int DEAD_END = -2;

  private final int[] nodes;
  private final IntUnaryOperator positionOf;
  private final Subgraph.EdgeFilter filter;

  // The arcs among the nodes, by their positions. No arc is a loop.
  private final int[] first;
  private final int[] head;
  private final int[] edge;
  private final double[] objective;
  private final double[] budget;

  // By position, without the arcs to and from dead ends.
  private final int[] exits;
  private final int[] entries;

  /**
   * The exclusive or of a node's heads. With one exit it is that head; with two, either head gives
   * the other, and it is 0 if they are the same.
   */
  private final int[] heads;

  /**
   * The sum of a node's heads less that of its tails, and the same for their squares. With up to
   * two of each, both are 0 only if the heads are the tails.
   */
  private final int[] imbalance;

  private final long[] squareImbalance;

  /** By position, its number in the copy, or why it has none. */
  private final int[] number;

  private Chains(
      Graph whole,
      int[] nodes,
      IntUnaryOperator positionOf,
      Subgraph.EdgeFilter filter,
      Limits limits) {
    this.filter = filter;
    this.nodes = nodes;
    this.positionOf = positionOf;
    Arcs arcs = whole.leaving();
    int room = 0;
    for (int node : nodes) {
      room += arcs.at(node).size();
    }
    limits.reserve(BYTES_PER_NODE * nodes.length + BYTES_PER_ARC * room);
    first = new int[nodes.length + 1];
    head = new int[room];
    edge = new int[room];
    objective = new double[room];
    budget = new double[room];
    exits = new int[nodes.length];
    entries = new int[nodes.length];
    heads = new int[nodes.length];
    imbalance = new int[nodes.length];
    squareImbalance = new long[nodes.length];
    number = new int[nodes.length];
    for (int tail = 0; tail < nodes.length; tail++) {
      read(tail, arcs.at(nodes[tail]));
      limits.step(1);
    }
  }

  /**
   * The copy of some nodes and of the edges among them that a filter keeps.
   *
   * @param positionOf a node's index in {@code nodes}, or {@link Subgraph#OUTSIDE}
   * @param kept sets of nodes that stay in any case, as far as they are among those
   */
  public static Subgraph contracted(
      Graph whole,
      int[] nodes,
      IntUnaryOperator positionOf,
      Subgraph.EdgeFilter filter,
      List<int[]> kept,
      Limits limits) {
    Chains chains = new Chains(whole, nodes, positionOf, filter, limits);
    boolean[] isKept = new boolean[nodes.length];
    for (int[] set : kept) {
      SortedNodes.forEachAmong(set, nodes, positionOf, position -> isKept[position] = true);
    }
    for (int node = 0; node < nodes.length; node++) {
      chains.dropDeadEnd(node, isKept);
    }
    return chains.copy(isKept, limits);
  }

  private void read(int tail, Arcs arcs) {
    int count = first[tail];
    for (int arc = arcs.start(), end = arcs.end(); arc < end; arc++) {
      int next = positionOf.applyAsInt(arcs.neighbour(arc));
      if (next != Subgraph.OUTSIDE
          && next != tail
          && filter.keeps(arcs.edge(arc), tail, arcs.budget(arc), next)) {
        head[count] = next;
        edge[count] = arcs.edge(arc);
        objective[count] = arcs.objective(arc);
        budget[count++] = arcs.budget(arc);
        entries[next]++;
        heads[tail] ^= next;
        imbalance[tail] += next;
        imbalance[next] -= tail;
        squareImbalance[tail] += (long) next * next;
        squareImbalance[next] -= (long) tail * tail;
      }
    }
    exits[tail] = count - first[tail];
    first[tail + 1] = count;
  }

  /** Drops a node if it is a dead end, then its neighbour if that has become one, and so on. */
  private void dropDeadEnd(int node, boolean[] isKept) {
    while (exits[node] == 1 && entries[node] == 1 && imbalance[node] == 0 && !isKept[node]) {
      int neighbour = heads[node];
      number[node] = DEAD_END;
      exits[node] = 0;
      exits[neighbour]--;
      entries[neighbour]--;
      heads[neighbour] ^= node;
      node = neighbour;
    }
  }

  private boolean onlyLeadsOn(int node) {
    return exits[node] == entries[node]
        && (exits[node] <= 1
            || (exits[node] == 2
                && heads[node] != 0
                && imbalance[node] == 0
                && squareImbalance[node] == 0));
  }

  private Subgraph copy(boolean[] isKept, Limits limits) {
    IntArrayList wholeNodes = new IntArrayList();
    int room = 0;
    for (int node = 0; node < nodes.length; node++) {
      if (number[node] == DEAD_END) {
        continue;
      }
      number[node] = isKept[node] || !onlyLeadsOn(node) ? wholeNodes.size() : ON_A_CHAIN;
      if (number[node] != ON_A_CHAIN) {
        wholeNodes.add(nodes[node]);
        room += exits[node];
      }
    }
    limits.reserve(Graph.sizeInBytes(wholeNodes.size(), room) + 2L * Integer.BYTES * room);
    Adjacency joined =
        new Adjacency(
            new int[wholeNodes.size() + 1], new int[room], new double[room], new double[room]);
    int[] firstArc = new int[room];
    int[] firstNode = new int[room];
    int count = 0;
    for (int node = 0; node < nodes.length; node++) {
      if (number[node] >= 0) {
        for (int arc = first[node]; arc < first[node + 1]; arc++) {
          if (number[head[arc]] != DEAD_END && join(node, arc, joined, count)) {
            firstArc[count] = arc;
            firstNode[count++] = node;
          }
        }
        joined.first[number[node] + 1] = count;
      }
    }
    return new Subgraph(
        Graph.of(joined),
        wholeNodes.toIntArray(),
        node -> {
          int position = positionOf.applyAsInt(node);
          return position == Subgraph.OUTSIDE
              ? position
              : Math.max(Subgraph.OUTSIDE, number[position]);
        },
        (chain, wholeEdges) -> unpack(firstNode[chain], firstArc[chain], wholeEdges),
        Subgraph.Ends.NONE);
  }

  /** Writes the edge for the chain that begins with an arc; false if it only comes round. */
  private boolean join(int start, int firstArc, Adjacency joined, int at) {
    double objectiveSum = 0;
    double budgetSum = 0;
    int end = start;
    for (int arc = firstArc, tail = start; arc >= 0; arc = after(tail, arc), tail = end) {
      objectiveSum += objective[arc];
      budgetSum += budget[arc];
      end = head[arc];
    }
    joined.neighbour[at] = number[end];
    joined.objective[at] = objectiveSum;
    joined.budget[at] = budgetSum;
    return end != start;
  }

  private void unpack(int start, int firstArc, IntArrayList wholeEdges) {
    int end;
    for (int arc = firstArc, tail = start; arc >= 0; arc = after(tail, arc), tail = end) {
      wholeEdges.add(edge[arc]);
      end = head[arc];
    }
  }

  /** The next arc of a chain, or -1 at its end. */
  private int after(int tail, int arc) {
    int node = head[arc];
    if (number[node] != ON_A_CHAIN) {
      return -1;
    }
    int onward = exits[node] == 1 ? heads[node] : heads[node] ^ tail;
    int next = first[node];
    while (head[next] != onward) {
      next++;
    }
    return next;
  }
}
