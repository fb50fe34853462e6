package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertLoopFree;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.testing.BruteForce;
import kor.testing.FewerTries;
import kor.testing.Grid;
import kor.testing.RandomCase;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

class AlternativesTest {

  @Property(seed = "1", tries = 1500, shrinking = ShrinkingMode.OFF)
  void theFirstIsOptimalAndNoneOverlapsABetterOneTooMuch(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int k,
      @ForAll @IntRange(max = 9) int tenths,
      @ForAll boolean loops) {
    RandomCase random = RandomCase.of(seed, 50, 4);
    Graph graph = random.graph();
    Query trip = random.withOptions();
    double maxOverlap = tenths / 10.0;

    List<RankedRoute> rows = Plans.exact(graph, trip, Selection.top(k, loops, maxOverlap)).routes();

    double optimum = BruteForce.optimum(graph, trip);
    assertThat(rows.size()).isBetween(Double.isFinite(optimum) ? 1 : 0, k);
    assertThat(rows).extracting(RankedRoute::route).doesNotHaveDuplicates();
    for (int rank = 0; rank < rows.size(); rank++) {
      Route route = rows.get(rank).route();
      assertFeasible(graph, trip, route);
      if (!loops) {
        assertLoopFree(graph, trip, route);
      }
      for (RankedRoute better : rows.subList(0, rank)) {
        assertThat(better.route().objective()).isLessThanOrEqualTo(route.objective() * (1 + 1e-10));
        assertThat(inCommon(graph, route, better.route()))
            .isLessThanOrEqualTo(maxOverlap * route.budget());
      }
    }
    if (!rows.isEmpty()) {
      assertThat(rows.get(0).optimal()).isTrue();
      assertSameScore(rows.get(0).route().objective(), optimum);
    }
  }

  /** The best for a rank is the best of all routes that keep their distance from the rows above. */
  @StatisticsReport(onFailureOnly = true)
  @Property(seed = "2", tries = 600, shrinking = ShrinkingMode.OFF)
  @FewerTries.Exempt
  void noRouteThatCouldHoldARankIsBelowItsBound(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int tenths) {
    RandomCase random = RandomCase.of(seed, 30, 3);
    Graph graph = random.graph();
    Query query = random.withOptions();
    List<Route> inOrder = BruteForce.topRoutes(graph, query, 300);
    Assume.that(inOrder != null);

    List<RankedRoute> rows =
        Plans.exact(graph, query, Selection.top(4, false, tenths / 10.0)).routes();

    for (int rank = 0; rank < rows.size(); rank++) {
      RankedRoute row = rows.get(rank);
      List<Route> above = rows.subList(0, rank).stream().map(RankedRoute::route).toList();
      double best =
          inOrder.stream()
              .filter(
                  route ->
                      above.stream()
                          .allMatch(
                              better ->
                                  !better.equals(route)
                                      && inCommon(graph, route, better)
                                          <= tenths / 10.0 * route.budget()))
              .findFirst()
              .orElse(inOrder.get(inOrder.size() - 1))
              .objective();
      assertThat(row.lowerBound()).isLessThanOrEqualTo(best * (1 + 1e-10));
      if (row.optimal()) {
        assertSameScore(row.route().objective(), best);
      }
    }
    Statistics.label("an unproven row")
        .collect(rows.stream().anyMatch(row -> !row.optimal()))
        .coverage(seen -> seen.check(true).count(cases -> cases >= 20));
  }

  @Test
  void aStreetGridGivesThreeDifferentTrips() {
    SplittableRandom random = new SplittableRandom(1);
    Graph graph = Grid.of(30, () -> random.nextInt(1, 10));
    Query trip = new Query(0, 899, Grid.keywords(graph, 3, 10, random), 600, false);

    assertThat(Plans.exact(graph, trip, Selection.top(3, false, 0.3)).routes())
        .extracting(RankedRoute::optimal)
        .containsExactly(true, false, false);
  }

  @Test
  void aLoopWalkedBackwardsIsNoAlternativeButAParallelLineIs() {
    GraphBuilder ring = new GraphBuilder();
    for (int node = 0; node < 3; node++) {
      ring.addEdge(node, (node + 1) % 3, 1, 1).addEdge((node + 1) % 3, node, 1, 1);
    }
    Query tour = new Query(0, 0, List.of(new int[] {1}, new int[] {2}), 3, false);
    Graph lines = new GraphBuilder().addEdge(0, 1, 1, 1).addEdge(0, 1, 2, 1).build(2);
    Query hop = new Query(0, 1, List.of(), 3, false);
    Selection distinct = Selection.top(2, false, 0.5);

    assertThat(Plans.exact(ring.build(3), tour, distinct).routes()).hasSize(1);
    assertThat(Plans.exact(lines, hop, distinct).routes())
        .extracting(RankedRoute::optimal)
        .containsExactly(true, true);
  }

  private static double inCommon(Graph graph, Route route, Route better) {
    int[] nodes = route.nodes(graph);
    int[] others = better.nodes(graph);
    double common = 0;
    for (int i = 0; i < route.edges().length; i++) {
      boolean shared = false;
      for (int j = 0; j < better.edges().length; j++) {
        boolean reverse =
            nodes[i] != nodes[i + 1] && nodes[i] == others[j + 1] && nodes[i + 1] == others[j];
        shared |= reverse || route.edges()[i] == better.edges()[j];
      }
      common += shared ? graph.budget(route.edges()[i]) : 0;
    }
    return common;
  }
}
