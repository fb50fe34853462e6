package kor.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.lang3.StringUtils.substringBetween;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import kor.graph.Location;
import kor.testing.FullRun;
import kor.testing.ReferenceData;
import kor.tools.data.DataSet;
import kor.tools.demo.Demo;
import kor.tools.osm.City;
import kor.tools.osm.Progress;
import kor.tools.osm.StoredCity;
import kor.tools.server.OwnServer;
import kor.tools.server.Ports;
import kor.tools.server.Release;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;
import picocli.CommandLine;

/** Imports into a server that has a password, as a user's own would. */
@FullRun.Only
class OpenStreetMapIT extends OnEachRelease {
  private static final String LANE =
      """
      <osm>
        <node id='1' lat='50' lon='3'><tag k='tourism' v='hotel'/><tag k='name' v="Joe's"/></node>
        <node id='2' lat='50' lon='3.001'><tag k='amenity' v='pub'/><tag k='name' v='Bell&#x9B;2J&#10;Inn'/></node>
        <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='path'/></way>
      </osm>
      """;

  private static final String TRIP =
      """
      MATCH (a:KorPlace) WHERE 'museum' IN a.kinds
      WITH a ORDER BY a.osmId LIMIT 1
      CALL kor.optimalRoute($graph, a, a, ['café', 'pharmacy', 'park'], 600,
        {avoidRelationships: ['steps'], timeoutMillis: 120000})
      YIELD path, stops, optimal
      RETURN optimal, kor.geoJson(path, stops, {geometryProperty: 'geometry'}) AS geoJson,
        reduce(sum = 0, r IN relationships(path) | sum + r.metres) AS metres,
        [r IN relationships(path) WHERE r.highway = 'steps'] AS stairs
      """;

  private static final Map<String, CompletableFuture<City>> CITIES = new HashMap<>();

  /** The newer release differs only in its Cypher, for which one city is enough. */
  @Test
  void theExtractsImportAndRoute() {
    ReferenceData.require();
    List<String> names = List.of("helsinki", "london", "porto", "liechtenstein");
    List<String> chosen = release == Release.V5 ? names : names.subList(0, 1);
    chosen.forEach(name -> CITIES.computeIfAbsent(name, OpenStreetMapIT::read));
    for (String name : chosen) {
      server.run(StoredCity.CLEAR_UP);
      assertThat(server.run("MATCH (n) RETURN n LIMIT 1")).isEmpty();
      new StoredCity(server.database()).write(CITIES.get(name).join(), Progress.silent());

      Record trip = server.run(TRIP, Map.of("graph", StoredCity.GRAPH)).get(0);

      assertThat(trip.get("optimal").asBoolean()).as(name).isTrue();
      assertThat(trip.get("stairs").asList()).as(name).isEmpty();
      assertThat(metresOfLine(trip.get("geoJson").asString()))
          .as(name)
          .isGreaterThan(100)
          .isCloseTo(trip.get("metres").asDouble(), withinPercentage(0.1));
      assertThat(server.run("MATCH (p:KorPlace) WHERE COUNT { (p)--() } <> 1 RETURN p")).isEmpty();
    }
  }

  /** In the background, while the server stores the city before. */
  private static CompletableFuture<City> read(String name) {
    Path file = DataSet.ROOT.resolve("osm/" + name + ".osm.pbf");
    return CompletableFuture.supplyAsync(() -> City.read(file, Progress.silent()));
  }

  @AfterAll
  static void forgetCities() {
    CITIES.clear();
  }

