package kor.search.scaling;

import java.util.Arrays;
import java.util.List;
import kor.distance.Least;
import kor.distance.Matrices;
import kor.distance.PathTree;
import kor.distance.Row;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Masks;
import kor.search.Query;

/** A query with what every part of a label search looks up about it. */
final class Problem {
  final Graph graph;
  final Matrices matrices;
  final Query query;
  final Limits limits;
  final Scaling scaling;

  /** Finite, so that an unreachable node never fits. */
  final double budgetLimit;

  final int[] keywordsAt;

  /** τ from each node to the target. */
  final PathTree cheapest;

  /** σ from each node to the target. */
  final PathTree shortest;

  Problem(Graph graph, Matrices matrices, Query query, double epsilon, Limits limits) {
    this.graph = graph;
    this.matrices = matrices;
    this.query = query;
    this.limits = limits;
    scaling = Scaling.of(graph, query, epsilon);
    budgetLimit = Math.min(query.budgetLimit(), Double.MAX_VALUE);
    limits.reserve((long) Integer.BYTES * graph.nodeCount());
    keywordsAt = Masks.byNode(query, graph.nodeCount());
    cheapest = matrices.column(Least.OBJECTIVE, query.target(), limits);
    shortest = matrices.column(Least.BUDGET, query.target(), limits);
  }

  /** For each keyword, those of its nodes that some route within the budget can visit. */
  List<int[]> stopsWithinBudget() {
    if (query.keywords().isEmpty()) {
      return List.of();
    }
    long mark = limits.reserved();
    Row fromSource = matrices.row(Least.BUDGET, query.source(), limits);
    List<int[]> stops =
        query.keywords().stream().map(nodes -> withinBudget(fromSource, nodes)).toList();
    limits.releaseTo(mark);
    return stops;
  }

  private int[] withinBudget(Row fromSource, int[] nodes) {
    limits.step(nodes.length);
    return Arrays.stream(nodes)
        .filter(node -> fromSource.budget(node) + shortest.budget[node] <= budgetLimit)
        .toArray();
  }
}
