package kor.tools.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every call of kor that the page can cause. The text is fixed; a trip only fills parameters. */
record TripQueries(Town town) {
  private static final String ROUTE_COLUMNS =
      """
      YIELD path, stops, objectiveScore, budgetScore, optimal, stoppedBy, warnings
      RETURN objectiveScore, budgetScore, optimal, stoppedBy, warnings,
        kor.geoJson(path, stops, $drawing) AS geoJson
      """;
  private static final String BEST =
      "CALL kor.optimalRoute($graph, $source, $target, $keywords, $budget, $config)\n"
          + ROUTE_COLUMNS;
  private static final String ALTERNATIVES =
      "CALL kor.topKRoutes($graph, $source, $target, $keywords, $budget, 3, $config)\n"
          + ROUTE_COLUMNS;
  private static final String TRADE_OFFS =
      "CALL kor.tradeOffs($graph, $source, $target, $keywords, $budget, $config)\n" + ROUTE_COLUMNS;
  private static final String EXPLAIN =
      """
      CALL kor.explain($graph, $source, $target, $keywords, $budget, $config)
      YIELD reason, message, minimumBudget, suggestions, warnings
      RETURN reason, message, minimumBudget, suggestions, warnings
      """;
  private static final String KEYWORDS =
      """
      CALL kor.keywords($graph, $prefix, 30) YIELD keyword, routableCount
      WHERE routableCount > 0
      RETURN keyword, routableCount AS places
      """;

  /** Alternatives and the curve come after the best route, and must not hold up the next trip. */
  private static final int EXTRAS_MILLIS = 4_000;

  /** How far a click may be from the network. One that is not for walking may be sparse. */
  private static final int WALKING_SNAP_METRES = 1_000;

  private static final int OTHER_SNAP_METRES = 50_000;

  Statement best(Trip trip) {
    return routes(BEST, trip, Map.of());
  }

  Statement alternatives(Trip trip) {
    return routes(ALTERNATIVES, trip, Map.of("maxOverlap", 0.7, "timeoutMillis", EXTRAS_MILLIS));
  }

  Statement tradeOffs(Trip trip) {
    return routes(TRADE_OFFS, trip, Map.of("tolerance", 0.02, "timeoutMillis", EXTRAS_MILLIS));
  }

  Statement explain(Trip trip) {
    return new Statement(EXPLAIN, parameters(trip, Map.of()));
  }

  Statement keywords(String prefix) {
    return new Statement(KEYWORDS, Map.of("graph", town.graph(), "prefix", prefix));
  }

  private Statement routes(String cypher, Trip trip, Map<String, Object> options) {
    Map<String, Object> parameters = parameters(trip, options);
    parameters.put("drawing", drawing());
    return new Statement(cypher, parameters);
  }

  private Map<String, Object> parameters(Trip trip, Map<String, Object> options) {
    Map<String, Object> config = new HashMap<>(options);
    config.put("maxSnapDistance", town.timed() ? WALKING_SNAP_METRES : OTHER_SNAP_METRES);
    if (trip.startAt() != null) {
      config.put("startAt", trip.startAt());
    }
    if (trip.noStairs()) {
      town.stairs().ifPresent(stairs -> config.put("avoidRelationships", List.of(stairs)));
    }
    if (trip.ordered()) {
      config.put("ordered", true);
    }
    return new HashMap<>(
        Map.of(
            "graph", town.graph(),
            "source", trip.start().point(),
            "target", trip.endOrStart().point(),
            "keywords", trip.stops().stream().map(Trip.Stop::item).toList(),
            "budget", Objects.requireNonNullElse(trip.budget(), Double.POSITIVE_INFINITY),
            "config", config));
  }

  /** The config of {@code kor.geoJson}. */
  private Map<String, Object> drawing() {
    List<String> copied = new ArrayList<>(List.of("name"));
    town.setting("openingHoursProperty").ifPresent(copied::add);
    Map<String, Object> drawing =
        new HashMap<>(Map.of("pointProperty", town.pointProperty(), "properties", copied));
    town.streets().geometryProperty().ifPresent(name -> drawing.put("geometryProperty", name));
    return drawing;
  }
}
