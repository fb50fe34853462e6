package kor.procedure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.logging.Level;
import kor.snapshot.extension.DatabaseExtension;
import kor.snapshot.extension.ServerExtension;
import org.assertj.core.api.AbstractThrowableAssert;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.connectors.ConnectorPortRegister;
import org.neo4j.configuration.connectors.ConnectorType;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListener;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.io.fs.FileUtils;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.internal.event.GlobalTransactionEventListeners;
import org.neo4j.logging.log4j.Log4jLogProvider;

/** Neo4j inside the test's JVM, with the plugin in its sandbox, reached over Bolt on loopback. */
public final class TestDatabase implements AutoCloseable {
  private static TestDatabase shared;

  private final Path home;
  private final Consumer<DatabaseManagementServiceBuilder> settings;
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private DatabaseManagementService server;
  private Driver driver;

  public TestDatabase(Consumer<DatabaseManagementServiceBuilder> settings) {
    try {
      this.home = Files.createTempDirectory("kor-test");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    this.settings = settings;
    start();
  }

  /** One server for all tests that need no settings, without data or snapshots. */
  public static synchronized TestDatabase empty() {
    if (shared == null) {
      shared = new TestDatabase(builder -> {});
      Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
    }
    shared.clear();
    return shared;
  }

  private void start() {
    DatabaseManagementServiceBuilder builder =
        new DatabaseManagementServiceBuilder(home)
            .setUserLogProvider(new Log4jLogProvider(log))
            .setConfig(BoltConnector.enabled, true)
            .setConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
            .setConfig(BoltConnector.server_bolt_telemetry_enabled, false)
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, 256L << 20);
    settings.accept(builder);
    server = builder.build();
    try {
      GlobalProcedures procedures = dependency(GlobalProcedures.class);
      procedures.registerProcedure(SnapshotProcedures.class);
      procedures.registerProcedure(AdminProcedures.class);
      procedures.registerProcedure(RouteProcedures.class);
      procedures.registerAggregationFunction(ProjectFunction.class);
      procedures.registerFunction(GeoJsonFunction.class);
    } catch (KernelException e) {
      throw new IllegalStateException(e);
    }
    driver = connect(AuthTokens.none());
  }

  Driver connect(AuthToken token) {
    int port =
        dependency(ConnectorPortRegister.class).getLocalAddress(ConnectorType.BOLT).getPort();
    Config config =
        Config.builder()
            .withTelemetryDisabled(true)
            .withLogging(Logging.console(Level.OFF))
            .build();
    return GraphDatabase.driver("bolt://127.0.0.1:" + port, token, config);
  }

  void restart() {
    driver.close();
    server.shutdown();
    start();
  }

  public void clear() {
    run("CALL kor.list() YIELD graphName CALL kor.drop(graphName) YIELD sizeInBytes RETURN 1");
    run("MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 20000 ROWS");
  }

  public String log() {
    return log.toString(UTF_8);
  }

  /** How many graphs were read in full while the action ran. */
  public long readsDuring(Runnable action) {
    log.reset();
    action.run();
    return log().lines().filter(line -> line.contains("kor: read '")).count();
  }

  public List<TransactionEventListener<?>> listeners() {
    return List.copyOf(
        dependency(GlobalTransactionEventListeners.class)
            .getDatabaseTransactionEventListeners(embedded().databaseName()));
  }

  /** Commits as a cluster's leader would appear to a follower: with no listener called. */
  public void runUnheard(String cypher) {
    String name = embedded().databaseName();
    List<TransactionEventListener<?>> listeners = listeners();
    listeners.forEach(listener -> server.unregisterTransactionEventListener(name, listener));
    try {
      run(cypher);
    } finally {
      listeners.forEach(listener -> server.registerTransactionEventListener(name, listener));
    }
  }

