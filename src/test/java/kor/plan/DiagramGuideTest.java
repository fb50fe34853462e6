package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import kor.graph.Attachments;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.Places;
import kor.limit.Limit;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.ItineraryItem;
import kor.search.PlaceTimes;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.StopConstraints;
import kor.search.StoredPlaceTimes;
import kor.search.Technique;
import kor.testing.BruteForce;
import kor.testing.Grid;
import kor.testing.ItineraryBruteForce;
import kor.testing.ItineraryBruteForce.Score;
import kor.testing.RandomCase;
import kor.testing.RandomItinerary;
import kor.testing.ReferenceData;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.data.LeastBudget;
import kor.tools.measure.CountingAccount;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** The tours that serve many keywords, forced on queries that are small enough for brute force. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, maxDiscardRatio = 25)
class DiagramGuideTest {
  @Property(seed = "1", tries = 3000)
  void bestRoute(@ForAll long seed) {
    RandomCase random = RandomCase.of(seed, 90, 8);
    assertBest(random.graph(), random.query(), seed);
  }

  @Property(seed = "2", tries = 300)
  void rareKeywordsOnGridsWithWeightsOfAnySize(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleSupplier[] kinds = {
      () -> 1,
      () -> random.nextInt(4),
      () -> random.nextDouble(1, 10),
      () -> Math.pow(10, random.nextDouble(-8, 8)),
      () -> Math.pow(10, random.nextDouble(-320, 100)),
    };
    Graph graph =
        withOneWayStreets(
            Grid.of(random.nextInt(5, 9), kinds[random.nextInt(kinds.length)]), random);
    List<int[]> keywords = new ArrayList<>(Grid.keywords(graph, random.nextInt(2, 6), 1, random));
    keywords.addAll(Grid.keywords(graph, random.nextInt(3), 3, random));
    Query open = new Query(0, random.nextInt(graph.nodeCount()), keywords, 0, false);
    double[] shares = {0.99, 1, 1.05, 1.2, Double.POSITIVE_INFINITY};
    double budget =
        Math.max(Double.MIN_NORMAL, BruteForce.leastBudget(graph, open))
            * shares[random.nextInt(shares.length)];

    assertBest(graph, open.withBudget(budget), seed);
  }

  @Property(seed = "3", tries = 2000)
  void topK(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int k) {
    RandomCase random = RandomCase.of(seed, 90, 6);

    Answer answer = byTours(random.graph(), random.query(), Selection.top(k, false), seed);

    List<Route> expected = BruteForce.topRoutes(random.graph(), random.query(), k);
    Assume.that(expected != null);
    assertThat(answer.routes()).hasSameSizeAs(expected).allMatch(RankedRoute::optimal);
    for (int rank = 0; rank < expected.size(); rank++) {
      assertFeasible(random.graph(), random.query(), answer.routes().get(rank).route());
      assertSameScore(
          answer.routes().get(rank).route().objective(), expected.get(rank).objective());
    }
  }

  @Property(seed = "4", tries = 200)
  void staysAndAPartialOrder(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int k, @ForAll boolean earliest) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = withOneWayStreets(Grid.of(k == 1 ? 6 : 4, () -> random.nextInt(1, 9)), random);

    Places.Builder places = Places.builder();
    IntStream.range(0, graph.nodeCount()).forEach(node -> places.stay(node, random.nextInt(12)));
    List<ItineraryItem> items = new ArrayList<>();
    for (int item = 0; item < (k == 1 ? 5 : 3); item++) {
      int after = item > 0 && random.nextInt(4) == 0 ? 1 << random.nextInt(item) : 0;
      StopConstraints constraints = new StopConstraints(item, null, 0, Double.POSITIVE_INFINITY, 0);
      items.add(
          new ItineraryItem(
              Grid.keywords(graph, 1, random.nextInt(1, 4), random).get(0), 1, after, constraints));
    }
    Query base =
        new Query(
            0,
            random.nextInt(graph.nodeCount()),
            List.of(),
            Math.floorDiv(random.nextInt(50, 140), k == 1 ? 1 : 2),
            false);
    PlaceTimes placeTimes =
        new StoredPlaceTimes(places.build(), Attachments.NONE, null, 1, null, Limits.none());
    RandomItinerary trip =
        new RandomItinerary(graph, base.minimizingBudget(earliest), items, placeTimes);
    Selection selection = Selection.top(k, false);
    ItineraryBruteForce rules = new ItineraryBruteForce(trip);

    Answer answer = byTours(graph, trip.query(selection), selection, seed);

