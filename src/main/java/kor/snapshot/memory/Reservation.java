package kor.snapshot.memory;

import java.util.concurrent.atomic.AtomicLong;
import kor.input.Text;
import kor.input.UserError;
import kor.limit.MemoryAccount;

/** One snapshot's part of the snapshot memory, from the start of its reading. */
public final class Reservation implements AutoCloseable {
  private final SnapshotMemory memory;
  private final AtomicLong held = new AtomicLong();
  private long lacked;
  private boolean refusedForTransactions;

  public Reservation(SnapshotMemory memory) {
    this.memory = memory;
  }

  /** Grows or shrinks to the size that reading has reached, or fails. */
  public void resize(long bytes) {
    if (tryResize(bytes)) {
      return;
    }
    if (refusedForTransactions) {
      throw UserError.outdated(
          "The graph does not fit now: reading it takes at least %s, and %s. Try again when those transactions have ended."
              .formatted(Text.bytes(bytes), describeLimit()));
    }
    throw UserError.refused(
        ("The graph does not fit: reading it takes at least %s, and %s. Raise that setting, drop"
                + " a snapshot, or narrow relationshipTypes and nodeLabels."
                + " kor.preprocess.estimate gives the size.")
            .formatted(Text.bytes(bytes), describeLimit()));
  }

  public boolean tryResize(long bytes) {
    long more = bytes - held.get();
    if (more <= 0) {
      memory.pool().release(-more);
    } else if (bytes > memory.pool().capacity() || !memory.tryReserve(more)) {
      lacked = bytes;
      refusedForTransactions = more <= memory.pool().capacity() - memory.pool().used();
      return false;
    }
    held.addAndGet(more);
    return true;
  }

  /** Takes on a size whose bytes were reserved elsewhere, so it never fails or evicts. */
  public void settleAt(long bytes) {
    memory.pool().release(held.getAndSet(bytes) - bytes);
  }

  /** The size that it last failed to reach, or 0. */
  public long lacked() {
    return lacked;
  }

  /** An account that fails as {@link #resize} does. */
  public MemoryAccount asAccount() {
    return new MemoryAccount() {
      @Override
      public boolean tryReserve(long bytes) {
        resize(held.get() + bytes);
        return true;
      }

      @Override
      public void release(long bytes) {
        resize(held.get() - bytes);
      }
    };
  }

  /** Grows only into memory that is free, evicting nothing. */
  public boolean tryGrowIntoFree(long more) {
    boolean granted = memory.pool().tryReserve(more);
    if (granted) {
      held.addAndGet(more);
    }
    return granted;
  }

  /** For caches that grow later, into memory that is free. */
  public MemoryPool pool() {
    return memory.pool();
  }

  /** The limit that refused last. */
  public String describeLimit() {
    return refusedForTransactions
        ? "running transactions hold the rest of " + HeapGuard.SETTING + ", which snapshots share"
        : memory.describeLimit(held.get());
  }

  @Override
  public void close() {
    memory.pool().release(held.getAndSet(0));
  }
}
