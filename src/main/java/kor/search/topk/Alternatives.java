package kor.search.topk;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Solver;
import kor.search.Technique;
import org.jspecify.annotations.Nullable;

/**
 * Routes that overlap each better one by no more than a share of the budget that they travel.
 *
 * <p>The first few routes in exact order are tried first, and those that qualify are proven best
 * for their rank. Further ones come from searching again with a rising penalty on the streets
 * already used, which proves nothing and may miss routes that exist.
 */
public final class Alternatives {
  private static final int EXTRA_ROUTES_IN_ORDER = 3;
  private static final int PLACE_SETS_PER_ROW = 4;
  private static final int PENALTY_ROUNDS = 5;
  private static final double PENALTY_GROWTH = 2.5;

  /** As a share of what the best route pays in objective for each unit of budget. */
  private static final double FIRST_PENALTY = 0.5;

  /** A chosen route and the edges that count as in common with it: its own, in either direction. */
  private static final class Chosen {
    final RankedRoute ranked;
    final IntSet edges = new IntOpenHashSet();
    double penalty = FIRST_PENALTY;

    Chosen(Graph graph, RankedRoute ranked) {
      this.ranked = ranked;
      int[] first = graph.forward().first;
      int tail = ranked.route().source();
      for (int edge : ranked.route().edges()) {
        int head = graph.head(edge);
        edges.add(edge);
        for (int back = first[head]; head != tail && back < first[head + 1]; back++) {
          if (graph.head(back) == tail) {
            edges.add(back);
          }
        }
        tail = head;
      }
    }
  }

  private final Graph graph;
  private final Query query;
  private final Selection selection;
  private final Solver solver;
  private final Plan plan;
  private final Limits limits;
  private final List<Chosen> rows = new ArrayList<>();
  private final Map<String, Long> counters = new HashMap<>();
  private @Nullable Limit stoppedBy;
  private double rewardBound = Double.POSITIVE_INFINITY;

  public Alternatives(
      Graph graph, Query query, Selection selection, Solver solver, Plan plan, Limits limits) {
    this.graph = graph;
    this.query = query;
    this.selection = selection;
    this.solver = solver;
    this.plan = plan;
    this.limits = limits;
  }

  public Answer run() {
    try {
      fill();
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
    }
    return new Answer(rows.stream().map(row -> row.ranked).toList(), stoppedBy, counters)
        .withRewardBound(rewardBound);
  }

  private void fill() {
    boolean byStops = selection.differBy() == DifferBy.STOPS;
    int wanted = selection.k() * (byStops ? PLACE_SETS_PER_ROW : 1) + EXTRA_ROUTES_IN_ORDER;
    List<RankedRoute> inOrder = search(graph, query, wanted);
    for (RankedRoute candidate : inOrder) {
      if (rows.size() < selection.k()) {
        tryToAdd(candidate);
      }
    }
    // A route found under penalties need not be the best through its places.
    if (inOrder.size() < wanted || byStops) {
      return;
    }
    // A route of less reward can have any objective.
    double lowerBound =
        query.required() == query.allKeywords() ? inOrder.get(wanted - 1).lowerBound() : 0;
    limits.reserve(2L * Double.BYTES * graph.edgeCount());
    int failures = 0;
    while (rows.size() < selection.k() && failures < PENALTY_ROUNDS && stoppedBy == null) {
      failures++;
      plan.add(Technique.PENALTIES);
      for (RankedRoute found : search(penalised(), query.minimizingBudget(false), 1)) {
        Route route = query.scoring().rescored(graph, found.route());
        if (tryToAdd(new RankedRoute(route, false, Math.min(lowerBound, query.scoreOf(route))))) {
          failures = 0;
        }
      }
    }
  }

  private List<RankedRoute> search(Graph weighted, Query asked, int k) {
    Answer answer = solver.solve(weighted, asked, selection.withK(k));
    answer.counters().forEach((name, count) -> counters.merge(name, count, Math::max));
    stoppedBy = answer.stoppedBy();
    rewardBound = Math.min(rewardBound, answer.rewardBound());
    return answer.routes();
  }

  private double travel(Route route) {
    return Route.along(graph, route.source(), route.edges()).budget();
  }

  private Graph penalised() {
    Graph scoring = query.minimizesBudget() ? graph.blended(0, 1) : graph;
    Route best = Route.along(scoring, query.source(), rows.get(0).ranked.route().edges());
    double rate = best.objective() > 0 && best.budget() > 0 ? best.objective() / best.budget() : 1;
    rate += query.scoring().budgetPrice();
    double[] objective = Arrays.copyOf(scoring.forward().objective, graph.edgeCount());
    for (Chosen row : rows) {
      double price = Math.min(row.penalty * rate, Graph.MAX_WEIGHT);
      row.edges.forEach(
          edge ->
              objective[edge] =
                  Math.min(objective[edge] + price * graph.budget(edge), Graph.MAX_WEIGHT));
    }
    return graph.withObjective(objective);
  }

  /** Adds the route at its rank, or raises the penalty of each row that it has too much of. */
  private boolean tryToAdd(RankedRoute candidate) {
    Chosen added = new Chosen(graph, candidate);
    int rank = 0;
    boolean distinct = true;
    for (Chosen row : rows) {
      limits.step(added.edges.size());
      boolean isBetter =
          row.ranked.optimal() || !query.isBetter(candidate.route(), row.ranked.route());
      if (isBetter ? overlaps(added, row) : overlaps(row, added)) {
        row.penalty *= PENALTY_GROWTH;
        distinct = false;
      }
      rank += isBetter ? 1 : 0;
    }
    if (distinct) {
      rows.add(rank, added);
      limits.reserve(16L * added.edges.size());
    }
    return distinct;
  }

  private boolean overlaps(Chosen worse, Chosen better) {
    Route route = worse.ranked.route();
    double common = 0;
    for (int edge : route.edges()) {
      common += better.edges.contains(edge) ? graph.budget(edge) : 0;
    }
    return common > selection.maxOverlap() * travel(route)
        || selection.isSame(graph, route, better.ranked.route());
  }
}
