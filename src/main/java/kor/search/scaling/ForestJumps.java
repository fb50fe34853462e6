package kor.search.scaling;

import java.util.Arrays;
import java.util.List;
import kor.distance.Least;
import kor.distance.PathTree;
import org.jspecify.annotations.Nullable;

/**
 * Jumps for lazy matrices, where a row for each label would cost a search each. One search from all
 * of a keyword's stops gives every node its nearest, and no farther stop is tried.
 */
final class ForestJumps extends Jumps {
  private static final class Forest {
    final PathTree paths;
    final int[] roots;

    Forest(PathTree paths) {
      this.paths = paths;
      roots = new int[paths.edge.length];
      Arrays.fill(roots, NONE);
    }
  }

  private final @Nullable Forest[] forests;

  ForestJumps(Problem problem, List<int[]> stops) {
    super(problem, stops);
    forests = new Forest[stops.size()];
  }

  @Override
  void tryKeyword(int wanted, int node, double spare) {
    Forest forest = forest(wanted);
    double toStop = forest.paths.budget[node];
    if (isNearer(toStop)) {
      offer(wanted, root(forest, node), toStop, spare);
    }
  }

  @Override
  PathTree paths(int ofKeyword, int toGoal) {
    return forest(ofKeyword).paths;
  }

  private int root(Forest forest, int node) {
    int at = node;
    while (forest.roots[at] == NONE && forest.paths.edge[at] != PathTree.NO_EDGE) {
      at = problem.graph.head(forest.paths.edge[at]);
      problem.limits.step(1);
    }
    forest.roots[node] = forest.roots[at] == NONE ? at : forest.roots[at];
    return forest.roots[node];
  }

  private Forest forest(int wanted) {
    Forest forest = forests[wanted];
    if (forest == null) {
      problem.limits.reserve((long) Integer.BYTES * problem.graph.nodeCount());
      forest =
          new Forest(
              problem.matrices.leastOfColumns(
                  Least.BUDGET, stops.get(wanted), stop -> 0, problem.limits));
      forests[wanted] = forest;
    }
    return forest;
  }
}
