package kor.procedure;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import kor.graph.GraphBuilder;
import kor.graph.SortedNodes;

/** A generated street grid with 32 rare keywords, k0 to k31. */
public final class Grid {
  /** Binds a and b to two nodes of the grid. */
  static final String MATCH = "MATCH (a:Place {id: 0}), (b:Place {id: 3}) ";

  /** Arguments, after the graph, that take any search many megabytes. */
  static final String ALL_KEYWORDS = "a, b, [i IN range(0, 31) | 'k' + i], 1e9";

  /** Arguments for which no search can prove the best route. */
  static final String HOPELESS = "a, b, [{at: [i IN range(0, 31) | 'k' + i], count: 32}], 1e9";

  private Grid() {}

  public static void create(TestDatabase db, int side) {
    SplittableRandom random = new SplittableRandom(side);
    GraphBuilder builder = new GraphBuilder();
    int nodes = side * side;
    for (int node = 0; node < nodes; node++) {
      for (int other : new int[] {(node + 1) % side == 0 ? nodes : node + 1, node + side}) {
        if (other < nodes) {
          builder.addEdge(node, other, random.nextInt(1, 100), random.nextInt(1, 100));
          builder.addEdge(other, node, random.nextInt(1, 100), random.nextInt(1, 100));
        }
      }
    }
    Map<String, int[]> postings = new HashMap<>();
    for (int keyword = 0; keyword < 32; keyword++) {
      postings.put("k" + keyword, SortedNodes.of(random.ints(2, 0, nodes).toArray()));
    }
    StoredGraph.write(db, builder.build(nodes), postings);
  }
}
