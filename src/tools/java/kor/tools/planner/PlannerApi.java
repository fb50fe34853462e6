package kor.tools.planner;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What the page can ask for under {@code /api/}. */
final class PlannerApi {
  private final ReadOnlyDatabase database;
  private final Town town;
  private final Optional<Tiles> tiles;
  private final TownMap map;
  private final TripQueries queries;

  PlannerApi(ReadOnlyDatabase database, Town town, Optional<Tiles> tiles) {
    this.database = database;
    this.town = town;
    this.tiles = tiles;
    this.map = new TownMap(database, town);
    this.queries = new TripQueries(town);
  }

  Reply get(String name, String prefix) {
    return switch (name) {
      case "town" -> Reply.json(description());
      case "streets" -> map.streets();
      case "places" -> map.places();
      case "scenery" -> map.scenery();
      case "keywords" -> Reply.json(database.rows(queries.keywords(prefix)));
      default -> throw unknown();
    };
  }

  Reply post(String name, Trip trip) {
    Statement statement =
        switch (name) {
          case "best" -> queries.best(trip);
          case "alternatives" -> queries.alternatives(trip);
          case "trade-offs" -> queries.tradeOffs(trip);
          case "strolls" -> queries.strolls(trip);
          case "explain" -> queries.explain(trip);
          default -> throw unknown();
        };
    return Reply.json(Map.of("rows", database.rows(statement), "cypher", statement.script()));
  }

  private Map<String, Object> description() {
    Map<String, Object> description = new HashMap<>();
    description.put("title", town.title());
    description.put("objective", town.setting("objectiveProperty").orElse("objective"));
    description.put("objectiveMeaning", town.objective().meaning());
    description.put("timed", town.timed());
    description.put("usualStays", town.setting("stayProperty").isPresent());
    description.put("hoursProperty", town.setting("openingHoursProperty").orElse(null));
    description.put("stairs", !town.stairs().isEmpty());
    description.put("rated", town.places().rated());
    description.put("credit", town.credit().text());
    description.put("creditLink", town.credit().link().orElse(null));
    description.put("tiles", tiles.map(Tiles::template).orElse(null));
    return description;
  }

  private static RefusedRequest unknown() {
    return new RefusedRequest(404, "There is no such query.");
  }
}
