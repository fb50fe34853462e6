package kor.tools.planner;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The graph that the planner shows.
 *
 * @param graph its kor graph config, which has a {@code pointProperty} in WGS 84. Stays and a start
 *     time are offered if its {@code budgetUnit} is {@code 'minutes'}.
 * @param stairs the relationship keywords that "no stairs" avoids
 */
public record Town(
    String title,
    Map<String, Object> graph,
    Streets streets,
    Places places,
    List<String> stairs,
    Objective objective,
    Credit credit) {

  /**
   * What routes keep low.
   *
   * @param meaning a sentence for the walker
   * @param ofQuietMinute its value for a minute on the quietest kind of street
   */
  public record Objective(String meaning, double ofQuietMinute) {}

  /**
   * The relationships to draw.
   *
   * @param highway a Cypher expression over {@code street} that gives its class, as OpenStreetMap's
   *     {@code highway} tag would. It is code, so it must never come from a user.
   * @param geometryProperty the list of points that a street follows, both ends included
   */
  public record Streets(List<String> types, String highway, Optional<String> geometryProperty) {}

  /**
   * The nodes whose {@code name} is drawn and can be searched for.
   *
   * @param rated whether they have the importer's {@code worth}, {@code usual_hours} and the like
   */
  public record Places(String label, String kindsProperty, boolean rated) {}

  /** The line in the map's corner, and the address that it links to. */
  public record Credit(String text, Optional<String> link) {
    public static final Credit OPEN_STREET_MAP =
        new Credit(
            "© OpenStreetMap contributors", Optional.of("https://www.openstreetmap.org/copyright"));
  }

  public Town {
    if (!(graph.get("pointProperty") instanceof String)) {
      throw new IllegalArgumentException("A map needs a graph config with a pointProperty.");
    }
    graph = Map.copyOf(graph);
  }

  /** The town of {@code cypher/town.cypher}. Its louder streets are drawn as the larger ones. */
  public static Town sample() {
    return new Town(
        "Saltmere",
        Map.of(
            "relationshipTypes", "STREET",
            "orientation", "UNDIRECTED",
            "objectiveProperty", "noise",
            "budgetProperty", "minutes",
            "budgetUnit", "minutes",
            "keywordProperties", "tags",
            "relationshipKeywordProperties", "steps",
            "stayProperty", "stay",
            "openingHoursProperty", "hours",
            "pointProperty", "location"),
        new Streets(
            List.of("STREET"),
            """
            CASE WHEN street.steps THEN 'steps' ELSE
              CASE street.noise / point.distance(startNode(street).location, endNode(street).location)
                WHEN > 0.65 THEN 'primary' WHEN > 0.2 THEN 'residential' ELSE 'path' END
            END""",
            Optional.empty()),
        new Places("Sight", "tags", false),
        List.of("steps"),
        new Objective("Noise adds up how loud each street is, for as long as you walk it.", 8),
        new Credit("Saltmere is a fictional town", Optional.empty()));
  }

  /** A graph with coordinates, as {@link kor.tools.csv.CsvLoader} stores it. */
  public static Town csv(String title) {
    return new Town(
        title,
        Map.of("relationshipTypes", "ROAD", "pointProperty", "location"),
        new Streets(List.of("ROAD"), "'road'", Optional.empty()),
        new Places("Place", "keywords", false),
        List.of(),
        new Objective("The objective is the sum of that column of edges.csv.", 1),
        new Credit("Drawn from your CSV files", Optional.empty()));
  }

  /** Whether the budget counts minutes. */
  boolean timed() {
    return "minutes".equals(graph.get("budgetUnit"));
  }

  /** A value of the graph config. */
  Optional<String> setting(String key) {
    return Optional.ofNullable(graph.get(key)).map(Object::toString);
  }

  String pointProperty() {
    return setting("pointProperty").orElseThrow();
  }
}
