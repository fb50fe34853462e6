package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Method;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.testing.BruteForce;
import kor.testing.Grid;
import kor.testing.RandomCase;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The paper's algorithms keep their guarantees under order, avoidance and an open end. */
class PaperOptionsTest {

  @Property(seed = "1", tries = 2000, shrinking = ShrinkingMode.OFF)
  void scalingStaysWithinItsRatio(
      @ForAll long seed,
      @ForAll boolean buckets,
      @ForAll @IntRange(min = 1, max = 6) int k,
      @ForAll boolean loops) {
    RandomCase random = RandomCase.small(seed);
    Query trip = random.withOptions();
    Algorithm algorithm = buckets ? Algorithm.BUCKET_BOUND : Algorithm.OS_SCALING;

    List<RankedRoute> rows = plan(random.graph(), trip, Selection.top(k, loops), algorithm);

    List<Double> best = BruteForce.topObjectives(random.graph(), trip, k, loops);
    assertThat(rows).hasSameSizeAs(best).extracting(RankedRoute::route).doesNotHaveDuplicates();
    for (int rank = 0; rank < rows.size(); rank++) {
      double lowerBound = best.get(rank) * (1 + 1e-10);
      assertFeasible(random.graph(), trip, rows.get(rank).route());
      assertThat(rows.get(rank).route().objective())
          .isLessThanOrEqualTo((buckets ? 2.4 : 2) * lowerBound);
      assertThat(rows.get(rank).lowerBound()).isLessThanOrEqualTo(lowerBound);
    }
  }

  @Property(seed = "2", tries = 1000, shrinking = ShrinkingMode.OFF)
  void greedyMeetsEveryDemandButTheBudget(@ForAll long seed, @ForAll boolean two) {
    RandomCase random = RandomCase.of(seed, 30, 4);
    Query trip = random.withOptions();

    Algorithm algorithm = two ? Algorithm.GREEDY_2 : Algorithm.GREEDY_1;

    for (RankedRoute row : plan(random.graph(), trip, Selection.BEST, algorithm)) {
      assertFeasible(random.graph(), trip.withoutBudget(), row.route());
    }
  }

  @Test
  void whatAnAlgorithmCannotDoIsRefusedByName() {
    Graph graph = Grid.of(2, () -> 1);
    Query trip = new Query(0, 3, List.of(), 9, false);

    assertThatThrownBy(() -> plan(graph, trip, Selection.top(2, false), Algorithm.GREEDY_1))
        .isInstanceOf(UnsupportedOption.class)
        .hasMessageContainingAll("greedy1", "top-k");
    assertThatThrownBy(() -> plan(graph, trip, Selection.top(2, false, 0.5), Algorithm.OS_SCALING))
        .isInstanceOf(UnsupportedOption.class)
        .hasMessageContainingAll("osScaling", "maxOverlap");
  }

  private static List<RankedRoute> plan(
      Graph graph, Query trip, Selection selection, Algorithm algorithm) {
    return Plans.planner(graph).plan(trip, selection, Method.of(algorithm), Limits.none()).routes();
  }
}
