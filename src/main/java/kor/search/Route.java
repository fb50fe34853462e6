package kor.search;

import java.util.Arrays;
import kor.graph.Graph;

/** A walk from {@code source} along {@code edges}, with its sums taken in walking order. */
@SuppressWarnings("ArrayRecordComponent") // Never written; equals and hashCode compare contents.
public record Route(int source, int[] edges, double objective, double budget) {
  /** The share by which a score may differ when the same weights are added in another order. */
  public static final double ROUNDING = 1e-13;

  public static Route along(Graph graph, int source, int[] edges) {
    double objective = 0;
    double budget = 0;
    for (int edge : edges) {
      objective += graph.objective(edge);
      budget += graph.budget(edge);
    }
    return new Route(source, edges, objective, budget);
  }

  /** The nodes in walking order: one more than there are edges. */
  public int[] nodes(Graph graph) {
    int[] nodes = new int[edges.length + 1];
    nodes[0] = source;
    for (int i = 0; i < edges.length; i++) {
      nodes[i + 1] = graph.head(edges[i]);
    }
    return nodes;
  }

  /** The same route in the graph that this one's was cut from. */
  public Route renumbered(int originalSource, int[] originalEdge) {
    int[] original = new int[edges.length];
    Arrays.setAll(original, i -> originalEdge[edges[i]]);
    return new Route(originalSource, original, objective, budget);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Route route
        && source == route.source
        && Arrays.equals(edges, route.edges);
  }

  @Override
  public int hashCode() {
    return 31 * source + Arrays.hashCode(edges);
  }

  @Override
  public String toString() {
    return "Route(%d, %s, %s, %s)".formatted(source, Arrays.toString(edges), objective, budget);
  }
}
