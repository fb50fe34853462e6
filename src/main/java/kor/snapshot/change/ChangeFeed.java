package kor.snapshot.change;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Passes a database's commits to the watches of its snapshots. It listens only while there is a
 * watch, so a database without snapshots pays nothing on writes.
 */
public final class ChangeFeed implements CommitSource.Listener {
  /** Bounded, since a commit in flight may be waiting for a lock that the caller holds. */
  private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** A commit that takes longer, such as a large import, is not waited for without need. */
  private static final long SLOW_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private static final long PAUSE_NANOS = TimeUnit.MICROSECONDS.toNanos(100);

  private final CommitSource source;
  private final LongConsumer afterCommit;
  private final Set<Watch> watches = new HashSet<>();
  private final Set<Change> inFlight = new HashSet<>();
  private @Nullable Runnable stopListening;

  /** {@code afterCommit} gets each {@link Revision#transaction} that commits while watched. */
  public ChangeFeed(CommitSource source, LongConsumer afterCommit) {
    this.source = source;
    this.afterCommit = afterCommit;
  }

  public long lastCommitted() {
    return source.lastCommitted();
  }

  public long lastApplied() {
    return source.lastApplied();
  }

  /** Starts a watch. Once this returns, a read sees every commit that the watch will not. */
  public Watch watch(Interest interest, Limits limits) {
    Watch watch;
    synchronized (this) {
      if (stopListening == null) {
        stopListening = source.listen(this);
      }
      watch = new Watch(this, interest, source.lastCommitted());
      watches.add(watch);
    }
    try {
      awaitApplied(limits);
      return watch;
    } catch (RuntimeException e) {
      watch.close();
      throw e;
    }
  }

  /** Waits until all that is committed now is wholly readable. */
  public void awaitApplied(Limits limits) {
    long committed = source.lastCommitted();
    while (source.lastApplied() < committed) {
      limits.check();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  /** How a wait for the commits in flight ended. */
  enum Wait {
    /** The watch has heard of every commit that it ever will. */
    CONCLUSIVE,
    /** It has yet to hear only of slow commits that do not concern it. */
    HELD_UP_BY_OTHERS,
    GAVE_UP
  }

  /**
   * A commit has its id a moment before listeners hear of it. This waits until the watch is settled
   * or the commits now in flight have ended, or until it turns out to be held up by others.
   */
  Wait awaitInFlight(BooleanSupplier isSettled, BooleanSupplier isHeldUp, Runnable checkCancelled) {
    long start = System.nanoTime();
    List<Change> awaited;
    synchronized (this) {
      awaited = new ArrayList<>(inFlight);
    }
    while (!isHeldUp.getAsBoolean()) {
      if (isSettled.getAsBoolean() || !isAnyInFlight(awaited)) {
        return Wait.CONCLUSIVE;
      }
      if (System.nanoTime() - start > LONGEST_WAIT_NANOS) {
        return Wait.GAVE_UP;
      }
      checkCancelled.run();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    return Wait.HELD_UP_BY_OTHERS;
  }

  /** Whether the watch has yet to hear only of slow commits that do not concern it. */
  synchronized boolean isHeldUpByOthers(Watch watch, long commit) {
    long now = System.nanoTime();
    long slow = inFlight.stream().filter(change -> now - change.nanos > SLOW_NANOS).count();
    return slow > 0
        && inFlight.stream().noneMatch(watch::isAlteredBy)
        && watch.isUnchangedBut(slow, commit);
  }

  private synchronized boolean isAnyInFlight(List<Change> changes) {
    return changes.stream().anyMatch(inFlight::contains);
  }

  synchronized void remove(Watch watch) {
    watches.remove(watch);
    if (watches.isEmpty() && stopListening != null) {
      stopListening.run();
      stopListening = null;
    }
  }

  @Override
  public synchronized void committing(Change change) {
    inFlight.add(change);
  }

  @Override
  public void committed(Change change, long id) {
    synchronized (this) {
      watches.forEach(watch -> watch.observe(change, id));
      inFlight.remove(change);
    }
    afterCommit.accept(change.revision.transaction());
  }

  @Override
  public synchronized void rolledBack(Change change) {
    inFlight.remove(change);
  }
}
