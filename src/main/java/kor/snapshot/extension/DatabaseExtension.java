package kor.snapshot.extension;

import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import kor.input.UserError;
import kor.snapshot.Snapshots;
import kor.snapshot.platform.DatabaseCommits;
import kor.snapshot.platform.Internals;
import kor.snapshot.platform.ServerVersion;
import org.jspecify.annotations.Nullable;
import org.neo4j.common.DependencyResolver;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.exceptions.UnsatisfiedDependencyException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.Log;
import org.neo4j.logging.internal.LogService;

/** Gives each database its snapshots, and frees them when it stops. */
public final class DatabaseExtension extends ExtensionFactory<DatabaseExtension.Dependencies> {
  private static final String SYSTEM_DATABASE = "system";

  /** A transaction knows its database's id, but not the database. */
  private static final Map<UUID, GraphDatabaseAPI> RUNNING = new ConcurrentHashMap<>();

  /** What Neo4j supplies. */
  public interface Dependencies {
    DatabaseManagementService server();

    GraphDatabaseAPI database();

    ServerExtension.Memory memory();

    LogService logs();
  }

  /** The plugin's state in one database. */
  public static final class State extends LifecycleAdapter {
    private final Dependencies dependencies;
    private volatile @Nullable Snapshots snapshots;

    private State(Dependencies dependencies) {
      this.dependencies = dependencies;
    }

    @Override
    public void start() {
      GraphDatabaseAPI database = dependencies.database();
      Log log = dependencies.logs().getUserLog(DatabaseExtension.class);
      String whyOff = Internals.OF_THIS_SERVER.whyOff();
      // Every server starts this database, and only once.
      if (database.databaseName().equals(SYSTEM_DATABASE)) {
        Internals.OF_THIS_SERVER.warnings().forEach(log::warn);
        if (whyOff != null) {
          log.error(whyOff);
        }
      } else if (whyOff == null) {
        DatabaseCommits commits = new DatabaseCommits(dependencies.server(), database, log);
        snapshots = new Snapshots(database, commits, memory().snapshots);
        RUNNING.put(database.databaseId().databaseId().uuid(), database);
      }
    }

    @Override
    public void stop() {
      Snapshots stopped = snapshots;
      snapshots = null;
      if (stopped != null) {
        RUNNING.values().remove(dependencies.database());
        stopped.close();
      }
    }

    public Snapshots snapshots() {
      Snapshots running = snapshots;
      if (running == null) {
        throw UserError.refused("kor works in running databases other than system.");
      }
      return running;
    }

    public ServerExtension.Memory memory() {
      return dependencies.memory();
    }
  }

  public DatabaseExtension() {
    super(ExtensionType.DATABASE, "kor-database");
  }

  public static State stateOf(GraphDatabaseService database) {
    DependencyResolver resolver = ((GraphDatabaseAPI) database).getDependencyResolver();
    if (!resolver.containsDependency(State.class)) {
      throw UserError.refused(
          Objects.requireNonNullElse(
              ServerVersion.TOO_OLD,
              "kor did not start with the server. Put its jar in plugins/ and restart Neo4j."));
    }
    String whyOff = Internals.OF_THIS_SERVER.whyOff();
    if (whyOff != null) {
      throw UserError.refused(whyOff);
    }
    return resolver.resolveDependency(State.class);
  }

  public static GraphDatabaseAPI runningDatabase(UUID id) {
    GraphDatabaseAPI database = RUNNING.get(id);
    if (database == null) {
      throw UserError.refused("The database has stopped.");
    }
    return database;
  }

  @Override
  public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
    return ServerVersion.TOO_OLD == null && isInServer(dependencies)
        ? new State(dependencies)
        : new LifecycleAdapter();
  }

  /** neo4j-admin starts extensions too, to check or migrate a store, but runs no database. */
  private static boolean isInServer(Dependencies dependencies) {
    try {
      dependencies.database();
      dependencies.memory();
      return true;
    } catch (UnsatisfiedDependencyException inTool) {
      return false;
    }
  }
}
