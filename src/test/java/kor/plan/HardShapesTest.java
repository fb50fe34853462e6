package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.search.Answer;
import kor.search.Query;
import kor.search.Route;
import kor.search.Selection;
import kor.testing.BruteForce;
import kor.testing.Grid;
import kor.tools.data.LeastBudget;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Graphs and queries at the edges of what the exact search meets. */
class HardShapesTest {

  @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
  void gridsWithABindingBudgetAndWeightsOfAnySize(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleSupplier[] kinds = {
      () -> random.nextInt(4),
      () -> random.nextDouble(1, 10),
      () -> Math.pow(10, random.nextDouble(-8, 8)),
      () -> Math.pow(10, random.nextDouble(-320, 100)),
    };
    Graph graph = Grid.of(random.nextInt(4, 11), kinds[random.nextInt(kinds.length)]);
    List<int[]> keywords = Grid.keywords(graph, random.nextInt(7), 2, random);
    Query open = new Query(0, random.nextInt(graph.nodeCount()), keywords, 0, false);
    double least = BruteForce.leastBudget(graph, open);
    Query trip = open.withBudget(least * (1 + random.nextInt(5) * 0.1));

    Route route = Plans.exact(graph, trip, Selection.BEST).routes().get(0).route();

    assertFeasible(graph, trip, route);
    assertSameScore(route.objective(), BruteForce.optimum(graph, trip));
  }

  @Test
  void theBudgetIsInclusiveDespiteRounding() {
    Graph graph = new GraphBuilder().addEdge(0, 1, 1, 0.1).addEdge(1, 2, 1, 0.2).build(3);
    Query query = new Query(0, 2, List.of(), 0.3, false);

    assertThat(Plans.exact(graph, query, Selection.BEST).routes()).hasSize(1);
    assertThat(Plans.exact(graph, query.withBudget(0.2999999), Selection.BEST).routes()).isEmpty();
  }

  @Test
  void aThousandTiedRoutesOnAUniformGrid() {
    Graph graph = Grid.of(40, () -> 0.1);
    Query trip = new Query(0, 1599, List.of(new int[] {820}), 100, false);

    Answer answer = Plans.exact(graph, trip, Selection.top(1000, false));

    assertThat(answer.routes()).hasSize(1000).doesNotHaveDuplicates();
    answer.routes().forEach(row -> assertSameScore(row.route().objective(), 7.8));
  }

  @Test
  void thirtyTwoOrderedStopsNeedFewLabels() {
    SplittableRandom random = new SplittableRandom(1);
    Graph graph = Grid.of(20, () -> random.nextInt(1, 10));
    Query trip = new Query(0, 0, Grid.keywords(graph, 32, 3, random), 1e9, true);

    Answer answer = Plans.exact(graph, trip, Selection.BEST);

    Route route = answer.routes().get(0).route();
    assertFeasible(graph, trip, route);
    assertThat(answer.counters().get("labels")).isLessThan(1000);
    assertThat(LeastBudget.of(Plans.planner(graph), trip))
        .isEqualTo(BruteForce.leastBudget(graph, trip));
  }

  @Test
  void thirtyTwoKeywordsAlongTheWay() {
    Graph graph = Grid.of(40, () -> 1);
    List<int[]> firstRow = IntStream.range(0, 32).mapToObj(i -> new int[] {i + 4}).toList();
    Query trip = new Query(0, 1599, firstRow, 100, false);

    Route route = Plans.exact(graph, trip, Selection.BEST).routes().get(0).route();

    assertFeasible(graph, trip, route);
    assertThat(route.objective()).isEqualTo(78);
  }

  @Test
  void streetsWithoutTollsAreNotWandered() {
    Graph priced = Grid.of(40, () -> 1);
    Graph free = priced.withObjective(new double[priced.edgeCount()]);
    Query nextDoor = new Query(820, 821, List.of(), 1e6, false);
    Query errands = new Query(0, 0, List.of(new int[] {5}, new int[] {205}), 1e6, false);

    assertThat(Plans.exact(free, nextDoor, Selection.top(3, false)).routes())
        .extracting(row -> row.route().budget())
        .allMatch(budget -> budget <= 7)
        .startsWith(1.0);
    assertThat(Plans.exact(free, errands, Selection.BEST).routes().get(0).route().budget())
        .isEqualTo(20);
  }

  @Test
  void workAtAHubIsLinearInItsDegree() {
    int leaves = 50_000;
    GraphBuilder star = new GraphBuilder();
    for (int leaf = 1; leaf <= leaves; leaf++) {
      star.addEdge(0, leaf, 0, 0).addEdge(leaf, 0, 0, 0);
    }
    Graph graph = star.addEdge(0, leaves + 1, 1, 1).build(leaves + 2);
    Query trip = new Query(0, leaves + 1, List.of(new int[] {7}, new int[] {9}), 5, false);
    long[] checks = {0};
    Limits counting = new Limits(Long.MAX_VALUE, () -> checks[0]++, MemoryAccount.UNLIMITED);

    Answer answer = Plans.planner(graph).plan(trip, Selection.BEST, Plans.EXACT, counting);
    Hierarchy.build(graph, counting);

    assertThat(answer.routes().get(0).route().edges()).hasSize(5);
    assertThat(checks[0]).isLessThan(1000);
  }
}
