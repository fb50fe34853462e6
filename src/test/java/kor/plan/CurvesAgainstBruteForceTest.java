package kor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import kor.graph.Attachments;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.Places;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.search.Answer;
import kor.search.ItineraryItem;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.StopConstraints;
import kor.search.StoredPlaceTimes;
import kor.testing.BruteForce;
import kor.testing.CurveChecks;
import kor.testing.CurveChecks.Scores;
import kor.testing.Edits;
import kor.testing.Grid;
import kor.testing.ItineraryBruteForce;
import kor.testing.RandomCase;
import kor.testing.RandomItinerary;
import kor.testing.RouteChecks;
import kor.tools.measure.CountingAccount;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 600, shrinking = ShrinkingMode.OFF)
class CurvesAgainstBruteForceTest {
  private static final double[] TOLERANCES = {0, 0, 0.01, 0.1, 0.25, 1};

  @Property(seed = "1", tries = 2000)
  void smallGraphsWithOptions(@ForAll long seed, @ForAll boolean isUnlimited) {
    RandomCase drawn = RandomCase.of(seed, 14, 4);
    Query query = isUnlimited ? drawn.withOptions().withoutBudget() : drawn.withOptions();
    assertCurve(drawn.graph(), query, seed);
  }

  /** Large enough that the label limit is reached and the tables grow. */
  @Property(seed = "2", tries = 150)
  void largerGraphs(@ForAll long seed, @ForAll boolean isUnlimited) {
    RandomCase drawn = RandomCase.of(seed, 80, 6);
    assertCurve(drawn.graph(), isUnlimited ? drawn.query().withoutBudget() : drawn.query(), seed);
  }

  /** Grids have long curves, for which the mixes get tables too. */
  @Property(seed = "10", tries = 16)
  void grids(@ForAll long seed, @ForAll boolean hasTies) {
    SplittableRandom random = new SplittableRandom(seed);
    int side = 10;
    Graph graph = Grid.of(side, () -> hasTies ? 0.1 * random.nextInt(6) : random.nextDouble());
    List<int[]> keywords =
        Stream.generate(() -> random.ints(2, 0, side * side).sorted().distinct().toArray())
            .limit(random.nextInt(4))
            .toList();
    Query query = new Query(0, side * side - 1, keywords, Double.POSITIVE_INFINITY, false);
    assertCurve(graph, query, seed);
  }

  @Example
  void aRowIsNotBeatenByARouteWhoseBudgetDiffersOnlyByRounding() {
    Graph graph =
        new GraphBuilder()
            .addEdge(0, 1, 200, 0.1)
            .addEdge(0, 1, 100.5, 0.3)
            .addEdge(0, 1, 99.9, 0.5)
            .addEdge(0, 1, 10, 9)
            .addEdge(0, 2, 50, 0.1)
            .addEdge(2, 1, 50, 0.2)
            .build(3);

    Answer curve = Plans.exact(graph, withDeadlineAt(graph, 1).query(), Selection.curve(0.01));

    assertThat(Scores.of(curve)).extracting(Scores::objective).containsExactly(200.0, 100.0, 10.0);
  }

  /** Many sums of tenths are equal but for rounding, and the probes' budgets fall among them. */
  @Property(seed = "12", tries = 400)
  void decimalWeights(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int last = random.nextInt(2, 6);
    GraphBuilder builder = new GraphBuilder();
    for (int edge = 0; edge < 4 * last; edge++) {
      int tenths = random.nextInt(1, 8);
      int tail = edge % last;
      int head = Math.min(last, tail + random.nextInt(1, 3));
      builder.addEdge(tail, head, (random.nextInt(30) + 20 * (8 - tenths)) / 10.0, tenths / 10.0);
    }
    Graph graph = builder.build(last + 1);
    RandomItinerary trip = withDeadlineAt(graph, last);
    Query plain = trip.base();

    assertCurve(trip, seed);
    assertCurve(graph, plain, seed);
    for (long bytes = 2000; bytes < 40_000; bytes += 3000) {
      Limits little = new Limits(Long.MAX_VALUE, () -> {}, new CountingAccount(bytes));
      assertHonest(graph, plain, plan(graph, trip.query(), seed, little), optimum(graph, plain));
    }
  }

