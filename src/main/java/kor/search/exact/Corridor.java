package kor.search.exact;

import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.KeywordMasks;
import kor.search.Query;
import kor.search.Route;

/** The nodes and edges that lie on some route within the budget, renumbered densely. */
final class Corridor {
  final Subgraph part;
  final Graph graph;
  final Query query;
  final int[] keywordsAt;
  final double[] budgetFromSource;
  final double[] budgetToTarget;

  Corridor(
      Subgraph part,
      Query original,
      double[] budgetFromSource,
      double[] budgetToTarget,
      Limits limits) {
    this.part = part;
    this.budgetFromSource = budgetFromSource;
    this.budgetToTarget = budgetToTarget;
    graph = part.graph();
    query = original.on(part, limits);
    limits.reserve(8L * graph.nodeCount());
    keywordsAt = KeywordMasks.of(query, graph.nodeCount());
  }

  /** The budget that bounds prune by: finite, and wide enough for their rounding. */
  static double budgetCeiling(Query query) {
    return Math.min(query.budgetLimit() * (1 + 10 * Route.ROUNDING), Double.MAX_VALUE);
  }

  int nodeCount() {
    return graph.nodeCount();
  }

  /** The keywords that a route has not covered at its end. */
  int missedBy(Route route) {
    int covered = query.cover(0, keywordsAt[route.source()]);
    for (int edge : route.edges()) {
      covered = query.cover(covered, keywordsAt[graph.head(edge)]);
    }
    return query.allKeywords() & ~covered;
  }

  boolean fits(Route route) {
    return route.budget() <= query.budgetLimit();
  }
}
