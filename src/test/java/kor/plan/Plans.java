package kor.plan;

import kor.distance.Matrices;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.Selection;

/** Shorthand for the tests of the planner. */
final class Plans {
  static final Method EXACT = Method.of(Algorithm.EXACT);

  private Plans() {}

  static Planner planner(Graph graph) {
    return new Planner(graph, Matrices.lazy(graph, 0, MemoryAccount.UNLIMITED));
  }

  static Answer exact(Graph graph, Query trip, Selection selection) {
    return planner(graph).plan(trip, selection, EXACT, Limits.none());
  }

  static Limits stoppingAfter(long checks) {
    long[] left = {checks};
    Runnable clock =
        () -> {
          if (left[0]-- <= 0) {
            throw new LimitReached(Limit.TIME);
          }
        };
    return new Limits(Long.MAX_VALUE, clock, MemoryAccount.UNLIMITED);
  }
}
