package kor.tools.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

/**
 * A real Neo4j Community server in its own process, with the packaged jar in {@code plugins/}. It
 * listens on loopback, sends nothing out, and never outlives this JVM. Closing it deletes its data.
 *
 * <pre>{@code
 * try (Neo4jServer server = new ServerOptions(Release.V5).heap("2g").start()) {
 *   server.run("CALL kor.list()");
 * }
 * }</pre>
 */
public final class Neo4jServer implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Path home;
  private final Ports ports;
  private final List<String> command;
  private final Driver driver;
  private volatile Process process;
  private boolean closed;

  private Neo4jServer(ServerOptions options) throws IOException {
    ports = Ports.claim(options.boltPort, options.httpPort);
    home = Files.createTempDirectory("kor-neo4j-");
    try {
      command = new ArrayList<>(ServerHome.install(home, options, ports));
      command.add(options.release.mainClass());
      command.addAll(List.of("--home-dir=" + home, "--config-dir=" + home.resolve("conf")));
      process = launch();
    } catch (IOException | RuntimeException e) {
      PathUtils.deleteDirectory(home);
      throw e;
    }
    driver =
        connect(
            options.password.isEmpty()
                ? AuthTokens.none()
                : AuthTokens.basic("neo4j", options.password));
  }

  static Neo4jServer start(ServerOptions options) {
    Neo4jServer server;
    try {
      server = new Neo4jServer(options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    try {
      server.awaitStart();
      if (!options.password.isEmpty()) {
        server.setFirstPassword(options.password);
      }
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
    return server;
  }

  public URI boltUri() {
    return URI.create("bolt://" + Ports.HOST + ":" + ports.bolt());
  }

  public URI httpUri() {
    return URI.create("http://" + Ports.HOST + ":" + ports.http());
  }

  /** The installation folder, with {@code import/}, {@code logs/} and {@code plugins/}. */
  public Path home() {
    return home;
  }

  /** The server's process, for tools such as {@code jcmd}. */
  public ProcessHandle process() {
    return process.toHandle();
  }

  /** The administrator's driver, which closes with the server. */
  public Driver driver() {
    return driver;
  }

  /** A further driver, for the caller to close. */
  public Driver connect(AuthToken credentials) {
    Config config =
        Config.builder().withLogging(Logging.none()).withTelemetryDisabled(true).build();
    return GraphDatabase.driver(boltUri(), credentials, config);
  }

  public List<Record> run(String cypher) {
    return run(cypher, Map.of());
  }

  /** Runs one statement in its own transaction, with no retry. */
  public List<Record> run(String cypher, Map<String, Object> parameters) {
    try (Session session = driver.session()) {
      return session.run(cypher, parameters).list();
    }
  }

  public Database database() {
    return new Database(driver, Optional.empty());
  }

  /** Stops the server cleanly and starts it again, with the same data and ports. */
  public void restart() {
    try {
      process.getOutputStream().close();
      process.onExit().join();
      Files.delete(userLog());
      process = launch();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    awaitStart();
    driver.verifyConnectivity();
  }

  /** Blocks while the server runs, and fails if it dies on its own. */
  public void awaitClose() {
    // Ctrl-C reaches the server too, which then exits with 0 or with 128 + SIGINT.
    int status = process.onExit().join().exitValue();
    synchronized (this) {
      if (!closed && status != 0 && status != 130) {
        throw new IllegalStateException("Neo4j stopped with status " + status + ":\n" + log());
      }
    }
  }

  /** What the server has printed and logged since it last started. */
  public String log() {
    return read(home.resolve("console.log")) + read(userLog());
  }

  /** How often the log says that a snapshot was read from the whole database. */
  public long fullReadingsOf(String graphName) {
    return log().lines().filter(line -> line.contains("kor: read '" + graphName + "':")).count();
  }

  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    // The data is about to be deleted, so a clean shutdown would only cost time.
    process.destroyForcibly().onExit().join();
    driver.close();
    try {
      PathUtils.deleteDirectory(home);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Process launch() throws IOException {
    return new ProcessBuilder(command)
        .directory(home.toFile())
        .redirectErrorStream(true)
        .redirectOutput(home.resolve("console.log").toFile())
        .start();
  }

  /** Watches the log, since an answer on the port could come from some other process. */
  private void awaitStart() {
    Instant deadline = Instant.now().plus(PATIENCE);
    try {
      while (read(userLog()).lines().noneMatch(line -> line.endsWith(" Started."))) {
        if (process.waitFor(100, MILLISECONDS) || Instant.now().isAfter(deadline)) {
          throw new IllegalStateException("Neo4j did not start:\n" + log());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while Neo4j was starting", e);
    }
  }

  private void setFirstPassword(String password) {
    try (Driver first = connect(AuthTokens.basic("neo4j", "neo4j"));
        Session session = first.session(SessionConfig.forDatabase("system"))) {
      session
          .run("ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $new", Map.of("new", password))
          .consume();
    }
  }

  private Path userLog() {
    return home.resolve("logs/neo4j.log");
  }

  private static String read(Path file) {
    try {
      return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
