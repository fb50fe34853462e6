package kor.plan;

import java.util.List;
import java.util.Objects;
import kor.graph.Graph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.plan.index.IndexReader;
import kor.plan.index.IndexedSearch;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Plan;
import kor.search.Query;
import kor.search.Selection;
import kor.search.Solver;
import kor.search.corridor.Corridor;
import kor.search.corridor.Neighbourhood;
import kor.search.corridor.ReachableGraph;
import kor.search.curve.TradeOffSearch;
import kor.search.exact.ExactSearch;
import kor.search.greedy.GreedySearch;
import kor.search.itinerary.ClockRelaxation;
import kor.search.itinerary.PlaceChoices;
import kor.search.itinerary.PlaceSets;
import kor.search.itinerary.RewardSearch;
import kor.search.itinerary.StreetsFirst;
import kor.search.itinerary.SubsetSolver;
import kor.search.itinerary.TopKByPlaces;
import kor.search.itinerary.TourThenTopK;
import kor.search.orienteering.Orienteering;
import kor.search.scaling.ScalingSearch;
import kor.search.topk.Alternatives;
import kor.search.topk.EarliestFinish;
import kor.search.tour.Tours;
import org.jspecify.annotations.Nullable;

/** Runs the methods that the {@link Chooser} picks for one query, and notes them in its plan. */
final class Execution {
  private static final List<Strategy> ALL = List.of(Strategy.values());

  private final Plan plan = new Plan();
  private final PreparedGraph prepared;
  private final Graph whole;
  private final @Nullable IndexReader index;
  private final Method method;
  private final IndexCosts indexCosts;
  private final Chooser chooser;
  private final Limits limits;

  /** {@code whole} is the prepared graph, with the penalties of the query. */
  Execution(
      PreparedGraph prepared,
      Graph whole,
      @Nullable IndexReader index,
      Method method,
      Tuning tuning,
      Limits limits) {
    this.prepared = prepared;
    this.whole = whole;
    this.index = index;
    this.method = method;
    this.limits = limits;
    indexCosts =
        new IndexCosts(
            whole, method.algorithm() == Algorithm.EXACT ? index : null, tuning.index(), limits);
    chooser = new Chooser(whole, indexCosts, method.algorithm(), tuning, limits);
  }

  Answer answer(Query query, Selection selection) {
    return among(ALL).solve(whole, query, selection).withPlan(plan);
  }

  /** Solves by the first of these methods that suits, and then frees its memory. */
  private Solver among(List<Strategy> rows) {
    return (graph, query, selection) -> {
      long mark = limits.reserved();
      try {
        int row = 0;
        while (!chooser.suits(rows.get(row), graph, query, selection)) {
          row++;
        }
        plan.add(rows.get(row));
        return run(
            rows.get(row), among(rows.subList(row + 1, rows.size())), graph, query, selection);
      } catch (LimitReached reached) {
        return Answer.empty(reached.limit());
      } finally {
        limits.releaseTo(mark);
      }
    };
  }

  private Answer run(
      Strategy strategy, Solver below, Graph graph, Query query, Selection selection) {
    return switch (strategy) {
      case NEIGHBOURHOOD, WIDE_NEIGHBOURHOOD ->
          new Neighbourhood(
                  graph,
                  query,
                  chooser.allowanceFor(strategy, query, selection),
                  below,
                  plan,
                  limits)
              .run(selection);
      case INDEX_BANDS -> indexed(query, selection, below).inBands(indexCosts.rareKeywords(query));
      case INDEX_OVERLAY -> indexed(query, selection, below).onOverlay();
      case REACHABLE_GRAPH ->
          ReachableGraph.solve(graph, query, selection, radiusOf(query), below, limits);
      case SCALING ->
          prepared.withMatrices(
              graph,
              method.algorithm(),
              limits,
              (flat, matrices) ->
                  ScalingSearch.run(flat, matrices, query, selection, method, limits));
      case GREEDY ->
          prepared.withMatrices(
              graph,
              method.algorithm(),
              limits,
              (flat, matrices) -> GreedySearch.run(flat, matrices, query, method, limits));
      case CURVE ->
          new TradeOffSearch(graph, query, selection.tolerance(), below, plan, limits).run();
      case ALTERNATIVES -> new Alternatives(graph, query, selection, below, plan, limits).run();
      case EARLIEST_FINISH -> new EarliestFinish(graph, query, selection, below, plan).run();
      case BUDGET_AS_OBJECTIVE ->
          below.solve(graph, query, selection).map(route -> query.scoring().rescored(graph, route));
      case PLACE_SETS ->
          Corridor.solve(
              graph,
              query,
              selection,
              limits,
              (part, inside, wanted) ->
                  new PlaceSets(part, inside, wanted.k(), below, limits).run());
      case USABLE_PLACES -> Corridor.solve(graph, query, selection, limits, below);
      case STREETS_FIRST -> streetsFirst(graph, query, selection, below);
      case TOP_K_BY_PLACES -> new TopKByPlaces(graph, query, selection, below, limits).run();
      case ORIENTEERING ->
          new Orienteering(graph, query, selection.cap(), chooser.effort(), plan, limits).run();
      case CLOCK_RELAXATION ->
          ClockRelaxation.best(
              graph, query, among(List.of(Strategy.TIMED_LABELS)), below, plan, limits);
      case TOUR_THEN_TOP_K -> TourThenTopK.solve(graph, query, selection, below, plan);
      case OPTIONAL_STOPS_ON_TOURS ->
          new RewardSearch(graph, query, selection, new Tours(graph, query, limits), limits).run();
      case OPTIONAL_STOPS ->
          new RewardSearch(
                  graph, query, selection, new SubsetSolver(graph, query, selection, below), limits)
              .run();
      case PLACE_CHOICES ->
          PlaceChoices.solve(graph, query, selection, chooser.mostPlaceChoices(), below, limits);
      case TOUR -> new Tours(graph, query, limits).best(query.allKeywords(), selection.cap());
      case TIMED_LABELS, LABELS ->
          new ExactSearch(selection, chooser, plan, limits).run(graph, query);
    };
  }

  private IndexedSearch indexed(Query query, Selection selection, Solver below) {
    return new IndexedSearch(
        whole, Objects.requireNonNull(index), query, selection, below, chooser, plan, limits);
  }

  private Answer streetsFirst(Graph graph, Query query, Selection selection, Solver byPlaces) {
    Solver streets = among(ALL.subList(ALL.indexOf(Strategy.ORIENTEERING) + 1, ALL.size()));
    return new StreetsFirst(query, selection, plan, limits)
        .run(
            (asked, steps) ->
                limits.inHalfTheTime(
                    () -> limits.withinSteps(steps, () -> streets.solve(graph, asked, selection))),
            (asked, steps) ->
                limits.withinSteps(steps, () -> byPlaces.solve(graph, asked, selection)),
            chooser.stepsOnTheStreets(graph, query));
  }

  /** A greedy route may exceed the budget. */
  private double radiusOf(Query query) {
    return method.algorithm().isGreedy() ? Double.POSITIVE_INFINITY : query.budgetLimit();
  }
}
