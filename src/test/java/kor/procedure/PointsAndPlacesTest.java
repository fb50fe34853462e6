package kor.procedure;

import static kor.procedure.Shops.explain;
import static kor.procedure.Shops.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The shops lie 111 m apart on a meridian, in the order A, B, M, Z. K and L are kiosks near M. */
class PointsAndPlacesTest {
  private static final String LOCATED = Shops.CONFIG + ", pointProperty: 'at'";
  private static final String ATTACH =
      "attach: {nodeLabels: 'Kiosk'}, stayProperty: 'stay', openingHoursProperty: 'hours', budgetUnit: 'minutes'";
  private static final String KIOSKS = "MATCH (k {name: 'K'}), (l {name: 'L'}) ";

  private TestDatabase db;

  @BeforeEach
  void load() {
    db = Shops.database();
    db.run(
        """
        MATCH (n:Place) WITH n ORDER BY n.name WITH collect(n) AS places
        UNWIND range(0, 3) AS i WITH places[i] AS n, 50 + i / 1000.0 AS lat
        SET n.at = point({latitude: lat, longitude: 8}), n.lat = lat, n.lon = '8', n.xy = point({x: lat, y: 0})
        """);
    db.run(
        "CREATE (:Kiosk {name: 'K', keywords: 'news, shop', stay: 5, hours: '24/7', at: %s}), (:Kiosk {name: 'L', keywords: 'news, ice', at: %s})"
            .formatted(at(50.0021), at(50.0019)));
    preprocess(LOCATED + ", nodeLabels: 'Place', " + ATTACH);
  }

  private static String at(double latitude) {
    return "point({latitude: %s, longitude: 8.0001})".formatted(latitude);
  }

  private List<String> preprocess(String keys) {
    return warnings(db.one("CALL kor.preprocess('g', {" + keys + "})"));
  }

  private static List<String> warnings(Record row) {
    return row.get("warnings").asList(Value::asString);
  }

  private String walk(String arguments) {
    return String.join("", Village.names(db.one(KIOSKS + route("'g', " + arguments))));
  }

  private static List<String> stops(Record row) {
    return row.get("stops")
        .asList(
            stop ->
                "%s@%s %s %s"
                    .formatted(
                        stop.get("place").get("name").asString(),
                        stop.get("node").get("name").asString(),
                        stop.get("keyword").asObject(),
                        stop.get("stay").asInt()));
  }

  @Test
  void aPointMeansTheNearestNode() {
    assertThat(walk(at(50.0004) + ", " + at(50.004) + ", [], 9")).isEqualTo("ABZ");
    assertThat(walk("[a, " + at(50.0008) + "], z, [], 9")).isEqualTo("BZ");
    assertThat(walk("point({latitude: 50.002, longitude: 8, height: 9000}), b, [], 9"))
        .isEqualTo("MB");
    preprocess(Shops.CONFIG + ", latitudeProperty: 'lat', longitudeProperty: 'lon'");
    assertThat(walk(at(50.002) + ", b, [], 9")).isEqualTo("MB");
    preprocess(Shops.CONFIG + ", pointProperty: 'xy'");
    assertThat(walk("point({x: 400, y: 3}), b, [], 9")).isEqualTo("ZB");
  }

