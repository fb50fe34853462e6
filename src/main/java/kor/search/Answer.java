package kor.search;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import kor.limit.Limit;
import org.jspecify.annotations.Nullable;

/**
 * What a search found, best first. No routes and no {@code stoppedBy} means that none exists.
 *
 * @param counters measures of the work done; {@code labels} is always among them
 * @param rewardBound no route earns more; infinite if the search has learnt nothing of that
 * @param plan what ran; empty in the answer to a part of a query
 */
public record Answer(
    List<RankedRoute> routes,
    @Nullable Limit stoppedBy,
    Map<String, Long> counters,
    double rewardBound,
    Plan plan) {

  public Answer(List<RankedRoute> routes, @Nullable Limit stoppedBy, Map<String, Long> counters) {
    this(routes, stoppedBy, counters, Double.POSITIVE_INFINITY, new Plan());
  }

  /** An answer without routes, reached before any label was made. */
  public static Answer empty(@Nullable Limit stoppedBy) {
    return new Answer(List.of(), stoppedBy, Map.of("labels", 0L));
  }

  public Answer withRoutes(List<RankedRoute> others) {
    return new Answer(others, stoppedBy, counters, rewardBound, plan);
  }

  public Answer withPlan(Plan whole) {
    return new Answer(routes, stoppedBy, counters, rewardBound, whole);
  }

  /** With the lower of this bound and its own. */
  public Answer withRewardBound(double bound) {
    return new Answer(routes, stoppedBy, counters, Math.min(bound, rewardBound), plan);
  }

  /** No route that could hold this rank earns more. */
  public double rewardBoundAt(int rank) {
    double bound = rewardBound;
    for (RankedRoute row : routes.subList(0, rank + 1)) {
      bound = row.optimal() ? Math.min(bound, row.route().reward()) : bound;
    }
    double reward = routes.get(rank).route().reward();
    return bound < Double.MAX_VALUE && Query.compareRewards(bound, reward) <= 0 ? reward : bound;
  }

  /**
   * Of two searches that were cut short: whether this has more rows proven, or else a better first.
   */
  public boolean showsMoreThan(Answer other, Query query) {
    if (routes.isEmpty() || other.routes.isEmpty()) {
      return !routes.isEmpty();
    }
    return proven() == other.proven()
        ? query.isBetter(routes.get(0).route(), other.routes.get(0).route())
        : proven() > other.proven();
  }

  private long proven() {
    return routes.stream().filter(RankedRoute::optimal).count();
  }

  public long labels() {
    return counters.getOrDefault("labels", 0L);
  }

  /** The same ranks and proofs for other forms of the routes. */
  public Answer map(UnaryOperator<Route> change) {
    return withRoutes(
        routes.stream().map(row -> row.withRoute(change.apply(row.route()))).toList());
  }
}
