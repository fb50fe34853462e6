package kor.plan;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import kor.distance.Surroundings;
import kor.graph.Graph;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.DifferBy;
import kor.search.Itinerary;
import kor.search.Order;
import kor.search.Query;
import kor.search.Selection;
import kor.search.bound.BoundSizes;
import kor.search.bound.TableGuide;
import kor.search.corridor.Corridor;
import kor.search.corridor.Neighbourhood;
import kor.search.exact.BoundPolicy;
import kor.search.itinerary.PlaceChoices;
import kor.search.orienteering.Effort;

/** Says which method suits a query, or a part of one, by the thresholds of the {@link Tuning}. */
final class Chooser implements BoundPolicy {
  private final Graph whole;
  private final IndexCosts index;
  private final Algorithm algorithm;
  private final Tuning tuning;
  private final Limits limits;

  Chooser(Graph whole, IndexCosts index, Algorithm algorithm, Tuning tuning, Limits limits) {
    this.whole = whole;
    this.index = index;
    this.algorithm = algorithm;
    this.tuning = tuning;
    this.limits = limits;
  }

  /** Of the strategies that suit a query, the first in their order runs. */
  @SuppressWarnings("ReferenceEquality") // A derived graph has the options applied already.
  boolean suits(Strategy strategy, Graph graph, Query query, Selection selection) {
    boolean isWhole = graph == whole;
    boolean isTopK = selection.k() > 1;
    return switch (strategy) {
      case NEIGHBOURHOOD -> mayStayNear(query);
      case INDEX_BANDS -> isWhole && index.isWorth(index.ofBands(query, selection), query);
      case INDEX_OVERLAY -> isWhole && index.isWorth(index.ofOverlay(query, selection), query);
      case WIDE_NEIGHBOURHOOD ->
          isWhole && mayStayNear(query) && index.isWorth(costOfIndex(query, selection), query);
      case REACHABLE_GRAPH -> isWhole && (changesTheGraph(query) || selection.limitsOverlap());
      case SCALING -> algorithm == Algorithm.OS_SCALING || algorithm == Algorithm.BUCKET_BOUND;
      case GREEDY -> algorithm.isGreedy();
      case CURVE -> selection.isCurve();
      case ALTERNATIVES -> selection.limitsOverlap();
      case EARLIEST_FINISH -> query.minimizesBudget() && selection.goal() == Selection.Goal.RANKING;
      case BUDGET_AS_OBJECTIVE -> query.minimizesBudget();
      case PLACE_SETS -> isTopK && selection.differBy() == DifferBy.STOPS;
      case USABLE_PLACES ->
          hasOptionalStops(query)
              || rewardsVary(query)
              || stopsCompete(query)
              || hasManyHardStops(query);
      case STREETS_FIRST ->
          isOrienteering(query, isTopK)
              && countedStops(query) < tuning.places().fewestStopsToSkipStreets();
      case TOP_K_BY_PLACES -> isTopK && isOrienteering(query, isTopK);
      case ORIENTEERING -> isOrienteering(query, isTopK);
      case CLOCK_RELAXATION -> !isTopK && mayKeepTheHoursByLuck(query);
      case TOUR_THEN_TOP_K -> isTopK && isTour(query);
      case OPTIONAL_STOPS_ON_TOURS -> !isTopK && hasOptionalStops(query) && isTour(query);
      case OPTIONAL_STOPS -> hasOptionalStops(query);
      case PLACE_CHOICES -> !isPlain(query) && PlaceChoices.areFew(query, mostPlaceChoices());
      case TOUR -> !isTopK && selection.goal() != Selection.Goal.FEASIBILITY && isTour(query);
      case TIMED_LABELS -> !isPlain(query);
      case LABELS -> true;
    };
  }

  /** Diagrams know nothing of the clock, nor of stops that need different places. */
  @Override
  public boolean prefersDiagram(Corridor corridor, TableGuide tables) {
    Tuning.Diagrams diagrams = tuning.diagrams();
    int keywords = corridor.query.keywords().size();
    int left = Integer.bitCount(tables.untracked());
    double tableWork = tables.levelWork() * Math.pow(2, left / diagrams.keywordsPerDoubling());
    double diagramWork = diagrams.sweepsPerKeyword() * keywords * corridor.graph.edgeCount();
    return left > 1
        && keywords >= diagrams.fewestKeywords()
        && tableWork >= diagramWork
        && !corridor.mindsClock()
        && !stopsCompete(corridor.query);
  }

  @Override
  public BoundSizes sizes() {
    return tuning.sizes();
  }

  Effort effort() {
    return tuning.places().effort();
  }

  int mostPlaceChoices() {
    return tuning.itineraries().mostPlaceChoices();
  }

  /** The work after which a brief search of the streets gives way to the graph of places. */
  long stepsOnTheStreets(Graph graph, Query query) {
    Tuning.ChoiceOfPlaces rates = tuning.places();
    double sweeps = 0;
    for (int stops : Objects.requireNonNull(query.itinerary()).groupsOf(query.allKeywords())) {
      sweeps +=
          rates.sweepsPerItem()
              + rates.sweepsPerPlace()
                  * query.keywords().get(Integer.numberOfTrailingZeros(stops)).length;
    }
    return (long) (sweeps * graph.nodeCount());
  }

