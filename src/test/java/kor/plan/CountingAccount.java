package kor.plan;

import kor.limit.MemoryAccount;

/** A memory cap that remembers what is still reserved. */
final class CountingAccount implements MemoryAccount {
  private final long capacity;
  long used;
  long peak;

  CountingAccount(long capacity) {
    this.capacity = capacity;
  }

  @Override
  public boolean tryReserve(long bytes) {
    if (bytes > capacity - used) {
      return false;
    }
    used += bytes;
    peak = Math.max(peak, used);
    return true;
  }

  @Override
  public void release(long bytes) {
    used -= bytes;
  }
}
