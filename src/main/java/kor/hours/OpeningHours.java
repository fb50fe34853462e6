package kor.hours;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One value of {@code opening_hours}. Immutable; a {@link WallClock} tells when it is open. */
public final class OpeningHours {
  /** In characters. OpenStreetMap itself allows 255. */
  public static final int MAX_LENGTH = 512;

  private final DayRule[] rules;
  private final boolean alwaysOpen;

  private OpeningHours(DayRule[] rules) {
    this.rules = rules;
    this.alwaysOpen = neverCloses(rules);
  }

  /** Returns null for a value that is too long, malformed, ambiguous or not settled by the date. */
  public static @Nullable OpeningHours parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    try {
      return new OpeningHours(RuleReader.read(text).toArray(DayRule[]::new));
    } catch (Unjudgeable e) {
      return null;
    }
  }

  public long sizeInBytes() {
    return 24 + 24 + Arrays.stream(rules).mapToLong(rule -> 4 + rule.sizeInBytes()).sum();
  }

  boolean isAlwaysOpen() {
    return alwaysOpen;
  }

  void fill(Day yesterday, Day today, OpenMinutes minutes) {
    fill(rules, yesterday, today, minutes);
  }

  private static void fill(DayRule[] rules, Day yesterday, Day today, OpenMinutes minutes) {
    minutes.clear();
    for (DayRule rule : rules) {
      rule.apply(yesterday, today, minutes);
    }
  }

  private static boolean neverCloses(DayRule[] rules) {
    if (Arrays.stream(rules).anyMatch(DayRule::closesByDate)) {
      return false;
    }
    DayRule[] weekly = Arrays.stream(rules).map(DayRule::inEveryWeek).toArray(DayRule[]::new);
    OpenMinutes minutes = new OpenMinutes();
    for (int day = 0; day < 7; day++) {
      fill(weekly, Day.of(day - 1, LongSet.of()), Day.of(day, LongSet.of()), minutes);
      if (!minutes.isWholeDay()) {
        return false;
      }
    }
    return true;
  }
}
