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
      YIELD path, relationships, stops, objectiveScore, budgetScore, startSlack, optimal, stoppedBy, warnings
      RETURN objectiveScore, budgetScore, startSlack, optimal, stoppedBy, warnings,
        kor.geoJson(path, stops, $drawing) AS geoJson,
        [way IN relationships | way {.minutes, .metres, .cautions,
          name: toStringOrNull(coalesce(way.name, way.beside))}] AS ways
      """;

  private static final String BEST =
      "CALL kor.optimalRoute($graph, $source, $target, %s, $budget, $config)\n" + ROUTE_COLUMNS;

  private static final String ALTERNATIVES =
      "CALL kor.topKRoutes($graph, $source, $target, %s, $budget, 3, $config)\n" + ROUTE_COLUMNS;

  private static final String TRADE_OFFS =
      "CALL kor.tradeOffs($graph, $source, $target, %s, $budget, $config)\n" + ROUTE_COLUMNS;

  private static final String STROLLS =
      "CALL kor.strolls($graph, $source, $target, %s, $budget, 3, $config)\n" + ROUTE_COLUMNS;

  private static final String EXPLAIN =
      """
      CALL kor.explain($graph, $source, $target, %s, $budget, $config)
      YIELD reason, message, minimumBudget, suggestions, warnings
      RETURN reason, message, minimumBudget, suggestions, warnings
      """;

  private static final String KEYWORDS =
      """
      CALL kor.keywords($graph, $prefix, 30) YIELD keyword, routableCount
      WHERE routableCount > 0
      RETURN keyword, routableCount AS places
      """;

  /** For the route that is shown while the search for the best goes on. */
  private static final int HURRIED_MILLIS = 400;

  /** Alternatives and the curve come after the best route, and must not hold up the next trip. */
  private static final int EXTRAS_MILLIS = 4_000;

  /** How far a click may be from the network. One that is not for walking may be sparse. */
  private static final int WALKING_SNAP_METRES = 1_000;

  private static final int OTHER_SNAP_METRES = 50_000;

  Statement best(Trip trip) {
    Map<String, Object> config = pricedConfig(trip);
    if (trip.hurried()) {
      config.put("timeoutMillis", HURRIED_MILLIS);
    }
    return routes(BEST, trip, config);
  }

  Statement alternatives(Trip trip) {
    Map<String, Object> config = pricedConfig(trip);
    config.putAll(Map.of("maxOverlap", 0.7, "timeoutMillis", EXTRAS_MILLIS));
    return routes(ALTERNATIVES, trip, config);
  }

  /** Time has no price here, since it is the curve's other axis. */
  Statement tradeOffs(Trip trip) {
    Map<String, Object> config = config(trip);
    config.putAll(Map.of("tolerance", 0.02, "timeoutMillis", EXTRAS_MILLIS));
    return routes(TRADE_OFFS, trip, config);
  }

  Statement strolls(Trip trip) {
    return routes(STROLLS, trip, pricedConfig(trip));
  }

  Statement explain(Trip trip) {
    return call(EXPLAIN, trip, config(trip));
  }

  Statement keywords(String prefix) {
    return new Statement(KEYWORDS, Map.of("graph", town.graph(), "prefix", prefix));
  }

  private Statement routes(String cypher, Trip trip, Map<String, Object> config) {
    return call(cypher, trip, config).with("drawing", drawing());
  }

  private Statement call(String cypher, Trip trip, Map<String, Object> config) {
    TripItems items = TripItems.of(trip, town);
    return new Statement(items.clause() + cypher.formatted(items.argument()), items.parameters())
        .with("graph", town.graph())
        .with("source", trip.start().argument())
        .with("target", trip.target())
        .with("budget", Objects.requireNonNullElse(trip.budget(), Double.POSITIVE_INFINITY))
        .with("config", config);
  }

  private Map<String, Object> pricedConfig(Trip trip) {
    Map<String, Object> config = config(trip);
    if (town.timed()) {
      config.put("budgetPrice", Pace.named(trip.pace()).budgetPrice(town));
    }
    return config;
  }

  private Map<String, Object> config(Trip trip) {
    Map<String, Object> config = new HashMap<>();
    config.put("maxSnapDistance", town.timed() ? WALKING_SNAP_METRES : OTHER_SNAP_METRES);
    if (trip.startAt() != null) {
      config.put("startAt", trip.startAt());
      if (trip.holiday()) {
        config.put("holidays", List.of(trip.startAt()));
      }
    }
    if (trip.noStairs() && !town.stairs().isEmpty()) {
      config.put("avoidRelationships", town.stairs());
    }
    if (trip.ordered()) {
      config.put("ordered", true);
    }
    if (trip.endAnywhere()) {
      config.put("endAnywhere", true);
    }
    return config;
  }

  /** The config of {@code kor.geoJson}. */
  private Map<String, Object> drawing() {
    List<String> copied = new ArrayList<>(List.of("name"));
    town.setting("openingHoursProperty").ifPresent(copied::add);
    if (town.places().rated()) {
      copied.addAll(List.of("kinds", "usual_hours", "wheelchair"));
    }
    Map<String, Object> drawing =
        new HashMap<>(Map.of("pointProperty", town.pointProperty(), "properties", copied));
    town.streets().geometryProperty().ifPresent(name -> drawing.put("geometryProperty", name));
    return drawing;
  }
}
