package kor.tools.osm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kor.tools.planner.Town;
import kor.tools.server.Database;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * The imported city in a database, which may hold its user's own data too. So every label and type
 * has kor's name in it, and a {@code KorImport} node tells a whole import from a part of one.
 */
public record StoredCity(Database database) {
  /** Release 0.2.0 wrote model 1, and no number. */
  static final int MODEL = 2;

  public static final Map<String, Object> GRAPH =
      Map.of(
          "relationshipTypes",
              Map.of(
                  "KOR_WALK", Map.of(),
                  "KOR_SPUR", Map.of(),
                  "KOR_ONE_WAY", Map.of("orientation", "NATURAL")),
          "orientation", "UNDIRECTED",
          "objectiveProperty", "unpleasantness",
          "budgetProperty", "minutes",
          "budgetUnit", "minutes",
          "keywordProperties", "kinds",
          "relationshipKeywordProperties", List.of("steps", "cautions"),
          "openingHoursProperty", "opening_hours",
          "pointProperty", "location");

  private static final Town.Objective UNPLEASANTNESS =
      new Town.Objective(
          "Unpleasantness counts each minute of walking once on a quiet path, and about five times"
              + " on a main road. Tunnels, stairs and rough ground add to it.",
          1);

  /** Without DETACH, so that it fails sooner than take a relationship of the user's with it. */
  public static final String CLEAR_UP =
      """
      MATCH (n:KorImport|KorPlace|KorJunction|KorScenery) WITH n ORDER BY n:KorImport DESC
      CALL (n) { OPTIONAL MATCH (n)-[r:KOR_WALK|KOR_ONE_WAY|KOR_SPUR]-() DELETE r, n } IN TRANSACTIONS;""";

  /**
   * kor refuses a config with names that the database has never had, as in a town without stairs.
   */
  private static final List<String> DECLARE_NAMES =
      List.of(
          "UNWIND ['KOR_WALK', 'KOR_ONE_WAY', 'KOR_SPUR'] AS name CALL db.createRelationshipType(name) RETURN name",
          "UNWIND ['kinds', 'steps', 'cautions', 'opening_hours', 'usual_hours', 'wheelchair'] AS name CALL db.createProperty(name) RETURN name");

  private static final String STATE =
      """
      RETURN COLLECT { MATCH (mark:KorImport) WHERE mark.finished RETURN properties(mark) } AS marks,
        EXISTS { (:KorImport) } OR EXISTS { (:KorJunction) } OR EXISTS { (:KorPlace) }
        OR EXISTS { (:KorScenery) } AS isBegun
      """;

  /** The city that was imported here, if any. Refuses one that is not whole. */
  public Optional<Town> town() {
    Record state = database.run(STATE).get(0);
    if (state.get("marks").isEmpty() && state.get("isBegun").asBoolean()) {
      throw refusal(
          "An import into this database was interrupted, or is still running; to clear it up, run");
    }
    return state
        .get("marks")
        .asList(mark -> townNamed(mark.get("title").asString(), mark.get("model", 1)))
        .stream()
        .findFirst();
  }

  /** Refuses a database that holds an import, or a part of one. */
  public void requireNone() {
    Optional<Town> town = town();
    if (town.isPresent()) {
      throw refusal(
          town.get().title()
              + " was imported into this database before, so leave out --osm to map it, or first"
              + " remove it with");
    }
  }

  public void write(City city, Progress progress) {
    requireNone();
    try (Session session = database.session()) {
      DECLARE_NAMES.forEach(statement -> session.run(statement).consume());
      Map<String, Object> mark = begin(city, session);
      try {
        new CityWriter(city, session, progress).write();
        session
            .run(
                "MATCH (mark:KorImport) WHERE elementId(mark) = $id SET mark.finished = true", mark)
            .consume();
      } catch (Neo4jException e) {
        throw refusal("The import was interrupted (" + e.getMessage() + "); to clear it up, run");
      }
    }
  }

  /** Of two imports that begin together, at least one sees the other's mark and withdraws. */
  private static Map<String, Object> begin(City city, Session session) {
    Map<String, Object> mark =
        session
            .run(
                "CREATE (mark:KorImport {title: $title, model: $model, finished: false}) RETURN elementId(mark) AS id",
                Map.of("title", city.title, "model", MODEL))
            .single()
            .asMap();
    if (session.run("MATCH (mark:KorImport) RETURN count(mark)").single().get(0).asInt() > 1) {
      session.run("MATCH (mark:KorImport) WHERE elementId(mark) = $id DELETE mark", mark).consume();
      throw new IllegalStateException("Another import into this database has just begun.");
    }
    return mark;
  }

  static Town townNamed(String title, int model) {
    Map<String, Object> graph = new HashMap<>(GRAPH);
    if (model == 1) {
      graph.put("relationshipKeywordProperties", "steps");
    }
    return new Town(
        title,
        graph,
        new Town.Streets(
            List.of("KOR_WALK", "KOR_ONE_WAY"), "street.highway", Optional.of("geometry")),
        new Town.Places("KorPlace", "kinds", model > 1),
        model == 1 ? List.of("steps") : List.of("steps", Caution.NO_WHEELCHAIR.label),
        UNPLEASANTNESS,
        Town.Credit.OPEN_STREET_MAP);
  }

  private static IllegalStateException refusal(String sentence) {
    return new IllegalStateException(
        sentence + " this (in Browser, after :auto):\n" + CLEAR_UP.indent(2).stripTrailing());
  }
}
