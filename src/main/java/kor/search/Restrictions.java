package kor.search;

import java.util.List;
import java.util.function.IntPredicate;
import kor.graph.SortedNodes;
import org.jspecify.annotations.Nullable;

/**
 * Where a route may start, end and go, beyond its query's source and target.
 *
 * @param avoid sets of nodes that the route must not touch, ends included; each ascending
 * @param closedEdges accepts the edges that it must not take; null for none
 * @param sources null for the query's source alone. Otherwise ascending, and any one will do.
 * @param targets the same for the target
 */
@SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
public record Restrictions(
    List<int[]> avoid,
    @Nullable IntPredicate closedEdges,
    int @Nullable [] sources,
    int @Nullable [] targets) {
  public static final Restrictions NONE = new Restrictions(List.of(), null, null, null);

  public boolean isEmpty() {
    return avoid.isEmpty() && closedEdges == null && sources == null && targets == null;
  }

  public boolean avoids(int node) {
    for (int[] avoided : avoid) {
      if (SortedNodes.contains(avoided, node)) {
        return true;
      }
    }
    return false;
  }

  public boolean closes(int edge) {
    return closedEdges != null && closedEdges.test(edge);
  }
}
