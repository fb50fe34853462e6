package kor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kor.graph.Attachments;
import kor.graph.Graph;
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
import kor.testing.Grid;
import kor.testing.ItineraryBruteForce;
import kor.testing.RandomItinerary;
import org.junit.jupiter.api.Test;

/** Itineraries at the edges of what the searches meet. Work is counted, not timed. */
class HardItinerariesTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final PlaceTimes NO_TIMES =
      new StoredPlaceTimes(Places.NONE, Attachments.NONE, null, 1, null, Limits.none());

  private final SplittableRandom random = new SplittableRandom(1);
  private final Graph graph = Grid.of(30, () -> random.nextInt(1, 10));
  private final List<ItineraryItem> items = new ArrayList<>();

  @Test
  void manyDifferentPlacesGetARouteEvenIfCutShort() {
    item(60, 12, 0);
    RandomItinerary trip = trip(5000);

    Answer answer = plan(trip, Selection.BEST, 100);

    assertThat(answer.stoppedBy()).isEqualTo(Limit.TIME);
    new ItineraryBruteForce(trip).replay(answer.routes().get(0).route());
  }

  @Test
  void theFirstRouteCostsNoSweepForEachPlace() {
    Graph large = Grid.of(150, () -> random.nextInt(1, 10));
    int[] places = Grid.keywords(large, 1, 1000, random).get(0);
    for (double reward : new double[] {0, 1}) {
      RandomItinerary trip =
          RandomItinerary.of(
              large,
              new Query(0, 75, List.of(), NEVER, false),
              List.of(
                  new ItineraryItem(places, 30, 0, new StopConstraints(0, 5.0, 0, NEVER, reward))));
      Limits limits = Limits.none();

      Answer answer =
          limits.withinSteps(
              25L * large.nodeCount(),
              () -> Plans.planner(large).plan(trip.query(), Selection.BEST, Plans.EXACT, limits));

      assertThat(answer.routes()).singleElement().matches(row -> row.route().stops().size() == 30);
    }
  }

  @Test
  void manyOptionalPlacesFillTheBudgetEvenIfCutShort() {
    item(60, 20, 1);

    Route route = plan(trip(5000), Selection.BEST, 1000).routes().get(0).route();

    assertThat(route.stops()).hasSize(20);
  }

  @Test
  void aCountOrACommonKeywordAmongFixedStopsIsProven() {
    for (int stop = 0; stop < 18; stop++) {
      item(1, 1, 0);
    }
    item(3, 2, 0);
    item(60, 1, 0);

    assertThat(plan(trip(NEVER), Selection.BEST, 100_000).routes())
        .singleElement()
        .matches(RankedRoute::optimal);
  }

  @Test
  void equalStopsAreNotTriedInEveryOrder() {
    for (int stop = 0; stop < 24; stop++) {
      items.add(
          new ItineraryItem(new int[] {31, 62}, 1, 0, new StopConstraints(stop, 1.0, 0, NEVER, 0)));
    }

    Answer answer = plan(trip(200), Selection.top(3, false), 1000);

    assertThat(answer.routes()).hasSize(3).allMatch(RankedRoute::optimal);
  }

  private void item(int places, int count, double reward) {
    int[] nodes = Grid.keywords(graph, 1, places, random).get(0);
    items.add(
        new ItineraryItem(
            nodes, count, 0, new StopConstraints(items.size(), 5.0, 0, NEVER, reward)));
  }

  private RandomItinerary trip(double budget) {
    return new RandomItinerary(graph, new Query(0, 0, List.of(), budget, false), items, NO_TIMES);
  }

  private Answer plan(RandomItinerary trip, Selection selection, long checks) {
    return Plans.planner(graph)
        .plan(trip.query(), selection, Plans.EXACT, Plans.stoppingAfter(checks));
  }
}
