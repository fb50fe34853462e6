package kor.tools.planner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import kor.procedure.TestDatabase;
import kor.testing.FullRun;
import kor.tools.osm.StoredCity;
import kor.tools.server.CypherScript;
import kor.tools.server.Database;
import kor.tools.server.Ports;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Driver;

/** Serves the page and runs the specs of {@code src/test/js} on it, in real Chromium. */
@FullRun.Only
class PlannerPageTest {
  private static final Path PLAYWRIGHT = Path.of("node_modules/@playwright/test/cli.js");
  private static final String ABSENT =
      "The browser test needs Chromium, Node.js and `npm install`.";

  private String node;
  private String chromium;

  @BeforeEach
  void findTheBrowser() {
    Optional<String> foundNode = onPath("node");
    Optional<String> foundChromium =
        Stream.of(System.getenv("CHROMIUM"), "chromium", "chromium-browser")
            .filter(Objects::nonNull)
            .flatMap(name -> Stream.concat(onPath(name).stream(), Stream.of(name)))
            .filter(PlannerPageTest::starts)
            .findFirst();
    assumeTrue(
        foundNode.isPresent() && foundChromium.isPresent() && Files.exists(PLAYWRIGHT), ABSENT);
    node = foundNode.get();
    chromium = foundChromium.get();
  }

  @Test
  void onTheSampleTownAndCsvFiles() throws IOException {
    Driver driver = Saltmere.load().driver();
    HttpServer tileServer = blankTiles();
    Tiles tiles =
        new Tiles("http://127.0.0.1:" + tileServer.getAddress().getPort() + "/{z}/{x}/{y}.png");
    try (PlannerServer csv =
        PlannerServer.start(driver, Town.csv("Roads"), 0, Optional.of(tiles))) {
      passes(
          "/(planner|gazetteer).spec",
          driver,
          Town.sample(),
          Map.of("KOR_CSV", csv.uri().toString(), "KOR_TILES", tiles.origin()));
    } finally {
      tileServer.stop(0);
    }
  }

  @Test
  void onAnImportedCity(@TempDir Path folder) throws IOException {
    Driver driver = TestDatabase.empty().driver();
    passes("/city.spec", driver, Gridford.importInto(driver, folder), Map.of());
  }

  @Test
  void onACityAndLinksOfRelease020() throws IOException {
    TestDatabase database = TestDatabase.empty();
    CypherScript.read(Path.of("src/test/resources/kor/tools/planner/city-0.2.0.cypher"))
        .statements()
        .forEach(database::run);
    Town town =
        new StoredCity(new Database(database.driver(), Optional.empty())).town().orElseThrow();
    passes("/released.spec", database.driver(), town, Map.of());
  }

  private void passes(String specs, Driver driver, Town town, Map<String, String> variables)
      throws IOException {
    try (PlannerServer server = PlannerServer.start(driver, town, 0, Optional.empty())) {
      ProcessBuilder command =
          new ProcessBuilder(node, PLAYWRIGHT.toString(), "test", "--config=src/test/js", specs);
      command.environment().putAll(variables);
      command
          .environment()
          .putAll(Map.of("CHROMIUM", chromium, "KOR_TOWN", server.uri().toString()));
      Process playwright = command.redirectErrorStream(true).start();
      String report = new String(playwright.getInputStream().readAllBytes(), UTF_8);
      assertThat(playwright.onExit().join().exitValue()).withFailMessage(report).isZero();
      assertThat(report).contains("passed").doesNotContainPattern("\\d skipped");
    }
  }

  /** Ubuntu's package is only a stub, where snaps cannot run. */
  private static boolean starts(String program) {
    try {
      ProcessBuilder version = new ProcessBuilder(program, "--version").redirectErrorStream(true);
      return version.redirectOutput(Redirect.DISCARD).start().onExit().join().exitValue() == 0;
    } catch (IOException absent) {
      return false;
    }
  }

  private static Optional<String> onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
        .filter(File::canExecute)
        .map(File::getPath)
        .findFirst();
  }

  private static HttpServer blankTiles() throws IOException {
    HttpServer server = HttpServer.create(Ports.address("tiles", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            BufferedImage tile = new BufferedImage(256, 256, BufferedImage.TYPE_INT_ARGB);
            ImageIO.write(tile, "png", exchange.getResponseBody());
          }
        });
    server.start();
    return server;
  }
}
