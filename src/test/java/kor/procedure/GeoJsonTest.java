package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoJsonTest {
  private TestDatabase db;

  @BeforeEach
  void empty() {
    db = TestDatabase.empty();
  }

  private static JsonArray features(String json) {
    JsonObject collection = JsonParser.parseString(json).getAsJsonObject();
    assertThat(collection.get("type").getAsString()).isEqualTo("FeatureCollection");
    return collection.getAsJsonArray("features");
  }

  private static JsonObject part(JsonElement feature, String name) {
    return feature.getAsJsonObject().getAsJsonObject(name);
  }

  @Test
  void writesARoundTripWithItsStopsAndKeepsNamesAsText() {
    String name = "Joe's \"100%\" </script>\\ café";
    db.run(
        """
        CREATE (:A {location: point({latitude: 51.5, longitude: -0.1})})-[:R {objective: 1, budget: 2}]->
          ({name: $name, keywords: 'pub', lat: '51.6', lon: 0})
        """,
        Map.of("name", name));

    String json =
        db.one(
                """
                MATCH (a:A) CALL kor.optimalRoute({orientation: 'UNDIRECTED'}, a, a, ['Pub'], 9)
                YIELD path, stops RETURN kor.geoJson(path, stops)
                """)
            .get(0)
            .asString();

    JsonArray features = features(json);
    assertThat(json).doesNotContain("<");
    assertThat(features).hasSize(2);
    assertThat(part(features.get(0), "geometry"))
        .hasToString(
            "{\"type\":\"LineString\",\"coordinates\":[[-0.1,51.5],[0.0,51.6],[-0.1,51.5]]}");
    assertThat(part(features.get(1), "geometry"))
        .hasToString("{\"type\":\"Point\",\"coordinates\":[0.0,51.6]}");
    JsonObject stop = part(features.get(1), "properties");
    assertThat(stop.get("name").getAsString()).isEqualTo(name);
    assertThat(stop.get("keyword").getAsString()).isEqualTo("Pub");
    assertThat(stop.get("budgetScore").getAsDouble()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ({y: 1, x: 2})                               | LineString      | [[2.0,1.0],[2.0,1.0]]
          ({y: 0, x: 170})-[:R]->({y: 10, x: -170})    | MultiLineString | [[[170.0,0.0],[180.0,5.0]],[[-180.0,5.0],[-170.0,10.0]]]
          """)
  void writesAValidLine(String pattern, String type, String coordinates) {
    String json =
        db.one(
                "CREATE p = %s RETURN kor.geoJson(p, [], {latitudeProperty: 'y', longitudeProperty: 'x'})"
                    .formatted(pattern))
            .get(0)
            .asString();

    JsonObject geometry = part(features(json).get(0), "geometry");
    assertThat(geometry.get("type").getAsString()).isEqualTo(type);
    assertThat(geometry.get("coordinates")).hasToString(coordinates);
  }

  private JsonElement lineOf(String query) {
    return features(db.one(query).get(0).asString()).get(0);
  }

  private String coordinatesOf(String query) {
    return part(lineOf(query), "geometry").get("coordinates").toString();
  }

  private void createBend(String properties) {
    db.run(
        "CREATE (:A {lon: 3, lat: 50})-[:R {objective: 1, budget: 1, %s}]->({lon: 3, lat: 50.0002, keywords: 'pub'})"
            .formatted(properties));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'LINESTRING (3 50, 3.0006 50, 3.0006 50.0002, 3 50.0002)'",
        "'LINESTRING (3 50.0002, 3.0006 50.0002, 3.0006 50, 3 50)'",
        "' srid=4326;linestring z(3.0006 50.0002 7,3.0006  5e1 8) '",
        "[p IN [[3, 50], [3.0006, 50], [3.0006, 50.0002], [3, 50.0002]] | point({longitude: p[0], latitude: p[1]})]",
        "[y IN [50.0002, 50] | point({longitude: 3.0006, latitude: y, height: 9})]"
      })
  void followsABendThereAndBackHoweverItIsStored(String shape) {
    createBend("geometry: %s, wkt: %s".formatted(shape, shape));

    for (String config : List.of("{}", "{geometryProperty: 'wkt'}")) {
      assertThat(
              coordinatesOf(
                  """
                  MATCH (a:A) CALL kor.optimalRoute({orientation: 'UNDIRECTED'}, a, a, ['pub'], 9)
                  YIELD path RETURN kor.geoJson(path, [], %s)
                  """
                      .formatted(config)))
          .isEqualTo(
              "[[3.0,50.0],[3.0006,50.0],[3.0006,50.0002],[3.0,50.0002],"
                  + "[3.0006,50.0002],[3.0006,50.0],[3.0,50.0]]");
    }
  }

  @Test
  void takesTheStoredDirectionWhereTheEndsCannotTell() {
    db.run(
        "CREATE (:A {lon: 3, lat: 50})-[:R {geometry: 'LINESTRING (3 50, 3.1 50, 3 50.1, 3 50)'}]->(:B {lon: 3, lat: 50})");

    assertThat(coordinatesOf("MATCH p = (:A)--() RETURN kor.geoJson(p)"))
        .isEqualTo("[[3.0,50.0],[3.1,50.0],[3.0,50.1],[3.0,50.0]]");
    assertThat(coordinatesOf("MATCH p = (:B)--() RETURN kor.geoJson(p)"))
        .isEqualTo("[[3.0,50.0],[3.0,50.1],[3.1,50.0],[3.0,50.0]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          geometry: 'LINESTRING (3.0006 50, 3 50.0002)' | []         |
          geometry: 'LINESTRING (3.0006 50, 3 50.0002)' | null       | DELETE r
          geometry: 'LINESTRING EMPTY'                  | 'geometry' |
          geometry: ''                                  | 'geometry' |
          geometry: []                                  | 'geometry' |
          name: 'Straight Street'                       | 'keywords' |
          """)
  void drawsStraightWithoutAGeometry(String properties, String name, String write) {
    createBend(properties);

    assertThat(
            coordinatesOf(
                "MATCH p = (:A)-[r]->() %s RETURN kor.geoJson(p, [], {geometryProperty: %s})"
                    .formatted(write == null ? "" : write, name)))
        .isEqualTo("[[3.0,50.0],[3.0,50.0002]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'curved'                               | is 'curved', which is neither
          'POINT (3 50)'                         | nor a WKT LINESTRING
          'LINESTRING (3 50, 3 50.0002'          | nor a WKT LINESTRING
          [3.0, 50.0]                            | is [3.0, 50.0], which is neither
          7                                      | is 7, which is neither
          [point({x: 3, y: 50})]                 | holds a cartesian point
          'LINESTRING (500000 5538630, 3 50)'    | holds '500000 5538630', which is not
          'LINESTRING (3 50,, 3 50.0002)'        | holds '', which is not
          'LINESTRING (3 NaN, 3 50.0002)'        | holds '3 NaN', which is not
          'LINESTRING (50 3, 50.0002 3)'         | latitude and longitude were swapped
          """)
  void refusesABadGeometryThatIsNamedAndWarnsOfOneThatIsNot(String value, String message) {
    createBend("geometry: " + value);
    String query = "MATCH p = (:A)-->() RETURN kor.geoJson(p, [], %s)";

    db.assertRefused(query.formatted("{geometryProperty: 'geometry'}"))
        .hasMessageContainingAll("The geometry of relationship", message);
    JsonElement line = lineOf(query.formatted("{}"));
    assertThat(part(line, "geometry").get("coordinates")).hasToString("[[3.0,50.0],[3.0,50.0002]]");
    assertThat(part(line, "properties").get("warning").getAsString()).contains(message);
  }

  @Test
  void refusesAMisspeltGeometryProperty() {
    createBend("geometry: ''");

    db.assertRefused("MATCH p = (:A)-->() RETURN kor.geoJson(p, [], {geometryProperty: 'geomtry'})")
        .hasMessageContaining("Did you mean 'geometry'?");
  }

  @Test
  void noPathGivesNull() {
    assertThat(db.one("RETURN kor.geoJson(null)").get(0).isNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {name: 'x'}                        | p                                | has no location
          {spot: point({x: 1, y: 2})}        | p, [], {pointProperty: 'spott'}  | Did you mean 'spot'?
          {location: point({x: 1, y: 2})}    | p                                | has a cartesian point
          {lat: 91, lon: '5%'}               | p                                | lat = 91 and lon = '5%'
          {lat: 1, lon: 2}                   | p, ['pub']                       | Each item of stops must be
          {lat: 1, lon: 2}                   | p, [], {pointProprety: 'a'}      | Did you mean 'pointProperty'?
          """)
  void refusesWhatItCannotPlace(String properties, String arguments, String message) {
    db.assertRefused("CREATE p = (%s) RETURN kor.geoJson(%s)".formatted(properties, arguments))
        .hasMessageContaining(message);
  }
}
