package kor.snapshot.extension;

import java.util.Objects;
import kor.limit.MemoryAccount;
import kor.snapshot.memory.HeapGuard;
import kor.snapshot.memory.MemoryPool;
import kor.snapshot.memory.MemorySettings;
import kor.snapshot.memory.QueryQueue;
import kor.snapshot.memory.SnapshotMemory;
import kor.snapshot.platform.ServerVersion;
import org.neo4j.configuration.Config;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.Log;
import org.neo4j.logging.internal.LogService;

/**
 * Gives each server the two memory pools that its databases share, and logs kor's version and, on
 * an old Neo4j, why it is off.
 */
public final class ServerExtension extends ExtensionFactory<ServerExtension.ServerDependencies> {
  /** What Neo4j supplies. */
  public interface ServerDependencies {
    Config config();

    LogService logs();
  }

  /** The pools. Neo4j offers an extension's instance to others as a dependency. */
  public static final class Memory extends LifecycleAdapter {
    public final SnapshotMemory snapshots;
    public final MemoryPool queries;
    public final QueryQueue queue;

    private Memory(Config config, MemoryAccount heap) {
      snapshots = new SnapshotMemory(config.get(MemorySettings.SNAPSHOTS), heap);
      queries = new MemoryPool(config.get(MemorySettings.QUERIES));
      queue = new QueryQueue(queries);
    }
  }

  public ServerExtension() {
    super(ExtensionType.GLOBAL, "kor-server");
  }

  @Override
  public Lifecycle newInstance(ExtensionContext context, ServerDependencies dependencies) {
    Log log = dependencies.logs().getUserLog(ServerExtension.class);
    // From the jar's manifest, which loose classes do not have.
    String version = ServerExtension.class.getPackage().getImplementationVersion();
    log.info("kor %s is installed.", Objects.requireNonNullElse(version, "(unpackaged)"));
    Config config = dependencies.config();
    if (ServerVersion.TOO_OLD != null) {
      log.error(ServerVersion.TOO_OLD);
      return new Memory(config, MemoryAccount.UNLIMITED);
    }
    long heap = Runtime.getRuntime().maxMemory();
    return new Memory(config, HeapGuard.join(context.dependencySatisfier(), config, heap, log));
  }
}
