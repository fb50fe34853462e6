package kor.search.bound;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kor.distance.BucketQueue;
import kor.distance.PathSearch;
import kor.distance.Sweep;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limits;
import kor.plan.Plans;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.corridor.Corridor;
import kor.search.corridor.CorridorCut;
import kor.search.label.LabelSearch;
import kor.search.topk.Branch;
import kor.testing.BruteForce;
import org.junit.jupiter.api.Test;

/** Every number of the worked example in docs/architecture.md. */
class FiveNodeExampleTest {
  private static final String NAMES = "sacbt";
  private static final int S = 0;
  private static final int A = 1;
  private static final int C = 2;
  private static final int B = 3;
  private static final int T = 4;

  private static final int NO_KEYWORD = 0;
  private static final int CAFE = 1;

  private static final Graph GRAPH =
      new GraphBuilder()
          .addEdge(S, A, 1, 2)
          .addEdge(S, C, 5, 1)
          .addEdge(S, B, 1, 1)
          .addEdge(S, T, 1, 7)
          .addEdge(A, C, 2, 3)
          .addEdge(C, B, 1, 2)
          .addEdge(C, T, 8, 1)
          .addEdge(B, T, 2, 2)
          .build(NAMES.length());
  private static final Query QUERY = new Query(S, T, List.of(new int[] {C}), 6, false);

  private final Limits limits = Limits.none();

  /** With loops wanted, the corridor keeps the chain over a. */
  private final Corridor corridor =
      Objects.requireNonNull(CorridorCut.of(GRAPH, QUERY, Selection.top(2, true), limits));

  private final BucketQueue queue = new BucketQueue(corridor.nodeCount());

  @Test
  void theCorridorLosesOnlyTheDirectEdge() {
    Graph kept = corridor.graph;

    assertThat(
            IntStream.range(0, kept.edgeCount())
                .mapToObj(edge -> nameOf(kept.tail(edge)) + nameOf(kept.head(edge))))
        .containsExactlyInAnyOrder("sa", "sc", "sb", "ac", "cb", "ct", "bt");
  }

  @Test
  void theLayersOfTheObjective() {
    CoverTable table = metric(0, CAFE).backward;

    assertThat(byName(table.layerFor(NO_KEYWORD))).containsExactly(3, 5, 3, 2, 0);
    assertThat(byName(table.layerFor(CAFE)))
        .containsExactly(6, 5, 3, POSITIVE_INFINITY, POSITIVE_INFINITY);
  }

  @Test
  void theCheapestAndTheShortestRouteGiveLambdaAndItGivesABetterRoute() {
    Route cheapest = lightestRoute(metric(0, CAFE));
    Route shortest = lightestRoute(metric(POSITIVE_INFINITY, CAFE));
    assertRoute(cheapest, "sacbt", 6, 9);
    assertRoute(shortest, "sct", 13, 2);
    assertThat(corridor.fits(cheapest)).isFalse();
    assertThat(new Bracket(cheapest, shortest).lambda()).isEqualTo(1);

    Metric mix = metric(1, CAFE);

    assertThat(byName(mix.backward.layerFor(CAFE)))
        .containsExactly(13, 12, 7, POSITIVE_INFINITY, POSITIVE_INFINITY);
    assertRoute(lightestRoute(mix), "scbt", 8, 5);
  }

  @Test
  void theThreeBoundsOfEachLabel() {
    assertBounds(S, NO_KEYWORD, 0, 0, 3, 6, 7);
    assertBounds(B, NO_KEYWORD, 1, 1, 3, POSITIVE_INFINITY, POSITIVE_INFINITY);
    assertBounds(A, NO_KEYWORD, 1, 2, 6, 6, 9);
    assertBounds(C, CAFE, 5, 1, 8, 8, 7);
  }

  @Test
  void theLabelSearchDropsEveryLabelAfterTheFirst() {
    Incumbent incumbent = new Incumbent(corridor, 0, POSITIVE_INFINITY, limits);
    TableGuide guide =
        new TableGuide(corridor, incumbent, new BoundSizes(0, 1, 1, 0), queue, limits);
    guide.start();
    guide.tighten();
    assertThat(guide.untracked()).isZero();
    assertRoute(Objects.requireNonNull(incumbent.route()), "scbt", 8, 5);
    LabelSearch search =
        new LabelSearch(corridor, Branch.whole(corridor.query), guide, incumbent.toBeat(), limits);

    assertThat(search.run(Long.MAX_VALUE)).isTrue();

    assertThat(search.labelCount()).isOne();
    assertThat(search.best()).isNull();
  }

  @Test
  void theAnswerIsThatOfBruteForce() {
    Answer answer = Plans.exact(GRAPH, QUERY, Selection.BEST);
    RankedRoute best = answer.routes().get(0);

    assertThat(best.route().nodes(GRAPH)).containsExactly(S, C, B, T);
    assertThat(best.route().objective()).isEqualTo(8).isEqualTo(BruteForce.optimum(GRAPH, QUERY));
    assertThat(best.optimal()).isTrue();
    assertThat(answer.counters()).containsEntry("tabledKeywords", 0L);
  }

  /** Tables of {@code objective + λ·budget} that no known route has pruned. */
  private Metric metric(double lambda, int tracked) {
    Metric metric =
        new Metric(corridor, lambda, queue, Sweep.unreached(corridor.nodeCount()), limits);
    metric.backward.extendTo(tracked, metric.forward, null, POSITIVE_INFINITY);
    return metric;
  }

  private Route lightestRoute(Metric metric) {
    return TableRoute.of(corridor, metric, new PathSearch(corridor.nodeCount(), limits), limits);
  }

  private void assertBounds(
      int node, int covered, double objective, double budget, double... expected) {
    List<Metric> metrics = List.of(metric(0, NO_KEYWORD), metric(0, CAFE), metric(1, CAFE));
    for (int i = 0; i < metrics.size(); i++) {
      double bound =
          new TableBounds(List.of(metrics.get(i)))
              .at(corridor.part.numberOf(node), covered, objective, budget);
      // The budget has a little room for rounding.
      assertThat(bound).isCloseTo(expected[i], within(1e-6));
    }
  }

  private void assertRoute(Route route, String nodes, double objective, double budget) {
    assertThat(
            Arrays.stream(route.nodes(corridor.graph))
                .mapToObj(this::nameOf)
                .collect(Collectors.joining()))
        .isEqualTo(nodes);
    assertThat(route.objective()).isEqualTo(objective);
    assertThat(route.budget()).isEqualTo(budget);
  }

  /** A layer's values in the order of {@link #NAMES}. */
  private double[] byName(double[] layer) {
    return IntStream.range(0, NAMES.length())
        .mapToDouble(node -> layer[corridor.part.numberOf(node)])
        .toArray();
  }

  private String nameOf(int inCorridor) {
    return String.valueOf(NAMES.charAt(corridor.part.wholeNode(inCorridor)));
  }
}
