package kor.snapshot.change;

import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;

/** The nodes, or the relationships, that were deleted last. All watches of a database share it. */
final class Deletions {
  static final int MOST_KEPT = 16_384;

  private static final long NEVER = -1;

  private final Long2LongLinkedOpenHashMap commitById = new Long2LongLinkedOpenHashMap(0);
  private long forgottenThrough = NEVER;

  /** Whether so many can be on record at all. */
  static boolean canKeep(IdList ids) {
    return !ids.isIncomplete() && ids.distinct().length <= MOST_KEPT;
  }

  synchronized void add(IdList ids, long commit) {
    if (!canKeep(ids)) {
      return;
    }
    for (long id : ids.distinct()) {
      commitById.putAndMoveToLast(id, Math.max(commit, commitById.get(id)));
      if (commitById.size() > MOST_KEPT) {
        forgottenThrough = Math.max(forgottenThrough, commitById.removeFirstLong());
      }
    }
  }

  /** Whether this commit or a later one is on record as deleting the id. */
  synchronized boolean includesSince(long commit, long id) {
    return commitById.getOrDefault(id, NEVER) >= commit;
  }

  synchronized boolean hasForgottenSince(long commit) {
    return forgottenThrough >= commit;
  }

  synchronized void clear() {
    commitById.clear();
    commitById.trim();
  }
}
