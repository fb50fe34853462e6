package kor.search.topk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.graph.SortedNodes;
import kor.limit.Limit;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.Fallback;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Solver;
import kor.search.Stop;
import org.jspecify.annotations.Nullable;

/**
 * The routes that finish first, and of those that finish together the cheapest.
 *
 * <p>One search cannot rank by both: a wait wipes out a lead in time, so the slower way to a shut
 * door may be the better one. The first search finds the finishing times. A second, for the least
 * objective with such a time as its budget, chooses among the routes that tie there.
 */
public final class EarliestFinish {
  private final Graph graph;
  private final Query query;
  private final Selection selection;
  private final Solver solver;
  private final Plan plan;
  private final List<RankedRoute> rows = new ArrayList<>();
  private final Map<String, Long> counters = new HashMap<>();
  private @Nullable Limit stoppedBy;

  /** {@code solver} ranks by the one score that its query minimizes. */
  public EarliestFinish(Graph graph, Query query, Selection selection, Solver solver, Plan plan) {
    this.graph = graph;
    this.query = query;
    this.selection = selection;
    this.solver = solver;
    this.plan = plan;
  }

  public Answer run() {
    Answer first = solver.solve(graph, query, selection);
    stoppedBy = first.stoppedBy();
    counters.putAll(first.counters());
    List<RankedRoute> found = first.routes();
    boolean hasEveryRoute = stoppedBy == null && found.size() < selection.k();
    for (int start = 0, end = 0; start < found.size(); start = end) {
      end++;
      while (end < found.size() && ties(found.get(start).route(), found.get(end).route())) {
        end++;
      }
      boolean isWhole = end < found.size() ? found.get(end).optimal() : hasEveryRoute;
      settle(found.subList(start, end), isWhole);
    }
    double rewardBound =
        found.isEmpty() || !found.get(0).optimal()
            ? first.rewardBound()
            : found.get(0).route().reward();
    return new Answer(rows, stoppedBy, counters).withRewardBound(rewardBound);
  }

  private boolean ties(Route one, Route other) {
    return Query.compareRewards(query.rewardOf(one), query.rewardOf(other)) == 0
        && Route.ties(one.budget(), other.budget());
  }

  /** {@code isWhole}: no other row could tie with these. */
  private void settle(List<RankedRoute> tied, boolean isWhole) {
    List<Route> candidates = new ArrayList<>(tied.stream().map(RankedRoute::route).toList());
    boolean isProven = isWhole && candidates.stream().noneMatch(this::standsForOthers);
    if (!isProven && stoppedBy == null) {
      candidates.addAll(cheapestTiedWith(candidates, isWhole));
      isProven = stoppedBy == null;
    }
    if (!isProven) {
      plan.add(Fallback.TIES_UNSETTLED);
    }
    candidates.sort(Comparator.comparingDouble(Route::objective));
    int start = rows.size();
    for (Route route : candidates) {
      int rank = rows.size() - start;
      if (rank < tied.size()
          && rows.stream().noneMatch(row -> selection.isSame(graph, row.route(), route))) {
        double lowerBound = isProven ? route.budget() : tied.get(rank).lowerBound();
        rows.add(new RankedRoute(route, isProven, Math.min(lowerBound, route.budget())));
      }
    }
  }

  /** Whether another walk, or other stops on this one, may be cheaper and count as the same row. */
  private boolean standsForOthers(Route route) {
    return route.cost() > 0
        || switch (selection.differBy()) {
          case RELATIONSHIPS -> false;
          case NODES -> Arrays.stream(route.edges()).anyMatch(this::hasParallel);
          case STOPS -> true;
        };
  }

  private boolean hasParallel(int edge) {
    Arcs arcs = graph.leaving().at(graph.tail(edge));
    for (int arc = arcs.start(); arc < arcs.end(); arc++) {
      if (arcs.neighbour(arc) == graph.head(edge) && arcs.edge(arc) != edge) {
        return true;
      }
    }
    return false;
  }

  /** Only the earlier rows can finish sooner or earn more, so that many more routes are enough. */
  private List<Route> cheapestTiedWith(List<Route> tied, boolean isWhole) {
    Route first = tied.get(0);
    Query inTime = query.minimizingBudget(false).upTo(Route.highestTie(first.budget()));
    Answer cheapest =
        solver.solve(
            graph,
            isWhole && selection.differBy() == DifferBy.STOPS && selection.k() > 1
                ? atPlacesOf(tied, inTime)
                : inTime,
            selection.withK(rows.size() + tied.size()));
    stoppedBy = cheapest.stoppedBy();
    counters.merge("labels", cheapest.labels(), Long::sum);
    return cheapest.routes().stream()
        .map(RankedRoute::route)
        .filter(route -> ties(first, route))
        .toList();
  }

  /** Keeps the search for one row from finding all the earlier ones again. */
  private Query atPlacesOf(List<Route> routes, Query anywhere) {
    int[] used =
        SortedNodes.of(
            routes.stream()
                .flatMap(route -> route.stops().stream())
                .mapToInt(Stop::place)
                .toArray());
    Query narrowed = anywhere;
    for (int keyword = 0; keyword < query.keywords().size(); keyword++) {
      narrowed =
          narrowed.narrowed(
              1 << keyword, (place, choice) -> SortedNodes.contains(used, place), false);
    }
    return narrowed;
  }
}
