package kor.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kor.tools.server.JavaCommand;
import kor.tools.server.Jdks;
import kor.tools.server.ServerOptions;

/** A JVM whose output a test reads, as a rule with the tests' classpath. */
record JavaProcess(Process process) implements AutoCloseable {

  static JavaProcess start(List<String> arguments) throws IOException {
    return start(arguments, Map.of());
  }

  static JavaProcess start(List<String> arguments, Map<String, String> variables)
      throws IOException {
    return start(new ProcessBuilder(JavaCommand.likeThisOne()), arguments, variables);
  }

  /** In that folder, without the tests' classpath, and if possible on a Java that warns of more. */
  static JavaProcess startIn(Path folder, List<String> arguments, Map<String, String> variables)
      throws IOException {
    String java =
        Jdks.atLeast(24)
            .orElse(Path.of(System.getProperty("java.home")))
            .resolve("bin/java")
            .toString();
    return start(new ProcessBuilder(java).directory(folder.toFile()), arguments, variables);
  }

  private static JavaProcess start(
      ProcessBuilder builder, List<String> arguments, Map<String, String> variables)
      throws IOException {
    List<String> command = new ArrayList<>(builder.command());
    command.addAll(ServerOptions.QUICK_COMPILER);
    // From Java 19 on, only the second decides what System.out writes.
    command.addAll(List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
    command.addAll(arguments);
    builder.command(command).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("NEO4J_"));
    builder.environment().putAll(variables);
    return new JavaProcess(builder.start());
  }

  /** The output up to and with the first line that holds the words. */
  String readUntil(String words) throws IOException {
    BufferedReader reader = process.inputReader(UTF_8);
    StringBuilder output = new StringBuilder();
    while (output.indexOf(words) < 0) {
      String line = reader.readLine();
      assertThat(line).withFailMessage("No '%s' in:%n%s", words, output).isNotNull();
      output.append(line).append('\n');
    }
    return output.toString();
  }

  /** All the output, once the process has exited with this status. */
  String outputOnExit(int status) throws IOException, InterruptedException {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output.replace("\r\n", "\n");
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
