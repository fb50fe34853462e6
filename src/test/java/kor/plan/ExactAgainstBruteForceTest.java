package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertLoopFree;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kor.graph.Graph;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.testing.BruteForce;
import kor.testing.FewerTries;
import kor.testing.RandomCase;
import kor.tools.data.LeastBudget;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@PropertyDefaults(tries = 3000, shrinking = ShrinkingMode.OFF)
class ExactAgainstBruteForceTest {

  @Property(seed = "1")
  void bestRouteOnSmallGraphs(@ForAll long seed) {
    RandomCase random = RandomCase.of(seed, 12, 4);
    assertEqualsBruteForce(random.graph(), random.query(), 1, true);
  }

  /** Large enough that the label limit is reached and the tables grow. */
  @Property(seed = "2", tries = 600)
  void bestRouteOnLargerGraphs(@ForAll long seed) {
    RandomCase random = RandomCase.of(seed, 150, 7);
    assertEqualsBruteForce(random.graph(), random.query(), 1, true);
  }

  @Property(seed = "3")
  void topKWithoutIdleLoops(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int k) {
    RandomCase random = RandomCase.small(seed);
    assertEqualsBruteForce(random.graph(), random.query(), k, false);
  }

  @StatisticsReport(onFailureOnly = true)
  @Property(seed = "8", tries = 500)
  @FewerTries.Exempt
  void topKWithoutIdleLoopsWhereTablesGrow(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 20) int k, @ForAll boolean withOptions) {
    RandomCase random = RandomCase.of(seed, 120, 6);
    Query query = withOptions ? random.withOptions() : random.query();
    List<Route> best = BruteForce.topRoutes(random.graph(), query, k);
    Assume.that(best != null);

    Answer answer =
        assertScores(random.graph(), query, k, false, best.stream().map(Route::objective).toList());

    Statistics.label("two keywords tracked")
        .collect(answer.counters().getOrDefault("tabledKeywords", 0L) >= 2)
        .coverage(seen -> seen.check(true).percentage(share -> share > 10));
  }

  @Property(seed = "4", tries = 1000)
  void topKOfAllWalks(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int k) {
    RandomCase random = RandomCase.of(seed, 60, 5);
    assertEqualsBruteForce(random.graph(), random.query(), k, true);
  }

  @Property(seed = "5")
  void optionsInEveryCombination(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int k, @ForAll boolean loops) {
    RandomCase random = RandomCase.small(seed);
    assertEqualsBruteForce(random.graph(), random.withOptions(), k, loops);
  }

  @Property(seed = "6", tries = 600)
  void optionsOnLargerGraphs(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int k) {
    RandomCase random = RandomCase.of(seed, 100, 6);
    assertEqualsBruteForce(random.graph(), random.withOptions(), k, true);
  }

  @Property(seed = "7", tries = 600)
  void minimumBudget(@ForAll long seed) {
    RandomCase random = RandomCase.of(seed, 80, 6);
    Query trip = random.withOptions();
    double least = LeastBudget.of(Plans.planner(random.graph()), trip);
    double expected = BruteForce.leastBudget(random.graph(), trip);
    if (Double.isInfinite(expected)) {
      assertThat(least).isInfinite();
    } else {
      assertSameScore(least, expected);
    }
  }

  private static void assertEqualsBruteForce(Graph graph, Query trip, int k, boolean loops) {
    assertScores(graph, trip, k, loops, BruteForce.topObjectives(graph, trip, k, loops));
  }

  private static Answer assertScores(
      Graph graph, Query trip, int k, boolean loops, List<Double> expected) {
    Answer answer = Plans.exact(graph, trip, Selection.top(k, loops));

    assertThat(answer.stoppedBy()).isNull();
    assertThat(answer.routes()).hasSameSizeAs(expected);
    assertThat(answer.routes()).extracting(RankedRoute::route).doesNotHaveDuplicates();
    for (int rank = 0; rank < expected.size(); rank++) {
      RankedRoute row = answer.routes().get(rank);
      assertFeasible(graph, trip, row.route());
      assertSameScore(row.route().objective(), expected.get(rank));
      assertThat(row.optimal()).isTrue();
      assertThat(row.lowerBound()).isEqualTo(row.route().objective());
      if (!loops) {
        assertLoopFree(graph, trip, row.route());
      }
    }
    return answer;
  }
}
