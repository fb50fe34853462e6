package kor.snapshot.memory;

import kor.input.Text;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * One query's memory, drawn both from the pool of all queries and from its transaction. It draws in
 * chunks, so that most reservations are one comparison. Where only other queries are in its way, it
 * waits for them.
 */
public final class QueryMemory implements MemoryAccount, AutoCloseable {
  private static final long CHUNK_BYTES = 256 << 10;

  /** A query holds at most this many times what it leaves free, so small ones always get in. */
  private static final int HELD_PER_FREE_BYTE = 4;

  private final long startNanos = System.nanoTime();
  private final QueryQueue queue;
  private final MemoryPool pool;
  private final ProcedureMemoryTracker tracker;
  private final Limits limits;
  private long drawn;
  private long used;
  private boolean refusedByTransaction;
  private boolean waitedInVain;

  /** What the query wanted in all when it had to give way; 0 if it has not had to. */
  private long wanted;

  public QueryMemory(
      QueryQueue queue, ProcedureMemoryTracker tracker, long timeoutMillis, Runnable cancellation) {
    this.queue = queue;
    this.pool = queue.pool;
    this.tracker = tracker;
    this.limits = new Limits(timeoutMillis, cancellation, this);
  }

  /** The query's limits, which draw on this memory and bound its waiting. */
  public Limits limits() {
    return limits;
  }

  @Override
  public boolean tryReserve(long bytes) {
    long lacking = bytes - (drawn - used);
    if (lacking > 0
        && !(lacking < CHUNK_BYTES && tryDraw(CHUNK_BYTES, false))
        && !tryDraw(lacking, wanted == 0)) {
      return false;
    }
    used += bytes;
    return true;
  }

  /**
   * If the query had to give way, this frees its memory and waits until all that it wanted is to be
   * had. True if it should then begin again.
   */
  public boolean awaitAnotherTurn() {
    long bytes = wanted;
    if (bytes == 0) {
      return false;
    }
    limits.releaseTo(0);
    giveBack(drawn);
    wanted = 0;
    return tryDraw(bytes, true);
  }

  private boolean awaitOthers(long bytes, long keepFree) {
    if (bytes > pool.capacity() - drawn - keepFree) {
      waitedInVain = false;
      return false;
    }
    try {
      if (queue.await(new QueryQueue.Demand(startNanos, drawn, bytes, keepFree), limits::check)) {
        return true;
      }
      wanted = drawn + bytes;
    } catch (LimitReached outOfTime) {
      waitedInVain = true;
    }
    return false;
  }

  private boolean tryDraw(long bytes, boolean mayWait) {
    long keepFree = drawn / HELD_PER_FREE_BYTE + bytes / HELD_PER_FREE_BYTE;
    if (!pool.tryReserve(bytes, keepFree) && !(mayWait && awaitOthers(bytes, keepFree))) {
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
        queue.release(bytes);
      }
    }
    return granted;
  }

  @Override
  public void release(long bytes) {
    used -= bytes;
    if (drawn - used > 2 * CHUNK_BYTES) {
      giveBack(drawn - used - CHUNK_BYTES);
    }
  }

  private void giveBack(long bytes) {
    drawn -= bytes;
    queue.release(bytes);
    tracker.releaseHeap(bytes);
  }

  /** Whether the time ran out while other queries held what this one lacked. */
  public boolean hasWaitedInVain() {
    return waitedInVain;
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
    queue.release(drawn);
    drawn = 0;
    used = 0;
    tracker.close();
  }
}
