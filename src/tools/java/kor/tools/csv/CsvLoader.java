package kor.tools.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kor.tools.csv.CsvGraph.Place;
import kor.tools.csv.CsvGraph.Road;
import kor.tools.server.Batches;
import kor.tools.server.Neo4jServer;
import org.neo4j.driver.Values;

/**
 * Stores a graph as {@code (:Place {id, name, keywords, location})-[:ROAD {objective,
 * budget}]->(:Place)}, which the default graph config reads. Ids are integers if all of them can
 * be.
 */
public final class CsvLoader {
  private static final int BATCH = 5_000;
  private static final int WGS_84 = 4326;
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,17}");

  private CsvLoader() {}

  /** Returns the element id of each place, in the graph's order. */
  public static List<String> load(CsvGraph graph, Neo4jServer server) {
    boolean integerIds = graph.places().stream().allMatch(p -> INTEGER.matcher(p.id()).matches());
    List<String> elementIds = new ArrayList<>();
    for (List<Place> batch : Batches.of(graph.places(), BATCH)) {
      server
          .run(
              "UNWIND $rows AS row CREATE (place:Place) SET place = row RETURN elementId(place)",
              Map.of("rows", batch.stream().map(place -> properties(place, integerIds)).toList()))
          .forEach(row -> elementIds.add(row.get(0).asString()));
    }
    for (List<Road> batch : Batches.of(graph.roads(), BATCH)) {
      server.run(
          """
          UNWIND $rows AS row
          MATCH (source) WHERE elementId(source) = row[0]
          MATCH (target) WHERE elementId(target) = row[1]
          CREATE (source)-[:ROAD {objective: row[2], budget: row[3]}]->(target)
          """,
          Map.of("rows", batch.stream().map(road -> cells(road, elementIds)).toList()));
    }
    server.run("CREATE INDEX place_id IF NOT EXISTS FOR (place:Place) ON (place.id)");
    server.run("CALL db.awaitIndexes()");
    return elementIds;
  }

  private static Map<String, Object> properties(Place place, boolean integerId) {
    Map<String, Object> properties = new HashMap<>();
    properties.put("id", integerId ? Long.valueOf(place.id()) : place.id());
    if (!place.name().isEmpty()) {
      properties.put("name", place.name());
    }
    if (!place.keywords().isEmpty()) {
      properties.put("keywords", place.keywords());
    }
    place
        .location()
        .ifPresent(
            at -> properties.put("location", Values.point(WGS_84, at.longitude(), at.latitude())));
    return properties;
  }

  private static List<Object> cells(Road road, List<String> elementIds) {
    return List.of(
        elementIds.get(road.source()),
        elementIds.get(road.target()),
        road.objective(),
        road.budget());
  }
}
