package kor.hours;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The rules of one string, which are applied in order. */
final class Schedule {
  private static final LongSet NO_HOLIDAYS = LongSet.of();

  private final DayRule[] rules;

  Schedule(List<DayRule> rules) {
    this.rules = rules.toArray(DayRule[]::new);
  }

  Stream<DayRule> rules() {
    return Arrays.stream(rules);
  }

  boolean onlyCloses() {
    return rules().allMatch(DayRule::closes);
  }

  /** Opens nothing on those days, though the night before one runs on. */
  Schedule except(Days closed) {
    return new Schedule(rules().map(rule -> rule.except(closed)).toList());
  }

  /** What holds in every week, or less. */
  Schedule inEveryWeek() {
    return new Schedule(
        rules().anyMatch(DayRule::closesByDate)
            ? List.of()
            : rules().map(DayRule::inEveryWeek).toList());
  }

  void fill(Day yesterday, Day today, OpenMinutes minutes) {
    minutes.clear();
    for (DayRule rule : rules) {
      rule.apply(yesterday, today, minutes);
    }
  }

  /** Closing on a date or at stated times is taken to be meant, and does not count. */
  boolean cutsOffANight() {
    if (rules().noneMatch(DayRule::runsPastMidnight)) {
      return false;
    }
    Schedule usual =
        new Schedule(
            rules()
                .filter(rule -> !rule.closes() || (rule.isWeekly() && rule.isAllDay()))
                .toList());
    long first = LocalDate.now(ZoneOffset.UTC).toEpochDay();
    int days = usual.rules().allMatch(DayRule::isWeekly) ? 7 : WallClock.DAYS_AHEAD;
    OpenMinutes minutes = new OpenMinutes();
    for (long day = first; day < first + days; day++) {
      Day yesterday = Day.of(day - 1, NO_HOLIDAYS);
      int night = 0;
      for (DayRule rule : usual.rules) {
        night = rule.nightAfter(yesterday, night);
      }
      usual.fill(yesterday, Day.of(day, NO_HOLIDAYS), minutes);
      if (night > 0 && !minutes.isOpenUntil(night)) {
        return true;
      }
    }
    return false;
  }

  long sizeInBytes() {
    return 16 + 24 + rules().mapToLong(rule -> 4 + rule.sizeInBytes()).sum();
  }
}
