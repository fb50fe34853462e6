package kor.snapshot.change;

import java.util.concurrent.TimeUnit;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to the database since one snapshot began to be read. A commit is
 * <em>explained</em> once the listener has told what it wrote; an unexplained one may have changed
 * anything.
 */
public final class Watch implements AutoCloseable {
  private static final long NONE = Long.MAX_VALUE;

  private final ChangeFeed feed;
  private final Interest interest;
  private final long startedAfter;
  private final long startNanos = System.nanoTime();
  private final Backlog backlog = new Backlog(Backlog.MOST_IDS);

  /** What the snapshot read of uncommitted writes, which their transaction may still take back. */
  private Backlog uncommitted = new Backlog(Backlog.MOST_IDS);

  private long bytes;
  private long allExplainedAtNanos = startNanos;
  private boolean missedDeletion;
  private volatile long firstDeletion = NONE;
  private long firstRelevant = NONE;
  private long firstRelevantNanos;
  private @Nullable Revision included;

  Watch(ChangeFeed feed, Interest interest, long lastCommitted) {
    this.feed = feed;
    this.interest = interest;
    this.startedAfter = lastCommitted;
  }

  public Interest interest() {
    return interest;
  }

  public long startNanos() {
    return startNanos;
  }

  public long lastCommitted() {
    return feed.lastCommitted();
  }

  /** The snapshot memory that the backlog takes. */
  public synchronized long sizeInBytes() {
    return bytes;
  }

  /** Says that the snapshot holds a transaction's uncommitted writes. */
  public synchronized void include(Change writes) {
    if (writes.touches(interest)) {
      included = writes.revision;
    }
    writes.addTo(uncommitted, interest);
    settleMemory();
  }

  /** A change of more nodes and relationships than this is not followed. */
  public synchronized void followAtMost(int ids) {
    backlog.limitTo(ids);
    settleMemory();
  }

  /** Says that only a full reading can bring the snapshot up to date. */
  public synchronized void stopFollowing() {
    backlog.lose();
    settleMemory();
  }

  private void settleMemory() {
    if (backlog.isLost()) {
      uncommitted.lose();
    }
    long more = backlog.sizeInBytes() + uncommitted.sizeInBytes() - bytes;
    if (more < 0) {
      feed.backlogMemory.release(-more);
    } else if (more > 0 && !feed.backlogMemory.tryReserve(more)) {
      stopFollowing();
      return;
    }
    bytes += more;
  }

  public boolean mayBeFollowed() {
    if (feed.hasMissedAnyAfter(startedAfter)) {
      return false;
    }
    synchronized (this) {
      return !backlog.isLost();
    }
  }

  /** Whether as many changes again would be too many to follow. */
  public synchronized boolean isHalfFull() {
    return backlog.size() > backlog.limit() / 2;
  }

  /**
   * All that may differ between the snapshot and what a transaction with these writes reads, except
   * what the later watch will hear of. Null if that is unknown, or too much.
   */
  public @Nullable Backlog backlogUntil(Watch later, Change ownWrites, Limits limits) {
    awaitSlowCommits(later.startedAfter, limits);
    if (!feed.unexplained(startedAfter, later.startedAfter).isEmpty()) {
      return null;
    }
    Backlog all;
    synchronized (this) {
      all = new Backlog(backlog.limit());
      all.addAll(backlog);
      all.addAll(uncommitted);
    }
    ownWrites.addTo(all, interest);
    return all.isLost() ? null : all;
  }

  /**
   * Says that the reading began after this commit, but before the watch did. Later commits that the
   * watch came too late for count as changes. What they deleted keeps its id while the reader runs.
   */
  public synchronized void backdateTo(long commit) {
    if (commit < startedAfter) {
      firstRelevant = Math.min(firstRelevant, commit + 1);
      firstRelevantNanos = startNanos;
    }
  }

  /** Whether the snapshot differs from what a transaction with these writes reads. */
  public synchronized boolean isAlteredBy(Change change) {
    return includesWritesOf(change) ? !change.revision.equals(included) : change.touches(interest);
  }

  private boolean includesWritesOf(Change change) {
    return included != null && included.transaction() == change.revision.transaction();
  }

  /** Returns whether the commit alters the snapshot. */
  synchronized boolean observe(Change change, long id) {
    boolean isNews = id > startedAfter;
    // A transaction that takes back the writes which the snapshot holds commits without an id.
    boolean alters = (isNews || includesWritesOf(change)) && isAlteredBy(change);
    if (alters) {
      if (firstRelevant == NONE) {
        firstRelevantNanos = change.nanos;
      }
      firstRelevant = Math.min(firstRelevant, id);
      if (change.mayDelete()) {
        firstDeletion = Math.min(firstDeletion, id);
        missedDeletion |= !change.fitsOnRecord();
      }
    }
    if (change.revision.equals(included)) {
      uncommitted = new Backlog(0);
    } else if (isNews) {
      change.addTo(backlog, interest);
    }
    settleMemory();
    return alters;
  }

  /** Gives the commits up to this id a moment to be explained. It waits for no slow one. */
  public void awaitQuickCommits(long through, Limits limits) {
    feed.awaitExplained(startedAfter, through, false, limits);
  }

  /** Waits, for a bounded time, also for slow commits up to this id to be explained. */
  public void awaitSlowCommits(long through, Limits limits) {
    feed.awaitExplained(startedAfter, through, true, limits);
  }

  /** As far as is known now, without waiting. */
  public Standing standingAt(long commit) {
    long now = System.nanoTime();
    // Comes first: a commit is observed before it counts as explained.
    Unexplained unexplained = feed.unexplained(startedAfter, commit);
    synchronized (this) {
      if (!unexplained.mayHaveEnded()) {
        allExplainedAtNanos = now;
      }
      long sinceRelevant = firstRelevant <= commit ? now - firstRelevantNanos : 0;
      return new Standing(
          firstRelevant > commit && !unexplained.mayInclude(this::isAlteredBy),
          TimeUnit.NANOSECONDS.toMillis(
              Math.max(0, Math.max(sinceRelevant, now - allExplainedAtNanos))),
          !missedDeletion
              && !feed.deletedNodes.hasForgottenSince(firstDeletion)
              && !feed.deletedRelationships.hasForgottenSince(firstDeletion),
          unexplained);
    }
  }

  public boolean sawAnyDeletion() {
    return firstDeletion != NONE;
  }

  public boolean sawNodeDeleted(long id) {
    return sawAnyDeletion() && feed.deletedNodes.includesSince(firstDeletion, id);
  }

  public boolean sawRelationshipDeleted(long id) {
    return sawAnyDeletion() && feed.deletedRelationships.includesSince(firstDeletion, id);
  }

  @Override
  public void close() {
    stopFollowing();
    feed.remove(this);
  }
}
