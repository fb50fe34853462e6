package kor.snapshot.change;

import java.util.List;
import java.util.function.Predicate;
import kor.snapshot.change.CommitSource.Commit;

/**
 * What can be said, at one moment, of the commits in a range that the listener has not explained.
 *
 * @param mayHaveEnded whether one of them may be over, and so is owed to a query that begins now
 * @param inFlight the commits that the others may be; empty if there are no others
 * @param mayHaveReusedIds whether another commit may have taken an id that one of them deleted
 */
record Unexplained(boolean mayHaveEnded, List<Commit> inFlight, boolean mayHaveReusedIds) {
  static final Unexplained NONE = new Unexplained(false, List.of(), false);
  static final Unexplained ANYTHING = new Unexplained(true, List.of(), true);

  boolean isEmpty() {
    return !mayHaveEnded && inFlight.isEmpty();
  }

  boolean mayInclude(Predicate<Change> kind) {
    return mayHaveEnded
        || inFlight.stream().anyMatch(commit -> commit.hasGrown() || kind.test(commit.announced()));
  }
}
