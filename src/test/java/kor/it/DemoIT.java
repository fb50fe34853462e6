package kor.it;

import static org.apache.commons.lang3.StringUtils.substringBetween;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kor.testing.FullRun;
import kor.tools.demo.Demo;
import kor.tools.server.Ports;
import kor.tools.server.ServerOptions;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;

/** The demo, as its own process. */
@FullRun.Only
class DemoIT {
  @TempDir Path temporary;

  @Test
  void printsTheTownsRoutesAndLeavesNothingBehind() throws Exception {
    try (JavaProcess demo = demo("--exit", "--bolt-port=0", "--http-port=0")) {
      assertThat(demo.outputOnExit(0))
          .containsSubsequence(
              "252 places",
              "90 minutes",
              "proven optimal",
              "50 minutes",
              "proven optimal",
              "1. noise",
              "2. noise",
              "3. noise",
              "A Saturday",
              "lunch",
              "pub",
              "back");
    }
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void servesACsvFolderUntilItIsKilled() throws Exception {
    Path city = Files.createDirectory(temporary.resolve("my city"));
    Files.writeString(
        city.resolve("nodes.csv"), "ID;Keywords;lat;lon\nit's;;50;3\nb;king's \\u0027 head;50;4\n");
    Files.writeString(
        city.resolve("edges.csv"),
        "source;target;objective;budget\nit's;b;1,5;2\nit's;b;4;1\nb;it's;1;2\n");

    try (JavaProcess demo = demo("--csv", city.toString(), "--bolt-port=0", "--http-port=0")) {
      String output = demo.readUntil("Plan a trip");

      assertThat(output).contains("objective 2.5, budget 4, proven optimal");
      URI browser = URI.create(substringBetween(output, "Open ", " "));
      assertThat(IOUtils.toString(browser, StandardCharsets.UTF_8)).contains("Neo4j Browser");
      URI streets = URI.create(substringBetween(output, "Plan a trip at ", "\n") + "api/streets");
      assertThat(IOUtils.toString(streets, StandardCharsets.UTF_8)).contains("50000000,3000000");
      try (Driver driver = GraphDatabase.driver(substringBetween(output, "connect to ", ". "))) {
        String pasted = substringBetween(output, "Paste this:", "Drivers connect");
        assertThat(driver.executableQuery(pasted).execute().records()).hasSize(1);
      }

      ProcessHandle server = demo.process().children().findFirst().orElseThrow();
      assertThat(runs(server)).isTrue();
      demo.process().destroyForcibly();
      Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
      while (runs(server) && Instant.now().isBefore(deadline)) {
        Thread.sleep(50);
      }
      assertThat(runs(server)).as("the server outlives the demo").isFalse();
    }
  }

  @Test
  void namesATakenPort() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, Ports.address("test", 0).getAddress());
        JavaProcess demo = demo("--bolt-port=0", "--http-port=" + taken.getLocalPort())) {
      assertThat(demo.outputOnExit(1))
          .contains("The HTTP port " + taken.getLocalPort() + " is taken", "--http-port")
          .doesNotContain("Exception");
    }
  }

  @Test
  void namesABadFolderBeforeStartingAServer() throws Exception {
    try (JavaProcess demo = demo("--csv", temporary.toString())) {
      assertThat(demo.outputOnExit(1))
          .contains("nodes.csv")
          .doesNotContain("Starting", "Exception");
    }
  }

  @Test
  void namesABadExtractBeforeStartingAServer() throws Exception {
    Path cut = Files.writeString(temporary.resolve("cut.osm"), "<osm><node id='1' la");
    try (JavaProcess demo = demo("--osm", cut.toString())) {
      assertThat(demo.outputOnExit(1))
          .endsWith(cut + " is cut short, so download or export it again.\n")
          .doesNotContain("Starting", "Exception");
    }
  }

  /** Where no init process reaps an orphan, as in a container, it stays "alive" with no command. */
  private static boolean runs(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private JavaProcess demo(String... options) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-Djava.io.tmpdir=" + temporary, Demo.class.getName()));
    arguments.addAll(List.of(options));
    // The demo's server inherits this, and ends before the optimising compiler would pay.
    return JavaProcess.start(
        arguments, Map.of("JDK_JAVA_OPTIONS", String.join(" ", ServerOptions.QUICK_COMPILER)));
  }
}
