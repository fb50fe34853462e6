package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import kor.graph.Graph;
import kor.graph.Places;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.testing.Grid;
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
    for (Query trip : DrawnTrips.of(town, 0, 5, 20, 1)) {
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

  @Test
  void londonsFixedStopsGetTheirListedOptima() {
    ReferenceData.require();
    DataSet london = DataSet.load("osm-london");
    for (KnownItinerary known : KnownItinerary.of(london.name())) {
      Query trip = known.query(london, Places.NONE, Limits.none());
      Limits limits = Limits.none();

      Answer answer = Plans.planner(london.graph()).plan(trip, Selection.BEST, Plans.EXACT, limits);

      assertThat(known.isAnsweredBy(trip, answer)).as(known.id()).isTrue();
      assertThat(limits.steps() / london.graph().nodeCount())
          .as(known.id())
          .isLessThan(trip.minimizesBudget() ? 250 : 2500);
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
