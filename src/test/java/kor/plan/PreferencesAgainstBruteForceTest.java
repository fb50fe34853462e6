package kor.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.ItineraryItem;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Scoring;
import kor.search.Selection;
import kor.search.Stop;
import kor.search.StopChoices;
import kor.search.StopConstraints;
import kor.search.Technique;
import kor.search.itinerary.RewardSearch;
import kor.search.orienteering.Effort;
import kor.search.orienteering.Orienteering;
import kor.search.timetable.Timetable;
import kor.search.tour.Tours;
import kor.testing.Grid;
import kor.testing.ItineraryBruteForce;
import kor.testing.ItineraryChecks;
import kor.testing.RandomItinerary;
import kor.testing.RouteChecks;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Costs, rewards and windows of single choices, a price on the budget, and penalties. */
@PropertyDefaults(tries = 1500, shrinking = ShrinkingMode.OFF)
class PreferencesAgainstBruteForceTest {
  @Property(seed = "1", tries = 3000)
  void bestOnSmallGraphs(@ForAll long seed) {
    ForcedCase.of(drawn(seed, RandomItinerary.of(seed, 12, 1, 5, 3))).check();
  }

  /** Large enough that the label limit is reached and the tables grow. */
  @Property(seed = "2", tries = 300)
  void bestOnLargerGraphs(@ForAll long seed) {
    ForcedCase.of(drawn(seed, RandomItinerary.of(seed, 60, 1, 4, 5).required())).check();
  }

