package kor.snapshot;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import kor.snapshot.change.Standing;
import kor.snapshot.change.Watch;
import kor.snapshot.memory.SnapshotMemory;
import kor.snapshot.read.Caller;

/**
 * Starts refreshes ahead of the query that would have to wait for one: of a snapshot that
 * maxStaleMillis still lets answer, and of a graph that is {@linkplain kor.graph.Graph#isWorn()
 * worn} by many edits.
 */
final class RefreshScheduler implements AutoCloseable {
  private static final long MILLIS_BETWEEN_LOOKS = 100;

  private final Catalog catalog;
  private final Refresher refresher;
  private final SnapshotMemory memory;

  /** Each use by its owner earns a snapshot one refresh, so an idle one is not read for ever. */
  private final Map<Definition, BackgroundCaller> watched = new ConcurrentHashMap<>();

  private final AtomicBoolean scheduled = new AtomicBoolean();
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, Refresher::daemon, new ThreadPoolExecutor.DiscardPolicy());

  RefreshScheduler(Catalog catalog, Refresher refresher, SnapshotMemory memory) {
    this.memory = memory;
    this.catalog = catalog;
    this.refresher = refresher;
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
  }

  void used(Snapshot snapshot, Caller caller) {
    Definition definition = snapshot.definition;
    boolean isWorn = snapshot.contents.graph().isWorn();
    if ((!isWorn && definition.maxStaleMillis() == 0)
        || !definition.isRefreshedBy(caller)
        || !catalog.isPublished(snapshot)) {
      return;
    }
    // A worn graph still answers, so a reading that cannot fit is not worth what it would evict.
    if (isWorn && memory.couldReserve(snapshot.contents.size().roughPeakBytes())) {
      refresher.startAhead(definition, refresher.owner(caller), true);
    }
    if (definition.maxStaleMillis() == 0) {
      return;
    }
    // A restricted reader's privileges may change unnoticed, so they are not kept for later.
    if (!snapshot.readWith.restricted()) {
      watched.put(definition, refresher.owner(caller));
      schedule();
    } else if (isDue(snapshot)) {
      refresher.startAhead(definition, refresher.owner(caller), false);
    }
  }

  /** Halfway through the staleness allowed, or sooner if the reading or the backlog needs it. */
  private static boolean isDue(Snapshot snapshot) {
    Watch watch = snapshot.watch;
    Standing standing = watch.standingAt(watch.lastCommitted());
    long allowed = snapshot.definition.maxStaleMillis();
    long dueAfter = Math.min(allowed / 2, allowed - 2 * snapshot.lineage.readingMillis);
    return !standing.isUnchanged() && (standing.millisStale() >= dueAfter || watch.isHalfFull());
  }

  private void schedule() {
    if (!watched.isEmpty() && scheduled.compareAndSet(false, true)) {
      var unused = timer.schedule(this::lookAtAll, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
    }
  }

  private void lookAtAll() {
    try {
      watched.forEach(this::look);
    } finally {
      scheduled.set(false);
      schedule();
    }
  }

  private void look(Definition definition, BackgroundCaller owner) {
    Snapshot snapshot = catalog.acquirePublished(definition.key);
    try {
      if (snapshot == null || snapshot.definition != definition) {
        watched.remove(definition);
      } else if (isDue(snapshot) && refresher.startAhead(definition, owner, false)) {
        watched.remove(definition, owner);
      }
    } finally {
      if (snapshot != null) {
        snapshot.release();
      }
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
    watched.clear();
  }
}
