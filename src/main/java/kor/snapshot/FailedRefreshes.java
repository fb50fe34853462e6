package kor.snapshot;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import kor.input.UserError;
import kor.snapshot.Definition.OwnedName;
import kor.snapshot.memory.SnapshotMemory;

/**
 * Remembers refreshes that failed. One that lacked memory has evicted all that can be evicted, and
 * trying it again on every query would keep every index and cache empty.
 */
final class FailedRefreshes {
  private static final long PAUSE_NANOS = TimeUnit.MINUTES.toNanos(1);

  private record Shortage(String message, long bytes, long commit, long nanos) {}

  private final SnapshotMemory memory;
  private final Map<OwnedName, Shortage> shortages = new LinkedHashMap<>();
  private final Map<Definition, Long> failedAheadAt = new WeakHashMap<>();

  FailedRefreshes(SnapshotMemory memory) {
    this.memory = memory;
  }

  synchronized void lackedMemory(OwnedName key, UserError error, long bytes, long commit) {
    String message = String.valueOf(error.getMessage());
    shortages.put(key, new Shortage(message, bytes, commit, System.nanoTime()));
    if (shortages.size() > Catalog.MOST_NAMED) {
      shortages.remove(shortages.keySet().iterator().next());
    }
  }

  /** Repeats the last error until there is more room, or the data has had a minute to shrink. */
  void throwIfStillShortOfMemory(OwnedName key, long commit) {
    Shortage last;
    synchronized (this) {
      last = shortages.get(key);
    }
    if (last == null) {
      return;
    }
    if (!memory.couldReserve(last.bytes()) && (commit == last.commit() || isRecent(last.nanos()))) {
      throw UserError.refused(last.message());
    }
    forget(key);
  }

  synchronized void forget(OwnedName key) {
    shortages.remove(key);
  }

  synchronized void failedAhead(Definition definition) {
    failedAheadAt.put(definition, System.nanoTime());
  }

  /** Whether to start a refresh that no query waits for. */
  synchronized boolean allowsAhead(Definition definition) {
    Long failedAt = failedAheadAt.get(definition);
    return failedAt == null || !isRecent(failedAt);
  }

  private static boolean isRecent(long nanos) {
    return System.nanoTime() - nanos < PAUSE_NANOS;
  }
}
