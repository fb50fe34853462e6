package kor.search.topk;

import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import kor.graph.Graph;
import kor.search.Query;
import kor.search.Route;

/**
 * One part of all routes: those that begin with {@code prefix}, do not leave it by a banned edge,
 * and never again enter a closed (node, covered) state.
 *
 * <p>The label that a search starts from has fewer edges to choose from than a later label in the
 * same state, so it must not dominate one.
 *
 * @param node where the prefix ends
 * @param covered the keywords that the prefix covers
 * @param mustMove the prefix itself is not in the branch, even if it is a whole route
 * @param closedStates see {@link #state}; empty where loops are allowed
 */
public record Branch(
    Route prefix,
    int node,
    int covered,
    IntSet bannedEdges,
    boolean mustMove,
    LongSet closedStates) {

  /** All routes of a query. */
  public static Branch whole(Query query) {
    int source = query.source();
    int covered = query.cover(0, query.keywordsAt(source));
    Route start = new Route(source, new int[0], 0, 0);
    return new Branch(start, source, covered, IntSet.of(), false, LongSet.of());
  }

  public boolean isWhole() {
    return prefix.edges().length == 0 && bannedEdges.isEmpty() && !mustMove;
  }

  public static long state(int node, int covered) {
    return (long) covered << Integer.SIZE | node;
  }

  public boolean isClosed(int atNode, int withCovered) {
    // Closed states lie on the prefix, and coverage only grows.
    return withCovered == covered && closedStates.contains(state(atNode, withCovered));
  }

  /** The prefix followed by {@code rest}. */
  public Route completedBy(Graph graph, int[] rest) {
    int[] start = prefix.edges();
    int[] edges = Arrays.copyOf(start, start.length + rest.length);
    System.arraycopy(rest, 0, edges, start.length, rest.length);
    return Route.along(graph, prefix.source(), edges);
  }
}