  /** From node 0, with a deadline that binds nothing but leaves the whole curve to the probes. */
  private static RandomItinerary withDeadlineAt(Graph graph, int target) {
    return new RandomItinerary(
        graph,
        new Query(0, target, List.of(), 60, false),
        List.of(
            new ItineraryItem(new int[] {target}, 1, 0, new StopConstraints(0, null, 0, 60, 0))),
        new StoredPlaceTimes(Places.NONE, Attachments.NONE, null, 1, null, Limits.none()));
  }

  @Property(seed = "3", tries = 800)
  void itineraries(@ForAll long seed) {
    assertCurve(required(RandomItinerary.of(seed, 20, 4)), seed);
  }

  @Property(seed = "11", tries = 400)
  void listsOfEndsClosedEdgesAndAttachedPlaces(@ForAll long seed, @ForAll boolean hasStops) {
    RandomItinerary trip = required(RandomItinerary.of(seed, 20, 3)).withRestrictions(seed);
    assertCurve(
        hasStops
            ? trip
            : new RandomItinerary(trip.graph(), trip.base(), List.of(), trip.placeTimes()),
        seed);
  }

  @Property(seed = "4", tries = 12)
  void manyStopsWithFewPlaces(@ForAll long seed) {
    assertCurve(required(RandomItinerary.of(seed, 12, 8, 8, 2)), seed);
  }

  @Property(seed = "5", tries = 300)
  void theOverlayOfTheIndex(@ForAll long seed) {
    RandomCase drawn = RandomCase.of(seed, 50, 3);
    Query query = seed % 2 == 0 ? drawn.query().withoutBudget() : drawn.withOptions();
    assertRows(drawn.graph(), query, seed, onOverlay(drawn.graph(), query, seed));
  }

  @Property(seed = "6", tries = 300)
  void itinerariesOnTheOverlay(@ForAll long seed) {
    RandomItinerary trip = required(RandomItinerary.of(seed, 30, 3));
    Assume.that(trip.query().itinerary() != null);
    assertRows(trip, seed, onOverlay(trip.graph(), trip.query(), seed));
  }

  @Property(seed = "7", tries = 300)
  void editedGraphs(@ForAll long seed) {
    RandomCase drawn = RandomCase.of(seed, 30, 3);
    SplittableRandom random = new SplittableRandom(seed);
    Edits version = Edits.startingFrom(drawn.graph()).next(random).next(random);
    Query query = drawn.query().withoutBudget();
    Answer answer = Plans.exact(version.graph(), query, selection(seed));
    answer.routes().forEach(row -> RouteChecks.assertFeasible(version.graph(), query, row.route()));
    assertComplete(answer, query, seed, optimum(version.fresh(), query));
  }

  @Property(seed = "8", tries = 60)
  void rowsTellTheTruthWhereverMemoryRunsOut(@ForAll long seed) {
    RandomCase drawn = RandomCase.of(seed, 40, 4);
    Query query = drawn.query().withoutBudget();
    DoubleUnaryOperator optimum = optimum(drawn.graph(), query);
    CountingAccount ample = new CountingAccount(Long.MAX_VALUE);
    plan(drawn.graph(), query, seed, new Limits(Long.MAX_VALUE, () -> {}, ample));
    for (long bytes = ample.peak - 1; bytes > ample.peak / 8; bytes = bytes * 9 / 10) {
      CountingAccount memory = new CountingAccount(bytes);
      Answer answer =
          plan(drawn.graph(), query, seed, new Limits(Long.MAX_VALUE, () -> {}, memory));
      assertThat(memory.used).isZero();
      if (answer.stoppedBy() == null) {
        assertRows(drawn.graph(), query, seed, answer);
      } else {
        assertHonest(drawn.graph(), query, answer, optimum);
      }
    }
  }