  @Test
  void theDemoImportsOnceAndMapsWhatIsThere(@TempDir Path folder) throws Exception {
    String osm = "--osm=" + Files.writeString(folder.resolve("lane.osm"), LANE);
    loadTown();

    try (JavaProcess demo = demo(osm, "--map-port=0")) {
      String output = demo.readUntil("Plan a trip");

      assertThat(output).contains("from Joe's past [pub]", "Bell 2J Inn").doesNotContain(PASSWORD);
      assertThat(server.run(substringBetween(output, "In Cypher:", "Lane is in"))).hasSize(1);
      URI places = URI.create(substringBetween(output, "Plan a trip at ", "\n") + "api/places");
      assertThat(IOUtils.toString(places, UTF_8)).contains("Bell").doesNotContain("Harbour");
    }
    assertThat(outputOnExit(1, osm)).startsWith("Lane was imported into this database before");
    assertThat(outputOnExit(0)).startsWith("Lane is in Neo4j");
    server.run(StoredCity.CLEAR_UP);
    assertThat(outputOnExit(0)).startsWith("Saltmere is in Neo4j");
    emptyDatabase();
    assertThat(outputOnExit(1)).contains("holds no city to map");
  }

  /** Runs the demo in this JVM, which is quicker. */
  private String outputOnExit(int status, String... options) {
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output);
    Demo demo = new Demo(Map.of("NEO4J_AUTH", "neo4j/" + PASSWORD));
    String[] arguments = ArrayUtils.addAll(options, "--exit", "--connect=" + server.boltUri());
    assertThat(new CommandLine(demo).setOut(out).setErr(out).execute(arguments))
        .as(output::toString)
        .isEqualTo(status);
    return output.toString();
  }

  @Test
  void saysWhyItCannotConnect() throws IOException {
    String bolt = server.boltUri().toString();
    assertCannotConnect(bolt, Map.of(), "needs a password");
    assertCannotConnect(
        bolt,
        Map.of("NEO4J_USER", "ann", "NEO4J_PASSWORD", PASSWORD),
        "refused the password of user 'ann'");
    assertCannotConnect(bolt, Map.of("NEO4J_AUTH", PASSWORD), "must be user/password");
    assertCannotConnect(
        bolt,
        Map.of("NEO4J_AUTH", "neo4j/" + PASSWORD, "NEO4J_DATABASE", "maps"),
        "has no database 'maps'");
    assertCannotConnect(
        bolt.replace("//", "//neo4j:" + PASSWORD + "@"), Map.of(), "not in the address");
    assertCannotConnect(bolt + "?password=" + PASSWORD, Map.of(), "takes a Bolt address");
    assertCannotConnect(server.httpUri().toString(), Map.of(), "takes a Bolt address");
    assertCannotConnect("127.0.0.1:" + server.httpUri().getPort(), Map.of(), "its Bolt port");
    assertCannotConnect("neo4j://127.0.0.1:" + closedPort(), Map.of(), "No Neo4j answers");
  }

  private static void assertCannotConnect(String uri, Map<String, String> variables, String why) {
    assertThatRuntimeException()
        .isThrownBy(() -> OwnServer.connect(uri, variables))
        .withMessageContaining(why)
        .withMessageNotContaining(PASSWORD);
  }

  private static int closedPort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, Ports.address("test", 0).getAddress())) {
      return socket.getLocalPort();
    }
  }

  private JavaProcess demo(String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(Demo.class.getName()));
    arguments.add("--connect=" + server.boltUri());
    arguments.addAll(List.of(options));
    return JavaProcess.start(arguments, Map.of("NEO4J_PASSWORD", PASSWORD));
  }

  private static double metresOfLine(String geoJson) {
    JsonArray features =
        JsonParser.parseString(geoJson).getAsJsonObject().getAsJsonArray("features");
    JsonArray line =
        features.get(0).getAsJsonObject().getAsJsonObject("geometry").getAsJsonArray("coordinates");
    double metres = 0;
    for (int i = 1; i < line.size(); i++) {
      metres += location(line, i - 1).distanceTo(location(line, i));
    }
    return metres;
  }

  private static Location location(JsonArray line, int index) {
    JsonArray position = line.get(index).getAsJsonArray();
    return Location.ofDegrees(position.get(1).getAsDouble(), position.get(0).getAsDouble());
  }
}
