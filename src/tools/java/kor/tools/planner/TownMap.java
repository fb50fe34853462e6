package kor.tools.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Point;

/** The streets and places that the page draws, read from the database. */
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
        elementId(place) AS id
      WHERE name IS NOT NULL AND at IS NOT NULL
      RETURN name, toStringList([] + coalesce(kinds, [])) AS kinds, at.y AS lat, at.x AS lng,
        id
      """;

  private final ReadOnlyDatabase database;
  private final Town town;
  private @Nullable Reply streets;
  private @Nullable Object streetCount;

  TownMap(ReadOnlyDatabase database, Town town) {
    this.database = database;
    this.town = town;
  }

  Reply scenery() {
    return Reply.json(List.of());
  }

  Reply places() {
    return Reply.json(
        database.rows(
            new Statement(
                PLACES.formatted(quoted(town.places().label())),
                Map.of("kinds", town.places().kindsProperty(), "point", town.pointProperty()))));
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

  /**
   * Writes {@code [highway, name, [lat, lng, ...]]} in millionths of a degree. Each point is the
   * step from the last, which takes a third of the digits.
   */
  private static void write(Record street, JsonWriter json) {
    List<Point> points = street.get("points").asList(Value::asPoint);
    try {
      json.beginArray();
      json.value(street.get("highway", "")).value(street.get("name", "")).beginArray();
      long lat = 0;
      long lng = 0;
      for (Point point : points) {
        long nextLat = Math.round(point.y() * 1e6);
        long nextLng = Math.round(point.x() * 1e6);
        json.value(nextLat - lat).value(nextLng - lng);
        lat = nextLat;
        lng = nextLng;
      }
      json.endArray().endArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String streetTypes() {
    return town.streets().types().stream().map(TownMap::quoted).collect(joining("|"));
  }

  /** As a parameter, a label or a type would make Neo4j scan the whole database. */
  private static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }
}