    // Without a last row to stop at, brute force would try every walk.
    Assume.that(k == 1 || answer.routes().size() == k);
    List<Score> expected =
        k == 1
            ? rules.best()
            : rules.top(selection, answer.routes().get(k - 1).lowerBound() * (1 + 1e-9));
    Assume.that(expected != null);
    assertThat(answer.routes()).hasSameSizeAs(expected).allMatch(RankedRoute::optimal);
    for (int rank = 0; rank < expected.size(); rank++) {
      ItineraryBruteForce.assertSameScore(
          rules.replay(answer.routes().get(rank).route()), expected.get(rank));
    }
  }

  @Property(seed = "5", tries = 50)
  void whereverItStopsItsRowTellsTheTruth(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = Grid.of(12, () -> random.nextDouble(1, 10));
    Query open =
        new Query(0, 77, Grid.keywords(graph, 9, random.nextInt(1, 3), random), 1e9, false);
    double least = LeastBudget.of(Plans.planner(graph), open);
    Query trip = open.withBudget(least * random.nextDouble(1, 1.3));
    CountingAccount ample = new CountingAccount(Long.MAX_VALUE);
    double best =
        search(graph, trip, Selection.BEST, seed, new Limits(Long.MAX_VALUE, () -> {}, ample))
            .routes()
            .get(0)
            .lowerBound();

    for (long lacking = 1; lacking < ample.peak / 2; lacking *= 3) {
      CountingAccount memory = new CountingAccount(ample.peak - lacking);
      Answer answer =
          search(graph, trip, Selection.BEST, seed, new Limits(Long.MAX_VALUE, () -> {}, memory));
      assertThat(answer.stoppedBy()).isEqualTo(Limit.MEMORY);
      assertThat(memory.used).isZero();
      for (RankedRoute row : answer.routes()) {
        assertFeasible(graph, trip, row.route());
        assertThat(row.lowerBound()).isLessThanOrEqualTo(best * (1 + 1e-10));
      }
    }
  }

  /** On a small world the tenth route is far behind the first, though the budget is not tight. */
  @Example
  void topTenKeepsABoundOnTheObjective() {
    ReferenceData.require();
    DataSet data = DataSet.load("foursquare-nyc");
    Planner atOnce =
        Plans.planner(
            data.graph(),
            null,
            Tuning.USUAL.with(new Tuning.Diagrams(0, 0, 1), Tuning.USUAL.sizes()));
    for (KnownQuery known :
        data.queries().stream().filter(query -> query.keywords().size() == 8).limit(6).toList()) {
      Limits limits = new Limits(Long.MAX_VALUE, () -> {}, new CountingAccount(30 << 20));

      Answer answer = atOnce.plan(data.query(known), Selection.top(10, false), Plans.EXACT, limits);

      assertThat(answer.stoppedBy()).as(known.id()).isNull();
    }
  }

  private static Graph withOneWayStreets(Graph graph, SplittableRandom random) {
    int oneIn = random.nextBoolean() ? 12 : Integer.MAX_VALUE;
    GraphBuilder builder = new GraphBuilder();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (random.nextInt(oneIn) != 0) {
        builder.addEdge(
            graph.tail(edge), graph.head(edge), graph.objective(edge), graph.budget(edge));
      }
    }
    return builder.build(graph.nodeCount());
  }

  private static void assertBest(Graph graph, Query trip, long seed) {
    Answer answer = byTours(graph, trip, Selection.BEST, seed);

    double optimum = BruteForce.optimum(graph, trip);
    assertThat(answer.stoppedBy()).isNull();
    assertThat(answer.routes()).hasSize(Double.isFinite(optimum) ? 1 : 0);
    for (RankedRoute row : answer.routes()) {
      assertFeasible(graph, trip, row.route());
      assertSameScore(row.route().objective(), optimum);
      assertThat(row.optimal()).isTrue();
    }
  }

  private static Answer search(
      Graph graph, Query trip, Selection selection, long seed, Limits limits) {
    Tuning eager = Plans.withDiagramsAtOnce(Tuning.USUAL, 64, new SplittableRandom(~seed));
    return Plans.planner(graph, null, eager).plan(trip, selection, Plans.EXACT, limits);
  }

  /** An easy query ends before it gets to them, and is no test of them. */
  private static Answer byTours(Graph graph, Query trip, Selection selection, long seed) {
    Answer answer = search(graph, trip, selection, seed, Limits.none());
    Assume.that(answer.plan().has(Technique.DIAGRAM));
    return answer;
  }
}
