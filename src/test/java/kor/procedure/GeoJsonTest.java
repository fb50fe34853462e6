package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
