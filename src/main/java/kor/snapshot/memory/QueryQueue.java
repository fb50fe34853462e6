package kor.snapshot.memory;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * The queries that wait for memory which others hold. They may hold some themselves, so once only
 * waiting queries hold any, the youngest of those gives way and begins again later.
 */
public final class QueryQueue {
  /** Neo4j does not call back when a transaction is terminated, so a sleeper looks this often. */
  private static final long MILLIS_BETWEEN_CHECKS = 20;

  /** One query's wish for {@code bytes} more, with {@code keepFree} left for others. */
  record Wish(long startNanos, long held, long bytes, long keepFree) {}

  final MemoryPool pool;
  private final Set<Wish> waiting = Collections.newSetFromMap(new IdentityHashMap<>());
  private volatile boolean anyWaiting;

  public QueryQueue(MemoryPool pool) {
    this.pool = pool;
  }

  /** Takes the bytes once they are free. False if the query has to give way. */
  synchronized boolean await(Wish wish, Runnable check) {
    waiting.add(wish);
    anyWaiting = true;
    notifyAll();
    try {
      while (!pool.tryReserve(wish.bytes(), wish.keepFree())) {
        if (mustGiveWay(wish)) {
          return false;
        }
        check.run();
        wait(MILLIS_BETWEEN_CHECKS);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while waiting for memory");
    } finally {
      waiting.remove(wish);
      anyWaiting = !waiting.isEmpty();
    }
  }

  private boolean mustGiveWay(Wish wish) {
    long used = pool.used();
    long free = pool.capacity() - used;
    List<Wish> holders = waiting.stream().filter(each -> each.held() > 0).toList();
    return wish.held() > 0
        && used <= holders.stream().mapToLong(Wish::held).sum()
        && holders.stream().allMatch(each -> each.bytes() + each.keepFree() > free)
        && holders.stream().allMatch(each -> each.startNanos() - wish.startNanos() <= 0);
  }

  void release(long bytes) {
    pool.release(bytes);
    if (anyWaiting) {
      synchronized (this) {
        notifyAll();
      }
    }
  }
}
