package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertLoopFree;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import kor.distance.Matrices;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.index.IndexReader;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Fallback;
import kor.search.Method;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.search.bound.BoundSizes;
import kor.search.orienteering.Effort;
import kor.testing.BruteForce;
import org.jspecify.annotations.Nullable;

/** Shorthand for the tests of the planner. */
public final class Plans {
  public static final Method EXACT = Method.of(Algorithm.EXACT);

  /** However little the index pays. */
  static final Tuning.Index ALWAYS_INDEXED =
      new Tuning.Index(0, 0, 0, 0, Integer.MAX_VALUE, 0, Double.POSITIVE_INFINITY, 0);

  static final Tuning.TourLimits TOURS_AT_ONCE = new Tuning.TourLimits(2, 64, 14, 256);

  private Plans() {}

  /** {@code index} may be null. */
  static Planner planner(Graph graph, IndexReader index, Tuning tuning) {
    Matrices none = Matrices.lazy(graph, 0, MemoryAccount.UNLIMITED);
    return new Planner(
        new PreparedGraph(graph, none, MemoryAccount.UNLIMITED, 0, null), limits -> index, tuning);
  }

  /** Diagrams start far too narrow, so that they are widened, spanned and refined. */
  static Tuning withDiagramsAtOnce(Tuning tuning, int tableLabels, SplittableRandom random) {
    return tuning.with(
        new Tuning.Diagrams(0, 0, 1),
        new BoundSizes(
            tableLabels, random.nextInt(1, 12), random.nextInt(1, 6), random.nextInt(1, 100)));
  }

  /** For any count, from one place and one label on, so that both have to grow. */
  static Tuning withOrienteeringAtOnce(Tuning tuning, boolean searchesLocally) {
    return tuning
        .with(new Tuning.Itineraries(12, 0))
        .with(
            new Tuning.ChoiceOfPlaces(2, 2, 0, 0, 0, new Effort(1, 1, searchesLocally ? 0.05 : 0)));
  }

  /** On any graph, and with tries that are often cut short. */
  static Tuning withNeighbourhoodAtOnce(Tuning tuning, SplittableRandom random) {
    return tuning.with(
        new Tuning.Near(
            0,
            0,
            random.nextInt(4) == 0 ? 20 : 1000,
            1e6,
            1e6,
            1,
            random.nextInt(4) == 0 ? 0 : 1e6));
  }

  static Planner indexedPlanner(Graph graph, IndexReader index) {
    return planner(graph, index, Tuning.USUAL.with(ALWAYS_INDEXED));
  }

  /** Whether the index did not give way. */
  public static boolean isFromIndex(Answer answer) {
    Plan plan = answer.plan();
    return (plan.has(Strategy.INDEX_OVERLAY) || plan.has(Strategy.INDEX_BANDS))
        && Stream.of(
                Fallback.INDEX_NOT_READY,
                Fallback.INDEX_MOVED_ON,
                Fallback.INDEX_ROUNDING,
                Fallback.BAND_TOO_WIDE)
            .noneMatch(plan::has);
  }

  public static Planner planner(Graph graph) {
    return new Planner(graph, Matrices.lazy(graph, 0, MemoryAccount.UNLIMITED));
  }

  public static Answer exact(Graph graph, Query trip, Selection selection) {
    return planner(graph).plan(trip, selection, EXACT, Limits.none());
  }

  /** With an index, however little it pays. */
  public static Answer indexed(Graph graph, Query trip, Selection selection) {
    return indexed(
        graph, readerOf(Hierarchy.build(graph, Limits.none()), () -> {}), trip, selection);
  }

  public static Answer indexed(Graph graph, IndexReader reader, Query trip, Selection selection) {
    return indexedPlanner(graph, reader).plan(trip, selection, EXACT, Limits.none());
  }

  public static IndexReader readerOf(Hierarchy hierarchy, Runnable afterFirstReading) {
    return readerOf(hierarchy, 2, afterFirstReading);
  }

  /** With 0 readings it is not ready, and with 1 it moves on after the overlay is made. */
  static IndexReader readerOf(Hierarchy hierarchy, int readings) {
    return readerOf(hierarchy, readings, () -> {});
  }

  private static IndexReader readerOf(
      Hierarchy hierarchy, int readings, Runnable afterFirstReading) {
    return new IndexReader() {
      @Override
      public boolean isReady() {
        return readings > 0;
      }

      @Override
      public <T> @Nullable T read(Function<Hierarchy, T> work) {
        T result = isReady() ? work.apply(hierarchy) : null;
        afterFirstReading.run();
        return result;
      }

      @Override
      public <T> @Nullable T readAgain(Function<Hierarchy, @Nullable T> work) {
        return readings > 1 ? work.apply(hierarchy) : null;
      }
    };
  }

  public static Limits stoppingAfter(long checks) {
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
  public static void assertOptimal(Graph graph, Graph fresh, Answer answer, Query query) {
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
