package kor.tools.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import kor.tools.osm.City.Place;
import kor.tools.osm.City.Street;
import kor.tools.osm.City.Weights;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/** Creates a city's nodes and relationships, in transactions that a small server can hold. */
final class CityWriter {
  private static final int BATCH = 2_000;
  private static final int WGS_84 = 4326;

  private static final String JUNCTIONS =
      "UNWIND $rows AS row CREATE (junction:KorJunction {location: row}) RETURN elementId(junction)";
  private static final String STREETS =
      """
      UNWIND $rows AS row
      MATCH (a) WHERE elementId(a) = row[0]
      MATCH (b) WHERE elementId(b) = row[1]
      CREATE (a)-[street:%s]->(b) SET street = row[2]
      """;
  private static final String PLACES =
      """
      UNWIND $rows AS row
      MATCH (junction) WHERE elementId(junction) = row[0]
      CREATE (junction)-[spur:KOR_SPUR]->(place:KorPlace) SET spur = row[1], place = row[2]
      """;

  private static final String SCENERY =
      "UNWIND $rows AS row CREATE (scenery:KorScenery) SET scenery = row";

  private final City city;
  private final Session session;
  private final Progress progress;
  private final List<String> junctionIds = new ArrayList<>();
  private long written;

  CityWriter(City city, Session session, Progress progress) {
    this.city = city;
    this.session = session;
    this.progress = progress;
  }

  void write() {
    send(
        JUNCTIONS,
        city.junctions,
        CityWriter::point,
        row -> junctionIds.add(row.get(0).asString()));
    for (boolean oneWay : List.of(false, true)) {
      send(
          STREETS.formatted(oneWay ? "KOR_ONE_WAY" : "KOR_WALK"),
          city.streets.stream().filter(street -> street.way().isOneWay() == oneWay).toList(),
          this::row,
          row -> {});
    }
    send(PLACES, city.places, this::row, row -> {});
    send(SCENERY, city.scenery, properties -> properties, row -> {});
  }

  /** Never retries, since a commit whose answer was lost would be made twice. */
  private <T> void send(
      String cypher, List<T> items, Function<T, Object> toRow, Consumer<Record> answers) {
    long total =
        (long) city.junctions.size()
            + city.streets.size()
            + city.places.size()
            + city.scenery.size();
    for (int from = 0; from < items.size(); from += BATCH) {
      List<T> batch = items.subList(from, Math.min(items.size(), from + BATCH));
      session
          .run(cypher, Map.of("rows", batch.stream().map(toRow).toList()))
          .forEachRemaining(answers);
      written += batch.size();
      progress.at("Writing to Neo4j", written, total);
    }
  }

  private Object row(Street street) {
    Map<String, Object> properties = properties(street.weights());
    putIfKnown(properties, "highway", street.way().highway());
    putIfKnown(properties, "surface", street.way().surface());
    putIfKnown(properties, "name", street.way().name());
    putIfKnown(properties, "beside", street.beside());
    putIfAny(
        properties,
        "cautions",
        street.way().cautions().stream().sorted().map(caution -> caution.label).toList());
    if (street.way().isSteps()) {
      properties.put("steps", true);
    }
    properties.put(
        "geometry",
        street.geometry().longStream().mapToObj(Spot::unpack).map(CityWriter::point).toList());
    return List.of(junctionIds.get(street.from()), junctionIds.get(street.to()), properties);
  }

  private Object row(Place place) {
    Map<String, Object> properties = new HashMap<>();
    properties.put("osmId", place.osmId());
    Listing listing = place.listing();
    properties.put("kinds", listing.kinds());
    properties.put("location", point(place.location()));
    properties.put("worth", listing.worth());
    putIfKnown(properties, "name", listing.name());
    putIfAny(properties, "names", listing.names());
    putIfKnown(properties, "address", listing.address());
    putIfKnown(properties, "wheelchair", listing.wheelchair());
    putIfKnown(properties, "opening_hours", listing.openingHours());
    putIfKnown(properties, "usual_hours", listing.usualHours());
    if (listing.usualStay() > 0) {
      properties.put("usual_stay", listing.usualStay());
    }
    return List.of(junctionIds.get(place.junction()), properties(place.spur()), properties);
  }

  private static Map<String, Object> properties(Weights weights) {
    Map<String, Object> properties = new HashMap<>();
    properties.put("metres", Math.round(weights.metres() * 1e2) / 1e2);
    properties.put("minutes", Math.round(weights.minutes() * 1e4) / 1e4);
    properties.put("unpleasantness", Math.round(weights.unpleasantness() * 1e4) / 1e4);
    return properties;
  }

  private static void putIfKnown(Map<String, Object> properties, String key, String value) {
    if (!value.isEmpty()) {
      properties.put(key, value);
    }
  }

  private static void putIfAny(Map<String, Object> properties, String key, List<String> values) {
    if (!values.isEmpty()) {
      properties.put(key, values);
    }
  }

  private static Value point(Spot spot) {
    return Values.point(WGS_84, spot.longitude(), spot.latitude());
  }
}
