package kor.search.greedy;

import static kor.search.Algorithm.GREEDY_1;
import static kor.search.Algorithm.GREEDY_2;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.distance.Matrices;
import kor.distance.PaperFigure;
import kor.distance.TestMatrices;
import kor.distance.TestMatrices.Account;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limit;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Method.Keep;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.testing.BruteForce;
import kor.testing.RandomCase;
import kor.testing.RouteChecks;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GreedySearchTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** From 0 to 3 by way of 1, which is cheap and long, or 2, which is costly and short. */
  private final Graph fork =
      new GraphBuilder()
          .addEdge(0, 1, 1, 5)
          .addEdge(1, 3, 1, 5)
          .addEdge(0, 2, 4, 1)
          .addEdge(2, 3, 4, 1)
          .build(4);

  private final Query eitherWay = new Query(0, 3, List.of(new int[] {1, 2}), 5, false);

  @Property(tries = 600, seed = "1")
  void keepsWhatItPromises(@ForAll long seed, @ForAll boolean ordered, @ForAll Keep keep) {
    RandomCase random = RandomCase.of(seed, 30, 5);
    Graph graph = random.graph();
    Query drawn = random.query();
    Query query =
        new Query(drawn.source(), drawn.target(), drawn.keywords(), drawn.budget(), ordered);
    Query anyKeywords = new Query(query.source(), query.target(), List.of(), query.budget(), false);
    Query kept = keep == Keep.BUDGET ? anyKeywords : query.withBudget(NO_LIMIT);
    double optimum = BruteForce.optimum(graph, query);
    for (Matrices matrices : TestMatrices.both(graph)) {
      double narrower = NO_LIMIT;
      for (Algorithm algorithm : List.of(GREEDY_1, GREEDY_2)) {
        Method method = method(algorithm, Math.floorMod(seed, 5) / 4.0, keep);
        Optional<RankedRoute> found =
            GreedySearch.run(graph, matrices, query, method, Limits.none()).routes().stream()
                .findFirst();
        if (keep == Keep.BUDGET) {
          assertThat(found.isPresent()).isEqualTo(BruteForce.optimum(graph, kept) < NO_LIMIT);
        }
        double score = found.map(it -> feasibleScore(graph, query, it.route())).orElse(NO_LIMIT);
        assertThat(score).isLessThanOrEqualTo(narrower);
        narrower = score;
        if (found.isPresent()) {
          RouteChecks.assertFeasible(graph, kept, found.get().route());
          assertThat(found.get().lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-10));
          if (found.get().optimal()) {
            RouteChecks.assertSameScore(score, optimum);
          }
        }
      }
    }
  }

  @Property(tries = 100, seed = "2")
  void lazyMatricesGiveTheRoutesOfFullOnes(@ForAll long seed, @ForAll Keep keep) {
    SplittableRandom random = new SplittableRandom(seed);
    GraphBuilder ring = new GraphBuilder();
    // Whole weights add exactly, and large ones leave no ties between paths.
    for (int i = 0; i < 90; i++) {
      int head = i < 30 ? (i + 1) % 30 : random.nextInt(30);
      ring.addEdge(i % 30, head, random.nextInt(1 << 24), random.nextInt(1 << 24));
    }
    Graph graph = ring.build(30);
    List<int[]> keywords =
        IntStream.range(0, 4)
            .mapToObj(i -> random.ints(3, 0, 30).sorted().distinct().toArray())
            .toList();
    Query query = new Query(0, random.nextInt(30), keywords, 1 << 27, false);
    Method method = method(GREEDY_2, 0.5, keep);
    Answer lazy = run(graph, query, method, Limits.none());
    assertThat(lazy.routes()).hasSize(1);
    assertThat(GreedySearch.run(graph, TestMatrices.full(graph), query, method, Limits.none()))
        .isEqualTo(lazy);
  }

  @Test
  void alphaWeighsObjectiveAgainstBudget() {
    assertThat(nodes(fork, eitherWay, method(GREEDY_1, 1, Keep.KEYWORDS))).containsExactly(0, 1, 3);
    assertThat(nodes(fork, eitherWay, method(GREEDY_1, 0, Keep.KEYWORDS))).containsExactly(0, 2, 3);
  }

  @Test
  void secondChoiceOrKeepingTheBudgetRescuesAnOverrun() {
    assertThat(nodes(fork, eitherWay, method(GREEDY_2, 1, Keep.KEYWORDS))).containsExactly(0, 2, 3);
    assertThat(nodes(fork, eitherWay, method(GREEDY_1, 1, Keep.BUDGET))).containsExactly(0, 2, 3);
  }

  @Test
  void keywordThatNoNodeHasEndsOnlyTheSearchThatKeepsKeywords() {
    Query query = new Query(0, 3, List.of(new int[0], new int[] {2}), 5, false);
    assertThat(run(fork, query, Method.of(GREEDY_1), Limits.none()).routes()).isEmpty();
    assertThat(nodes(fork, query, method(GREEDY_1, 0.5, Keep.BUDGET))).containsExactly(0, 2, 3);
  }

  @Test
  void walksThePapersFigure() {
    Query query = PaperFigure.query(10, PaperFigure.Keyword.T1, PaperFigure.Keyword.T2);
    assertThat(nodes(PaperFigure.GRAPH, query, Method.of(GREEDY_1))).containsExactly(0, 3, 5, 4, 7);
    assertThat(nodes(PaperFigure.GRAPH, query, Method.of(GREEDY_2))).containsExactly(0, 2, 3, 4, 7);
  }

  @Test
  void thirtyTwoKeywordsEndWithTheBestSoFar() {
    Graph line = TestMatrices.line(70);
    List<int[]> keywords = IntStream.range(0, 32).mapToObj(i -> new int[] {i, 69 - i}).toList();
    Query query = new Query(35, 35, keywords, NO_LIMIT, false);
    Answer answer = run(line, query, Method.of(GREEDY_2), TestMatrices.endingAfter(10));
    assertThat(answer.stoppedBy()).isEqualTo(Limit.TIME);
    RouteChecks.assertFeasible(line, query, answer.routes().get(0).route());

    Account account = new Account(1000);
    assertThat(run(line, query, Method.of(GREEDY_1), account.limits()))
        .isEqualTo(Answer.empty(Limit.MEMORY));
    assertThat(account.used).hasValue(0);
  }

  private static double feasibleScore(Graph graph, Query query, Route route) {
    boolean covers = route.stoppingOnPassing(graph, query).stopSet() == query.allKeywords();
    return covers && route.budget() <= query.budgetLimit() ? route.objective() : NO_LIMIT;
  }

  private static Method method(Algorithm algorithm, double alpha, Keep keep) {
    return new Method(algorithm, 0.5, 1.2, alpha, keep);
  }

  private static Answer run(Graph graph, Query query, Method method, Limits limits) {
    return GreedySearch.run(graph, TestMatrices.lazy(graph), query, method, limits);
  }

  private static int[] nodes(Graph graph, Query query, Method method) {
    return run(graph, query, method, Limits.none()).routes().get(0).route().nodes(graph);
  }
}
