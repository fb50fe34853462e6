package kor.snapshot;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import kor.snapshot.Definition.OwnedName;
import kor.snapshot.read.Caller;
import org.jspecify.annotations.Nullable;

/** Lets one piece of work at a time refresh a snapshot. Others sleep until it has ended. */
final class RefreshTurns {
  /** Neo4j does not call back when a transaction is terminated, so a sleeper looks this often. */
  private static final long MILLIS_BETWEEN_CHECKS = 20;

  private final Map<OwnedName, Turn> taken = new ConcurrentHashMap<>();

  final class Turn implements AutoCloseable {
    final Definition definition;
    private final CountDownLatch ended = new CountDownLatch(1);

    private Turn(Definition definition) {
      this.definition = definition;
    }

    void await(Caller caller) {
      try {
        while (!ended.await(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS)) {
          caller.limits().check();
          caller.progress().report("waiting for the graph to be read");
        }
        // Otherwise the search would get the blame for the time that was spent here.
        caller.limits().check();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Interrupted while the graph was being read");
      }
    }

    @Override
    public void close() {
      taken.remove(definition.key, this);
      ended.countDown();
    }
  }

  /** Null if another has the turn. */
  @Nullable Turn tryTake(Definition definition) {
    Turn turn = new Turn(definition);
    return taken.putIfAbsent(definition.key, turn) == null ? turn : null;
  }

  @Nullable Turn current(OwnedName key) {
    return taken.get(key);
  }

  void awaitCurrent(OwnedName key, Caller caller) {
    Turn turn = current(key);
    if (turn != null) {
      turn.await(caller);
    }
  }
}
