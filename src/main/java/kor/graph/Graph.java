package kor.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable directed multigraph with two finite, non-negative weights on each edge. Nodes are
 * numbered from 0, and so are edges.
 *
 * <p>A graph that was built lies in flat arrays, and an edge's number is its position in {@link
 * #forward()}. One that a {@link GraphEditor} derived shares those arrays and has a patch over
 * them. It has no {@code forward()} or {@code backward()}; {@link #leaving()} and {@link
 * #entering()} read both kinds. The same holds for a graph {@link #with(Penalties) with penalties}.
 */
public final class Graph {
  /** Keeps every sum and weighted sum along a route finite. */
  public static final double MAX_WEIGHT = 1e100;

  private static final int MIN_EDITS_TO_WEAR = 1024;
  private static final int EDGES_FOR_EACH_WEARING_EDIT = 16;

  private final Adjacency forward;
  private final Adjacency backward;
  private final int[] edgeOfBackwardArc;
  private final @Nullable Patch patch;
  private final @Nullable Penalties penalties;
  private final long addedBytes;
  private final @Nullable TripBudgets tripBudgets;

  private Graph(Adjacency forward, Adjacency backward, int[] edgeOfBackwardArc) {
    this(forward, backward, edgeOfBackwardArc, null, null, 0, null);
  }

  private Graph(
      Adjacency forward,
      Adjacency backward,
      int[] edgeOfBackwardArc,
      @Nullable Patch patch,
      @Nullable Penalties penalties,
      long addedBytes,
      @Nullable TripBudgets tripBudgets) {
    this.forward = forward;
    this.backward = backward;
    this.edgeOfBackwardArc = edgeOfBackwardArc;
    this.patch = patch;
    this.penalties = penalties;
    this.addedBytes = addedBytes;
    this.tripBudgets = tripBudgets;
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

  /** The heap that this version would hold if no other were alive. */
  public long sizeInBytes() {
    return sizeInBytes(flatNodeCount(), flatEdgeCount())
        + (patch == null ? 0 : patch.sizeInBytes());
  }

  /**
   * The heap that this version does not share with the one that it was derived from. A line of
   * versions holds no more than the oldest one's {@link #sizeInBytes()} and this of each other.
   */
  public long addedBytes() {
    return addedBytes;
  }

  public int nodeCount() {
    return patch == null ? flatNodeCount() : patch.nodeCount();
  }

  /** How many edge numbers have been given out, those of removed edges included. */
  public int edgeCount() {
    return patch == null ? flatEdgeCount() : patch.edgeCount();
  }

  public int removedEdgeCount() {
    return patch == null ? 0 : patch.removedEdges();
  }

  /** Whether it has {@link #forward()} and {@link #backward()}. */
  public boolean isFlat() {
    return patch == null && penalties == null;
  }

  public boolean isEdited() {
    return patch != null;
  }

  /**
   * Whether so many nodes and edges were added or removed, one for every 16 edges, that a freshly
   * built graph would be much smaller. It still works. Edits of weights never wear a graph.
   */
  public boolean isWorn() {
    long edits =
        (long) nodeCount() - flatNodeCount() + edgeCount() - flatEdgeCount() + removedEdgeCount();
    return edits > Math.max(MIN_EDITS_TO_WEAR, flatEdgeCount() / EDGES_FOR_EACH_WEARING_EDIT);
  }

  /** A new reader of the edges out of each node. */
  public Arcs leaving() {
    return new Arcs(forward, null, patch == null ? null : patch.leaving(), penalties);
  }

  /** A new reader of the edges into each node. */
  public Arcs entering() {
    return new Arcs(
        backward, edgeOfBackwardArc, patch == null ? null : patch.entering(), penalties);
  }

  /** Only for a graph that is not edited. */
  public Adjacency forward() {
    requireFlat();
    return forward;
  }

  /** Only for a graph that is not edited. */
  public Adjacency backward() {
    requireFlat();
    return backward;
  }

  /** The edge that a position in {@link #backward()} stands for. */
  public int edgeOfBackwardArc(int arc) {
    return edgeOfBackwardArc[arc];
  }

  /** False for a removed edge, and for a number that was never given out. */
  public boolean hasEdge(int edge) {
    Patch.Edge edited = edited(edge);
    return edited == null ? edge >= 0 && edge < flatEdgeCount() : !edited.isRemoved();
  }

  /** By binary search, so not for hot loops. */
  public int tail(int edge) {
    Patch.Edge edited = edited(edge);
    if (edited != null) {
      return edited.tail();
    }
    int low = 0;
    int high = flatNodeCount() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (forward.first[middle] <= edge) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  public int head(int edge) {
    Patch.Edge edited = edited(edge);
    return edited == null ? forward.neighbour[edge] : edited.head();
  }

  /** Infinite for a removed edge. */
  public double objective(int edge) {
    Patch.Edge edited = edited(edge);
    double plain = edited == null ? forward.objective[edge] : edited.objective();
    return penalties == null ? plain : penalties.on(edge, plain);
  }

  /** Infinite for a removed edge. */
  public double budget(int edge) {
    Patch.Edge edited = edited(edge);
    return edited == null ? forward.budget[edge] : edited.budget();
  }

  /**
   * Names once each edge that differs in another version of the same built graph, or is in only one
   * of the two. It costs about what differs, or one pass if weights were folded in between.
   */
  public void forEachEdgeChangedIn(Graph other, IntConsumer action) {
    SparseArray<Patch.Edge> mine = patch().edges();
    SparseArray<Patch.Edge> theirs = other.patch().edges();
    mine.forEachDifference(
        theirs,
        edge -> {
          if (!hasSameEdge(other, edge)) {
            action.accept(edge);
          }
        });
    for (int edge = 0; forward != other.forward && edge < flatEdgeCount(); edge++) {
      if ((forward.objective[edge] != other.forward.objective[edge]
              || forward.budget[edge] != other.forward.budget[edge])
          && mine.get(edge) == null
          && theirs.get(edge) == null) {
        action.accept(edge);
      }
    }
  }

  /** A view, made in constant time, whose objective has these penalties. */
  public Graph with(Penalties factors) {
    return new Graph(forward, backward, edgeOfBackwardArc, patch, factors, 0, null);
  }

  public @Nullable Penalties penalties() {
    return penalties;
  }

  /**
   * The same edges with a weighted sum of both weights as their objective. Not for an edited graph.
   */
  public Graph blended(double perObjective, double perBudget) {
    requireFlat();
    return new Graph(
        forward.blended(perObjective, perBudget),
        backward.blended(perObjective, perBudget),
        edgeOfBackwardArc);
  }

  /** The same graph with those budgets known, so that a search for that trip need not find them. */
  public Graph withTripBudgets(TripBudgets known) {
    requireFlat();
    return new Graph(forward, backward, edgeOfBackwardArc, null, null, 0, known);
  }

  public @Nullable TripBudgets tripBudgets() {
    return tripBudgets;
  }

  /** The same edges with other objectives, given by edge number. Not for an edited graph. */
  public Graph withObjective(double[] objective) {
    requireFlat();
    double[] ofArc = new double[edgeCount()];
    Arrays.setAll(ofArc, arc -> objective[edgeOfBackwardArc[arc]]);
    return new Graph(
        new Adjacency(forward.first, forward.neighbour, objective, forward.budget),
        new Adjacency(backward.first, backward.neighbour, ofArc, backward.budget),
        edgeOfBackwardArc);
  }

  Patch patch() {
    return patch == null ? Patch.none(flatNodeCount(), flatEdgeCount()) : patch;
  }

  Graph with(Patch next, long bytes) {
    return with(forward, backward, next, bytes);
  }

  Graph with(Adjacency nextForward, Adjacency nextBackward, Patch next, long bytes) {
    return new Graph(nextForward, nextBackward, edgeOfBackwardArc, next, penalties, bytes, null);
  }

  Adjacency flat(boolean leaving) {
    return leaving ? forward : backward;
  }

  Arcs flatArcs(boolean leaving) {
    return new Arcs(flat(leaving), leaving ? null : edgeOfBackwardArc, null, null);
  }

  int flatEdgeCount() {
    return edgeOfBackwardArc.length;
  }

  private boolean hasSameEdge(Graph other, int edge) {
    if (!hasEdge(edge) || !other.hasEdge(edge)) {
      return hasEdge(edge) == other.hasEdge(edge);
    }
    return objective(edge) == other.objective(edge)
        && budget(edge) == other.budget(edge)
        && (edge < flatEdgeCount()
            || (head(edge) == other.head(edge) && tail(edge) == other.tail(edge)));
  }

  private int flatNodeCount() {
    return forward.first.length - 1;
  }

  private Patch.@Nullable Edge edited(int edge) {
    return patch == null ? null : patch.edges().get(edge);
  }

  private void requireFlat() {
    if (!isFlat()) {
      throw new IllegalStateException("A graph with edits or penalties has no flat arrays");
    }
  }
}
