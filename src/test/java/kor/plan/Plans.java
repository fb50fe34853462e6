package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertLoopFree;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import kor.distance.Matrices;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.testing.BruteForce;
import org.jspecify.annotations.Nullable;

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

  /** With an index, however little it pays. */
  static Answer indexed(Graph graph, Query trip, Selection selection) {
    return indexed(
        graph, readerOf(Hierarchy.build(graph, Limits.none()), () -> {}), trip, selection);
  }

  static Answer indexed(Graph graph, IndexReader reader, Query trip, Selection selection) {
    return planner(graph).plan(trip, selection, EXACT, reader, Limits.none());
  }

  static IndexReader readerOf(Hierarchy hierarchy, Runnable afterFirstReading) {
    return new IndexReader() {
      @Override
      public boolean pays(Query query) {
        return true;
      }

      @Override
      public <T> T read(Function<Hierarchy, T> work) {
        T result = work.apply(hierarchy);
        afterFirstReading.run();
        return result;
      }

      @Override
      public <T> @Nullable T readAgain(Function<Hierarchy, @Nullable T> work) {
        return work.apply(hierarchy);
      }
    };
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

  /** {@code fresh} has the same edges as the graph, in flat arrays for brute force. */
  static void assertOptimal(Graph graph, Graph fresh, Answer answer, Query query) {
    List<RankedRoute> rows = answer.routes();

    double optimum = BruteForce.optimum(fresh, query);
    assertThat(rows).hasSize(Double.isFinite(optimum) ? 1 : 0);
    for (RankedRoute row : rows) {
      assertFeasible(graph, query, row.route());
      assertLoopFree(graph, query, row.route());
      assertSameScore(row.route().objective(), optimum);
      assertThat(row.optimal()).isTrue();
    }
  }
}