  @Property(seed = "3", tries = 2500)
  void topK(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 9) int k,
      @ForAll boolean loops,
      @ForAll DifferBy differBy) {
    ForcedCase.of(drawn(seed, RandomItinerary.of(seed, 5, 1, 3, 3)))
        .wanting(Selection.top(k, loops).differingBy(differBy))
        .check();
  }

  @Property(seed = "4", tries = 1000)
  void plainQueriesWithAndWithoutTheIndex(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int k) {
    ForcedCase plain =
        ForcedCase.of(drawn(seed, RandomItinerary.of(seed, k == 1 ? 40 : 8, 3)).plain())
            .wanting(Selection.top(k, false));
    plain.check();
    plain
        .indexed()
        .check()
        .forEach(
            plan ->
                assertThat(plan.has(k == 1 ? Strategy.INDEX_OVERLAY : Strategy.INDEX_BANDS))
                    .isTrue());
  }

  @Property(seed = "5", tries = 400)
  void curves(@ForAll long seed) {
    RandomItinerary trip = drawn(seed, RandomItinerary.of(seed, 12, 1, 4, 3)).required().unpriced();
    ForcedCase.of(
            trip.with(trip.base().minimizingBudget(false).withBudget(2 * trip.base().budget())))
        .wanting(Selection.curve(0))
        .check();
  }

  @Property(seed = "6", tries = 600)
  void tours(@ForAll long seed) {
    ForcedCase.of(drawn(seed, RandomItinerary.of(seed, 14, 2, 6, 2)))
        .tuned(usual -> usual.with(Plans.TOURS_AT_ONCE))
        .check();
  }

  /** With and without a local search, which on such small cases finds the best route by itself. */
  @Property(seed = "7", tries = 2000)
  void orienteering(@ForAll long seed, @ForAll boolean searchesLocally) {
    RandomItinerary trip = RandomItinerary.withCounts(seed, 14, 6, 4);
    ForcedCase.of(seed % 4 == 0 ? trip : drawn(seed, trip))
        .tuned(usual -> Plans.withOrienteeringAtOnce(usual, searchesLocally))
        .check()
        .forEach(plan -> assertThat(plan.has(Strategy.ORIENTEERING)).isTrue());
  }

  @Property(seed = "10", tries = 800)
  void optionalItemsOnTheGraphOfPlaces(@ForAll long seed, @ForAll boolean searchesLocally) {
    ForcedCase.of(drawn(seed, RandomItinerary.of(seed, 14, 3, 6, 3)))
        .tuned(usual -> Plans.withOrienteeringAtOnce(usual, searchesLocally))
        .check();
  }

  /** Larger than brute force allows, with times that leave a wide gap between bound and route. */
  @Property(seed = "11", tries = 40)
  void orienteeringAgreesWithToursOnSightsWithWindows(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph grid = Grid.of(7, () -> random.nextDouble(1, 10));
    List<ItineraryItem> sights = new ArrayList<>();
    List<int[]> places = new ArrayList<>();
    List<StopConstraints> choices = new ArrayList<>();
    for (int place : random.ints(0, grid.nodeCount()).distinct().limit(13).toArray()) {
      double opens = random.nextDouble(80);
      StopConstraints own =
          new StopConstraints(
              sights.size(),
              random.nextDouble(3, 9),
              opens,
              opens + random.nextDouble(20, 120),
              random.nextInt(9),
              random.nextInt(1, 9),
              true,
              null);
      sights.add(new ItineraryItem(new int[] {place}, 1, 0, own));
      places.add(new int[] {place});
      choices.add(
          new StopConstraints(
              0, own.stay(), own.earliest(), own.latest(), own.cost(), own.reward(), true, null));
    }
    Query base =
        new Query(
                0, random.nextInt(grid.nodeCount()), List.of(), random.nextDouble(100, 160), false)
            .withScoring(new Scoring(false, random.nextInt(2), null));
    RandomItinerary asOneItem =
        RandomItinerary.of(
            grid,
            base,
            List.of(
                new ItineraryItem(
                    StopChoices.of(places, choices, Limits.none()), sights.size(), 0)));
    Query asItems = RandomItinerary.of(grid, base, sights).query();

    Answer answer =
        Plans.planner(grid, null, Plans.withOrienteeringAtOnce(Tuning.USUAL, false))
            .plan(asOneItem.query(), Selection.BEST, Plans.EXACT, Limits.none());
    Route byTours =
        new RewardSearch(
                grid,
                asItems,
                Selection.BEST,
                new Tours(grid, asItems, Limits.none()),
                Limits.none())
            .run()
            .routes()
            .get(0)
            .route();

    assertThat(answer.plan().has(Technique.CLOCK_LAYERS)).isTrue();
    ItineraryChecks.assertRows(
        asOneItem,
        answer,
        List.of(
            new ItineraryBruteForce.Score(
                byTours.reward(), byTours.objective(), byTours.objective())));
  }

  @Property(seed = "8", tries = 120)
  void whereverOrienteeringStopsItsRowsTellTheTruth(@ForAll long seed, @ForAll boolean isTopK) {
    ForcedCase.of(drawn(seed, RandomItinerary.withCounts(seed, isTopK ? 5 : 12, isTopK ? 3 : 5, 3)))
        .wanting(isTopK ? Selection.top(3, false) : Selection.BEST)
        .tuned(usual -> Plans.withOrienteeringAtOnce(usual, seed % 2 == 0))
        .checkWithHiccups();
  }

  @Property(seed = "12", tries = 150)
  void afterAnyNumberOfStepsTheRowsTellTheTruth(@ForAll long seed, @ForAll boolean isTopK) {
    RandomItinerary trip =
        drawn(seed, RandomItinerary.withCounts(seed, isTopK ? 5 : 12, isTopK ? 3 : 5, 3));
    Selection selection = isTopK ? Selection.top(3, false) : Selection.BEST;
    Planner planner =
        Plans.planner(
            trip.graph(), null, Plans.withOrienteeringAtOnce(Tuning.USUAL, seed % 2 == 0));
    Query query = trip.query(selection);
    Answer answer = planner.plan(query, selection, Plans.EXACT, Limits.none());
    List<ItineraryBruteForce.Score> expected =
        isTopK
            ? ItineraryChecks.expected(trip, selection, answer)
            : new ItineraryBruteForce(trip).best();
    Assume.that(expected != null);
    for (long checks = 0; ; checks += 1 + checks / 4) {
      answer = planner.plan(query, selection, Plans.EXACT, Plans.stoppingAfter(checks));
      ItineraryChecks.assertHonest(trip, answer, expected);
      if (answer.stoppedBy() == null) {
        break;
      }
    }
  }

  /** Sums of such rewards have no common grain, and tie only after rounding. */
  @Property(seed = "13", tries = 600)
  void rewardsOfAnySizeAndHugeCostsAndPrices(@ForAll long seed, @ForAll boolean searchesLocally) {
    SplittableRandom random = new SplittableRandom(seed);
    double perReward = new double[] {Math.PI, 1e-7 / 3, 0.1, 1e98}[random.nextInt(4)];
    double perCost = random.nextInt(3) == 0 ? 1e90 : 1;
    RandomItinerary usual = drawn(seed, RandomItinerary.withCounts(seed, 12, 5, 4));
    Scoring scoring = usual.base().scoring();
    Query base =
        usual
            .base()
            .withScoring(
                new Scoring(
                    scoring.minimizesBudget(),
                    perCost * scoring.budgetPrice(),
                    scoring.penalties()));
    RandomItinerary dear =
        usual.with(random.nextInt(4) == 0 ? base.withBudget(1e308) : base).scaled(perCost, 1);
    Query query = dear.scaled(1, perReward).query();

    Answer answer =
        Plans.planner(
                dear.graph(), null, Plans.withOrienteeringAtOnce(Tuning.USUAL, searchesLocally))
            .plan(query, Selection.BEST, Plans.EXACT, Limits.none());

    // The unit of the rewards changes nothing, and brute force compares them to six decimals.
    List<ItineraryBruteForce.Score> expected = new ItineraryBruteForce(dear).best();
    assertThat(answer.routes()).hasSameSizeAs(expected).allMatch(RankedRoute::optimal);
    for (RankedRoute row : answer.routes()) {
      assertThat(row.route().reward() / perReward)
          .isCloseTo(expected.get(0).reward(), within(1e-9));
      RouteChecks.assertSameScore(query.scoreOf(row.route()), expected.get(0).score());
    }
  }

  /**
   * One-way streets, on which a cap hides the way back to a place from some stops and not others.
   */
  @Property(seed = "14", tries = 1500)
  void underACapNoPlaceIsTakenTwice(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = 7;
    GraphBuilder streets = new GraphBuilder();
    List<int[]> places = new ArrayList<>();
    List<StopConstraints> choices = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      streets.addEdge(node, (node + 1) % nodes, random.nextInt(1, 4), 1);
      streets.addEdge(random.nextInt(nodes), random.nextInt(nodes), random.nextInt(1, 6), 1);
      places.add(new int[] {node});
      choices.add(new StopConstraints(0, 0.0, 0, Double.POSITIVE_INFINITY, random.nextInt(1, 9)));
    }
    Graph graph = streets.build(nodes);
    RandomItinerary trip =
        RandomItinerary.of(
            graph,
            new Query(0, nodes - 1, List.of(), 100, false),
            List.of(
                new ItineraryItem(
                    StopChoices.of(places, choices, Limits.none()), random.nextInt(4, 9), 0)));
    DoubleFunction<Route> bestBelow =
        cap ->
            new Orienteering(
                    graph, trip.query(), cap, new Effort(8, 64, 0), new Plan(), Limits.none())
                .run()
                .routes()
                .get(0)
                .route();
    Route best = bestBelow.apply(Double.POSITIVE_INFINITY);

    Route capped = bestBelow.apply(best.objective() + 0.5);

    assertThat(capped.stops()).extracting(Stop::place).doesNotHaveDuplicates();
    assertThat(capped.objective()).isEqualTo(best.objective());
  }

  @Property(seed = "9", tries = 1000)
  void theStartSlackIsTheLongestDelayThatCostsNoTime(@ForAll long seed) {
    RandomItinerary trip = drawn(seed, RandomItinerary.of(seed, 12, 1, 4, 3));
    for (RankedRoute row : Plans.exact(trip.graph(), trip.query(), Selection.BEST).routes()) {
      Route route = row.route();
      double slack = Timetable.startSlack(trip.query(), route);
      ItineraryBruteForce rules = new ItineraryBruteForce(trip);
      double margin = 1e-6 * (1 + route.budget());

      assertThat(rules.finishOf(route, slack)).isCloseTo(route.budget(), within(margin / 100));
      assertThat(rules.finishOf(route, slack + margin)).isGreaterThan(route.budget() + margin / 2);
    }
  }

  @Example
  void whileADoorIsShutTheSlowerPleasantWayCostsNoTime() {
    Graph graph = new GraphBuilder().addEdge(0, 1, 10, 5).addEdge(0, 1, 1, 50).build(2);
    Query priced = new Query(0, 1, List.of(), 100, false).withScoring(new Scoring(false, 1, null));
    DoubleUnaryOperator scoreIfOpenFrom =
        opens -> {
          ItineraryItem cafe =
              new ItineraryItem(new int[] {1}, 1, 0, new StopConstraints(0, null, opens, 100, 0));
          return Plans.exact(
                  graph, RandomItinerary.of(graph, priced, List.of(cafe)).query(), Selection.BEST)
              .routes()
              .get(0)
              .lowerBound();
        };

    assertThat(scoreIfOpenFrom.applyAsDouble(0)).isEqualTo(10 + 5);
    assertThat(scoreIfOpenFrom.applyAsDouble(60)).isEqualTo(1 + 60);
  }

  private static RandomItinerary drawn(long seed, RandomItinerary trip) {
    return (seed % 3 == 0 ? trip.withRestrictions(seed) : trip).withPreferences(seed);
  }
}