  private static boolean isPlain(Query query) {
    return query.itinerary() == null;
  }

  private static boolean changesTheGraph(Query query) {
    return !query.restrictions().isEmpty() || query.endAnywhere();
  }

  private static boolean hasOptionalStops(Query query) {
    return query.required() != query.allKeywords();
  }

  private static boolean stopsCompete(Query query) {
    return query.itinerary() != null && query.itinerary().stopsCompete();
  }

  private static boolean rewardsVary(Query query) {
    return query.itinerary() != null && query.itinerary().withVariedRewards() != 0;
  }

  /** Whether the hard part is which places to take, which the bounds on the streets do not see. */
  private boolean isOrienteering(Query query, boolean isTopK) {
    return rewardsVary(query) || hasHardCounts(query) || (!isTopK && hasManyOptionalStops(query));
  }

  private boolean hasHardCounts(Query query) {
    return stopsCompete(query)
        && countedStops(query) + (hasPreferences(query) ? 1 : 0) >= tuning.places().fewestStops()
        && (hasOptionalStops(query) || PlaceChoices.count(query) > mostPlaceChoices());
  }

  /** Without a clock, a tour's spanning trees bound the reward better. */
  private boolean hasManyOptionalStops(Query query) {
    Itinerary itinerary = query.itinerary();
    return itinerary != null
        && Integer.bitCount(itinerary.optional()) >= tuning.places().fewestOptionalStops()
        && (itinerary.mindsClock() || !isTour(query));
  }

  private static int countedStops(Query query) {
    return Integer.bitCount(Objects.requireNonNull(query.itinerary()).withSiblings());
  }

  private static boolean hasPreferences(Query query) {
    return query.scoring().budgetPrice() > 0
        || Objects.requireNonNull(query.itinerary())
            .asks(query.allKeywords(), asked -> asked.cost() > 0);
  }

  /**
   * Stops that have only a stay are better left to diagrams, and so is an order under a budget,
   * which only they weigh against the objective.
   */
  private boolean hasManyHardStops(Query query) {
    Itinerary itinerary = query.itinerary();
    boolean hasOneWeight = query.minimizesBudget() || Double.isInfinite(query.budget());

    return itinerary != null
        && hasStopsInAnyOrder(query, tuning.tours().fewestStops())
        && (itinerary.mindsClock()
            || hasOptionalStops(query)
            || (query.order() != Order.ANY && hasOneWeight));
  }

  /** At least so many, in no fixed order, and none of which competes with another for a place. */
  private static boolean hasStopsInAnyOrder(Query query, int fewest) {
    return query.keywords().size() >= fewest
        && !query.order().isFixed(query.allKeywords())
        && !stopsCompete(query);
  }

  private boolean isTour(Query query) {
    if (!hasManyHardStops(query)) {
      return false;
    }
    Tuning.TourLimits tours = tuning.tours();
    long fixed = query.keywords().stream().filter(nodes -> nodes.length == 1).count();
    return SortedNodes.countOf(query.keywords())
        <= (fixed < tours.manyFixedStops() ? tours.mostPlaces() : tours.mostPlacesAmongFixed());
  }

  /** Windows that are spread over the trip dictate its order, and are not kept by luck. */
  private boolean mayKeepTheHoursByLuck(Query query) {
    Itinerary itinerary = query.itinerary();
    return itinerary != null
        && hasStopsInAnyOrder(query, tuning.itineraries().fewestStopsToRelaxClock())
        && !hasOptionalStops(query)
        && itinerary.mindsClock()
        && IntStream.range(0, query.keywords().size())
            .allMatch(keyword -> isOpenEarly(query, itinerary, keyword));
  }

  private boolean isOpenEarly(Query query, Itinerary itinerary, int keyword) {
    double early = query.leastStay() / 2;
    return Arrays.stream(query.keywords().get(keyword))
        .anyMatch(
            node -> {
              limits.check();
              return itinerary.visitsAt(keyword, node, query.budgetLimit()).stream()
                  .anyMatch(visit -> visit.begin(early) == early);
            });
  }

  private boolean mayStayNear(Query query) {
    return algorithm == Algorithm.EXACT
        && whole.nodeCount() >= tuning.near().fewestNodes()
        && Integer.bitCount(query.allKeywords() & ~query.required())
            < tuning.places().fewestOptionalStops()
        && !query.lacksAKeyword()
        && Surroundings.spans(whole, query.travelCeiling(), tuning.near().fewestEdges());
  }

  private double costOfIndex(Query query, Selection selection) {
    return Math.min(index.ofBands(query, selection), index.ofOverlay(query, selection));
  }

  /** The first neighbourhood gives way where the index is likely to be quicker. */
  Neighbourhood.Allowance allowanceFor(Strategy strategy, Query query, Selection selection) {
    Tuning.Near near = tuning.near();
    double ofIndex =
        strategy == Strategy.NEIGHBOURHOOD
            ? costOfIndex(query, selection)
            : Double.POSITIVE_INFINITY;
    long toMeet = (long) (near.indexCostsToMeet() * ofIndex);
    return new Neighbourhood.Allowance(
        Math.min(near.firstArcs(), toMeet),
        toMeet,
        (long) (near.indexCostsInAll() * ofIndex),
        near.mostShare() * whole.nodeCount(),
        near.sweepsPerTry());
  }
}
