package kor.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kor.testing.FullRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Path;
import org.neo4j.driver.types.Relationship;

/** The path of a round trip that crosses each street twice, in Cypher and in clients. */
@FullRun.Only
class PathsIT extends OnEachRelease {
  private static final String TRIP =
      "MATCH (h {name: 'H'}) CALL kor.optimalRoute('g', h, h, ['cafe'], 99) YIELD path, relationships, stops ";
  private static final String FIND = "CALL () { " + TRIP + "RETURN path, stops } ";

  /** Each brings the same path into scope. */
  private static final List<String> ORIGINS =
      List.of(
          TRIP,
          FIND,
          FIND + "IN TRANSACTIONS ",
          FIND + "IN 2 CONCURRENT TRANSACTIONS ",
          TRIP + "CALL (path) { RETURN path AS same } IN TRANSACTIONS WITH same AS path, stops ");

  @BeforeEach
  void createStreets() {
    run(
        """
        CREATE (:Place {name: 'H', lat: 1, lon: 2})-[:STREET {m: 10}]->(:Place {name: 'X', lat: 3, lon: 4})
          <-[:LANE {m: 5}]-(:Place {name: 'C', keywords: ['cafe'], lat: 5, lon: 6});
        CALL kor.preprocess('g', {orientation: 'UNDIRECTED', objectiveProperty: 'm', budgetProperty: 'm'});
        """);
  }

  @Test
  void cypherSeesTheRealRelationships() {
    for (String origin : ORIGINS) {
      Record row =
          single(
              origin
                  + """
                  UNWIND relationships(path) AS r
                  WITH path, sum(r.m) AS sum, count(DISTINCT r) AS streets,
                    collect(type(r) + startNode(r).name + endNode(r).name) AS steps
                  RETURN sum, streets, steps, length(path) AS length,
                    reduce(m = 0, r IN relationships(path) | m + r.m) AS reduced,
                    [n IN nodes(path) | n.name] AS names
                  """);

      assertThat(row.asMap())
          .as(origin)
          .containsEntry("sum", 30L)
          .containsEntry("reduced", 30L)
          .containsEntry("streets", 2L)
          .containsEntry("length", 4L)
          .containsEntry("steps", List.of("STREETHX", "LANECX", "LANECX", "STREETHX"))
          .containsEntry("names", List.of("H", "X", "C", "X", "H"));
    }
    assertThat(single(TRIP + "RETURN relationships(path) = relationships").get(0).asBoolean())
        .isTrue();
  }

  @Test
  void theDriverGetsTheRealIdsAndProperties() {
    for (String origin : ORIGINS) {
      Record row = single(origin + "RETURN path, relationships(path), nodes(path)");

      assertIsTheRoundTrip(row.get(0));
      assertThat(row.get(1).asList(value -> describe(value.asRelationship())))
          .isEqualTo(storedStreets());
      assertThat(row.get(2).asList(value -> describe(value.asNode()))).isEqualTo(storedPlaces());
    }
    assertIsTheRoundTrip(single(TRIP + "RETURN path").get(0));
    assertThat(single(TRIP + "RETURN relationships").get(0).asList(Value::asRelationship))
        .map(PathsIT::describe)
        .isEqualTo(storedStreets());
  }

  @Test
  void aPathSurvivesListsMapsSortingAndSubqueries() {
    for (String origin : ORIGINS) {
      Record row =
          single(
              "UNWIND [1, 2, 3] AS i "
                  + origin
                  + """
                  WITH DISTINCT path ORDER BY path
                  WITH collect(path) AS paths, collect({walks: [path]}) AS maps
                  RETURN paths, maps, COLLECT { UNWIND paths AS path RETURN path } AS again
                  """);

      assertThat(row.get("paths").size()).as(origin).isEqualTo(1);
      assertIsTheRoundTrip(row.get("paths").get(0));
      assertIsTheRoundTrip(row.get("maps").get(0).get("walks").get(0));
      assertIsTheRoundTrip(row.get("again").get(0));
    }
  }

