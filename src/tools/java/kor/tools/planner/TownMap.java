package kor.tools.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Point;

/** The streets, places and scenery that the page draws, read from the database. */
final class TownMap {
  private static final String STREETS =
      """
      MATCH (a)-[street:%s]->(b)
      WHERE a[$point] IS NOT NULL AND b[$point] IS NOT NULL
      RETURN toStringOrNull(%s) AS highway, toStringOrNull(street.name) AS name,
        coalesce(street[$geometry], [a[$point], b[$point]]) AS points
      """;
  private static final String PLACES =
      """
      MATCH (place:%s)
      WITH toStringOrNull(place.name) AS name, place[$kinds] AS kinds, place[$point] AS at,
        elementId(place) AS id, CASE WHEN $rated THEN properties(place) END AS rated
      WHERE name IS NOT NULL AND at IS NOT NULL
      RETURN name, toStringList([] + coalesce(kinds, [])) AS kinds, at.y AS lat, at.x AS lng,
        id, rated.names AS names, rated.address AS address, rated.worth AS worth,
        rated.wheelchair AS wheelchair
      """;
  private static final String SCENERY = "MATCH (scenery:KorScenery) RETURN properties(scenery)";

  private final ReadOnlyDatabase database;
  private final Town town;
  private @Nullable Reply streets;
  private @Nullable Object streetCount;
  private @Nullable Reply scenery;

  TownMap(ReadOnlyDatabase database, Town town) {
    this.database = database;
    this.town = town;
  }

  /** Only the importer writes scenery, and it never changes a city that it has finished. */
  synchronized Reply scenery() {
    if (!town.places().rated()) {
      return Reply.json(List.of());
    }
    if (scenery == null) {
      List<Map<String, Object>> features = new ArrayList<>();
      database.forEach(new Statement(SCENERY, Map.of()), row -> features.add(feature(row.get(0))));
      scenery = Reply.json(features);
    }
    return scenery;
  }

  /** What is not known of a place is left out. */
  Reply places() {
    Statement statement =
        new Statement(
            PLACES.formatted(quoted(town.places().label())),
            Map.of(
                "kinds", town.places().kindsProperty(),
                "point", town.pointProperty(),
                "rated", town.places().rated()));
    List<Map<String, Object>> places = new ArrayList<>();
    database.forEach(
        statement,
        row -> {
          Map<String, Object> place = new LinkedHashMap<>(row.asMap());
          place.values().removeIf(Objects::isNull);
          places.add(place);
        });
    return Reply.json(places);
  }

  /** A region takes seconds to read, so its streets are kept until their number changes. */
  synchronized Reply streets() {
    String counting = "MATCH ()-[:%s]->() RETURN count(*)".formatted(streetTypes());
    Object count = database.rows(new Statement(counting, Map.of()));
    if (streets == null || !count.equals(streetCount)) {
      streets = readStreets();
      streetCount = count;
    }
    return streets;
  }

  private Reply readStreets() {
    Map<String, Object> parameters = new HashMap<>();
    parameters.put("point", town.pointProperty());
    parameters.put("geometry", town.streets().geometryProperty().orElse(null));
    String cypher = STREETS.formatted(streetTypes(), town.streets().highway());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonWriter json =
        new JsonWriter(new BufferedWriter(new OutputStreamWriter(bytes, UTF_8)))) {
      json.beginArray();
      database.forEach(new Statement(cypher, parameters), street -> write(street, json));
      json.endArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Reply(200, Reply.JSON, bytes.toByteArray());
  }

  /** Writes {@code [highway, name, steps]}. */
  private static void write(Record street, JsonWriter json) {
    try {
      json.beginArray();
      json.value(street.get("highway", "")).value(street.get("name", "")).beginArray();
      for (long step : steps(street.get("points").asList(Value::asPoint))) {
        json.value(step);
      }
      json.endArray().endArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A node's properties, with its points cut into {@code lines} of the sizes in {@code parts}. */
  private static Map<String, Object> feature(Value properties) {
    List<Point> points = properties.get("points").asList(Value::asPoint);
    List<long[]> lines = new ArrayList<>();
    int from = 0;
    for (int size : properties.get("parts").asList(Value::asInt, List.of(points.size()))) {
      lines.add(steps(points.subList(from, from + size)));
      from += size;
    }
    Map<String, Object> feature = new TreeMap<>(properties.asMap());
    feature.remove("points");
    feature.remove("parts");
    feature.put("lines", lines);
    return feature;
  }

  /**
   * Latitude and longitude in turn, in millionths of a degree. Each point is the step from the
   * last, which takes a third of the digits.
   */
  private static long[] steps(List<Point> points) {
    long[] steps = new long[2 * points.size()];
    long lat = 0;
    long lng = 0;
    int next = 0;
    for (Point point : points) {
      long nextLat = Math.round(point.y() * 1e6);
      long nextLng = Math.round(point.x() * 1e6);
      steps[next++] = nextLat - lat;
      steps[next++] = nextLng - lng;
      lat = nextLat;
      lng = nextLng;
    }
    return steps;
  }

  private String streetTypes() {
    return town.streets().types().stream().map(TownMap::quoted).collect(joining("|"));
  }

  /** As a parameter, a label or a type would make Neo4j scan the whole database. */
  private static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
