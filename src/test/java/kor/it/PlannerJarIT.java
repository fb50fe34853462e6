package kor.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.lang3.StringUtils.substringBetween;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import crosby.binary.Osmformat.HeaderBlock;
import crosby.binary.file.BlockOutputStream;
import crosby.binary.file.FileBlock;
import java.io.IOException;
import java.io.Writer;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import kor.testing.FullRun;
import kor.tools.osm.StoredCity;
import kor.tools.server.CypherScript;
import kor.tools.server.Neo4jServer;
import kor.tools.server.Ports;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer.OrderAnnotation;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The planner's jar, started with {@code java -jar} in a folder that holds nothing of kor's. */
@FullRun.Only
@TestMethodOrder(OrderAnnotation.class)
class PlannerJarIT {
  private static final String PASSWORD = "integration";
  private static final Path OLD_CITY =
      Path.of("src/test/resources/kor/tools/planner/city-0.2.0.cypher");

  /** As the page of 0.2.0 sent it: from Hotel Heron and back, on a Saturday. */
  private static final String OLD_TRIP =
      """
      {"start": {"lat": 49.9999, "lng": 3}, "end": null,
       "stops": [{"keyword": "%s", "stay": 30, "count": 1, "optional": false}],
       "budget": 240, "startAt": "2026-12-26T11:00", "noStairs": %s, "ordered": false}
      """;

  private static final String LANE =
      """
      {"version": 0.6, "elements": [
        {"type": "node", "id": 3, "lat": 49.9999, "lon": 3, "tags": {"tourism": "hotel", "name": "Joe's"}},
        {"type": "node", "id": 4, "lat": 50, "lon": 3.001, "tags": {"amenity": "cafe", "name": "Zoë"}},
        {"type": "way", "id": 1, "nodes": [1, 2], "tags": {"highway": "residential"},
         "geometry": [{"lat": 50, "lon": 3}, {"lat": 50, "lon": 3.001}]}]}
      """;

  private static Neo4jServer server;

  private final HttpClient http = HttpClient.newHttpClient();

  @TempDir Path folder;
  @TempDir Path home;

