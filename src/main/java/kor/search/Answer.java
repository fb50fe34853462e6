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
 * @param plan what ran; empty in the answer to a part of a query
 */
public record Answer(
    List<RankedRoute> routes, @Nullable Limit stoppedBy, Map<String, Long> counters, Plan plan) {

  public Answer(List<RankedRoute> routes, @Nullable Limit stoppedBy, Map<String, Long> counters) {
    this(routes, stoppedBy, counters, new Plan());
  }

  /** An answer without routes, reached before any label was made. */
  public static Answer empty(@Nullable Limit stoppedBy) {
    return new Answer(List.of(), stoppedBy, Map.of("labels", 0L));
  }

  public Answer withRoutes(List<RankedRoute> others) {
    return new Answer(others, stoppedBy, counters, plan);
  }

  public Answer withPlan(Plan whole) {
    return new Answer(routes, stoppedBy, counters, whole);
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
