package kor.snapshot.change;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The commits that the listener has not explained. Ids are consecutive, so each leaves a gap. A gap
 * is <em>open</em> while the listener may yet explain it, and <em>missed</em> once it will not.
 */
final class Gaps {
  private static final int MOST_OPEN = 4096;

  private final LongArrayList open = new LongArrayList();
  private long highest;
  private long lastMissed;

  /** Forgets all, and takes the commits up to this id as missed. */
  void restartAfter(long commit) {
    open.clear();
    highest = commit;
    lastMissed = commit;
  }

  void explain(long commit) {
    extendTo(commit);
    open.rem(commit);
  }

  /** The open gaps after the first id, up to the second, ascending. */
  long[] openBetween(long after, long through) {
    extendTo(through);
    long[] all = open.toLongArray();
    return all.length == 0
        ? all
        : Arrays.stream(all).filter(id -> id > after && id <= through).toArray();
  }

  void missThrough(long commit) {
    for (long id : openBetween(lastMissed, commit)) {
      open.rem(id);
      lastMissed = id;
    }
  }

  boolean isAnyMissedAfter(long commit) {
    return lastMissed > commit;
  }

  private void extendTo(long commit) {
    if (commit > highest && commit - highest + open.size() > MOST_OPEN) {
      restartAfter(commit - 1);
    }
    while (highest < commit) {
      open.add(++highest);
    }
  }
}
