package kor.tools.soak;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import kor.graph.Graph;

/** The quickest ways between a few nodes, by a Dijkstra that shares no code with the searches. */
final class FastestLegs {
  private static final Comparator<Way> QUICKER =
      Comparator.comparingLong(Way::minutes).thenComparingLong(Way::objective);

  /** A way to a node. */
  record Way(int node, long minutes, long objective) {}

  private final Map<List<Integer>, Way> ways = new HashMap<>();

  /** The graph must be connected. */
  FastestLegs(Graph graph, List<Integer> nodes) {
    for (int from : nodes) {
      Way[] all = waysFrom(graph, from);
      nodes.forEach(to -> ways.put(List.of(from, to), all[to]));
    }
  }

  Way between(int from, int to) {
    return ways.get(List.of(from, to));
  }

  long meanMinutes() {
    return ways.values().stream().mapToLong(Way::minutes).sum() / ways.size();
  }

  private static Way[] waysFrom(Graph graph, int source) {
    Way[] settled = new Way[graph.nodeCount()];
    int[] first = graph.forward().first;
    PriorityQueue<Way> queue = new PriorityQueue<>(QUICKER);
    queue.add(new Way(source, 0, 0));
    while (!queue.isEmpty()) {
      Way way = queue.remove();
      if (settled[way.node] == null) {
        settled[way.node] = way;
        for (int edge = first[way.node]; edge < first[way.node + 1]; edge++) {
          long minutes = way.minutes + (long) graph.budget(edge);
          long objective = way.objective + (long) graph.objective(edge);
          if (settled[graph.head(edge)] == null) {
            queue.add(new Way(graph.head(edge), minutes, objective));
          }
        }
      }
    }
    return settled;
  }
}
