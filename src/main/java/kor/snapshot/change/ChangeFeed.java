package kor.snapshot.change;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.snapshot.change.CommitSource.Commit;
import org.jspecify.annotations.Nullable;

/**
 * Passes a database's commits to the watches of its snapshots. It listens only while there is a
 * watch, so a database without snapshots pays nothing on writes. Every commit takes this object's
 * lock, so no watch is called under it.
 */
public final class ChangeFeed implements CommitSource.Listener {
  /** Bounded, since a commit in flight may be waiting for a lock that the caller holds. */
  private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** A commit that takes longer, such as a large import, is not waited for without need. */
  private static final long SLOW_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private static final long PAUSE_NANOS = TimeUnit.MICROSECONDS.toNanos(100);

  final Deletions deletedNodes = new Deletions();
  final Deletions deletedRelationships = new Deletions();
  final MemoryAccount backlogMemory;

  private final CommitSource source;
  private final LongConsumer afterCommit;
  private final Set<Watch> watches = new HashSet<>();
  private final Set<Commit> inFlight = new HashSet<>();
  private final Gaps gaps = new Gaps();
  private long lastCreation;
  private @Nullable Runnable stopListening;

  /** {@code afterCommit} gets each {@link Revision#transaction} that commits while watched. */
  public ChangeFeed(CommitSource source, MemoryAccount snapshotMemory, LongConsumer afterCommit) {
    this.source = source;
    this.backlogMemory = new BacklogMemory(snapshotMemory);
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
        gaps.restartAfter(source.lastCommitted());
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

  /** Gives the commits up to this id a moment to be explained. It waits for no slow one. */
  public void awaitQuickCommits(long through, Limits limits) {
    awaitExplained(0, through, false, limits);
  }

  /**
   * A commit has its id before listeners hear of it. This waits until the commits in the range are
   * explained, or those now in flight have ended, so that the rest never will be.
   */
  void awaitExplained(long after, long through, boolean evenIfSlow, Limits limits) {
    long start = System.nanoTime();
    List<Commit> awaited;
    synchronized (this) {
      if (gaps.openBetween(after, through).length == 0) {
        return;
      }
      awaited = List.copyOf(inFlight);
    }
    while (true) {
      awaited.forEach(Commit::reportIfApplied);
      synchronized (this) {
        awaited = awaited.stream().filter(inFlight::contains).toList();
        if (awaited.isEmpty()) {
          gaps.missThrough(through);
        }
        if (gaps.openBetween(after, through).length == 0) {
          return;
        }
      }
      long now = System.nanoTime();
      if (evenIfSlow
          ? now - start > LONGEST_WAIT_NANOS
          : awaited.stream().allMatch(commit -> now - commit.announced().nanos > SLOW_NANOS)) {
        return;
      }
      limits.check();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  /**
   * A commit in flight does not show its id until it is applied, so it accounts for no gap. What
   * excuses a gap is proof that its commit is not over: it is not applied, or is still in flight.
   */
  synchronized Unexplained unexplained(long after, long through) {
    long[] open = gaps.openBetween(after, through);
    if (gaps.isAnyMissedAfter(after) || open.length > inFlight.size()) {
      return Unexplained.ANYTHING;
    }
    if (open.length == 0) {
      return Unexplained.NONE;
    }
    LongPredicate applied = source.applied();
    if (Arrays.stream(open).anyMatch(id -> applied.test(id) && !isInFlight(id))) {
      return Unexplained.ANYTHING;
    }
    return new Unexplained(false, List.copyOf(inFlight), open.length > 1 || lastCreation > open[0]);
  }

  private boolean isInFlight(long id) {
    return inFlight.stream().map(Commit::id).anyMatch(OptionalLong.of(id)::equals);
  }

  synchronized boolean hasMissedAnyAfter(long commit) {
    return gaps.isAnyMissedAfter(commit);
  }

  synchronized void remove(Watch watch) {
    watches.remove(watch);
    if (watches.isEmpty() && stopListening != null) {
      stopListening.run();
      stopListening = null;
      deletedNodes.clear();
      deletedRelationships.clear();
    }
  }

  @Override
  public synchronized void committing(Commit commit) {
    inFlight.add(commit);
  }

  @Override
  public void committed(Change change, long id) {
    List<Watch> told;
    synchronized (this) {
      told = List.copyOf(watches);
    }
    boolean altersAny = false;
    for (Watch watch : told) {
      altersAny |= watch.observe(change, id);
    }
    if (altersAny) {
      deletedNodes.add(change.deletedNodes, id);
      deletedRelationships.add(change.deletedRelationships, id);
    }
    synchronized (this) {
      gaps.explain(id);
      if (change.mayCreate()) {
        lastCreation = Math.max(lastCreation, id);
      }
    }
    afterCommit.accept(change.revision.transaction());
  }

  @Override
  public synchronized void ended(Commit commit) {
    inFlight.remove(commit);
  }
}
