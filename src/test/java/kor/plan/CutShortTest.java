package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.testing.Grid;
import kor.tools.data.LeastBudget;
import kor.tools.measure.CountingAccount;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CutShortTest {

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void whereverASearchStopsItsRowsTellTheTruth(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int k) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = Grid.of(24, () -> random.nextDouble(1, 10));
    Query open = new Query(0, 300, Grid.keywords(graph, 6, 3, random), 1e9, false);
    Planner planner = Plans.planner(graph);
    double least = LeastBudget.of(planner, open);
    Query trip = open.withBudget(least * random.nextDouble(1, 1.5));
    Selection selection = Selection.top(k, false);
    CountingAccount ample = new CountingAccount(Long.MAX_VALUE);
    long[] checks = {0};
    Limits counting = new Limits(Long.MAX_VALUE, () -> checks[0]++, ample);
    List<RankedRoute> truth = planner.plan(trip, selection, Plans.EXACT, counting).routes();

    for (int i = 0; i < 10; i++) {
      CountingAccount memory = new CountingAccount(random.nextLong(ample.peak));
      Limits small = new Limits(Long.MAX_VALUE, () -> {}, memory);
      assertHonest(
          graph, trip, planner.plan(trip, selection, Plans.EXACT, small), Limit.MEMORY, truth);
      assertThat(memory.used).isZero();

      Limits hurried = Plans.stoppingAfter(random.nextLong(checks[0]));
      assertHonest(
          graph, trip, planner.plan(trip, selection, Plans.EXACT, hurried), Limit.TIME, truth);
    }
    assertThat(planner.plan(trip, selection, Plans.EXACT, Limits.none()).routes()).isEqualTo(truth);
  }

  @Test
  void aHopelessQueryStillGetsARoute() {
    SplittableRandom random = new SplittableRandom(1);
    Graph graph = Grid.of(60, () -> random.nextDouble(1, 10));
    Query trip = new Query(0, 0, Grid.keywords(graph, 32, 1, random), 1e12, false);

    Answer answer =
        Plans.planner(graph)
            .plan(trip, Selection.top(1000, false), Plans.EXACT, Plans.stoppingAfter(200));

    assertThat(answer.stoppedBy()).isEqualTo(Limit.TIME);
    RankedRoute row = answer.routes().get(0);
    assertFeasible(graph, trip, row.route());
    assertThat(row.optimal()).isFalse();
    assertThat(row.lowerBound()).isPositive().isLessThan(row.route().objective());
  }

  @Test
  void cancellationIsNotSwallowedAndLosesNoMemory() {
    Graph graph = Grid.of(10, () -> 1);
    CountingAccount memory = new CountingAccount(Long.MAX_VALUE);
    Runnable cancelled =
        () -> {
          throw new CancellationException();
        };
    Limits limits = new Limits(Long.MAX_VALUE, cancelled, memory);
    Query trip = new Query(0, 99, List.of(), 100, false);

    assertThatThrownBy(() -> Plans.planner(graph).plan(trip, Selection.BEST, Plans.EXACT, limits))
        .isInstanceOf(CancellationException.class);
    assertThat(memory.used).isZero();
  }

  private static void assertHonest(
      Graph graph, Query trip, Answer answer, Limit limit, List<RankedRoute> truth) {
    assertThat(answer.stoppedBy()).isEqualTo(limit);
    assertThat(answer.routes()).extracting(RankedRoute::route).doesNotHaveDuplicates();
    for (int rank = 0; rank < answer.routes().size(); rank++) {
      RankedRoute row = answer.routes().get(rank);
      double best = truth.get(rank).route().objective();
      assertFeasible(graph, trip, row.route());
      assertThat(row.lowerBound()).isLessThanOrEqualTo(best * (1 + 1e-10));
      if (row.optimal()) {
        assertSameScore(row.route().objective(), best);
      }
    }
  }
}
