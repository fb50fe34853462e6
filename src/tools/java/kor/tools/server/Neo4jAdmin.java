package kor.tools.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command {@code neo4j-admin} of an installation with the packaged jar in its plugins. */
public final class Neo4jAdmin {
  private final Path home;
  private final List<String> java;

  /** What a command printed, and its exit status. */
  public record Outcome(int status, String output) {}

  /** Installs Neo4j in an empty folder. */
  public Neo4jAdmin(Path home, ServerOptions options) throws IOException {
    this.home = home;
    this.java = ServerHome.install(home, options, Ports.claim(0, 0));
  }

  /** Relative paths start at the installation's folder. */
  public Outcome run(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(java);
    command.add("org.neo4j.cli.AdminTool");
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    builder.environment().put("NEO4J_HOME", home.toString());
    builder.environment().put("NEO4J_CONF", home.resolve("conf").toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.onExit().join().exitValue(), output);
  }
}
