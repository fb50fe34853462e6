package kor.search.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.distance.Matrices;
import kor.distance.TestMatrices;
import kor.distance.TestMatrices.Account;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limit;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.testing.BruteForce;
import kor.testing.RandomCase;
import kor.testing.RouteChecks;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ScalingSearchTest {
  private static final double ROUNDING = 1 + 1e-10;
  private static final Method OS_SCALING = Method.of(Algorithm.OS_SCALING);
  private static final Method BUCKET_BOUND = Method.of(Algorithm.BUCKET_BOUND);

  /** Graphs this small have no keyword on under 1% of their nodes. */
  private static final Strategies ALWAYS = new Strategies(true, 2);

  @Property(tries = 500, seed = "1")
  void bestRouteMeetsTheGuarantee(@ForAll long seed) {
    RandomCase random = RandomCase.of(seed, 40, 5);
    assertGuarantee(seed, random.graph(), varied(random), Selection.BEST);
  }

  @Property(tries = 500, seed = "2")
  void everyRankOfAllWalksMeetsTheGuarantee(@ForAll long seed) {
    RandomCase random = RandomCase.of(seed, 14, 3);
    assertGuarantee(seed, random.graph(), varied(random), Selection.top(someK(seed), true));
  }

  @Property(tries = 500, seed = "3")
  void everyLoopFreeRankMeetsTheGuarantee(@ForAll long seed) {
    RandomCase random = RandomCase.of(seed, 6, 2);
    assertGuarantee(seed, random.graph(), varied(random), Selection.top(someK(seed), false));
  }

  @Property(tries = 300, seed = "5")
  void routesToASinkEndAtTheirLastStop(@ForAll long seed, @ForAll boolean loops) {
    RandomCase random = RandomCase.of(seed, 6, 2);
    Graph graph = random.graph();
    Query query = random.query();
    int sink = graph.nodeCount();
    GraphBuilder builder = new GraphBuilder();
    for (int node = 0; node < sink; node++) {
      for (int edge = graph.forward().first[node]; edge < graph.forward().first[node + 1]; edge++) {
        builder.addEdge(node, graph.head(edge), graph.objective(edge), graph.budget(edge));
      }
      builder.addEdge(node, sink, 0, 0);
    }
    Graph withSink = builder.build(sink + 1);
    Query toSink =
        new Query(query.source(), sink, query.keywords(), query.budget(), false)
            .withOptions(List.of(), true);
    Selection selection = Selection.top(someK(seed), loops);
    List<Double> best =
        BruteForce.topObjectives(graph, query.withOptions(List.of(), true), selection.k(), loops);
    Matrices matrices = TestMatrices.lazy(withSink);
    for (Method method : List.of(OS_SCALING, BUCKET_BOUND)) {
      List<RankedRoute> routes =
          ScalingSearch.run(withSink, matrices, toSink, selection, method, ALWAYS, Limits.none())
              .routes();
      assertThat(routes).hasSameSizeAs(best);
      for (int rank = 0; rank < best.size(); rank++) {
        // The free edges leave the objectives unscaled.
        assertRank(routes.get(rank), best.get(rank), method.equals(OS_SCALING) ? 1 : method.beta());
      }
    }
  }

  @Test
  void guaranteeHoldsWhereScalingMergesLabels() {
    int missedOptimum = 0;
    for (long seed = 0; seed < 150; seed++) {
      RandomCase ladder = nearTies(seed);
      for (Selection selection :
          List.of(Selection.BEST, Selection.top(4, true), Selection.top(4, false))) {
        assertGuarantee(seed, ladder.graph(), ladder.query(), selection);
      }
      Answer answer = best(ladder.graph(), ladder.query(), OS_SCALING, Limits.none());
      double optimum = BruteForce.optimum(ladder.graph(), ladder.query());
      missedOptimum += answer.routes().get(0).route().objective() > optimum * ROUNDING ? 1 : 0;
    }
    assertThat(missedOptimum).isGreaterThan(30);
  }

  @Property(tries = 200, seed = "4")
  void orderOfKeywordsChangesNothing(@ForAll long seed) {
    RandomCase random = RandomCase.of(seed, 40, 5);
    Query query = random.query();
    List<int[]> reversed = new ArrayList<>(query.keywords());
    Collections.reverse(reversed);
    Query other = new Query(query.source(), query.target(), reversed, query.budget(), false);
    assertThat(best(random.graph(), other, BUCKET_BOUND, Limits.none()))
        .isEqualTo(best(random.graph(), query, BUCKET_BOUND, Limits.none()));
  }

  @Test
  void coversThirtyTwoKeywordsButNoneThatNoNodeHas() {
    Graph line = TestMatrices.line(40);
    List<int[]> keywords = IntStream.range(0, 32).mapToObj(i -> new int[] {i + 1}).toList();
    for (Method method : List.of(OS_SCALING, BUCKET_BOUND)) {
      for (boolean ordered : new boolean[] {false, true}) {
        Query query = new Query(0, 0, keywords, Double.POSITIVE_INFINITY, ordered);
        assertThat(best(line, query, method, Limits.none()).routes().get(0).route().objective())
            .isEqualTo(64);
      }
      Query unknown = new Query(0, 5, List.of(new int[0]), 100, false);
      assertThat(best(line, unknown, method, Limits.none())).isEqualTo(Answer.empty(null));
    }
  }

  @Test
  void limitsLeaveFeasibleRoutesAndTrueLowerBounds() {
    List<Limit> cutShortWithRoutes = new ArrayList<>();
    for (long seed = 0; seed < 60; seed++) {
      RandomCase random = RandomCase.of(seed, 150, 6);
      Graph graph = random.graph();
      Query query = random.query();
      Selection selection = Selection.top(seed % 3 == 0 ? 1 : 3, seed % 3 == 1);
      Method method = seed % 2 == 0 ? OS_SCALING : BUCKET_BOUND;
      // Whatever is found without limits is at or above the best of its rank.
      Matrices matrices = TestMatrices.lazy(graph);
      List<RankedRoute> whole =
          ScalingSearch.run(graph, matrices, query, selection, OS_SCALING, Limits.none()).routes();
      for (int size = 0; size < 8; size++) {
        Account account = new Account(4000L << size);
        for (Limits limits : List.of(TestMatrices.endingAfter(size), account.limits())) {
          Answer answer = ScalingSearch.run(graph, matrices, query, selection, method, limits);
          assertThat(limits.reserved()).isZero();
          if (answer.stoppedBy() == null) {
            assertThat(answer.routes()).hasSameSizeAs(whole);
          } else if (!answer.routes().isEmpty()) {
            cutShortWithRoutes.add(answer.stoppedBy());
          }
          for (int rank = 0; rank < answer.routes().size(); rank++) {
            RankedRoute found = answer.routes().get(rank);
            RouteChecks.assertFeasible(graph, query, found.route());
            assertThat(found.lowerBound())
                .isLessThanOrEqualTo(whole.get(rank).route().objective() * ROUNDING);
          }
        }
      }
    }
    assertThat(cutShortWithRoutes).contains(Limit.TIME, Limit.MEMORY);
  }

  private static Answer best(Graph graph, Query query, Method method, Limits limits) {
    return ScalingSearch.run(
        graph, TestMatrices.lazy(graph), query, Selection.BEST, method, ALWAYS, limits);
  }

  private static void assertGuarantee(long seed, Graph graph, Query query, Selection selection) {
    boolean anyWalk = selection.loops() || selection.k() == 1;
    List<Double> best = BruteForce.topObjectives(graph, query, selection.k(), anyWalk);
    SplittableRandom random = new SplittableRandom(seed);
    double epsilon = new double[] {1e-6, 0.1, 0.5, 0.99}[random.nextInt(4)];
    double beta = new double[] {Math.nextUp(1.0), 1.05, 1.2, 3}[random.nextInt(4)];
    for (Matrices matrices : TestMatrices.both(graph)) {
      for (Algorithm algorithm : List.of(Algorithm.OS_SCALING, Algorithm.BUCKET_BOUND)) {
        Method method = new Method(algorithm, epsilon, beta, 0.5, Method.Keep.KEYWORDS);
        double ratio = (algorithm == Algorithm.BUCKET_BOUND ? beta : 1) / (1 - epsilon);
        for (Strategies strategies : List.of(ALWAYS, Strategies.NONE)) {
          Answer answer =
              ScalingSearch.run(
                  graph, matrices, query, selection, method, strategies, Limits.none());
          assertThat(answer.stoppedBy()).isNull();
          assertThat(answer.routes()).hasSameSizeAs(best);
          assertThat(answer.routes().stream().map(RankedRoute::route)).doesNotHaveDuplicates();
          assertThat(answer.routes().stream().map(found -> found.route().objective())).isSorted();
          for (int rank = 0; rank < best.size(); rank++) {
            RankedRoute found = answer.routes().get(rank);
            RouteChecks.assertFeasible(graph, query, found.route());
            if (!selection.loops()) {
              RouteChecks.assertLoopFree(graph, query, found.route());
            }
            assertRank(found, best.get(rank), ratio);
          }
        }
      }
    }
  }

  private static void assertRank(RankedRoute found, double best, double ratio) {
    double objective = found.route().objective();
    assertThat(objective).isBetween(best / ROUNDING, best * ratio * ROUNDING);
    assertThat(found.lowerBound()).isBetween(objective / ratio / ROUNDING, best * ROUNDING);
    assertThat(found.optimal()).isEqualTo(found.lowerBound() == objective);
  }

  private static int someK(long seed) {
    return 2 + Math.floorMod(seed, 9);
  }

  /** Now and then with the keywords in order, or without a budget. */
  private static Query varied(RandomCase random) {
    Query query = random.query();
    return switch (Math.floorMod(random.seed(), 5)) {
      case 0 ->
          new Query(query.source(), query.target(), query.keywords(), 1.5 * query.budget(), true);
      case 1 -> random.seed() % 4 == 0 ? query.withBudget(Double.POSITIVE_INFINITY) : query;
      default -> query;
    };
  }

  /**
   * A chain of parallel edges whose objectives differ by less than θ, the cheaper ones a little
   * longer, and with a keyword near the end so that τ cannot finish a label early.
   */
  private static RandomCase nearTies(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int steps = random.nextInt(3, 6);
    GraphBuilder builder = new GraphBuilder();
    for (int node = 0; node < steps; node++) {
      for (int parallel = 0; parallel < 3; parallel++) {
        double saving = random.nextDouble(0.1);
        builder.addEdge(node, node + 1, 1.1 - saving, 1 + saving * random.nextDouble(0.5, 1));
      }
    }
    Graph graph = builder.build(steps + 1);
    Query query = new Query(0, steps, List.of(new int[] {steps - 1}), 0, false);
    double least = BruteForce.leastBudget(graph, query);
    return new RandomCase(seed, graph, query.withBudget(least + random.nextDouble(0.05 * steps)));
  }
}
