package kor.search.itinerary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import org.jspecify.annotations.Nullable;

/**
 * The k best routes of several searches, by reward and then by objective. A walk stands once, at
 * its best.
 */
final class Ranking {
  private static final long BYTES_PER_ROUTE = 2048;

  private final Graph graph;
  private final Query query;
  private final Selection selection;
  private final int k;
  private final Limits limits;
  private final List<Route> routes = new ArrayList<>();
  private final Map<String, Long> counters = new HashMap<>(Map.of("labels", 0L));
  private double mostUnsolved = Double.MAX_VALUE;
  private @Nullable Route bestUnsolved;

  Ranking(Graph graph, Query query, Selection selection, Limits limits) {
    this.graph = graph;
    this.selection = selection;
    this.query = query;
    this.k = selection.k();
    this.limits = limits;
  }

  /** Takes the routes of one search, and returns whether it has any. Throws if it was cut short. */
  boolean record(Answer answer) {
    counters.merge("labels", answer.labels(), Long::sum);
    counters.merge("searches", 1L, Long::sum);
    int before = routes.size();
    answer.routes().forEach(row -> offer(row.route()));
    for (Route added : routes.subList(before, routes.size())) {
      limits.reserve(BYTES_PER_ROUTE + (long) Integer.BYTES * added.edges().length);
    }
    if (answer.stoppedBy() != null) {
      throw new LimitReached(answer.stoppedBy());
    }
    return !answer.routes().isEmpty();
  }

  /** Says that no search still to come can find a route that earns more than this. */
  void settleAbove(double reward) {
    mostUnsolved = reward;
  }

  /** Says that no search still to come can find a better route than this one. */
  void settleUpTo(Route route) {
    bestUnsolved = route;
  }

  boolean hasRoomFor(Route route) {
    return route.objective() < capFor(route.reward());
  }

  void offer(Route route) {
    int same =
        IntStream.range(0, routes.size())
            .filter(rank -> selection.isSame(graph, route, routes.get(rank)))
            .findFirst()
            .orElse(-1);
    if (same >= 0 && !query.isBetter(route, routes.get(same))) {
      return;
    }
    if (same >= 0) {
      routes.remove(same);
    }
    int rank = 0;
    while (rank < routes.size() && !query.isBetter(route, routes.get(rank))) {
      rank++;
    }
    routes.add(rank, route);
    if (routes.size() > k) {
      routes.remove(k);
    }
  }

  /** A route of this reward gets on only if its objective is below this. */
  double capFor(double reward) {
    if (routes.size() < k) {
      return Double.POSITIVE_INFINITY;
    }
    Route last = routes.get(k - 1);
    int order = Query.compareRewards(reward, query.rewardOf(last));
    if (order == 0) {
      return last.objective() * (1 - Route.ROUNDING);
    }
    return order > 0 ? Double.POSITIVE_INFINITY : 0;
  }

  /** The routes once the searches have all been recorded, or a limit has stopped them. */
  Answer afterRunning(Runnable searches) {
    Limit stoppedBy = null;
    try {
      searches.run();
      mostUnsolved = -1;
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
    }
    return new Answer(routes.stream().map(this::ranked).toList(), stoppedBy, counters)
        .withRewardBound(
            routes.isEmpty() ? mostUnsolved : Math.max(mostUnsolved, routes.get(0).reward()));
  }

  private RankedRoute ranked(Route route) {
    if (Query.compareRewards(route.reward(), mostUnsolved) > 0
        || (bestUnsolved != null && !query.isBetter(bestUnsolved, route))) {
      return RankedRoute.proven(route);
    }
    return bestUnsolved != null && Query.compareRewards(route.reward(), bestUnsolved.reward()) == 0
        ? RankedRoute.above(bestUnsolved.objective(), route)
        : new RankedRoute(route, false, 0);
  }
}
