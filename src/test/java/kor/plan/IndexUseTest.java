package kor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.distance.hierarchy.Hierarchy;
import kor.distance.hierarchy.Overlay;
import kor.distance.hierarchy.Trip;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.ListedEdges;
import kor.graph.Subgraph;
import kor.limit.Limit;
import kor.limit.Limits;
import kor.plan.index.IndexReader;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Fallback;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Restrictions;
import kor.search.Route;
import kor.search.Selection;
import kor.testing.Edits;
import kor.testing.Grid;
import kor.tools.data.LeastBudget;
import org.junit.jupiter.api.Test;

/** When the index is used, and how much of the graph a query then searches. */
class IndexUseTest {
  private static final int CROSSINGS_A_SIDE = 40;
  private static final int NODES_A_STREET = 16;
  private static final Graph ROADS = roads(new SplittableRandom(1));
  private static final IndexReader INDEX =
      Plans.readerOf(Hierarchy.build(ROADS, Limits.none()), () -> {});
  private static final List<int[]> KEYWORDS = Grid.keywords(ROADS, 2, 20, new SplittableRandom(2));
  private static final Query LONG = withBudgetTimes(1.3, new Query(205, 1390, KEYWORDS, 0, false));

  @Test
  void paysOnlyForALongTripWithFewNodesToClimbFrom() {
    int[] many = IntStream.range(0, ROADS.nodeCount() / 10).toArray();

    assertThat(pays(LONG, true)).isTrue();
    assertThat(pays(LONG.withOptions(List.of(new int[] {7, 8, 9}), true), true)).isTrue();
    assertThat(pays(LONG.withBudget(LONG.budget() / 20), true)).isFalse();
    assertThat(pays(LONG.withKeywords(List.of(many)), true)).isFalse();
    assertThat(pays(LONG.withOptions(List.of(many), false), true)).isFalse();
    assertThat(pays(closing(LONG, many), true)).isFalse();
  }

  @Test
  void aMiddlingTripUsesAnIndexThatIsReadyButAsksForNone() {
    Query middling = new Query(820, 822, List.of(), 600, false);

    assertThat(pays(middling, true)).isTrue();
    assertThat(pays(middling, false)).isFalse();
  }

  @Test
  void cannotCloseEdgesThatAreNotListed() {
    Restrictions byType = new Restrictions(List.of(), edge -> edge % 2 == 0, null, null);

    assertThat(pays(LONG.withOptions(byType, false), true)).isFalse();
    assertThat(pays(closing(LONG, new int[] {2}), true)).isTrue();
  }

  @Test
  void aSmallerBudgetMakesASmallerOverlay() {
    Query direct = LONG.withKeywords(List.of());

    assertThat(2 * searched(withBudgetTimes(1.02, direct), Selection.BEST))
        .isLessThan(searched(direct.withoutBudget(), Selection.BEST));
  }

  @Test
  void anOverlayOfAllNodesHasHardlyAnyShortcut() {
    Graph grid = Grid.of(20, new SplittableRandom(1)::nextDouble);
    int[] all = IntStream.range(0, grid.nodeCount()).toArray();
    Trip trip =
        new Trip(
            new int[] {0},
            new int[] {399},
            List.of(all),
            99,
            new int[0],
            new int[0],
            edge -> 0,
            Subgraph.Ends.NONE);

    Subgraph part = new Overlay(Hierarchy.build(grid, Limits.none()), trip, Limits.none()).part();

    assertThat(Objects.requireNonNull(part).graph().edgeCount())
        .isLessThan(grid.edgeCount() + grid.nodeCount());
  }

  @Test
  void everyOptionSearchesAtMostTwiceTheNodesOfThePlainQuery() {
    Route best = Plans.indexed(ROADS, INDEX, LONG, Selection.BEST).routes().get(0).route();
    int middle = best.edges()[best.edges().length / 2];
    long plain = searched(LONG, Selection.BEST);

    assertThat(50 * plain).isLessThan(ROADS.nodeCount());
    assertThat(
            List.of(
                searched(LONG.withOptions(List.of(), true), Selection.BEST),
                searched(LONG.minimizingBudget(true), Selection.BEST),
                searched(
                    LONG.withOptions(List.of(new int[] {ROADS.head(middle)}), false),
                    Selection.BEST),
                searched(closing(LONG, new int[] {middle}), Selection.BEST)))
        .allMatch(nodes -> nodes <= 2 * plain);
  }

  @Test
  void theTopTenAreFoundInANarrowBandWhateverTheBudget() {
    for (Query trip : List.of(LONG, withBudgetTimes(1, LONG))) {
      Answer top = Plans.indexed(ROADS, INDEX, trip, Selection.top(10, false));
      Answer expected = Plans.exact(ROADS, trip, Selection.top(10, false));

      assertThat(objectives(top)).isEqualTo(objectives(expected));
      assertThat(4 * top.counters().get("corridorNodes"))
          .isLessThan(expected.counters().get("corridorNodes"));
    }
  }

  @Test
  void theTopTenThatAreCutShortClaimNoMoreThanIsTrue() {
    assertSoundWhenCutShort(ROADS, INDEX, LONG);
  }

  /** With one way only, no band holds ten routes. */
  @Test
  void theTopTenThatGiveUpOnTheIndexKeepWhatItHasProven() {
    int nodes = 20_000;
    GraphBuilder builder = new GraphBuilder();
    for (int node = 1; node < nodes; node++) {
      builder.addEdge(node - 1, node, 1, 1);
    }
    Graph line = builder.build(nodes);
    IndexReader index = Plans.readerOf(Hierarchy.build(line, Limits.none()), () -> {});

    assertSoundWhenCutShort(line, index, new Query(0, nodes - 1, List.of(), 2 * nodes, false));
  }

