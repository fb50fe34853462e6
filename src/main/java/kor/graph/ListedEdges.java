package kor.graph;

import java.util.function.IntPredicate;

/** A set of edges that can name its members, ascending, and need not be asked about every edge. */
@SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
public record ListedEdges(int[] edges) implements IntPredicate {
  @Override
  public boolean test(int edge) {
    return SortedNodes.contains(edges, edge);
  }
}
