package kor.snapshot.change;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Ids that a transaction wrote to. Past a limit it knows only that there are too many. */
public final class IdList {
  private final LongArrayList ids = new LongArrayList();
  private boolean incomplete;
  private long @Nullable [] distinct;

  public void add(long id) {
    if (ids.size() < Backlog.MOST_IDS) {
      ids.add(id);
    } else {
      incomplete = true;
    }
  }

  void addAll(IdList other) {
    other.ids.forEach(this::add);
    incomplete |= other.incomplete;
  }

  boolean isEmpty() {
    return ids.isEmpty();
  }

  boolean isIncomplete() {
    return incomplete;
  }

  /** Ascending. They are sorted once for all watches, so nothing may be added afterwards. */
  synchronized long[] distinct() {
    if (distinct == null) {
      long[] sorted = ids.toLongArray();
      Arrays.sort(sorted);
      int count = 0;
      for (long id : sorted) {
        if (count == 0 || id != sorted[count - 1]) {
          sorted[count++] = id;
        }
      }
      distinct = Arrays.copyOf(sorted, count);
    }
    return distinct;
  }

  boolean contains(long id) {
    return Arrays.binarySearch(distinct(), id) >= 0;
  }
}
