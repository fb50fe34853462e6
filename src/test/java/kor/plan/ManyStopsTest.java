package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import kor.graph.Attachments;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.Places;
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
import kor.search.tour.Tours;
import kor.testing.Grid;
import kor.testing.ItineraryBruteForce;
import kor.testing.RandomItinerary;
import kor.testing.ReferenceData;
import kor.tools.data.DataSet;
import kor.tools.data.DrawnTrips;
import kor.tools.data.KnownItinerary;
import kor.tools.data.LeastBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The planner's choice of method for many stops. Work is counted in sweeps of the graph. */
class ManyStopsTest {
  private static final double STAY = 5;
  private static final PlaceTimes NO_TIMES =
      new StoredPlaceTimes(Places.NONE, Attachments.NONE, null, 1, null, Limits.none());

  private final SplittableRandom random = new SplittableRandom(1);
  private final Graph grid = Grid.of(40, () -> random.nextInt(1, 10));
  private final DataSet town = new DataSet("grid", grid, keywordsOfAllSizes());

  @ParameterizedTest
  @CsvSource({
    "30, 0, false",
    "30, 0, true",
    "24, 6, false",
    "24, 6, true",
    "0, 20, false",
    "0, 32, true"
  })
  void areProvenAndGetAGoodRouteEarly(int fixed, int keywords, boolean lopsided) {
    DataSet data = lopsided ? DrawnTrips.lopsided(town) : town;
    Planner planner = Plans.planner(data.graph());
    for (Query open : DrawnTrips.of(data, fixed, keywords, 2, 1)) {
      Query trip = open.withBudget(1.1 * LeastBudget.of(planner, open));

      RankedRoute best =
          planner.plan(trip, Selection.BEST, Plans.EXACT, sweeps(20_000)).routes().get(0);
      Route early =
          planner.plan(trip, Selection.BEST, Plans.EXACT, sweeps(600)).routes().get(0).route();

      assertThat(best.optimal()).isTrue();
      assertFeasible(data.graph(), trip, best.route());
      assertFeasible(data.graph(), trip, early);
      assertThat(early.objective()).isLessThan(1.02 * best.route().objective());
    }
  }

  @Test
  void fewKeywordsKeepTheirTables() {
    for (Query trip : DrawnTrips.of(town, 0, 10, 5, 1)) {
      assertThat(Plans.exact(grid, trip, Selection.BEST).counters()).containsEntry("tourMoves", 0L);
    }
  }

  @Test
  void aBudgetJustTooSmallIsProvenSo() {
    Planner planner = Plans.planner(grid);
    Query open = DrawnTrips.of(town, 22, 3, 1, 1).get(0);
    double least = LeastBudget.of(planner, open);

    Answer enough =
        planner.plan(open.withBudget(least), Selection.BEST, Plans.EXACT, sweeps(20_000));
    Answer tooSmall =
        planner.plan(open.withBudget(least - 1), Selection.BEST, Plans.EXACT, sweeps(20_000));

    Answer soonest =
        planner.plan(
            open.withBudget(least - 1).minimizingBudget(true),
            Selection.BEST,
            Plans.EXACT,
            sweeps(20_000));

    assertThat(enough.routes()).singleElement().matches(RankedRoute::optimal);
    assertThat(List.of(tooSmall, soonest))
        .allMatch(answer -> answer.routes().isEmpty() && answer.stoppedBy() == null);
  }

  @ParameterizedTest
  @CsvSource({"1", "40"})
  void stopsAroundAHubTieInEveryOrder(int longestSpur) {
    GraphBuilder star = new GraphBuilder();
    List<int[]> stops = new ArrayList<>();
    double length = 0;
    for (int leaf = 1; leaf <= 30; leaf++) {
      int spur = random.nextInt(1, longestSpur + 1);
      star.addEdge(0, leaf, spur, spur).addEdge(leaf, 0, spur, spur);
      stops.add(new int[] {leaf});
      length += 2 * spur;
    }
    Query trip = new Query(0, 0, stops, 1e6, false);

    Answer answer =
        Plans.planner(star.build(31)).plan(trip, Selection.BEST, Plans.EXACT, sweeps(2000));

    assertThat(answer.routes()).singleElement().matches(RankedRoute::optimal);
    assertThat(answer.routes().get(0).lowerBound()).isEqualTo(length);
  }

  @Test
  void aVastBudgetIsNoBudget() {
    Query open = DrawnTrips.of(town, 20, 0, 1, 1).get(0);

    Answer vast = Plans.exact(grid, open.withBudget(1e308), Selection.BEST);

    assertThat(vast.routes()).isEqualTo(Plans.exact(grid, open, Selection.BEST).routes());
  }

  @Test
  void theTopFiveAreProvenAndAnOpenEndToo() {
    Planner planner = Plans.planner(grid);
    Query trip = DrawnTrips.of(town, 22, 2, 2, 1).get(1);

    Answer top = planner.plan(trip, Selection.top(5, false), Plans.EXACT, sweeps(20_000));
    Query open = trip.withOptions(List.of(), true);
    Route ended =
        planner.plan(open, Selection.BEST, Plans.EXACT, sweeps(20_000)).routes().get(0).route();

    assertThat(top.routes()).hasSize(5).allMatch(RankedRoute::optimal);
    assertFeasible(grid, open, ended);
    int[] nodes = ended.nodes(grid);
    Query toThatEnd =
        new Query(trip.source(), nodes[nodes.length - 1], trip.keywords(), trip.budget(), false);
    assertSameScore(
        ended.objective(),
        Plans.exact(grid, toThatEnd, Selection.BEST).routes().get(0).lowerBound());
  }

