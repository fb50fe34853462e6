package kor.procedure.geo;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import kor.input.Options;
import kor.input.UserError;
import kor.input.Values;
import kor.snapshot.platform.Ids;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.Transaction;

/** Writes a FeatureCollection (RFC 7946): the line first, then a point for each stop. */
public final class GeoJson {
  public static final List<String> KEYS =
      List.of(
          "pointProperty",
          "latitudeProperty",
          "longitudeProperty",
          "properties",
          "geometryProperty");

  private static final Set<String> ITINERARY_FIELDS =
      Set.of(
          "item", "name", "wait", "stay", "arrival", "departure", "hoursKnown", "cost", "reward");

  // Gson escapes markup too, so the text is safe inside a script element.
  private static final Gson JSON = new GsonBuilder().serializeNulls().create();

  private final Transaction transaction;
  private final Locator locator;
  private final Tracer tracer;
  private final List<String> copiedProperties;

  public GeoJson(@Nullable Map<String, Object> config, Transaction transaction) {
    this.transaction = transaction;
    Options options = new Options("config of kor.geoJson", config, KEYS);
    this.locator = new Locator(options);
    this.tracer = new Tracer(options, locator, transaction);
    this.copiedProperties = options.names("properties", List.of("name"));
  }

  public String write(Path path, List<?> stops) {
    Values.requireShallow("stops", stops);
    JsonArray features = new JsonArray();
    features.add(line(path));
    stops.forEach(stop -> features.add(stop(stop)));
    JsonObject collection = typed("FeatureCollection");
    collection.add("features", features);
    return JSON.toJson(collection);
  }

  private JsonObject line(Path path) {
    Tracer.Line line = tracer.trace(path);
    List<Position> positions = new ArrayList<>(line.positions());
    if (positions.size() == 1) {
      // A LineString needs two positions.
      positions.add(positions.get(0));
    }
    JsonArray parts = cutAtAntimeridian(positions);
    JsonObject properties = new JsonObject();
    properties.addProperty("kind", "route");
    if (line.warning() != null) {
      properties.addProperty("warning", line.warning());
    }
    return parts.size() == 1
        ? feature("LineString", parts.get(0), properties)
        : feature("MultiLineString", parts, properties);
  }

  /** Uncut, a step across the Pacific would be drawn the long way round the world. */
  private static JsonArray cutAtAntimeridian(List<Position> positions) {
    JsonArray parts = new JsonArray();
    JsonArray part = new JsonArray();
    Position from = positions.get(0);
    for (Position to : positions) {
      if (Math.abs(to.longitude() - from.longitude()) > 180) {
        double edge = Math.copySign(180, from.longitude());
        double span = to.longitude() + 2 * edge - from.longitude();
        double share = span == 0 ? 0 : (edge - from.longitude()) / span;
        double latitude = from.latitude() + share * (to.latitude() - from.latitude());
        part.add(new Position(edge, latitude).toJson());
        parts.add(part);
        part = new JsonArray();
        part.add(new Position(-edge, latitude).toJson());
      }
      part.add(to.toJson());
      from = to;
    }
    parts.add(part);
    return parts;
  }

  /** A route's stop has a name of its own, which must not hide that of its place. */
  private String nameOf(String key, Map<?, ?> fields) {
    boolean clashes =
        fields.containsKey("item")
            && ITINERARY_FIELDS.contains(key)
            && copiedProperties.contains(key);
    return clashes ? "stop" + Character.toUpperCase(key.charAt(0)) + key.substring(1) : key;
  }

  private JsonObject stop(@Nullable Object stop) {
    Map<?, ?> fields = stop instanceof Map<?, ?> map ? map : Map.of();
    if (!((stop instanceof Node ? stop : fields.get("node")) instanceof Node given)) {
      throw UserError.expected("Each item of stops", "a node, or a map that has a node", stop);
    }
    Node place = inOwnTransaction(fields.get("place") instanceof Node attached ? attached : given);
    JsonObject properties = new JsonObject();
    for (String key : copiedProperties) {
      if (place.hasProperty(key)) {
        properties.add(key, toJson(place.getProperty(key)));
      }
    }
    new TreeMap<Object, Object>(fields)
        .forEach((key, value) -> properties.add(nameOf(key.toString(), fields), toJson(value)));
    properties.add("node", toJson(given));
    properties.addProperty("kind", "stop");
    return feature("Point", locator.locate(place).toJson(), properties);
  }

  /**
   * A stop that comes out of {@code CALL {} IN TRANSACTIONS} still belongs to a transaction that
   * has ended. Another plugin's virtual node is in none.
   */
  private Node inOwnTransaction(Node node) {
    return Objects.requireNonNullElse(
        Ids.of(node) < 0 ? null : Ids.findNode(transaction, Ids.of(node)), node);
  }

  private static JsonElement toJson(@Nullable Object value) {
    List<?> items = Values.asList(value);
    if (items != null) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(toJson(item)));
      return array;
    }
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
    }
    if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    }
    if (value instanceof Entity entity) {
      return new JsonPrimitive(entity.getElementId());
    }
    return value == null ? JsonNull.INSTANCE : new JsonPrimitive(value.toString());
  }

  private static JsonObject feature(String type, JsonElement coordinates, JsonObject properties) {
    JsonObject geometry = typed(type);
    geometry.add("coordinates", coordinates);
    JsonObject feature = typed("Feature");
    feature.add("geometry", geometry);
    feature.add("properties", properties);
    return feature;
  }

  private static JsonObject typed(String type) {
    JsonObject object = new JsonObject();
    object.addProperty("type", type);
    return object;
  }
}