  @Test
  void aFragmentIsPassedOverOnlyWhereALargerPartIsWithinReach() {
    db.run(
        "MATCH (a {name: 'A'}) CREATE (a)-[:WAY {minutes: 1}]->(:Place)-[:WAY {minutes: 1}]->(:Place),"
            + " (:Place {name: 'I', at: %s})-[:WAY {minutes: 1}]->(:Place)".formatted(at(49.999)));

    assertThat(walk(at(49.999) + ", null, [], 9, {endAnywhere: true}")).isEqualTo("A");
    assertThat(walk(at(49.999) + ", null, [], 9, {endAnywhere: true, maxSnapDistance: 50}"))
        .isEqualTo("I");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'g', point({latitude: 49.99, longitude: 8}), z, [], 9    | is 1113 m from the nearest node that routes can enter and leave, and maxSnapDistance is 500. Choose a nearer
          'g', a, [z, point({latitude: 8, longitude: 50})], [], 9  | With latitude and longitude swapped it would be near
          'g', point({x: 8, y: 50}), z, [], 9                      | is a Cartesian point, but the graph's locations are WGS 84
          'bare', point({x: 8, y: 50}), z, [], 9                   | does not know where its nodes are. Add pointProperty
          'g', {north: 50, east: 8}, z, [], 9                      | source must be a node or its elementId(), or a point
          'g', a, z, [], 9, {maxSnapDistance: -1}                  | maxSnapDistance must be a number, at least 0
          """)
  void aPointThatStandsForNoNodeIsRefused(String arguments, String message) {
    db.assertRefused(route(arguments)).hasMessageContaining(message);
  }

  @Test
  void aGraphWithOtherOrNoLocationsRefusesAPoint() {
    String query = route("'g', " + at(50) + ", z, [], 9");
    preprocess(Shops.CONFIG + ", pointProperty: 'xy'");
    db.assertRefused(query).hasMessageContaining("the graph's locations are Cartesian");
    db.run("MATCH (n) REMOVE n.xy");
    db.assertRefused(query).hasMessageContaining("no node that routes can enter and leave has a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          pointProperty: 'at', latitudeProperty: 'lat'                          | but not both
          latitudeProperty: 'lat'                                               | go together
          latitudeProperty: 'lat', longitudeProperty: 'lat'                     | are both 'lat'
          latitudeProperty: 'lat', longitudeProperty: 'lonn'                    | longitudeProperty names the property 'lonn'
          attach: {nodeLabels: 'Kiosk'}                                         | attach needs to know where nodes are
          pointProperty: 'at', attach: {maxDistance: 5}                         | attach needs nodeLabels
          pointProperty: 'at', attach: 'Kiosk'                                  | attach must be a map
          pointProperty: 'at', attach: {nodeLabels: 'Kiosks'}                   | Did you mean 'Kiosk'?
          pointProperty: 'at', attach: {nodeLabels: 'Kiosk', maxDistance: -1}   | maxDistance must be a number from 0
          """)
  void aBadConfigIsRefused(String keys, String message) {
    db.assertRefused("CALL kor.preprocess('g', {" + Shops.CONFIG + ", " + keys + "})")
        .hasMessageContaining(message);
  }

  @Test
  void storedLocationsThatAreOfNoUseAreWarnedOf() {
    String places = Shops.CONFIG + ", nodeLabels: 'Place', ";
    db.run(
        "MATCH (a {name: 'A'}), (b {name: 'B'}) SET a.lat = 139, b.lon = 'east', a.at = a.xy, b.at = 'here'");

    assertThat(preprocess(places + "latitudeProperty: 'lat', longitudeProperty: 'lon'"))
        .containsExactly(
            "2 nodes have no usable location in 'lat', 'lon', which must hold degrees, within 90 and within 180."
                + " Latitude and longitude seem to be swapped in 1.");
    assertThat(preprocess(places + "pointProperty: 'at'"))
        .containsExactly(
            "1 node has no usable location in 'at', which must hold a point.",
            "'at' mixes 2 WGS 84 points with 1 Cartesian ones. A point is near only those of its own kind.");
    db.run("MATCH (n) REMOVE n.at, n:Kiosk");
    assertThat(preprocess(places + "pointProperty: 'at', attach: {nodeLabels: 'Kiosk'}"))
        .containsExactly(
            "No selected node has a location in 'at', so no point can be used.",
            "attach names the labels 'Kiosk', which no node that was read has.");
  }

