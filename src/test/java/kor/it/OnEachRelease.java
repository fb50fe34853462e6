package kor.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import kor.testing.FullRun;
import kor.tools.server.CypherScript;
import kor.tools.server.Neo4jServer;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.ClientException;

/**
 * Runs a test on Neo4j 5, and in a {@link FullRun} on each release, in a real server that has only
 * the packaged jar, default security settings and an empty database. The servers are shared, and
 * stop with the JVM.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("releases")
@Execution(ExecutionMode.SAME_THREAD)
abstract class OnEachRelease {
  static final String PASSWORD = "integration";
  static final long SNAPSHOT_MEMORY = 150 << 20;
  static final long QUERY_MEMORY = 200 << 20;

  private static final Map<Release, CompletableFuture<Neo4jServer>> SERVERS =
      new EnumMap<>(Release.class);

  @Parameter Release release;
  Neo4jServer server;

  static List<Release> releases() {
    return FullRun.isOn() ? List.of(Release.values()) : List.of(Release.V5);
  }

  @BeforeEach
  void connect() {
    assumeRunnable(release);
    if (SERVERS.isEmpty()) {
      startSideBySide();
    }
    server = SERVERS.get(release).join();
    emptyDatabase();
  }

  static void assumeRunnable(Release release) {
    String noJdk = "No JDK found that runs Neo4j " + release.version() + "; set JAVA_HOME_21";
    assumeTrue(release.isRunnable(), noJdk);
  }

  /** A start keeps little more than one core busy. */
  private static void startSideBySide() {
    for (Release each : releases()) {
      if (each.isRunnable()) {
        SERVERS.put(
            each,
            CompletableFuture.supplyAsync(() -> start(each), task -> new Thread(task).start()));
      }
    }
  }

  private static Neo4jServer start(Release release) {
    ServerOptions options =
        new ServerOptions(release)
            .password(PASSWORD)
            .setting("dbms.kor.snapshots.max_memory", String.valueOf(SNAPSHOT_MEMORY))
            .setting("dbms.kor.query.max_memory", String.valueOf(QUERY_MEMORY))
            .shortLived();
    if (release == Release.V2026) {
      options.setting("db.query.default_language", "CYPHER_25");
    }
    return options.start();
  }

  void emptyDatabase() {
    for (Record snapshot : server.run("CALL kor.list()")) {
      server.run("CALL kor.drop($graphName)", Map.of("graphName", snapshot.get("graphName")));
    }
    server.run("MATCH (node) CALL (node) { DETACH DELETE node } IN TRANSACTIONS");
    for (Record constraint : server.run("SHOW CONSTRAINTS YIELD name")) {
      server.run("DROP CONSTRAINT $name", constraint.asMap());
    }
    for (Record index : server.run("SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP'")) {
      server.run("DROP INDEX $name", index.asMap());
    }
  }

  void loadTown() {
    CypherScript.read(Path.of("cypher/town.cypher")).runOn(server);
  }

  /** Runs a script, and gives the rows of its last statement. */
  List<Record> run(String script) {
    List<Record> rows = List.of();
    for (String statement : CypherScript.of(script).statements()) {
      rows = server.run(statement);
    }
    return rows;
  }

  Record single(String script) {
    List<Record> rows = run(script);
    assertThat(rows).as(script).hasSize(1);
    return rows.get(0);
  }

  void assertRefused(String script, String... words) {
    assertThatExceptionOfType(ClientException.class)
        .as(script)
        .isThrownBy(() -> run(script))
        .withMessageContainingAll(words)
        .satisfies(error -> assertThat(error.code()).startsWith("Neo.ClientError."));
  }
}
