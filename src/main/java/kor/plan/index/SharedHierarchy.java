package kor.plan.index;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import org.jspecify.annotations.Nullable;

/**
 * One {@link Hierarchy} for queries on all versions of a graph. A query moves it to its own version
 * if that is cheaper than doing without, and needs it only to make its overlay and its bands.
 */
final class SharedHierarchy {
  private static final int MIN_EDITS_IN_A_QUERY = 256;
  private static final int EDGES_FOR_EACH_EDIT_IN_A_QUERY = 1024;
  private static final int MIN_ARCS_IN_A_QUERY = 1 << 20;
  private static final int ARCS_PER_EDGE_IN_A_QUERY = 4;

  /** With more edits than one for this many edges, a build is about as fast as a move. */
  private static final int EDGES_FOR_EACH_EDIT_AT_MOST = 4;

  /** About what a long trip loses by doing without. */
  private static final int MAX_WAIT_MILLIS = 50;

  private final Hierarchy hierarchy;
  private final MemoryAccount memory;
  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();

  // For those who do not hold the lock.
  private volatile long sizeInBytes;
  private volatile @Nullable Graph atRest;
  private volatile boolean worn;
  private volatile boolean spoiled;
  private volatile boolean farBehind;

  /** {@code memory} is the index's own account, which never waits. */
  SharedHierarchy(Hierarchy hierarchy, MemoryAccount memory) {
    this.memory = memory;
    this.hierarchy = hierarchy;
    publish();
  }

  long sizeInBytes() {
    return sizeInBytes;
  }

  boolean isAt(Graph version) {
    return atRest == version;
  }

  boolean isWorn() {
    return worn;
  }

  boolean isSpoiled() {
    return spoiled;
  }

  /** Null if the hierarchy is too far from this version, or busy for too long. */
  <T> @Nullable T read(Graph version, Limits limits, Function<Hierarchy, T> work) {
    if (farBehind || !acquire(lock.readLock())) {
      return null;
    }
    if (!hierarchy.isAt(version)) {
      lock.readLock().unlock();
      if (!moveAndHold(version, limits)) {
        return null;
      }
    }
    try {
      return work.apply(hierarchy);
    } finally {
      lock.readLock().unlock();
    }
  }

  /** Null if the hierarchy is at another version, or busy for too long. */
  <T> @Nullable T readIfAt(Graph version, Function<Hierarchy, @Nullable T> work) {
    if (farBehind || !acquire(lock.readLock())) {
      return null;
    }
    try {
      return hierarchy.isAt(version) ? work.apply(hierarchy) : null;
    } finally {
      lock.readLock().unlock();
    }
  }

  /** Moves it however long that takes, unless it turns out to be spoiled or the limits stop it. */
  void catchUp(Graph version, Limits limits) {
    lock.writeLock().lock();
    try {
      if (!tryQuickMove(version, limits)) {
        farBehind = true;
        int maxEdits = MIN_EDITS_IN_A_QUERY + version.edgeCount() / EDGES_FOR_EACH_EDIT_AT_MOST;
        if (hierarchy.moveTo(version, maxEdits)) {
          hierarchy.repair(Long.MAX_VALUE, limits);
        } else {
          spoiled = true;
        }
      }
    } finally {
      publish();
      farBehind = false;
      lock.writeLock().unlock();
    }
  }

  /** If true, the caller holds the read lock. */
  private boolean moveAndHold(Graph version, Limits limits) {
    if (!acquire(lock.writeLock())) {
      return false;
    }
    try {
      // The query's own account might wait for other queries, and so hold up all at this lock.
      Limits repairing = new Limits(Long.MAX_VALUE, limits::check, memory);
      return tryQuickMove(version, repairing) && lock.readLock().tryLock();
    } catch (LimitReached reached) {
      // The query does without, and the background tries again or drops the index.
      if (reached.limit() == Limit.MEMORY) {
        return false;
      }
      throw reached;
    } finally {
      publish();
      lock.writeLock().unlock();
    }
  }

  private boolean tryQuickMove(Graph version, Limits limits) {
    int edges = version.edgeCount();
    int maxEdits = Math.max(MIN_EDITS_IN_A_QUERY, edges / EDGES_FOR_EACH_EDIT_IN_A_QUERY);
    if (hierarchy.moveTo(version, maxEdits)) {
      hierarchy.repair(
          Math.max(MIN_ARCS_IN_A_QUERY, (long) ARCS_PER_EDGE_IN_A_QUERY * edges), limits);
    }
    return hierarchy.isAt(version);
  }

  private void publish() {
    sizeInBytes = hierarchy.sizeInBytes();
    atRest = hierarchy.versionAtRest();
    worn = hierarchy.isWorn();
    if (hierarchy.isSpoiled()) {
      spoiled = true;
    }
  }

  private static boolean acquire(Lock wanted) {
    try {
      return wanted.tryLock(MAX_WAIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
