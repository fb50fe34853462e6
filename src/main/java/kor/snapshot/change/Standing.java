package kor.snapshot.change;

import java.util.function.Predicate;

/** How a snapshot stands to the commits up to some id. */
public final class Standing {
  private final boolean unchanged;
  private final long millisStale;
  private final boolean knowsDeletions;
  private final Unexplained unexplained;

  Standing(boolean unchanged, long millisStale, boolean knowsDeletions, Unexplained unexplained) {
    this.unchanged = unchanged;
    this.millisStale = millisStale;
    this.knowsDeletions = knowsDeletions;
    this.unexplained = unexplained;
  }

  /** Whether none of them can have altered it. */
  public boolean isUnchanged() {
    return unchanged;
  }

  /** The longest that it can have been out of date. A commit counts only once it is over. */
  public long millisStale() {
    return millisStale;
  }

  /** Whether the id may be another node's by now, although the watch saw no deletion of it. */
  public boolean mayHaveReusedNode(long id) {
    return mayHaveReused(change -> change.deletedNodes.contains(id));
  }

  public boolean mayHaveReusedRelationship(long id) {
    return mayHaveReused(change -> change.deletedRelationships.contains(id));
  }

  private boolean mayHaveReused(Predicate<Change> deletesIt) {
    return !knowsDeletions
        || (unexplained.mayHaveReusedIds()
            && unexplained.mayInclude(
                change -> !change.listsAllDeletions() || deletesIt.test(change)));
  }
}
