package kor.tools.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.ServerSocket;
import java.util.Map;
import kor.tools.server.Ports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What the planner's jar says before it connects. */
class PlannerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --exit                   | 1 | This jar holds no Neo4j
          --osm=town.osm           | 1 | --connect bolt://localhost:7687
          --csv=town               | 1 | Only the demo loads CSV files
          --connect=http://        | 1 | --connect takes a Bolt address
          --help                   | 0 | Usage: java -jar kor-planner-
          """)
  void saysWhatItNeeds(String argument, int status, String words) {
    assertThat(outputOnExit(status, argument)).contains(words).doesNotContain("Exception");
  }

  @Test
  void namesATakenPortWithoutMaven() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, Ports.address("test", 0).getAddress())) {
      int port = taken.getLocalPort();
      assertThat(outputOnExit(1, "--connect=127.0.0.1:" + port, "--map-port=" + port))
          .contains("The map port " + port + " is taken", "--map-port")
          .doesNotContain("mvn");
    }
  }

  @Test
  void knowsEveryFlagOfTheDemo() {
    assertThat(CommandSpec.forAnnotatedObject(new Planner(Map.of())).optionsMap().keySet())
        .isEqualTo(CommandSpec.forAnnotatedObject(new Demo(Map.of())).optionsMap().keySet());
  }

  private static String outputOnExit(int status, String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output);
    assertThat(new CommandLine(new Planner(Map.of())).setOut(out).setErr(out).execute(arguments))
        .as(output::toString)
        .isEqualTo(status);
    return output.toString();
  }
}
