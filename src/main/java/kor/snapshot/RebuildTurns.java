package kor.snapshot;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import kor.snapshot.Definition.OwnedName;
import kor.snapshot.read.Caller;

/** Lets one caller at a time rebuild a snapshot, while the others wait and can be cancelled. */
final class RebuildTurns {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

  private final Set<OwnedName> taken = ConcurrentHashMap.newKeySet();

  <T> T inTurn(OwnedName key, Caller caller, Supplier<T> work) {
    while (!taken.add(key)) {
      caller.progress().report("waiting for another query to read the graph");
      caller.limits().check();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    try {
      return work.get();
    } finally {
      taken.remove(key);
    }
  }
}