  @Test
  void aPathEqualsCyphersOwnAndSortsAmongThem() {
    Record row =
        single(
            """
            MATCH own = (h {name: 'H'})--()--(c {name: 'C'})
            CALL kor.optimalRoute('g', h, c, [], 99) YIELD path AS there
            CALL kor.optimalRoute('g', h, h, ['cafe'], 99) YIELD path AS back
            UNWIND [back, own, there] AS path
            WITH DISTINCT path, own = there AND there = own AS same ORDER BY path
            RETURN same, collect(length(path))
            """);

    assertThat(row.get(0).asBoolean()).isTrue();
    assertThat(row.get(1).asList()).containsExactly(2L, 4L);
  }

  @Test
  void setReachesEveryCrossingAndShowsInThePath() {
    String count = "FOREACH (r IN relationships(path) | SET r.x = coalesce(r.x, 0) + 1) ";
    String mark = "FOREACH (n IN nodes(path) | SET n.x = coalesce(n.x, 0) + 1) ";
    for (String statement :
        List.of(
            TRIP + count + mark,
            "CALL () { " + TRIP + count + mark + "RETURN path } IN TRANSACTIONS ",
            TRIP + "CALL (path) { " + count + mark + "} IN TRANSACTIONS ")) {
      run("MATCH (n)-[r]-() REMOVE n.x, r.x");

      Value path = single(statement + "RETURN path").get(0);

      assertThat(path.asPath().relationships()).map(r -> r.get("x").asInt()).containsOnly(2);
      assertThat(path.asPath().nodes()).map(n -> n.get("x").asInt()).containsExactly(2, 2, 1, 2, 2);
      assertIsTheRoundTrip(path);
    }
  }

  @Test
  void theListsOfAPathShowWritesAfterItsTransaction() {
    Record row =
        single(
            FIND
                + """
                IN TRANSACTIONS
                WITH nodes(path)[0] AS n, relationships(path)[3] AS r
                SET n.x = 1, r.x = 2 RETURN n, r
                """);

    assertThat(row.get("n").get("x").asInt()).isEqualTo(1);
    assertThat(row.get("r").get("x").asInt()).isEqualTo(2);
  }

  @Test
  void aPathCanBeDeletedAndReturned() {
    Path path = single(TRIP + "DETACH DELETE path RETURN path").get(0).asPath();

    assertThat(path.relationships()).hasSize(4).allMatch(r -> r.size() == 0);
    assertThat(run("MATCH (n) RETURN n")).isEmpty();
  }

  @Test
  void korTakesAPathAndItsStopsBack() {
    for (String origin : ORIGINS) {
      Record row =
          single(
              origin
                  + """
                  CALL kor.optimalRoute('g', nodes(path)[1], stops[0].node, [], 99) YIELD budgetScore
                  RETURN kor.geoJson(path, stops), budgetScore
                  """);

      assertThat(row.get(0).asString())
          .as(origin)
          .contains("[[2.0,1.0],[4.0,3.0],[6.0,5.0],[4.0,3.0],[2.0,1.0]]", "\"name\":\"C\"");
      assertThat(row.get(1).asDouble()).isEqualTo(5);
    }
  }

  @Test
  void theQueryApiGetsTheRealPath() throws Exception {
    for (String origin : ORIGINS) {
      JsonObject response = post("query/v2", Map.of("statement", origin + "RETURN path"));

      JsonArray path =
          response
              .getAsJsonObject("data")
              .getAsJsonArray("values")
              .get(0)
              .getAsJsonArray()
              .get(0)
              .getAsJsonArray();
      assertThat(path)
          .map(step -> step.getAsJsonObject().getAsJsonObject("properties"))
          .map(step -> step.get(step.has("m") ? "m" : "name").getAsString())
          .containsExactly("H", "10", "X", "5", "C", "5", "X", "10", "H");
      assertThat(path.get(7)).isEqualTo(path.get(1));
      assertThat(path.get(5)).isEqualTo(path.get(3));
    }
  }