  @Test
  void anAttachedPlaceIsMetAtItsNodeWithItsOwnStayAndHours() {
    Record row =
        db.one(route("'g', a, z, [{at: 'news', count: 2}], 99, {startAt: '2026-03-07T10:00'}"));

    assertThat(Village.names(row)).containsExactly("A", "B", "M", "B", "Z");
    assertThat(stops(row)).containsExactlyInAnyOrder("K@M news 5", "L@M news 0");
    assertThat(row.get("stops").asList(stop -> stop.get("hoursKnown").asBoolean()))
        .containsExactlyInAnyOrder(true, false);
    assertThat(row.get("budgetScore").asDouble()).isEqualTo(9);
    assertThat(warnings(row)).isEmpty();
    assertThat(warnings(db.one("CALL kor.list('g')"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "osScaling", "bucketBound", "greedy1", "greedy2"})
  void aRouteThatOnlyPassesPrefersTheNodeItself(String algorithm) {
    preprocess(LOCATED + ", attach: {nodeLabels: 'Kiosk'}");

    assertThat(
            stops(
                db.one(
                    KIOSKS
                        + route(
                            "'g', m, z, ['shop', 'ice', k], 9, {algorithm: '" + algorithm + "'}"))))
        .containsExactlyInAnyOrder("M@M shop 0", "L@M ice 0", "K@M null 0");
  }

  @Test
  void anAttachedPlaceStandsForItsNodeAsAnEndAndInAvoid() {
    assertThat(walk("k, [a], [], 9")).isEqualTo("MBA");
    assertThat(walk("k, l, [], 9")).isEqualTo("M");
    assertThat(db.run(route("'g', a, m, [], 9, {avoid: 'ice'}"))).isEmpty();
    assertThat(db.run(KIOSKS + route("'g', a, m, [], 9, {avoid: k}"))).isEmpty();
    assertThat(db.one(explain("'g', a, m, [], 9, {avoid: 'ice'}")).get("message").asString())
        .isEqualTo("The target, or a place attached at its node, is itself to be avoided.");
    assertThat(db.one(explain("'g', a, a, ['ice'], 1")).get("minimumBudget").asDouble())
        .isEqualTo(4);
  }

  @Test
  void placesThatAreLeftOutAreCounted() {
    db.run(
        "CREATE (:Kiosk {keywords: 'news'}), (:Kiosk {keywords: 'news', at: point({latitude: 8, longitude: 50})}),"
            + " (:Kiosk {keywords: 'news', at: "
            + at(49.99)
            + "})");

    assertThat(db.one("CALL kor.keywords('g', 'news')").asMap())
        .isEqualTo(Map.of("keyword", "news", "nodeCount", 5L, "routableCount", 2L));
    assertThat(warnings(db.one("CALL kor.list('g')")))
        .satisfiesExactly(
            far ->
                assertThat(far)
                    .startsWith("attach leaves out 2 places further than its maxDistance of 100")
                    .endsWith("seem to be swapped."),
            nowhere ->
                assertThat(nowhere)
                    .startsWith("attach leaves out 1 place without a usable location"));
    assertThat(warnings(db.one(route("'g', a, z, ['news'], 99"))))
        .singleElement()
        .asString()
        .startsWith("3 of the 5 places for 'news' cannot be reached");
  }

  @Test
  void placesFollowWritesWithoutAReading() {
    String query = route("'g', a, a, ['ice'], 99");
    long reads =
        db.readsDuring(
            () -> {
              db.run("MATCH (l {name: 'L'}) SET l.at = " + at(50.0014));
              assertThat(stops(db.one(query))).containsExactly("L@B ice 0");
              db.run(
                  "MATCH (a {name: 'A'}) CREATE (a)-[:WAY {minutes: 3}]->(:Place {name: 'N', at: "
                      + at(50.0015)
                      + "})");
              assertThat(stops(db.one(query))).containsExactly("L@N ice 0");
              db.run("MATCH ({name: 'N'})-[way]-() DELETE way");
              assertThat(stops(db.one(query))).containsExactly("L@B ice 0");
            });
    assertThat(reads).isZero();
  }

  @Test
  void anOldSnapshotNeverYieldsADeletedPlace() {
    preprocess(LOCATED + ", refresh: 'manual', " + ATTACH);
    db.run("MATCH (l {name: 'L'}) DELETE l");

    db.assertRefused(route("'g', a, a, ['ice'], 99")).hasMessageContaining("has been deleted");
  }

  @Test
  void aProjectionAttachesTheNodesOfItsRows() {
    db.run(
        "MATCH (a) OPTIONAL MATCH (a)-[r]->(b) RETURN kor.project('g', a, b, {relationship: r, objective: r.minutes,"
            + " budget: r.minutes, sourceKeywords: a.keywords, undirected: true}, {pointProperty: 'at', "
            + ATTACH
            + "})");

    assertThat(stops(db.one(route("'g', " + at(50) + ", z, ['ice'], 99"))))
        .containsExactly("L@M ice 0");
  }

  @Test
  void geoJsonPutsAStopAtItsPlace() {
    Record row =
        db.one(
            KIOSKS
                + Shops.MATCH
                + "CALL kor.optimalRoute('g', a, z, ['ice'], 99) YIELD path, stops"
                + " RETURN kor.geoJson(path, stops, {pointProperty: 'at'}), elementId(l), elementId(m)");

    assertThat(row.get(0).asString())
        .contains(
            "[8.0001,50.0019]",
            "\"name\":\"L\"",
            "\"place\":" + row.get(1),
            "\"node\":" + row.get(2));
  }
}
