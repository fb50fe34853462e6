package kor.plan;

import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.Penalties;
import kor.graph.SortedNodes;
import kor.search.Algorithm;
import kor.search.DifferBy;
import kor.search.Fallback;
import kor.search.ItineraryItem;
import kor.search.Plan;
import kor.search.Query;
import kor.search.Restrictions;
import kor.search.Scoring;
import kor.search.Selection;
import kor.search.StopConstraints;
import kor.search.Technique;
import kor.search.bound.BoundSizes;
import kor.testing.Grid;
import kor.testing.RandomItinerary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/**
 * Forces each method, technique and fallback on small random cases, compares with brute force, and
 * reads from the plan that it ran. The switches have no default, so a new one needs a case here.
 */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class EveryMethodTest {
  private static final int MOST_DRAWS = 3000;

  private SplittableRandom random;

  @Property(seed = "1")
  void everyStrategy(@ForAll long seed) {
    for (Strategy strategy : Strategy.values()) {
      force(seed, () -> tryFor(strategy), strategy);
    }
  }

  @Property(seed = "2")
  void everyTechnique(@ForAll long seed) {
    for (Technique technique : Technique.values()) {
      force(seed, () -> tryFor(technique), technique);
    }
  }

  @Property(seed = "3", tries = 30)
  void everyFallback(@ForAll long seed) {
    for (Fallback fallback : Fallback.values()) {
      force(seed, () -> tryFor(fallback), fallback);
    }
  }

  @Property(seed = "4")
  void aRelaxedRouteThatKeepsTheHoursIsTheAnswer(@ForAll long seed) {
    force(
        seed,
        () ->
            relaxed().check().stream()
                .filter(plan -> !plan.has(Fallback.RELAXATION_MISSES_THE_HOURS))
                .toList(),
        Strategy.CLOCK_RELAXATION);
  }

  @Property(seed = "5")
  void diagramsWithAnOpenEndListsOfEndsOrLoops(@ForAll long seed) {
    Supplier<RandomItinerary> trips = () -> itinerary(12, 3, 5).withoutClock();
    force(seed, () -> diagrams(endingAnywhere(trips.get())).check(), Technique.DIAGRAM);
    force(seed, () -> diagrams(withListsOfEnds(trips.get())).check(), Technique.DIAGRAM);
    force(
        seed,
        () -> diagrams(itinerary(6, 2, 3).plain()).wanting(Selection.top(4, true)).check(),
        Technique.DIAGRAM);
    force(
        seed,
        () -> diagrams(itinerary(6, 2, 3).withoutClock()).wanting(Selection.top(4, true)).check(),
        Technique.DIAGRAM);
  }

  @Property(seed = "6")
  void toursAndDiagramsOnTheIndex(@ForAll long seed) {
    force(
        seed,
        () -> tours(itinerary(25, 3, 5)).indexed().check(),
        Strategy.INDEX_OVERLAY,
        Strategy.TOUR);
    force(
        seed,
        () -> tours(itinerary(25, 3, 5)).indexed().check(),
        Strategy.INDEX_OVERLAY,
        Strategy.OPTIONAL_STOPS_ON_TOURS);
    force(
        seed,
        () -> diagrams(itinerary(25, 3, 5).withoutClock()).indexed().check(),
        Strategy.INDEX_OVERLAY,
        Technique.DIAGRAM);
    force(
        seed,
        () -> endingInABand(diagrams(longStreet()).indexed().wanting(top()).check()),
        Strategy.INDEX_BANDS,
        Technique.DIAGRAM);
  }

  /** With the usual thresholds: each choice of places is a tour of eight stops or more. */
  @Property(seed = "7", tries = 30)
  void aCountAmongManyStops(@ForAll long seed) {
    force(
        seed,
        () -> ForcedCase.of(errands(6, random.nextInt(3, 5))).check(),
        Strategy.PLACE_CHOICES,
        Strategy.TOUR);
  }

  private List<Plan> tryFor(Strategy strategy) {
    return switch (strategy) {
      case NEIGHBOURHOOD -> near(itinerary(40, 1, 4)).check();
      case WIDE_NEIGHBOURHOOD ->
          near(itinerary(40, 1, 4)).indexed(hierarchy -> Plans.readerOf(hierarchy, 0)).check();
      case INDEX_OVERLAY -> ForcedCase.of(itinerary(30, 1, 4)).indexed().check();
      case INDEX_BANDS ->
          endingInABand(ForcedCase.of(longStreet()).indexed().wanting(top()).check());
      case SCALING -> ForcedCase.of(paperQuery()).checkWithin(2, Algorithm.OS_SCALING);
      case GREEDY ->
          ForcedCase.of(paperQuery()).checkWithin(Double.POSITIVE_INFINITY, Algorithm.GREEDY_2);
      case CURVE -> curve(itinerary(12, 1, 3)).check();
      case ALTERNATIVES ->
          ForcedCase.of(itinerary(15, 1, 3)).wanting(Selection.top(3, false, 0.5)).check();
      case PLACE_SETS ->
          ForcedCase.of(itinerary(5, 1, 3)).wanting(top().differingBy(DifferBy.STOPS)).check();
      case STREETS_FIRST -> streetsFirst().check();
      case TOP_K_BY_PLACES -> orienteering(5, 3).wanting(top()).check();
      case ORIENTEERING -> orienteering(14, 5).check();
      case CLOCK_RELAXATION -> relaxed().check();
      case TOUR_THEN_TOP_K -> tours(itinerary(6, 2, 3)).wanting(top()).check();
      case OPTIONAL_STOPS_ON_TOURS, TOUR -> tours(itinerary(14, 2, 5)).check();
      case LABELS -> ForcedCase.of(itinerary(30, 1, 4).plain()).check();
      case REACHABLE_GRAPH,
          EARLIEST_FINISH,
          BUDGET_AS_OBJECTIVE,
          USABLE_PLACES,
          OPTIONAL_STOPS,
          PLACE_CHOICES,
          TIMED_LABELS ->
          ForcedCase.of(itinerary(14, 1, 4)).check();
    };
  }

  private List<Plan> tryFor(Technique technique) {
    return switch (technique) {
      case COVER_TABLES ->
          ForcedCase.of(itinerary(20, 1, 5))
              .tuned(usual -> usual.with(usual.diagrams(), new BoundSizes(0, 400, 16, 5000)))
              .check();
      case DIAGRAM -> diagrams(itinerary(20, 4, 6).withoutClock()).check();
      case SPANNING_TREES ->
          diagrams(errands(6, 1).withoutClock())
              .tuned(
                  forced ->
                      forced.with(forced.diagrams(), new BoundSizes(0, 1, random.nextInt(1, 6), 1)))
              .check();
      case LOCAL_SEARCH, REWARD_PROOF, SCORE_PROOF, CLOCK_LAYERS -> tryFor(Strategy.ORIENTEERING);
      case CURVE_WALK -> curve(itinerary(14, 1, 3).plain()).check();
      case CURVE_PROBES -> tryFor(Strategy.CURVE);
      case PENALTIES -> tryFor(Strategy.ALTERNATIVES);
    };
  }

  private List<Plan> tryFor(Fallback fallback) {
    return switch (fallback) {
      case NEIGHBOURHOOD_TOO_SMALL, NEIGHBOURHOOD_TOO_LARGE -> tryFor(Strategy.NEIGHBOURHOOD);
      case INDEX_NOT_READY ->
          ForcedCase.of(itinerary(14, 1, 3))
              .indexed(hierarchy -> Plans.readerOf(hierarchy, 0))
              .check();
      case INDEX_MOVED_ON -> movingOn().check();
      case INDEX_ROUNDING -> ForcedCase.of(justOverBudget()).indexed().check();
      case BAND_TOO_WIDE ->
          ForcedCase.of(itinerary(7, 1, 3).plain()).indexed().wanting(top()).check();
      case INDEX_ROUTES_KEPT -> movingOn().checkWithHiccups();
      case CURVE_WALK_OUT_OF_MEMORY -> curve(itinerary(10, 1, 2).plain()).checkWithHiccups();
      case TIES_UNSETTLED -> {
        RandomItinerary trip = itinerary(6, 1, 3);
        yield ForcedCase.of(trip.with(trip.base().minimizingBudget(true)))
            .wanting(Selection.top(random.nextInt(1, 4), false))
            .checkWithHiccups();
      }
      case STREETS_TOO_COSTLY -> streetsFirst().checkWithHiccups();
      case NO_TIME_FOR_THE_MOST -> tryFor(Strategy.STREETS_FIRST);
      case RELAXATION_MISSES_THE_HOURS -> relaxed().check();
      case RELAXATION_CUT_SHORT -> relaxed().checkWithHiccups();
      case TOUR_KEPT -> tours(itinerary(6, 2, 3)).wanting(top()).checkWithHiccups();
      case TABLES_TOO_COSTLY, DIAGRAM_TOO_NARROW -> tryFor(Technique.DIAGRAM);
      case MARGIN_TOO_NARROW -> ForcedCase.of(itinerary(6, 1, 3)).wanting(top()).check();
    };
  }

  /** Checks one drawn case after another, until these steps have all run for one. */
  private void force(long seed, Supplier<List<Plan>> check, Plan.Step... steps) {
    random = new SplittableRandom(seed + Arrays.toString(steps).hashCode());
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      if (check.get().stream().anyMatch(plan -> Arrays.stream(steps).allMatch(plan::has))) {
        return;
      }
    }
    fail("No case ran " + Arrays.toString(steps));
  }

  private RandomItinerary itinerary(int mostNodes, int fewestStops, int mostStops) {
    long seed = random.nextLong();
    RandomItinerary trip = RandomItinerary.of(seed, mostNodes, fewestStops, mostStops, 2);
    return enriched(trip, seed);
  }

  private RandomItinerary enriched(RandomItinerary trip, long seed) {
    RandomItinerary restricted = random.nextInt(3) == 0 ? trip.withRestrictions(seed) : trip;
    return random.nextBoolean() ? restricted.withPreferences(seed) : restricted;
  }

  private ForcedCase orienteering(int mostNodes, int mostStops) {
    long seed = random.nextLong();
    return ForcedCase.of(enriched(RandomItinerary.withCounts(seed, mostNodes, mostStops, 3), seed))
        .tuned(usual -> Plans.withOrienteeringAtOnce(usual, seed % 2 == 0));
  }

  private ForcedCase streetsFirst() {
    return orienteering(6, 3)
        .wanting(random.nextBoolean() ? Selection.BEST : top())
        .tuned(
            forced ->
                forced.with(new Tuning.ChoiceOfPlaces(2, 2, 32, 1e6, 0, forced.places().effort())));
  }

  /** Stops with a stay and a mild deadline on a small grid. The first item has a count. */
  private RandomItinerary errands(int itemCount, int count) {
    Graph grid = Grid.of(3, () -> random.nextInt(1, 10));
    int span = 9 * (itemCount + count);
    List<ItineraryItem> items = new ArrayList<>();
    for (int item = 0; item < itemCount; item++) {
      int stops = item == 0 ? count : 1;
      int[] places =
          random
              .ints(0, grid.nodeCount())
              .distinct()
              .limit(stops + random.nextInt(2))
              .sorted()
              .toArray();
      double opens = random.nextInt(4) == 0 ? random.nextInt(3) : 0;
      items.add(
          new ItineraryItem(
              places,
              stops,
              0,
              new StopConstraints(item, 3.0, opens, random.nextInt(span / 3, 2 * span), 0)));
    }
    Query base =
        new Query(
            0, random.nextInt(grid.nodeCount()), List.of(), random.nextInt(span, 2 * span), false);
    return RandomItinerary.of(
        grid,
        base.withScoring(new Scoring(random.nextInt(4) == 0, random.nextInt(2), null)),
        items);
  }

  /** One way, with lanes and bypasses that differ little, so that the k best fit a narrow band. */
  private RandomItinerary longStreet() {
    int last = random.nextInt(9, 13);
    GraphBuilder builder = new GraphBuilder();
    List<ItineraryItem> items = new ArrayList<>();
    int nodes = last + 1;
    for (int node = 0; node < last; node++) {
      builder.addEdge(node, node + 1, 100 + random.nextInt(4), 100 + random.nextInt(4));
      if (random.nextBoolean()) {
        builder
            .addEdge(node, nodes, 50 + random.nextInt(9), 50)
            .addEdge(nodes, node + 1, 50, 50 + random.nextInt(9));
        nodes++;
      }
    }
    for (int item = random.nextInt(4); item > 0; item--) {
      int[] places = SortedNodes.of(random.ints(2, nodes / 2, nodes).toArray());
      items.add(
          new ItineraryItem(
              places,
              1,
              0,
              new StopConstraints(items.size(), 0.0, 0, Double.POSITIVE_INFINITY, 0)));
    }
    Query base = new Query(0, last, List.of(), last * random.nextDouble(101, 106), false);
    Graph street = builder.build(nodes);
    int dearer = random.nextInt(street.edgeCount());
    Penalties penalties =
        random.nextBoolean()
            ? null
            : new Penalties(edge -> edge == dearer ? 1.03125 : 1, List.of(new int[] {dearer}));
    return RandomItinerary.of(
        street,
        base.withScoring(new Scoring(random.nextInt(4) == 0, random.nextInt(2), penalties)),
        items);
  }

  private static List<Plan> endingInABand(List<Plan> plans) {
    return plans.stream().filter(plan -> !plan.has(Fallback.BAND_TOO_WIDE)).toList();
  }

  private RandomItinerary paperQuery() {
    RandomItinerary trip = itinerary(14, 1, 3).plain();
    return trip.with(trip.base().withScoring(Scoring.OBJECTIVE));
  }

  private static RandomItinerary endingAnywhere(RandomItinerary trip) {
    return trip.with(trip.base().withOptions(trip.base().restrictions(), true));
  }

  private RandomItinerary withListsOfEnds(RandomItinerary trip) {
    IntFunction<int[]> orAnother =
        end -> SortedNodes.of(new int[] {end, random.nextInt(trip.graph().nodeCount())});
    Query base = trip.base();
    Restrictions ends =
        new Restrictions(
            List.of(), null, orAnother.apply(base.source()), orAnother.apply(base.target()));
    return trip.with(base.withOptions(ends, false));
  }

  /** A cheap street of tenths that misses the budget by one bit, and a dear way that fits. */
  private RandomItinerary justOverBudget() {
    int last = random.nextInt(4, 12);
    GraphBuilder builder = new GraphBuilder().addEdge(0, last, 100, 0.1);
    double sum = 0;
    for (int node = 0; node < last; node++) {
      double budget = random.nextInt(1, 10) / 10.0;
      builder.addEdge(node, node + 1, 1, budget);
      sum += budget;
    }
    Query query = new Query(0, last, List.of(), sum, false).upTo(Math.nextDown(sum));
    return RandomItinerary.of(builder.build(last + 1), query, List.of());
  }

  private Selection top() {
    return Selection.top(random.nextInt(2, 6), random.nextBoolean());
  }

  private ForcedCase curve(RandomItinerary trip) {
    Query base = trip.unpriced().base().minimizingBudget(false);
    return ForcedCase.of(trip.required().with(base.withBudget(2 * base.budget())))
        .wanting(Selection.curve(random.nextBoolean() ? 0 : 0.1));
  }

  private ForcedCase movingOn() {
    return ForcedCase.of(longStreet())
        .indexed(hierarchy -> Plans.readerOf(hierarchy, 1))
        .wanting(top());
  }

  private ForcedCase relaxed() {
    return ForcedCase.of(errands(random.nextInt(2, 5), 1))
        .tuned(usual -> usual.with(new Tuning.Itineraries(2, 20)).with(Plans.TOURS_AT_ONCE));
  }

  private ForcedCase near(RandomItinerary trip) {
    return ForcedCase.of(trip.required())
        .tuned(usual -> Plans.withNeighbourhoodAtOnce(usual, random));
  }

  private static ForcedCase tours(RandomItinerary trip) {
    return ForcedCase.of(trip).tuned(usual -> usual.with(Plans.TOURS_AT_ONCE));
  }

  private ForcedCase diagrams(RandomItinerary trip) {
    return ForcedCase.of(trip).tuned(usual -> Plans.withDiagramsAtOnce(usual, 0, random));
  }
}
