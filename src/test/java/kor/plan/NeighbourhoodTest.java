package kor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.Fallback;
import kor.search.ItineraryItem;
import kor.search.Query;
import kor.search.Selection;
import kor.search.StopConstraints;
import kor.testing.FewerTries;
import kor.testing.Grid;
import kor.testing.RandomItinerary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Searches that keep near the trip: in the ellipse of a score, or in a band from the index. */
@PropertyDefaults(tries = 1200, shrinking = ShrinkingMode.OFF)
class NeighbourhoodTest {
  @Property(seed = "1", tries = 2500)
  void theBestRoute(@ForAll long seed, @ForAll boolean isPlain) {
    RandomItinerary trip = drawn(seed, 50, 4);
    near(isPlain ? trip.plain() : trip, seed).check();
  }

  @Property(seed = "2")
  void theTopK(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 6) int k,
      @ForAll boolean loops,
      @ForAll DifferBy differBy) {
    near(drawn(seed, 7, 3), seed).wanting(Selection.top(k, loops).differingBy(differBy)).check();
  }

  @Property(seed = "3", tries = 300)
  void curvesAndAlternatives(@ForAll long seed) {
    RandomItinerary trip = drawn(seed, 16, 3).required().unpriced();
    near(trip, seed).wanting(Selection.top(3, false, 0.5)).check();
    near(trip.with(trip.base().minimizingBudget(false)), seed).wanting(Selection.curve(0)).check();
  }

  @Property(seed = "4", tries = 150)
  void whereverItStopsItsRowsTellTheTruth(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int k) {
    near(drawn(seed, k == 1 ? 30 : 7, 3), seed).wanting(Selection.top(k, false)).checkWithHiccups();
  }

  @FewerTries.Exempt
  @Property(seed = "5", tries = 8)
  void bandsForCommonKeywords(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long fromBands =
        LongStream.range(0, 12)
            .filter(
                draw -> {
                  int k = random.nextInt(1, 3);
                  RandomItinerary trip = avenue(random).withPreferences(random.nextLong());
                  return ForcedCase.of(random.nextBoolean() ? trip : trip.plain())
                      .indexedWithCommon(0.03)
                      .wanting(Selection.top(k, false))
                      .check()
                      .stream()
                      .anyMatch(
                          plan ->
                              plan.has(Strategy.INDEX_BANDS) && !plan.has(Fallback.BAND_TOO_WIDE));
                })
            .count();

    assertThat(fromBands).isPositive();
  }

  @Example
  void aShortWalkCostsTheSameWhateverTheBudgetOrTheSizeOfTheTown() {
    List<Long> steps = new ArrayList<>();
    for (int side : new int[] {200, 400}) {
      Graph town = Grid.of(side, () -> 1);
      int home = side * (side / 2) + side / 2;
      List<int[]> keywords =
          List.of(new int[] {home + 5, town.nodeCount() - 1}, new int[] {0, home + 4 * side});
      for (double budget : new double[] {100, Double.POSITIVE_INFINITY}) {
        Limits limits = Limits.none();
        Answer answer =
            Plans.planner(town)
                .plan(
                    new Query(home, home, keywords, budget, false),
                    Selection.BEST,
                    Plans.EXACT,
                    limits);

        assertThat(answer.routes())
            .singleElement()
            .matches(row -> row.optimal() && row.lowerBound() == 18);
        steps.add(limits.steps());
      }
    }

    assertThat(steps).allMatch(count -> count < 5000);
  }

  @Example
  void theEllipseGrowsEvenIfTheDirectWayDwarfsAUsualEdge() {
    GraphBuilder builder =
        new GraphBuilder().addEdge(0, 1, Graph.MAX_WEIGHT, 5).addEdge(1, 2, Graph.MAX_WEIGHT, 5);
    for (int node = 2; node < 9; node++) {
      builder.addEdge(node, node + 1, 1, 1);
    }
    Planner planner =
        Plans.planner(
            builder.build(10),
            null,
            Tuning.USUAL.with(new Tuning.Near(0, 0, 1_000_000, 1, 1, 1, 1e6)));
    Query tooTight = new Query(0, 1, List.of(new int[] {1}), 4, false);
    Limits limits = Limits.none();

    Answer answer =
        limits.withinSteps(
            100_000, () -> planner.plan(tooTight, Selection.BEST, Plans.EXACT, limits));

    assertThat(answer.plan().has(Fallback.NEIGHBOURHOOD_TOO_SMALL)).isTrue();
    assertThat(answer.stoppedBy()).isNull();
    assertThat(answer.routes()).isEmpty();
  }

  /** One way and long, with places on spurs, so that the best routes lie within a narrow band. */
  private static RandomItinerary avenue(SplittableRandom random) {
    int last = 70;
    GraphBuilder builder = new GraphBuilder();
    for (int node = 0; node < last; node++) {
      builder.addEdge(node, node + 1, 100 + random.nextInt(4), 100 + random.nextInt(4));
    }
    int nodes = last + 1;
    List<ItineraryItem> items = new ArrayList<>();
    for (int item = 0; item < 2; item++) {
      int[] places = IntStream.range(nodes, nodes + random.nextInt(2, 5)).toArray();
      nodes += places.length;
      for (int place : places) {
        int corner = random.nextInt(last);
        int spur = random.nextInt(1, 150);
        builder.addEdge(corner, place, spur, 150 - spur).addEdge(place, corner, spur, 150 - spur);
      }
      items.add(
          new ItineraryItem(
              places,
              1,
              0,
              new StopConstraints(
                  item, (double) random.nextInt(300), 0, Double.POSITIVE_INFINITY, 0)));
    }
    RandomItinerary.Table noTimes =
        new RandomItinerary.Table(
            Collections.nCopies(nodes, 0.0),
            Collections.nCopies(nodes, null),
            IntStream.range(0, nodes).boxed().toList());
    Query base =
        new Query(0, last, List.of(), random.nextInt(7600, 9000), false)
            .minimizingBudget(random.nextInt(4) == 0);
    return new RandomItinerary(builder.build(nodes), base, items, noTimes);
  }

  private static RandomItinerary drawn(long seed, int mostNodes, int mostStops) {
    RandomItinerary trip = RandomItinerary.of(seed, mostNodes, 1, mostStops, 3);
    RandomItinerary restricted = seed % 3 == 0 ? trip.withRestrictions(seed) : trip;
    RandomItinerary preferring = seed % 2 == 0 ? restricted.withPreferences(seed) : restricted;
    return seed % 5 < 3 ? preferring.required() : preferring;
  }

  private static ForcedCase near(RandomItinerary trip, long seed) {
    return ForcedCase.of(trip)
        .tuned(usual -> Plans.withNeighbourhoodAtOnce(usual, new SplittableRandom(seed)));
  }
}
