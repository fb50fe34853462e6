package kor.graph;

import org.jspecify.annotations.Nullable;

/**
 * Reads the arcs of one node after another in one direction, on any graph, edited or not. It is for
 * one thread.
 *
 * <pre>{@code
 * Arcs arcs = graph.leaving().at(node);
 * for (int arc = arcs.start(); arc < arcs.end(); arc++) use(arcs.edge(arc));
 * }</pre>
 */
public final class Arcs {
  private final Adjacency flat;
  private final int @Nullable [] edgeOfFlatArc;
  private final @Nullable SparseArray<EditedArcs> edited;
  private final @Nullable Penalties penalties;

  private Adjacency current;
  private int @Nullable [] edges;
  private int start;
  private int end;

  Arcs(
      Adjacency flat,
      int @Nullable [] edgeOfFlatArc,
      @Nullable SparseArray<EditedArcs> edited,
      @Nullable Penalties penalties) {
    this.flat = flat;
    this.edgeOfFlatArc = edgeOfFlatArc;
    this.edited = edited;
    this.penalties = penalties;
    current = flat;
    edges = edgeOfFlatArc;
  }

  /** Moves to a node. */
  public Arcs at(int node) {
    EditedArcs own = edited == null ? null : edited.get(node);
    if (own != null) {
      current = own.arcs;
      edges = own.edges;
      start = 0;
      end = own.edges.length;
      return this;
    }
    if (current != flat) {
      current = flat;
      edges = edgeOfFlatArc;
    }
    boolean isAdded = node + 1 >= flat.first.length;
    start = isAdded ? 0 : flat.first[node];
    end = isAdded ? 0 : flat.first[node + 1];
    return this;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public int size() {
    return end - start;
  }

  public int edge(int arc) {
    return edges == null ? arc : edges[arc];
  }

  public int neighbour(int arc) {
    return current.neighbour[arc];
  }

  public double objective(int arc) {
    return penalties == null
        ? current.objective[arc]
        : penalties.on(edge(arc), current.objective[arc]);
  }

  public double budget(int arc) {
    return current.budget[arc];
  }
}
