package kor.plan;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import kor.distance.Matrices;
import kor.graph.Graph;
import kor.graph.Penalties;
import kor.graph.SortedNodes;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.index.IndexReader;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.Method;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Rewards;
import kor.search.Route;
import kor.search.Scoring;
import kor.search.Selection;
import kor.search.stroll.StrollSearch;
import kor.search.timetable.Timetable;
import kor.search.topk.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries on one version of a graph, for any number of threads at once. Running out of time
 * or memory is no exception: the answer says so, and holds what was found.
 */
public final class Planner {
  private final PreparedGraph prepared;
  private final Graph graph;
  private final Function<Limits, @Nullable IndexReader> index;
  private final Tuning tuning;

  /** Without a speed-up index. */
  public Planner(Graph graph, Matrices matrices) {
    this(new PreparedGraph(graph, matrices, MemoryAccount.UNLIMITED, 0, null));
  }

  public Planner(PreparedGraph prepared) {
    this(prepared, prepared::indexReader, Tuning.USUAL);
  }

  Planner(PreparedGraph prepared, Function<Limits, @Nullable IndexReader> index, Tuning tuning) {
    this.prepared = prepared;
    this.graph = prepared.graph();
    this.index = index;
    this.tuning = tuning;
  }

  public Answer plan(Query query, Selection selection, Method method, Limits limits) {
    SupportedOptions.require(query, selection, method.algorithm());
    Penalties penalties = query.scoring().penalties();
    Graph penalised = penalties == null ? graph : graph.with(penalties);
    Answer answer =
        new Execution(prepared, penalised, index.apply(limits), method, tuning, limits)
            .answer(query, withRoomForReverses(query, selection));
    answer =
        answer.withRoutes(
            answer.routes().stream().map(row -> summedAgain(penalised, query, row)).toList());
    if (query.itinerary() == null) {
      return answer.withRewardBound(0);
    }
    boolean isProven = answer.routes().stream().limit(1).allMatch(RankedRoute::optimal);
    Answer bounded = isProven ? answer : answer.withRewardBound(Rewards.most(query));
    return selection.tellsApartByMore() ? distinct(bounded, selection) : bounded;
  }

  /** The best route, lengthened. The query needs a finite budget, and no open end. */
  public Answer strolls(Query query, Selection selection, long seed, Limits limits) {
    Answer exact =
        limits.inHalfTheTime(() -> plan(query, Selection.BEST, Method.of(Algorithm.EXACT), limits));
    Penalties penalties = query.scoring().penalties();
    return StrollSearch.from(
        exact, penalties == null ? graph : graph.with(penalties), query, selection, seed, limits);
  }

  /** Any one of the query's feasible routes of least budget. */
  public Answer leastBudgetRoute(Query query, Limits limits) {
    return plan(
        query.withScoring(Scoring.OBJECTIVE).minimizingBudget(true),
        Selection.BEST_SCORE,
        Method.of(Algorithm.EXACT),
        limits);
  }

  /** At most every second sequence of nodes is the reverse of an earlier one. */
  private static Selection withRoomForReverses(Query query, Selection selection) {
    boolean mayReturn =
        query.endAnywhere()
            || Arrays.stream(query.sources())
                .anyMatch(node -> SortedNodes.contains(query.targets(), node));
    return selection.differBy() == DifferBy.NODES && mayReturn && !selection.limitsOverlap()
        ? selection.withK(2 * selection.k() - 1)
        : selection;
  }

  private Answer distinct(Answer answer, Selection selection) {
    Set<Object> seen = new HashSet<>();
    return answer.withRoutes(
        answer.routes().stream()
            .filter(row -> seen.add(selection.differBy().keyOf(graph, row.route())))
            .limit(selection.k())
            .toList());
  }

  /** With its stops, and its scores in walking order. A search adds up whole chains of edges. */
  private static RankedRoute summedAgain(Graph penalised, Query query, RankedRoute row) {
    Route found = row.route();
    Route route;
    if (query.itinerary() == null) {
      Route walk =
          query.endAnywhere()
              ? new Trace(penalised, query, found).toLastStop()
              : Route.along(penalised, found.source(), found.edges());
      route = query.scoring().rescored(penalised, walk).stoppingOnPassing(penalised, query);
    } else {
      route =
          Objects.requireNonNullElse(
              Timetable.of(
                  penalised,
                  query.from(found.source()).minimizingBudget(false),
                  found.edges(),
                  found.stops()),
              found);
    }
    return row.withScore(route, query.scoreOf(route));
  }
}
