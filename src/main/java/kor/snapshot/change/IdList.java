package kor.snapshot.change;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;

/** Ids that a transaction wrote to. Past a limit it knows only that there are too many. */
public final class IdList {
  private final LongArrayList ids = new LongArrayList();
  private boolean incomplete;

  public void add(long id) {
    if (ids.size() < Backlog.MOST_IDS) {
      ids.add(id);
    } else {
      incomplete = true;
    }
  }

  boolean isIncomplete() {
    return incomplete;
  }

  LongList ids() {
    return ids;
  }
}
