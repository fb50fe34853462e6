package kor.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import kor.graph.Graph;
import kor.graph.GraphBuilder;

/** Square street grids, for tests that need long routes. Node numbers go row by row. */
public final class Grid {
  private Grid() {}

  /** Two-way streets, whose objective and budget are drawn in turn from {@code weights}. */
  public static Graph of(int side, DoubleSupplier weights) {
    GraphBuilder builder = new GraphBuilder();
    for (int node = 0; node < side * side; node++) {
      for (int other : new int[] {(node + 1) % side == 0 ? -1 : node + 1, node - side}) {
        if (other >= 0) {
          double objective = weights.getAsDouble();
          double budget = weights.getAsDouble();
          builder.addEdge(node, other, objective, budget).addEdge(other, node, objective, budget);
        }
      }
    }
    return builder.build(side * side);
  }

  public static List<int[]> keywords(
      Graph graph, int count, int nodesEach, SplittableRandom random) {
    return Stream.generate(
            () -> random.ints(nodesEach, 0, graph.nodeCount()).sorted().distinct().toArray())
        .limit(count)
        .toList();
  }
}