  /** Commits with more writes, from a trigger that comes before or after the plugin's listener. */
  public void runWithTrigger(String cypher, String triggered, boolean comesFirst) {
    TransactionEventListener<Object> trigger =
        new TransactionEventListenerAdapter<>() {
          @Override
          public Object beforeCommit(
              TransactionData data, Transaction transaction, GraphDatabaseService service) {
            transaction.execute(triggered).close();
            return null;
          }
        };
    runWithListener(cypher, trigger, comesFirst);
  }

  /** Does something while a commit has begun, as the plugin knows, but has no id yet. */
  public void runAndStall(String cypher, Runnable meanwhile) {
    AtomicBoolean isFirst = new AtomicBoolean(true);
    TransactionEventListener<Object> slow =
        new TransactionEventListenerAdapter<>() {
          @Override
          public Object beforeCommit(
              TransactionData data, Transaction transaction, GraphDatabaseService service) {
            if (isFirst.getAndSet(false)) {
              meanwhile.run();
            }
            return null;
          }
        };
    runWithListener(cypher, slow, false);
  }

  /**
   * Does something while a commit is readable, but the plugin has yet to hear that it has ended.
   */
  public void runAndHoldUp(String cypher, Runnable meanwhile) {
    TransactionEventListener<Object> slow =
        new TransactionEventListenerAdapter<>() {
          @Override
          public void afterCommit(
              TransactionData data, Object state, GraphDatabaseService service) {
            meanwhile.run();
          }
        };
    runWithListener(cypher, slow, true);
  }

  private void runWithListener(
      String cypher, TransactionEventListener<Object> trigger, boolean comesFirst) {
    String name = embedded().databaseName();
    List<TransactionEventListener<?>> later = comesFirst ? listeners() : List.of();
    later.forEach(listener -> server.unregisterTransactionEventListener(name, listener));
    server.registerTransactionEventListener(name, trigger);
    later.forEach(listener -> server.registerTransactionEventListener(name, listener));
    try {
      run(cypher);
    } finally {
      server.unregisterTransactionEventListener(name, trigger);
    }
  }

  public GraphDatabaseAPI embedded() {
    return (GraphDatabaseAPI) server.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
  }

  GraphDatabaseService system() {
    return server.database(GraphDatabaseSettings.SYSTEM_DATABASE_NAME);
  }

  public <T> T dependency(Class<T> type) {
    return embedded().getDependencyResolver().resolveDependency(type);
  }

  public ServerExtension.Memory memory() {
    return DatabaseExtension.stateOf(embedded()).memory();
  }

  public Driver driver() {
    return driver;
  }

  Session session() {
    return driver.session();
  }

  public List<Record> run(String cypher) {
    return run(cypher, Map.of());
  }

  public List<Record> run(String cypher, Map<String, Object> parameters) {
    try (Session session = session()) {
      return session.run(cypher, parameters).list();
    }
  }

  /**
   * Runs a search that is to use up its {@code $millis}, but has to get some way first. The time is
   * doubled for as long as it runs out with nothing found, so a slow machine gives the same result.
   */
  List<Record> runWithJustEnoughTime(String cypher) {
    for (long millis = 500; ; millis *= 2) {
      try {
        return run(cypher, Map.of("millis", millis));
      } catch (ClientException e) {
        if (!e.code().endsWith("ProcedureTimedOut") || millis > 30_000) {
          throw e;
        }
      }
    }
  }

  public Record one(String cypher) {
    List<Record> rows = run(cypher);
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }

  /** The statement must fail as the user's mistake, not as the database's. */
  public AbstractThrowableAssert<?, ? extends Throwable> assertRefused(String cypher) {
    return assertThatThrownBy(() -> run(cypher))
        .isInstanceOfSatisfying(
            ClientException.class, e -> assertThat(e.code()).startsWith("Neo.ClientError."));
  }

  @Override
  public void close() {
    driver.close();
    server.shutdown();
    try {
      FileUtils.deleteDirectory(home);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
