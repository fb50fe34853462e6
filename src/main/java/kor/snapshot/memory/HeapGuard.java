package kor.snapshot.memory;

import static org.neo4j.configuration.GraphDatabaseSettings.memory_transaction_global_max_size;

import kor.input.Text;
import kor.limit.MemoryAccount;
import org.neo4j.common.DependencyResolver;
import org.neo4j.common.DependencySatisfier;
import org.neo4j.configuration.Config;
import org.neo4j.logging.Log;

/** Makes Neo4j's guard against running out of heap allow for snapshots. */
public final class HeapGuard {
  static final String SETTING = "dbms.memory.transaction.total.max";

  private HeapGuard() {}

  /** The account on which snapshots must draw. Never fails, whatever this Neo4j lacks. */
  public static MemoryAccount join(DependencySatisfier server, Config config, long heap, Log log) {
    try {
      return TransactionPoolCharge.on((DependencyResolver) server, config, heap);
    } catch (RuntimeException | LinkageError missing) {
      log.warn(
          "kor cannot count its snapshots towards %s on this Neo4j (%s). %s",
          SETTING, missing, setRoomAside(config, heap));
      return MemoryAccount.UNLIMITED;
    }
  }

  /** Lowers Neo4j's default for good, as if the snapshot memory were full. Says what it did. */
  private static String setRoomAside(Config config, long heap) {
    try {
      long limit = config.get(memory_transaction_global_max_size);
      long taken = new TransactionRoom(heap, limit).takenBy(config.get(MemorySettings.SNAPSHOTS));
      if (!config.isExplicitlySet(memory_transaction_global_max_size) && taken > 0) {
        config.setDynamic(memory_transaction_global_max_size, limit - taken, "kor");
        return "It has lowered that setting to %s to leave them room."
            .formatted(Text.bytes(limit - taken));
      }
    } catch (RuntimeException | LinkageError missing) {
      // The advice below holds all the same.
    }
    return "Keep that setting and %s within 70%% of the heap together."
        .formatted(MemorySettings.SNAPSHOTS.name());
  }
}
