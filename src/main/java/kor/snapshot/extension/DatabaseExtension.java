package kor.snapshot.extension;

import kor.input.UserError;
import kor.snapshot.Snapshots;
import kor.snapshot.platform.DatabaseCommits;
import org.jspecify.annotations.Nullable;
import org.neo4j.common.DependencyResolver;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;

/** Gives each database its snapshots, and frees them when it stops. */
public final class DatabaseExtension extends ExtensionFactory<DatabaseExtension.Dependencies> {
  private static final String SYSTEM_DATABASE = "system";

  /** What Neo4j supplies. */
  public interface Dependencies {
    DatabaseManagementService server();

    GraphDatabaseAPI database();

    ServerExtension.Memory memory();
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
      if (!database.databaseName().equals(SYSTEM_DATABASE)) {
        snapshots =
            new Snapshots(new DatabaseCommits(dependencies.server(), database), memory().snapshots);
      }
    }

    @Override
    public void stop() {
      Snapshots stopped = snapshots;
      snapshots = null;
      if (stopped != null) {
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
          "kor did not start with the server. Put its jar in plugins/ and restart Neo4j.");
    }
    return resolver.resolveDependency(State.class);
  }

  @Override
  public Lifecycle newInstance(ExtensionContext context, Dependencies dependencies) {
    return new State(dependencies);
  }
}
