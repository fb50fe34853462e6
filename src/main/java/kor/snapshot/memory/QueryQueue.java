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

  /** One query's demand for {@code bytes} more, with {@code keepFree} left for others. */
  record Demand(long startNanos, long held, long bytes, long keepFree) {}

  final MemoryPool pool;
  private final Set<Demand> waiting = Collections.newSetFromMap(new IdentityHashMap<>());
  private volatile boolean anyWaiting;

  public QueryQueue(MemoryPool pool) {
    this.pool = pool;
  }

  /** Takes the bytes once they are free. False if the query has to give way. */
  synchronized boolean await(Demand demand, Runnable check) {
    waiting.add(demand);
    anyWaiting = true;
    notifyAll();
    try {
      while (!pool.tryReserve(demand.bytes(), demand.keepFree())) {
        if (mustGiveWay(demand)) {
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
      waiting.remove(demand);
      anyWaiting = !waiting.isEmpty();
    }
  }

  private boolean mustGiveWay(Demand demand) {
    long used = pool.used();
    long free = pool.capacity() - used;
    List<Demand> holders = waiting.stream().filter(each -> each.held() > 0).toList();
    return demand.held() > 0
        && used <= holders.stream().mapToLong(Demand::held).sum()
        && holders.stream().allMatch(each -> each.bytes() + each.keepFree() > free)
        && holders.stream().allMatch(each -> each.startNanos() - demand.startNanos() <= 0);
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
