package kor.hours;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The open spans of one day while rules are applied to it: ascending, and none touching another.
 */
final class OpenMinutes {
  /** Openings at the even places, closings at the odd ones. */
  private final IntArrayList changes = new IntArrayList();

  void clear() {
    changes.clear();
  }

  void set(int from, int to, boolean open) {
    int before = 0;
    while (before < changes.size() && changes.getInt(before) < from) {
      before++;
    }
    int after = before;
    while (after < changes.size() && changes.getInt(after) <= to) {
      after++;
    }
    changes.removeElements(before, after);
    if (isOpenAfter(before) != open) {
      changes.add(before++, from);
    }
    if (isOpenAfter(after) != open) {
      changes.add(before, to);
    }
  }

  private static boolean isOpenAfter(int changeCount) {
    return changeCount % 2 == 1;
  }

  int spanCount() {
    return changes.size() / 2;
  }

  int opens(int span) {
    return changes.getInt(2 * span);
  }

  int closes(int span) {
    return changes.getInt(2 * span + 1);
  }

  boolean isWholeDay() {
    return isOpenUntil(Day.MINUTES);
  }

  /** From midnight, without a break. */
  boolean isOpenUntil(int minute) {
    return spanCount() > 0 && opens(0) == 0 && closes(0) >= minute;
  }
}