  @Test
  void theQueryApiTakesACallOfPlainJson() throws Exception {
    String parameters =
        """
        {"graph": {"orientation": "UNDIRECTED", "objectiveProperty": "m", "budgetProperty": "m",
           "budgetUnit": "PT1M", "latitudeProperty": "lat", "longitudeProperty": "lon"},
         "here": {"lat": 1, "lng": 2},
         "stops": [{"latitude": 3, "longitude": 4},
           {"at": "cafe", "stay": "PT45M", "earliest": "10:00", "latest": "24:00"}],
         "budget": null,
         "config": {"startAt": "2026-03-02T00:00:00.000Z", "timeZone": "Asia/Tokyo"}}
        """;
    String statement =
        "CALL kor.optimalRoute($graph, $here, $here, $stops, $budget, $config)"
            + " YIELD budgetScore, finishAt, warnings RETURN budgetScore, toString(finishAt), warnings";

    JsonObject response =
        post(
            "query/v2",
            Map.of("statement", statement, "parameters", JsonParser.parseString(parameters)));

    assertThat(response.toString())
        .contains("[[120.0,\"2026-03-02T11:00:00+09:00[Asia/Tokyo]\",[]]]");
  }

  @Test
  void theOlderHttpApiGetsTheRealPath() throws Exception {
    for (String origin : ORIGINS) {
      JsonObject response =
          post(
              "tx/commit",
              Map.of("statements", List.of(Map.of("statement", origin + "RETURN path"))));

      assertThat(response.toString())
          .as(origin)
          .containsSubsequence(
              "\"H\"", ":10}", "\"X\"", ":5}", "\"C\"", ":5}", "\"X\"", ":10}", "\"H\"")
          .doesNotContain("\"id\":-");
    }
  }

  private void assertIsTheRoundTrip(Value value) {
    assertThat(value.asPath().relationships()).map(PathsIT::describe).isEqualTo(storedStreets());
    assertThat(value.asPath().nodes()).map(PathsIT::describe).isEqualTo(storedPlaces());
  }

  private List<String> storedStreets() {
    Record row = single("MATCH ()-[street:STREET]->()<-[lane]-() RETURN street, lane");
    return IntStream.of(0, 1, 1, 0).mapToObj(i -> describe(row.get(i).asRelationship())).toList();
  }

  private List<String> storedPlaces() {
    Record row = single("MATCH (h)-[:STREET]->(x)<--(c) RETURN h, x, c");
    return IntStream.of(0, 1, 2, 1, 0).mapToObj(i -> describe(row.get(i).asNode())).toList();
  }

  @SuppressWarnings("deprecation")
  private static String describe(Relationship r) {
    return List.of(r.id(), r.elementId(), r.startNodeElementId(), r.type(), r.endNodeElementId())
        + " "
        + new TreeMap<>(r.asMap());
  }

  @SuppressWarnings("deprecation")
  private static String describe(Node node) {
    return List.of(node.id(), node.elementId(), node.labels()) + " " + new TreeMap<>(node.asMap());
  }

  private JsonObject post(String endpoint, Map<String, Object> json)
      throws IOException, InterruptedException {
    String credentials = Base64.getEncoder().encodeToString(("neo4j:" + PASSWORD).getBytes(UTF_8));
    HttpRequest request =
        HttpRequest.newBuilder(server.httpUri().resolve("/db/neo4j/" + endpoint))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Authorization", "Basic " + credentials)
            .header("Content-Type", "application/json")
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    new GsonBuilder().serializeNulls().create().toJson(json)))
            .build();
    String body =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
    JsonObject response = JsonParser.parseString(body).getAsJsonObject();
    assertThat(!response.has("errors") || response.getAsJsonArray("errors").isEmpty())
        .as(body)
        .isTrue();
    return response;
  }
}
