package kor.snapshot.memory;

import java.util.concurrent.atomic.AtomicLong;
import kor.limit.MemoryAccount;

/** A number of bytes that many threads draw on. */
public final class MemoryPool implements MemoryAccount {
  private final long capacity;
  private final MemoryAccount source;
  private final AtomicLong used = new AtomicLong();

  public MemoryPool(long capacity) {
    this(capacity, MemoryAccount.UNLIMITED);
  }

  /** What is taken from this pool is taken from {@code source} too, which may refuse. */
  MemoryPool(long capacity, MemoryAccount source) {
    this.capacity = capacity;
    this.source = source;
  }

  public long capacity() {
    return capacity;
  }

  public long used() {
    return used.get();
  }

  @Override
  public boolean tryReserve(long bytes) {
    return tryReserve(bytes, 0);
  }

  /** Takes the bytes only if {@code keepFree} more are left for others. */
  boolean tryReserve(long bytes, long keepFree) {
    if (!tryTake(bytes, keepFree)) {
      return false;
    }
    if (!source.tryReserve(bytes)) {
      used.addAndGet(-bytes);
      return false;
    }
    return true;
  }

  private boolean tryTake(long bytes, long keepFree) {
    while (true) {
      long before = used.get();
      if (bytes > capacity - before - keepFree) {
        return false;
      }
      if (used.compareAndSet(before, before + bytes)) {
        return true;
      }
    }
  }

  @Override
  public void release(long bytes) {
    source.release(bytes);
    used.addAndGet(-bytes);
  }
}
