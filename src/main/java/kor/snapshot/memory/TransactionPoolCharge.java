package kor.snapshot.memory;

import static org.neo4j.configuration.GraphDatabaseSettings.memory_transaction_global_max_size;

import kor.limit.MemoryAccount;
import org.neo4j.common.DependencyResolver;
import org.neo4j.configuration.Config;
import org.neo4j.memory.MemoryGroup;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.memory.MemoryPools;
import org.neo4j.memory.ScopedMemoryPool;

/**
 * Holds the snapshots' part of Neo4j's pool for all transactions. So a transaction is refused where
 * snapshots have the heap that it wants, and a snapshot where transactions have it.
 */
final class TransactionPoolCharge implements MemoryAccount {
  private final ScopedMemoryPool transactions;
  private TransactionRoom room;
  private long held;
  private long charged;

  private TransactionPoolCharge(ScopedMemoryPool transactions, TransactionRoom room) {
    this.transactions = transactions;
    this.room = room;
  }

  static MemoryAccount on(DependencyResolver server, Config config, long heap) {
    ScopedMemoryPool transactions =
        server.resolveDependency(MemoryPools.class).getPools().stream()
            .filter(pool -> pool.group() == MemoryGroup.TRANSACTION)
            .findFirst()
            .orElseThrow();
    // A missing method must show now, and not in a query.
    transactions.reserveHeap(1);
    transactions.releaseHeap(1);
    TransactionPoolCharge charge =
        new TransactionPoolCharge(
            transactions,
            new TransactionRoom(heap, config.get(memory_transaction_global_max_size)));
    config.addListener(
        memory_transaction_global_max_size, (before, limit) -> charge.followLimit(limit));
    return charge;
  }

  @Override
  public synchronized boolean tryReserve(long bytes) {
    boolean granted = tryChargeFor(held + bytes);
    if (granted) {
      held += bytes;
    }
    return granted;
  }

  /** A negative amount is in use already. If its charge is refused, the next call makes it up. */
  @Override
  public synchronized void release(long bytes) {
    held -= bytes;
    tryChargeFor(held);
  }

  private synchronized void followLimit(long limit) {
    room = new TransactionRoom(room.heap(), limit);
    tryChargeFor(held);
  }

  private boolean tryChargeFor(long snapshotBytes) {
    long more = room.takenBy(snapshotBytes) - charged;
    if (more > 0) {
      try {
        transactions.reserveHeap(more);
      } catch (MemoryLimitExceededException full) {
        return false;
      }
    } else if (more < 0) {
      transactions.releaseHeap(-more);
    }
    charged += more;
    return true;
  }
}
