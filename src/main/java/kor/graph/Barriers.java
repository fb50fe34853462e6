package kor.graph;

import java.util.function.IntPredicate;

/** The nodes that a query must not touch, and the edges that it must not take. */
public record Barriers(IntPredicate nodes, IntPredicate edges) {
  public static final Barriers NONE = new Barriers(node -> false, edge -> false);

  boolean bars(Arcs arcs, int arc) {
    return nodes.test(arcs.neighbour(arc)) || edges.test(arcs.edge(arc));
  }
}
