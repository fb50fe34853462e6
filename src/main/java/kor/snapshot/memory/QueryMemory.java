package kor.snapshot.memory;

import kor.input.Text;
import kor.limit.MemoryAccount;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * One query's memory, drawn both from the pool of all queries and from its transaction. It draws in
 * chunks, so that most reservations are one comparison.
 */
public final class QueryMemory implements MemoryAccount, AutoCloseable {
  private static final long CHUNK_BYTES = 256 << 10;

  /** A query holds at most this many times what it leaves free, so small ones always get in. */
  private static final int HELD_PER_FREE_BYTE = 4;

  private final MemoryPool pool;
  private final ProcedureMemoryTracker tracker;
  private long drawn;
  private long used;
  private boolean refusedByTransaction;

  public QueryMemory(MemoryPool pool, ProcedureMemoryTracker tracker) {
    this.pool = pool;
    this.tracker = tracker;
  }

  @Override
  public boolean tryReserve(long bytes) {
    long lacking = bytes - (drawn - used);
    if (lacking > 0 && !(lacking < CHUNK_BYTES && tryDraw(CHUNK_BYTES)) && !tryDraw(lacking)) {
      return false;
    }
    used += bytes;
    return true;
  }

  private boolean tryDraw(long bytes) {
    long keepFree = drawn / HELD_PER_FREE_BYTE + bytes / HELD_PER_FREE_BYTE;
    if (!pool.tryReserve(bytes, keepFree)) {
      refusedByTransaction = false;
      return false;
    }
    boolean granted = false;
    try {
      tracker.allocateHeap(bytes);
      drawn += bytes;
      granted = true;
    } catch (MemoryLimitExceededException e) {
      refusedByTransaction = true;
    } finally {
      if (!granted) {
        pool.release(bytes);
      }
    }
    return granted;
  }

  @Override
  public void release(long bytes) {
    used -= bytes;
    if (drawn - used > 2 * CHUNK_BYTES) {
      long spare = drawn - used - CHUNK_BYTES;
      drawn -= spare;
      pool.release(spare);
      tracker.releaseHeap(spare);
    }
  }

  /** The limit that refused last, as the user can find it in neo4j.conf. */
  public String limitReached() {
    return refusedByTransaction
        ? "db.memory.transaction.max (or db.memory.transaction.total.max, or dbms.memory.transaction.total.max)"
        : "%s (%s, for all running queries together)"
            .formatted(MemorySettings.QUERIES.name(), Text.bytes(pool.capacity()));
  }

  @Override
  public void close() {
    pool.release(drawn);
    drawn = 0;
    used = 0;
    tracker.close();
  }
}