  /** Too large for brute force, so single searches are the reference. */
  @Property(seed = "9", tries = 2)
  void aCurveThatRunsOutOfTimeHasBothEndsAndRowsAlongIt(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int side = 60;
    Graph graph = Grid.of(side, () -> random.nextInt(1, 1000));
    Query query = new Query(0, side * side - 1, List.of(), Double.POSITIVE_INFINITY, false);
    int[] checks = {0};
    List<Scores> whole = Scores.of(exactCurve(graph, query, () -> checks[0]++));
    int[] left = {checks[0] / 2};
    Answer answer =
        exactCurve(
            graph,
            query,
            () -> {
              if (left[0]-- < 0) {
                throw new LimitReached(Limit.TIME);
              }
            });

    List<Scores> rows = Scores.of(answer);
    Scores last = whole.get(whole.size() - 1);
    assertThat(answer.stoppedBy()).isEqualTo(Limit.TIME);
    assertThat(whole).containsSubsequence(rows).hasSizeGreaterThan(rows.size());
    assertThat(rows).startsWith(whole.get(0)).endsWith(last);
    for (int i = 1; i < rows.size(); i++) {
      assertThat(rows.get(i).budget() - rows.get(i - 1).budget())
          .isLessThan((last.budget() - whole.get(0).budget()) / 3);
    }
  }

  private static Answer exactCurve(Graph graph, Query query, Runnable onCheck) {
    Limits limits = new Limits(Long.MAX_VALUE, onCheck, MemoryAccount.UNLIMITED);
    return Plans.planner(graph).plan(query, Selection.curve(0), Plans.EXACT, limits);
  }

  private static void assertHonest(
      Graph graph, Query query, Answer answer, DoubleUnaryOperator optimum) {
    Route before = null;
    for (RankedRoute row : answer.routes()) {
      Route route = row.route();
      RouteChecks.assertFeasible(graph, query, route);
      assertThat(row.lowerBound())
          .isLessThanOrEqualTo(optimum.applyAsDouble(route.budget()) * (1 + 1e-10));
      if (row.optimal()) {
        CurveChecks.assertPoint(Scores.of(route), optimum);
      }
      if (before != null) {
        assertThat(route.budget()).isGreaterThan(before.budget());
        assertThat(route.objective()).isLessThan(before.objective());
      }
      before = route;
    }
  }

  private static RandomItinerary required(RandomItinerary trip) {
    Query base = trip.base().minimizingBudget(false);
    return trip.required().with(base.withBudget(2 * base.budget()));
  }

  private static Answer onOverlay(Graph graph, Query query, long seed) {
    return Plans.indexed(graph, query, selection(seed));
  }

  private static Answer plan(Graph graph, Query query, long seed, Limits limits) {
    return Plans.planner(graph).plan(query, selection(seed), Plans.EXACT, limits);
  }

  private static void assertCurve(Graph graph, Query query, long seed) {
    assertRows(graph, query, seed, plan(graph, query, seed, Limits.none()));
  }

  private static void assertCurve(RandomItinerary trip, long seed) {
    assertRows(trip, seed, plan(trip.graph(), trip.query(), seed, Limits.none()));
  }

  private static void assertRows(Graph graph, Query query, long seed, Answer answer) {
    for (RankedRoute row : answer.routes()) {
      RouteChecks.assertFeasible(graph, query, row.route());
      RouteChecks.assertLoopFree(graph, query, row.route());
    }
    assertComplete(answer, query, seed, optimum(graph, query));
  }

  private static void assertRows(RandomItinerary trip, long seed, Answer answer) {
    answer.routes().forEach(row -> new ItineraryBruteForce(trip).replay(row.route()));
    DoubleUnaryOperator optimum =
        budget ->
            new ItineraryBruteForce(trip.with(trip.base().withBudget(budget)))
                .best().stream()
                    .mapToDouble(ItineraryBruteForce.Score::score)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
    assertComplete(answer, trip.base(), seed, optimum);
  }

  private static void assertComplete(
      Answer answer, Query query, long seed, DoubleUnaryOperator optimum) {
    assertThat(answer.stoppedBy()).isNull();
    assertThat(answer.routes())
        .allMatch(row -> row.optimal() && row.lowerBound() == row.route().objective());
    CurveChecks.assertCurve(Scores.of(answer), query.budget(), tolerance(seed), optimum);
  }

  private static DoubleUnaryOperator optimum(Graph graph, Query query) {
    return budget -> BruteForce.optimum(graph, query.withBudget(budget));
  }

  private static Selection selection(long seed) {
    return Selection.curve(tolerance(seed));
  }

  private static double tolerance(long seed) {
    return TOLERANCES[Math.floorMod(seed, TOLERANCES.length)];
  }
}
