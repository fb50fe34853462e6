package kor.tools.soak;

import java.util.HashMap;
import java.util.Map;
import kor.search.Algorithm;
import kor.tools.soak.KnownTrip.Option;
import org.neo4j.driver.Query;

/**
 * A call of {@code kor.optimalRoute} or, for a {@code k} above 1, of {@code kor.topKRoutes}.
 *
 * @param source the element id of the trip's source, or of its pier
 * @param tuning keys of the query config beside the algorithm and the trip's option
 */
record RouteRequest(
    KnownTrip trip,
    String source,
    String target,
    boolean fromPier,
    Algorithm algorithm,
    int k,
    Map<String, Object> tuning) {

  boolean limitsOverlap() {
    return tuning.containsKey("maxOverlap");
  }

  /** The paper's algorithms keep many labels, and so does a search for very many keywords. */
  boolean isHeavy() {
    return algorithm != Algorithm.EXACT || trip.keywords().equals(District.RARE);
  }

  Query query(View view, Cancellation cancellation) {
    return new Query(statement(), parameters(view.graph(), cancellation.queryConfig()));
  }

  Map<String, Object> parameters(Object graph, Map<String, Object> limits) {
    Map<String, Object> config = new HashMap<>(tuning);
    config.put("algorithm", algorithm.key());
    config.putAll(trip.option().config());
    config.putAll(limits);
    Map<String, Object> parameters = new HashMap<>();
    parameters.put("graph", graph);
    parameters.put("source", source);
    parameters.put("target", trip.option() == Option.END_ANYWHERE ? null : target);
    parameters.put("keywords", trip.keywords());
    parameters.put("budget", trip.budget());
    parameters.put("k", k);
    parameters.put("config", config);
    return parameters;
  }

  /** Only the first rows are sent, as a thousand long paths would keep the client busy. */
  String statement() {
    return (k == 1
            ? "CALL kor.optimalRoute($graph, $source, $target, $keywords, $budget, $config)"
            : "CALL kor.topKRoutes($graph, $source, $target, $keywords, $budget, $k, $config)")
        + """
         YIELD index, path, relationships, objectiveScore, budgetScore, feasible, optimal,
          lowerBound, stoppedBy, stale
        WHERE index < 10 RETURN *
        """;
  }
}
