package kor.search.itinerary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Solver;

/**
 * The k best routes of which no two have the same set of places, each the best through its own.
 * Each {@link PlacePartition part} of the choices of places is solved as an itinerary of its own.
 */
public final class PlaceSets {

  private final Graph graph;
  private final Query whole;
  private final int k;
  private final Solver solver;
  private final Limits limits;
  private final PriorityQueue<PlacePartition> parts;
  private final Map<Set<Integer>, RankedRoute> rows = new LinkedHashMap<>();
  private long labels;
  private double rewardBound = Double.POSITIVE_INFINITY;

  public PlaceSets(Graph graph, Query whole, int k, Solver solver, Limits limits) {
    this.graph = graph;
    this.whole = whole;
    this.k = k;
    this.solver = solver;
    this.limits = limits;
    parts = new PriorityQueue<>((one, other) -> whole.compare(one.route(), other.route()));
  }

  public Answer run() {
    Limit stoppedBy = null;
    try {
      solve(whole, 0);
      while (rows.size() < k && !parts.isEmpty()) {
        PlacePartition best = parts.remove();
        rows.putIfAbsent(DifferBy.placesOf(best.route()), RankedRoute.proven(best.route()));
        if (rows.size() < k) {
          best.split(/* byReward= */ false, this::solve);
        }
        limits.release(best.sizeInBytes());
      }
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
      addUnproven();
    }
    return new Answer(List.copyOf(rows.values()), stoppedBy, Map.of("labels", labels))
        .withRewardBound(rewardBound);
  }

  private void addUnproven() {
    boolean hasRewards = whole.required() != whole.allKeywords();
    double lowerBound =
        hasRewards
            ? 0
            : rows.values().stream().mapToDouble(RankedRoute::lowerBound).max().orElse(0);
    while (rows.size() < k && !parts.isEmpty()) {
      Route route = parts.remove().route();
      rows.putIfAbsent(DifferBy.placesOf(route), new RankedRoute(route, false, lowerBound));
    }
  }

  private void solve(Query query, int settled) {
    limits.check();

    Answer answer = solver.solve(graph, query, Selection.BEST);
    labels += answer.labels();
    rewardBound = rows.isEmpty() ? answer.rewardBound() : rewardBound;
    for (RankedRoute row : answer.routes()) {
      PlacePartition part = new PlacePartition(query, settled, row.route());
      parts.add(part);
      limits.reserve(part.sizeInBytes());
    }
    if (answer.stoppedBy() != null) {
      throw new LimitReached(answer.stoppedBy());
    }
  }
}
