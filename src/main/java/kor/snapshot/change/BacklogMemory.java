package kor.snapshot.change;

import kor.limit.MemoryAccount;

/** Counts the backlogs of a database as snapshot memory. A commit evicts nothing for them. */
final class BacklogMemory implements MemoryAccount {
  /** Caches fill whatever is free, which must not turn each small write into a full reading. */
  private static final long ALWAYS_GRANTED = 1 << 20;

  private final MemoryAccount pool;
  private long held;

  BacklogMemory(MemoryAccount pool) {
    this.pool = pool;
  }

  @Override
  public synchronized boolean tryReserve(long bytes) {
    if (held + bytes <= ALWAYS_GRANTED) {
      pool.release(-bytes);
    } else if (!pool.tryReserve(bytes)) {
      return false;
    }
    held += bytes;
    return true;
  }

  @Override
  public synchronized void release(long bytes) {
    held -= bytes;
    pool.release(bytes);
  }
}