  @BeforeAll
  static void start() {
    server = new ServerOptions(Release.V5).password(PASSWORD).shortLived().start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** First, since a database remembers every name that an import has used. */
  @Test
  @Order(1)
  void opensACityThatRelease020ImportedAndRoutesInIt() throws Exception {
    CypherScript.read(OLD_CITY).runOn(server);
    assertThat(server.run("CALL db.propertyKeys()"))
        .map(row -> row.get(0).asString())
        .doesNotContain("model", "cautions", "usual_hours", "wheelchair");

    try (JavaProcess planner = connected("--map-port=0", "--heap=1g")) {
      String output = planner.readUntil("Plan a trip");
      URI page = pageIn(output);

      assertThat(output).startsWith("--heap has no effect with --connect.\nAlderwick is in Neo4j");
      assertThat(get(page, "api/town")).contains("Alderwick");
      assertThat(get(page, "api/streets")).contains("Market Row");
      assertThat(get(page, "api/places")).contains("Café Lotte");
      assertThat(JsonParser.parseString(get(page, "api/scenery")).isJsonNull()).isFalse();
      assertThat(get(page, "api/keywords?prefix=mu")).contains("museum");
      assertThat(bestRoute(page, "museum", false)).contains("Weir Museum");
      assertThat(bestRoute(page, "museum", true)).contains("Weir Museum");
    }
  }

  @Test
  void importsFromTheHomeFolderAndServesThePageAndARoute() throws Exception {
    server.run(StoredCity.CLEAR_UP);
    Path lane = home.resolve("lane.gz");
    try (GZIPOutputStream out = new GZIPOutputStream(Files.newOutputStream(lane))) {
      out.write(LANE.getBytes(UTF_8));
    }

    try (JavaProcess planner = connected("--osm=~/lane.gz", "--map-port=0")) {
      String output = planner.readUntil("Plan a trip");
      URI page = pageIn(output);

      assertThat(output)
          .startsWith("Reading " + lane)
          .contains("from Joe's past [cafe]", "Lane is in Neo4j")
          .doesNotContain(PASSWORD, "SLF4J", "WARN", "INFO");
      assertThat(get(page, "")).contains("<html");
      assertThat(get(page, "main.js")).contains("import");
      assertThat(get(page, "leaflet/leaflet.css")).contains(".leaflet-pane");
      assertThat(get(page, "leaflet/leaflet-src.esm.js")).contains("Leaflet 1.9");
      assertThat(bestRoute(page, "cafe", false)).contains("Zoë");
    }
  }

  @Test
  void saysInOneLineWhyItCannotConnect() throws Exception {
    String bolt = "--connect=" + server.boltUri();
    assertRefused(start(List.of(), "wrong-password", bolt), "refused the password of user 'neo4j'");
    assertRefused(
        start(List.of(), PASSWORD, "--connect=neo4j://127.0.0.1:" + closedPort()),
        "No Neo4j answers");
  }

  @Test
  void readsPbfWithoutAWordFromItsLibraries() throws Exception {
    server.run(StoredCity.CLEAR_UP);
    try (BlockOutputStream out =
        new BlockOutputStream(Files.newOutputStream(folder.resolve("sea.pbf")))) {
      HeaderBlock header = HeaderBlock.newBuilder().addRequiredFeatures("DenseNodes").build();
      out.write(FileBlock.newInstance("OSMHeader", header.toByteString(), null));
    }

    try (JavaProcess planner = connected("--osm=sea.pbf")) {
      assertThat(planner.outputOnExit(1))
          .isEqualTo("Reading sea.pbf...\nsea.pbf holds no map data.\n");
    }
  }

  @Test
  void adviceOnMemoryFitsAJar() throws Exception {
    server.run(StoredCity.CLEAR_UP);
    try (Writer out = Files.newBufferedWriter(folder.resolve("large.osm"))) {
      out.write("<osm>");
      for (int id = 1; id <= 900_000; id++) {
        out.write("<node id='" + id + "' lat='1' lon='1'/>");
      }
      out.write("</osm>");
    }

    try (JavaProcess planner =
        start(List.of("-Xmx32m"), PASSWORD, "--connect=" + server.boltUri(), "--osm=large.osm")) {
      assertThat(planner.outputOnExit(1))
          .contains("large.osm needs more", "start java with -Xmx")
          .doesNotContain("MAVEN");
    }
  }

  private static void assertRefused(JavaProcess planner, String why) throws Exception {
    try (planner) {
      assertThat(planner.outputOnExit(1)).contains(why).hasLineCount(1);
    }
  }

  private JavaProcess connected(String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--connect", server.boltUri().toString()));
    arguments.addAll(List.of(options));
    return start(List.of(), PASSWORD, arguments.toArray(String[]::new));
  }

  private JavaProcess start(List<String> flags, String password, String... options)
      throws IOException {
    List<String> arguments = new ArrayList<>(flags);
    arguments.addAll(List.of("-jar", System.getProperty("kor.planner.jar")));
    arguments.addAll(List.of(options));
    return JavaProcess.startIn(
        folder, arguments, Map.of("NEO4J_PASSWORD", password, "HOME", home.toString()));
  }

  private static URI pageIn(String output) {
    return URI.create(substringBetween(output, "Plan a trip at ", "\n"));
  }

  private String get(URI page, String path) throws Exception {
    return send(HttpRequest.newBuilder(page.resolve(path)));
  }

  /** The route's GeoJSON. */
  private String bestRoute(URI page, String keyword, boolean noStairs) throws Exception {
    String answer =
        send(
            HttpRequest.newBuilder(page.resolve("api/best"))
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(OLD_TRIP.formatted(keyword, noStairs))));
    JsonArray rows = JsonParser.parseString(answer).getAsJsonObject().getAsJsonArray("rows");
    assertThat(rows).as(answer).hasSize(1);
    return rows.get(0).getAsJsonObject().get("geoJson").getAsString();
  }

  private String send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.uri() + ": " + response.body()).isEqualTo(200);
    return response.body();
  }

  private static int closedPort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, Ports.address("test", 0).getAddress())) {
      return socket.getLocalPort();
    }
  }
}
