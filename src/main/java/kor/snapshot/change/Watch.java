package kor.snapshot.change;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.concurrent.TimeUnit;
import kor.snapshot.change.ChangeFeed.Wait;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to the database since one snapshot began to be read. Commit ids are
 * consecutive, so a gap shows a missed commit. One is <em>explained</em> once the listener has told
 * what it wrote; an unexplained one may have changed anything.
 */
public final class Watch implements AutoCloseable {
  private static final int MOST_IDS_KEPT = 4096;

  private final ChangeFeed feed;
  private final Interest interest;
  private final long startedAfter;
  private final long startNanos = System.nanoTime();
  private final LongSet explainedOutOfOrder = new LongOpenHashSet(0);
  private final LongSet deletedNodes = new LongOpenHashSet(0);
  private final LongSet deletedRelationships = new LongOpenHashSet(0);
  private final Backlog backlog = new Backlog(Backlog.MOST_IDS);

  /** What the snapshot read of uncommitted writes, which their transaction may still take back. */
  private Backlog uncommitted = new Backlog(Backlog.MOST_IDS);

  private long explainedThrough;
  private long allExplainedAtNanos = startNanos;
  private boolean missedCommit;
  private boolean missedDeletion;
  private long firstRelevant = Long.MAX_VALUE;
  private long firstRelevantNanos;
  private @Nullable Revision included;

  Watch(ChangeFeed feed, Interest interest, long lastCommitted) {
    this.feed = feed;
    this.interest = interest;
    this.startedAfter = lastCommitted;
    this.explainedThrough = lastCommitted;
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

  /** Says that the snapshot holds a transaction's uncommitted writes. */
  public synchronized void include(Change writes) {
    if (writes.touches(interest)) {
      included = writes.revision;
    }
    writes.addTo(uncommitted, interest);
  }

  /** A change of more nodes and relationships than this is not followed. */
  public synchronized void followAtMost(int ids) {
    backlog.limitTo(ids);
  }

  /** Says that only a full reading can bring the snapshot up to date. */
  public synchronized void stopFollowing() {
    backlog.lose();
  }

  public synchronized boolean mayBeFollowed() {
    return !backlog.isLost() && !missedCommit;
  }

  /** Whether as many changes again would be too many to follow. */
  public synchronized boolean isHalfFull() {
    return backlog.size() > backlog.limit() / 2;
  }

  /**
   * All that may differ between the snapshot and what a transaction with these writes reads, except
   * what the later watch will hear of. Null if that is unknown, or too much.
   */
  public @Nullable Backlog backlogUntil(Watch later, Change ownWrites, Runnable checkCancelled) {
    feed.awaitInFlight(() -> isSettled(later.startedAfter), () -> false, checkCancelled);
    Backlog all;
    synchronized (this) {
      if (explainedThrough < later.startedAfter) {
        return null;
      }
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

  private synchronized boolean includesWritesOf(Change change) {
    return included != null && included.transaction() == change.revision.transaction();
  }

  synchronized void observe(Change change, long id) {
    boolean isNews = id > explainedThrough;
    // A transaction that takes back the writes which the snapshot holds commits without an id.
    if ((isNews || includesWritesOf(change)) && isAlteredBy(change)) {
      if (firstRelevant == Long.MAX_VALUE) {
        firstRelevantNanos = change.nanos;
      }
      firstRelevant = Math.min(firstRelevant, id);
      recordDeletions(change);
    }
    if (change.revision.equals(included)) {
      uncommitted = new Backlog(0);
    } else if (isNews) {
      change.addTo(backlog, interest);
    }
    if (isNews && !change.afterTriggers.isEmpty()) {
      backlog.addAll(change.afterTriggers);
    }
    if (isNews && !missedCommit) {
      explainedOutOfOrder.add(id);
      while (explainedOutOfOrder.remove(explainedThrough + 1)) {
        explainedThrough++;
      }
      missedCommit = explainedOutOfOrder.size() > MOST_IDS_KEPT;
    }
  }

  private void recordDeletions(Change change) {
    int kept = deletedNodes.size() + deletedRelationships.size();
    int added = change.deletedNodes.ids().size() + change.deletedRelationships.ids().size();
    if (!change.listsAllDeletions() || kept + added > MOST_IDS_KEPT) {
      missedDeletion = true;
    } else {
      deletedNodes.addAll(change.deletedNodes.ids());
      deletedRelationships.addAll(change.deletedRelationships.ids());
    }
  }

  /** Whether no commit up to this id can have altered the snapshot. */
  public boolean isUnchangedThrough(long commit, Runnable checkCancelled) {
    long askedAtNanos = System.nanoTime();
    Wait wait =
        isSettled(commit)
            ? Wait.CONCLUSIVE
            : feed.awaitInFlight(
                () -> isSettled(commit), () -> feed.isHeldUpByOthers(this, commit), checkCancelled);
    if (wait == Wait.HELD_UP_BY_OTHERS) {
      return true;
    }

    synchronized (this) {
      if (explainedThrough < commit) {
        missedCommit |= wait == Wait.CONCLUSIVE;
        return false;
      }
      if (!missedCommit) {
        allExplainedAtNanos = askedAtNanos;
      }
      return firstRelevant > commit;
    }
  }

  /** Whether at most so many commits up to this id are unexplained, and no other is relevant. */
  synchronized boolean isUnchangedBut(long unexplained, long commit) {
    long explained = explainedOutOfOrder.longStream().filter(id -> id <= commit).count();
    return !missedCommit
        && firstRelevant > commit
        && commit - explainedThrough - explained <= unexplained;
  }

  private synchronized boolean isSettled(long commit) {
    return explainedThrough >= commit || missedCommit;
  }

  /** For a changed snapshot, the longest that it can have been out of date. */
  public synchronized long millisStale(long commit) {
    long now = System.nanoTime();
    long sinceRelevant = firstRelevant <= commit ? now - firstRelevantNanos : 0;
    long sinceUnexplained = explainedThrough < commit ? now - allExplainedAtNanos : 0;
    return TimeUnit.NANOSECONDS.toMillis(Math.max(sinceRelevant, sinceUnexplained));
  }

  /** Whether every id deleted up to this commit is on record. */
  public synchronized boolean knowsAllDeletionsThrough(long commit) {
    return explainedThrough >= commit && !missedDeletion;
  }

  public synchronized boolean sawAnyDeletion() {
    return missedDeletion || !deletedNodes.isEmpty() || !deletedRelationships.isEmpty();
  }

  public synchronized boolean sawNodeDeleted(long id) {
    return deletedNodes.contains(id);
  }

  public synchronized boolean sawRelationshipDeleted(long id) {
    return deletedRelationships.contains(id);
  }

  @Override
  public void close() {
    feed.remove(this);
  }
}
