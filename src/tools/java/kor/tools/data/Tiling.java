package kor.tools.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.graph.GraphBuilder;

/** Generates a larger road graph: copies of a real one in a row, joined by a few long roads. */
public final class Tiling {
  private static final int ROADS_BETWEEN_COPIES = 50;

  /** In mean edges, so that a short trip stays within its copy. */
  private static final int ROAD_LENGTH = 200;

  private Tiling() {}

  /** The first copy keeps the numbers of the original, so its queries apply unchanged. */
  public static DataSet of(DataSet original, int copies) {
    Graph graph = original.graph();
    int nodes = graph.nodeCount();
    double objective = roadWeight(graph.forward().objective);
    double budget = roadWeight(graph.forward().budget);
    GraphBuilder builder = new GraphBuilder();
    for (int offset = 0; offset < copies * nodes; offset += nodes) {
      for (int node = 0; node < nodes; node++) {
        for (int edge = graph.forward().first[node];
            edge < graph.forward().first[node + 1];
            edge++) {
          builder.addEdge(
              offset + node, offset + graph.head(edge), graph.objective(edge), graph.budget(edge));
        }
      }
      for (int road = 0; offset > 0 && road < ROADS_BETWEEN_COPIES; road++) {
        int end = offset + road * (nodes / ROADS_BETWEEN_COPIES);
        builder.addEdge(end, end - nodes, objective, budget);
        builder.addEdge(end - nodes, end, objective, budget);
      }
    }
    Map<String, int[]> postings = new HashMap<>();
    original
        .postings()
        .forEach(
            (keyword, posting) ->
                postings.put(
                    keyword,
                    IntStream.range(0, copies)
                        .flatMap(copy -> Arrays.stream(posting).map(node -> copy * nodes + node))
                        .toArray()));
    return new DataSet(original.name() + " × " + copies, builder.build(copies * nodes), postings);
  }

  private static double roadWeight(double[] weights) {
    return Math.rint(ROAD_LENGTH * Arrays.stream(weights).average().orElse(0));
  }
}
