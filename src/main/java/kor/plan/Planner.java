package kor.plan;

import java.util.Arrays;
import java.util.HashSet;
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
    if (query.itinerary() == null) {
      return answer
          .withRoutes(
              answer.routes().stream().map(row -> withStops(penalised, query, row)).toList())
          .withRewardBound(0);
    }
    boolean isProven = answer.routes().stream().limit(1).allMatch(RankedRoute::optimal);
    Answer bounded = isProven ? answer : answer.withRewardBound(Rewards.most(query));
    return selection.tellsApartByMore() ? distinct(bounded, selection) : bounded;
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

  /** A search sums the price of the budget edge by edge, which rounds otherwise. */
  private static RankedRoute withStops(Graph penalised, Query query, RankedRoute row) {
    Route ended =
        query.endAnywhere() ? new Trace(penalised, query, row.route()).toLastStop() : row.route();
    Route route = query.scoring().rescored(penalised, ended).stoppingOnPassing(penalised, query);
    return row.withScore(route, query.scoreOf(route));
  }
}