  @ParameterizedTest
  @CsvSource({"1.1, 0.99, 0", "1.2, Infinity, 2"})
  void mildDeadlinesOrAnOrderAreProvenUnderABindingBudget(
      double slack, double deadline, int ordered) {
    Query open = DrawnTrips.of(town, 22, 0, 2, 1).get(1);
    double budget = slack * LeastBudget.of(Plans.planner(grid), open) + 22 * STAY;
    List<ItineraryItem> items = new ArrayList<>();
    for (int[] nodes : open.keywords()) {
      int item = items.size();
      double latest = deadline * budget;
      int after = item < ordered ? 1 << (item + ordered) : 0;
      items.add(new ItineraryItem(nodes, 1, after, new StopConstraints(item, STAY, 0, latest, 0)));
    }
    RandomItinerary trip = new RandomItinerary(grid, open.withBudget(budget), items, NO_TIMES);

    Answer answer =
        Plans.planner(grid).plan(trip.query(), Selection.BEST, Plans.EXACT, sweeps(20_000));

    assertThat(answer.routes()).singleElement().matches(RankedRoute::optimal);
    assertThat(answer.counters().get("tourMoves")).isPositive();
    new ItineraryBruteForce(trip).replay(answer.routes().get(0).route());
  }

  /** The windows are such that the best route without them sometimes keeps them. */
  @Test
  void settingTheClockAsideChangesNoScore() {
    int relaxed = 0;
    for (int round = 0; round < 12; round++) {
      boolean earliest = random.nextBoolean();
      Graph streets = Grid.of(7, () -> random.nextInt(1, 10));
      List<ItineraryItem> items = new ArrayList<>();
      for (int[] nodes : Grid.keywords(streets, 12, random.nextInt(1, 3), random)) {
        double opens = random.nextInt(4) == 0 ? random.nextDouble(6 * STAY) : 0;
        double latest = random.nextInt(4) == 0 ? random.nextInt(60, 250) : 1000;
        items.add(
            new ItineraryItem(
                nodes, 1, 0, new StopConstraints(items.size(), STAY, opens, latest, 0)));
      }
      Query base = new Query(0, random.nextInt(49), List.of(), random.nextInt(150, 260), false);
      RandomItinerary trip =
          new RandomItinerary(streets, base.minimizingBudget(earliest), items, NO_TIMES);

      Answer answer = Plans.exact(streets, trip.query(), Selection.BEST);

      Answer timed =
          new Tours(streets, trip.query(), Limits.none())
              .best(trip.query().allKeywords(), Double.POSITIVE_INFINITY);
      relaxed += answer.plan().has(Strategy.CLOCK_RELAXATION) ? 1 : 0;
      assertThat(answer.routes()).hasSameSizeAs(timed.routes()).allMatch(RankedRoute::optimal);
      for (RankedRoute row : answer.routes()) {
        new ItineraryBruteForce(trip).replay(row.route());
        assertSameScore(row.lowerBound(), timed.routes().get(0).lowerBound());
      }
    }
    assertThat(relaxed).isGreaterThan(6);
  }

  @Test
  void topKEndsWhereHardlyAnyRouteFits() {
    Graph streets = Grid.of(12, () -> random.nextDouble(1, 10));
    Planner planner = Plans.planner(streets);
    Query open =
        new Query(0, 77, Grid.keywords(streets, 20, 1, random), Double.POSITIVE_INFINITY, false);
    Query trip = open.withBudget(LeastBudget.of(planner, open));

    Answer top = planner.plan(trip, Selection.top(3, false), Plans.EXACT, Plans.stoppingAfter(500));

    assertThat(top.stoppedBy()).isNull();
    assertThat(top.routes()).singleElement().matches(RankedRoute::optimal);
  }

  @Test
  void londonsFixedStopsGetTheirListedOptima() {
    ReferenceData.require();
    DataSet london = DataSet.load("osm-london");
    for (KnownItinerary known : KnownItinerary.of(london.name())) {
      Query trip = known.query(london, Places.NONE, Limits.none());
      Limits limits = Limits.none();

      Answer answer = Plans.planner(london.graph()).plan(trip, Selection.BEST, Plans.EXACT, limits);

      assertThat(known.isAnsweredBy(trip, answer)).as(known.id()).isTrue();
      assertThat(limits.steps() / london.graph().nodeCount()).as(known.id()).isLessThan(2500);
      if (trip.minimizesBudget()) {
        Limits finishAlone = Limits.none();
        Plans.planner(london.graph()).leastBudgetRoute(trip, finishAlone);
        assertThat(finishAlone.steps() / london.graph().nodeCount()).as(known.id()).isLessThan(250);
      }
    }
  }

  private Map<String, int[]> keywordsOfAllSizes() {
    Map<String, int[]> postings = new HashMap<>();
    for (int word = 1; word <= 60; word++) {
      postings.put("word " + word, Grid.keywords(grid, 1, 1 + 60 / word / 2, random).get(0));
    }
    return postings;
  }

  /** The limits are checked about once in 4,096 steps, and a sweep takes a step for each node. */
  private Limits sweeps(long count) {
    return Plans.stoppingAfter(count * grid.nodeCount() / 4096);
  }
}
