package kor.tools.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.lang3.StringUtils.substringAfter;
import static org.apache.commons.lang3.StringUtils.substringBefore;
import static org.apache.commons.lang3.StringUtils.substringBetween;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kor.procedure.TestDatabase;
import kor.testing.FullRun;
import kor.tools.server.PortTakenException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

@FullRun.Only
class PlannerServerTest {
  private static final String JSON = "Content-Type: application/json";
  private static final String ENDS =
      "\"start\": {\"lat\": 54.0, \"lng\": 3.004}, \"end\": {\"lat\": 54.011, \"lng\": 3.025}";

  private static TestDatabase database;
  private static PlannerServer server;

  private record Response(int status, String headers, String body) {
    JsonElement json() {
      return JsonParser.parseString(body);
    }
  }

  @BeforeAll
  static void start() {
    database = Saltmere.load();
    server = PlannerServer.start(database.driver(), Town.sample(), 0, Optional.empty());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"best", "alternatives", "trade-offs", "strolls", "explain"})
  void theCypherThatIsShownGivesTheSameRows(String query) throws IOException {
    String trip =
        """
        {%s, "stops": [{"keyword": "café", "stay": 12.5}, {"keyword": "pub", "count": 2}],
         "startAt": "2026-03-07T11:00", "budget": 300, "noStairs": true}"""
            .formatted(ENDS);
    JsonObject answer = post(query, trip).json().getAsJsonObject();

    assertThat(answer.getAsJsonArray("rows")).isNotEmpty();
    assertThat(paste(answer)).isEqualTo(answer.get("rows"));
  }

  @Test
  void aKeywordStaysText() throws IOException {
    String keyword = "x'}]); MATCH (n) DETACH DELETE n; //\\u0027 \\ $graph \"\n:exit";
    String trip =
        "{%s, \"stops\": [{\"keyword\": %s}]}".formatted(ENDS, new Gson().toJson(keyword));
    JsonObject answer = post("explain", trip).json().getAsJsonObject();

    JsonObject row = answer.getAsJsonArray("rows").get(0).getAsJsonObject();
    assertThat(row.getAsJsonObject("suggestions").keySet()).containsExactly(keyword);
    assertThat(paste(answer)).isEqualTo(answer.get("rows"));
  }

  @Test
  void theDatabaseRefusesAWrite() {
    ReadOnlyDatabase reader = new ReadOnlyDatabase(database.driver(), Optional.of("neo4j"));

    assertThatThrownBy(() -> reader.rows(new Statement("CREATE ()", Map.of())))
        .hasMessageContaining("read access mode");
  }

  @Test
  void streetsFollowTheirGeometryAndAreReadAgainWhenOneIsAdded() throws IOException {
    Town town =
        new Town(
            "Bend",
            Map.of("pointProperty", "location"),
            new Town.Streets(List.of("WALK", "ONE WAY"), "street.highway", Optional.of("geometry")),
            new Town.Places("Place", "kinds", false),
            List.of(),
            Town.sample().objective(),
            Town.Credit.OPEN_STREET_MAP);
    TownMap map = new TownMap(new ReadOnlyDatabase(database.driver(), Optional.empty()), town);
    assertThat(map.streets().body()).asString(UTF_8).isEqualTo("[]");

    database.run(
        """
        WITH [at IN [[60.0, 25.0], [60.001, 25.0], [60.001, 24.9995]]
          | point({latitude: at[0], longitude: at[1]})] AS points
        CREATE (:Junction {location: points[0]})
          -[:WALK {highway: 'path', name: 'Tie', geometry: points}]->(:Junction {location: points[2]})
        """);

    assertThat(map.streets().body())
        .asString(UTF_8)
        .isEqualTo("[[\"path\",\"Tie\",[60000000,25000000,1000,0,0,-500]]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: example.org",
        "Host: 127.0.0.1.example.org",
        "Host: localhost\r\nOrigin: http://example.org",
        "Host: localhost\r\nOrigin: http://localhost:1",
        "Host: localhost\r\nOrigin: null",
        "Host: localhost\r\nSec-Fetch-Site: cross-site",
        "Host: localhost\r\nSec-Fetch-Site: same-site",
        "Accept: */*"
      })
  void refusesOtherHostsAndOrigins(String headers) throws IOException {
    Response response = send("GET /api/places", headers, "");

    assertThat(response.status()).isEqualTo(403);
    assertThat(response.body()).doesNotContain("Harbour");
  }

  @Test
  void aLinkFromElsewhereOpensThePageUnderItsPolicy() throws IOException {
    Response page = send("GET /", "Host: localhost\r\nSec-Fetch-Site: cross-site", "");

    assertThat(page.status()).isEqualTo(200);
    assertThat(page.headers())
        .contains("default-src 'none'; script-src 'self';", "img-src 'self';")
        .doesNotContain("unsafe")
        .doesNotContainIgnoringCase("Access-Control");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/../Town.class", "/leaflet/../package.json", "/%2e%2e/page/main.js", "/api/run"})
  void servesNothingElse(String path) throws IOException {
    assertThat(send("GET " + path, "Host: localhost", "").status()).isEqualTo(404);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"stops\": []}",
        "{" + ENDS + "}",
        "{" + ENDS + ", \"stops\": [null]}",
        "{" + ENDS + ", \"stops\": [{}]}",
        "{" + ENDS + ", \"stops\": [{\"keyword\": \"pub\", \"others\": [null]}]}",
        "{" + ENDS + ", \"stops\": [{\"keyword\": \"pub\", \"latest\": \"noon\"}]}",
        "{" + ENDS + ", \"stops\": [], \"pace\": \"brisk\"}",
        "{" + ENDS + ", \"stops\": [], \"budget\": \"much\"}",
        "{" + ENDS + ", \"stops\": [], \"budget\": -1}",
        "{" + ENDS + ", \"stops\": [], \"startAt\": \"soon\"}",
        "{\"start\": {\"lat\": 91, \"lng\": 0}, \"stops\": []}",
        "{\"start\": {\"lat\": 54}, \"stops\": []}"
      })
  void aBadTripIsTheCallersMistake(String trip) throws IOException {
    Response response = post("best", trip);

    assertThat(response.status()).isEqualTo(400);
    assertThat(response.json().getAsJsonObject().get("error").getAsString())
        .isNotBlank()
        .doesNotContain("Exception");
  }

  @Test
  void takesTripsOnlyAsSmallJson() throws IOException {
    String trip = "{" + ENDS + ", \"stops\": []}";

    assertThat(post("best", trip).status()).isEqualTo(200);
    assertThat(post("best", trip + " ".repeat(33_000)).status()).isEqualTo(413);
    assertThat(send("POST /api/best", "Host: localhost\r\nContent-Type: text/plain", trip).status())
        .isEqualTo(415);
    assertThat(send("PUT /api/best", "Host: localhost\r\n" + JSON, trip).status()).isEqualTo(405);
  }

  @Test
  void namesATakenPort() {
    int port = server.uri().getPort();

    assertThatThrownBy(
            () -> PlannerServer.start(database.driver(), Town.sample(), port, Optional.empty()))
        .isInstanceOf(PortTakenException.class)
        .hasMessageContaining("port " + port);
  }

  @Test
  void aTileAddressGivesThePolicyOnlyItsOrigin() {
    assertThat(new Tiles("https://{s}.tile.example.org:8443/{z}/{x}/{-y}{r}.png?a=b;c").origin())
        .isEqualTo("https://*.tile.example.org:8443");
    for (String bad :
        List.of(
            "https://example.org/map.png",
            "file:///{z}/{x}/{y}.png",
            "https://example.org;script-src/{z}/{x}/{y}",
            "https://example.org/{z}/{x}/{y}?key={key}")) {
      assertThatThrownBy(() -> new Tiles(bad)).hasMessageContaining("must look like");
    }
  }

  private static JsonArray paste(JsonObject answer) {
    List<Record> rows = database.run(answer.get("cypher").getAsString());
    Reply reply = Reply.json(rows.stream().map(Record::asMap).toList());
    return JsonParser.parseString(new String(reply.body(), UTF_8)).getAsJsonArray();
  }

  private static Response post(String query, String trip) throws IOException {
    return send("POST /api/" + query, "Host: localhost\r\n" + JSON, trip);
  }

  /** By hand, since the JDK's client will not send a Host of our choosing. */
  private static Response send(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
      String message =
          "%s HTTP/1.1\r\n%s\r\nConnection: close\r\nContent-Length: %d\r\n\r\n%s"
              .formatted(request, headers, body.getBytes(UTF_8).length, body);
      socket.getOutputStream().write(message.getBytes(UTF_8));
      String response = new String(socket.getInputStream().readAllBytes(), UTF_8);
      return new Response(
          Integer.parseInt(substringBetween(response, " ")),
          substringBefore(response, "\r\n\r\n"),
          substringAfter(response, "\r\n\r\n"));
    }
  }
}
