package kor.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import kor.graph.Graph;

/** What no two of the k best routes have in common. */
public enum DifferBy {
  RELATIONSHIPS,

  /** The sequence of nodes, or on a round trip its reverse. */
  NODES,

  /** The set of places. */
  STOPS;

  /** Equal for routes in a whole graph that count as the same. */
  public Object keyOf(Graph graph, Route route) {
    return switch (this) {
      case RELATIONSHIPS -> route;
      case NODES -> eitherWayRound(route.nodes(graph));
      case STOPS -> placesOf(route);
    };
  }

  public static Set<Integer> placesOf(Route route) {
    return route.stops().stream().map(Stop::place).collect(Collectors.toSet());
  }

  private static IntList eitherWayRound(int[] nodes) {
    int[] reverse = IntArrays.reverse(nodes.clone());
    return IntList.of(
        nodes[0] == reverse[0] && Arrays.compare(reverse, nodes) < 0 ? reverse : nodes);
  }
}
