package kor.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.lang3.StringUtils.splitByWholeSeparator;
import static org.apache.commons.lang3.StringUtils.substringAfter;
import static org.apache.commons.lang3.StringUtils.substringBefore;
import static org.apache.commons.lang3.StringUtils.substringBetween;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kor.testing.FullRun;
import org.junit.jupiter.api.Test;

/** Each program of {@code examples/} prints what its page shows, over HTTP from a real server. */
@FullRun.Only
class ApplicationsIT extends OnEachRelease {
  private static final String PROMPT = "$ node examples/trip.js ";

  private record Outcome(int status, String output) {}

  @Test
  void inJava() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path gson = Path.of(Gson.class.getProtectionDomain().getCodeSource().getLocation().toURI());

    assertPrintsWhatThePageShows(
        java.toString(), "-XX:TieredStopAtLevel=1", "-cp", gson.toString(), "examples/Trip.java");
  }

  @Test
  void inJavaScript() throws Exception {
    assumeTrue(
        succeeds("node", "-e", "process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)"),
        "The JavaScript example needs Node.js 20 or later.");

    assertPrintsWhatThePageShows("node", "examples/trip.js");
  }

  @Test
  void inPython() throws Exception {
    assumeTrue(succeeds("python3", "--version"), "The Python example needs python3.");

    assertPrintsWhatThePageShows("python3", "examples/trip.py");
  }

  private void assertPrintsWhatThePageShows(String... program) throws Exception {
    String page = Files.readString(Path.of("docs/applications.md")).replace("\r\n", "\n");
    String[] runs = splitByWholeSeparator(substringBetween(page, "```console\n", "```"), PROMPT);
    assertThat(runs).as("a route, no route and an error").hasSize(3);
    loadTown();

    // First, so that the logins after it clear Neo4j's count of failures on the shared server.
    Outcome refused = launch(program, "PT3H", "not " + PASSWORD);
    assertThat(refused.output()).startsWith("Neo.ClientError.Security.Unauthorized: ");
    assertThat(refused.status()).isEqualTo(1);

    for (String run : runs) {
      String shown = substringAfter(run, "\n");
      assertThat(launch(program, substringBefore(run, "\n"), PASSWORD))
          .isEqualTo(new Outcome(shown.startsWith("Neo.") ? 1 : 0, shown));
    }
  }

  private Outcome launch(String[] program, String budget, String password) throws Exception {
    List<String> command = new ArrayList<>(List.of(program));
    command.add(budget);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    Map<String, String> variables = builder.environment();
    variables.put("NEO4J_URL", server.httpUri().toString());
    variables.put("NEO4J_USERNAME", "neo4j");
    variables.put("NEO4J_PASSWORD", password);
    variables.put("no_proxy", server.httpUri().getHost());
    // A JVM announces these in its output.
    variables.keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), output.replace("\r\n", "\n"));
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      return builder.redirectOutput(Redirect.DISCARD).start().waitFor() == 0;
    } catch (IOException absent) {
      return false;
    }
  }
}
