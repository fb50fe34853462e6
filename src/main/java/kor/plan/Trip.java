package kor.plan;

import java.util.List;
import kor.search.Query;

/**
 * A query with the options that change the graph it runs on.
 *
 * @param avoid sets of nodes that the route must not touch, ends included; each ascending
 * @param endAnywhere the query's target is ignored, and the route ends at its last stop
 */
public record Trip(Query query, List<int[]> avoid, boolean endAnywhere) {

  public static Trip of(Query query) {
    return new Trip(query, List.of(), false);
  }

  public Trip withoutBudget() {
    return new Trip(query.withBudget(Double.POSITIVE_INFINITY), avoid, endAnywhere);
  }
}