  @Test
  void theTopTenDoWithoutAnIndexThatMovesOnMeanwhile() {
    Graph small = Grid.of(12, new SplittableRandom(1)::nextDouble);
    Hierarchy hierarchy = Hierarchy.build(small, Limits.none());
    Runnable thereAndBack =
        () -> {
          for (Graph version : List.of(Edits.reweigh(small, 20, new SplittableRandom(1)), small)) {
            hierarchy.moveTo(version, Integer.MAX_VALUE);
            hierarchy.repair(Long.MAX_VALUE, Limits.none());
          }
        };
    Query trip = new Query(0, 143, List.of(), 99, false);

    Answer answer =
        Plans.indexed(
            small, Plans.readerOf(hierarchy, thereAndBack), trip, Selection.top(2, false));

    assertThat(answer.plan().has(Fallback.INDEX_MOVED_ON)).isTrue();
    assertThat(objectives(answer))
        .isEqualTo(objectives(Plans.exact(small, trip, Selection.top(2, false))));
  }

  /** All routes across a grid of equal budgets finish together. */
  @Test
  void theEarliestFinishesKeepTheirRowsWhereverTheyAreCutShort() {
    SplittableRandom random = new SplittableRandom(1);
    Graph even = Grid.of(12, () -> 1);
    Graph grid = even.withObjective(random.doubles(even.edgeCount(), 1, 9).toArray());
    Hierarchy hierarchy = Hierarchy.build(grid, Limits.none());
    Query trip = new Query(0, 143, List.of(), 99, false).minimizingBudget(true);

    for (int readings : new int[] {1, 2}) {
      Planner planner = Plans.indexedPlanner(grid, Plans.readerOf(hierarchy, readings));
      Answer answer = Answer.empty(Limit.TIME);
      for (int checks = 0; answer.stoppedBy() != null; checks++) {
        int rowsBefore = answer.routes().size();
        answer =
            planner.plan(trip, Selection.top(4, false), Plans.EXACT, Plans.stoppingAfter(checks));
        assertThat(answer.routes().size()).isGreaterThanOrEqualTo(rowsBefore);
      }
      assertThat(answer.routes()).hasSize(4).allMatch(RankedRoute::optimal);
    }
  }

  /** More time never loses the first route, and no row claims more than is true. */
  private static void assertSoundWhenCutShort(Graph graph, IndexReader index, Query trip) {
    Selection ten = Selection.top(10, false);
    List<Double> expected = objectives(Plans.indexed(graph, index, trip, ten));
    boolean hadRoute = false;
    Answer answer = Answer.empty(Limit.TIME);
    for (int checks = 0; answer.stoppedBy() != null; checks += 1 + checks / 4) {
      answer =
          Plans.indexedPlanner(graph, index)
              .plan(trip, ten, Plans.EXACT, Plans.stoppingAfter(checks));
      assertThat(hadRoute && answer.routes().isEmpty()).isFalse();
      hadRoute = !answer.routes().isEmpty();
      for (int rank = 0; rank < answer.routes().size(); rank++) {
        RankedRoute row = answer.routes().get(rank);
        assertThat(expected.get(rank)).isBetween(row.lowerBound(), row.route().objective());
      }
    }
    assertThat(objectives(answer)).isEqualTo(expected);
  }

  private static boolean pays(Query query, boolean isReady) {
    IndexReader index = isReady ? INDEX : Plans.readerOf(null, 0);
    return new Chooser(
            ROADS,
            new IndexCosts(ROADS, index, Tuning.USUAL.index(), Limits.none()),
            Algorithm.EXACT,
            Tuning.USUAL,
            Limits.none())
        .suits(Strategy.INDEX_OVERLAY, ROADS, query, Selection.BEST);
  }

  private static long searched(Query query, Selection selection) {
    return Plans.indexed(ROADS, INDEX, query, selection).counters().get("corridorNodes");
  }

  private static List<Double> objectives(Answer answer) {
    return answer.routes().stream().map(row -> row.route().objective()).toList();
  }

  private static Query closing(Query query, int[] edges) {
    return query.withOptions(
        new Restrictions(List.of(), new ListedEdges(edges), null, null), false);
  }

  private static Query withBudgetTimes(double factor, Query query) {
    return query.withBudget(factor * LeastBudget.of(Plans.planner(ROADS), query));
  }

  /** A grid whose streets have many nodes along them. The crossings come first. */
  private static Graph roads(SplittableRandom random) {
    Graph grid = Grid.of(CROSSINGS_A_SIDE, () -> 1);
    GraphBuilder builder = new GraphBuilder();
    int nodes = grid.nodeCount();
    for (int edge = 0; edge < grid.edgeCount(); edge++) {
      int from = grid.tail(edge);
      for (int step = 0; grid.tail(edge) < grid.head(edge) && step <= NODES_A_STREET; step++) {
        int to = step == NODES_A_STREET ? grid.head(edge) : nodes++;
        int objective = random.nextInt(1, 10);
        int budget = objective + random.nextInt(3);
        builder.addEdge(from, to, objective, budget).addEdge(to, from, objective, budget);
        from = to;
      }
    }
    return builder.build(nodes);
  }
}
