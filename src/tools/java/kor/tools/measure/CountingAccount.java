package kor.tools.measure;

import kor.limit.MemoryAccount;

/** A memory cap that remembers what is still reserved. */
public final class CountingAccount implements MemoryAccount {
  private final long capacity;
  public long used;
  public long peak;

  public CountingAccount(long capacity) {
    this.capacity = capacity;
  }

  @Override
  public synchronized boolean tryReserve(long bytes) {
    if (bytes > capacity - used) {
      return false;
    }
    used += bytes;
    peak = Math.max(peak, used);
    return true;
  }

  @Override
  public synchronized void release(long bytes) {
    used -= bytes;
  }
}
