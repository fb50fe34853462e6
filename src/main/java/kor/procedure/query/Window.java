package kor.procedure.query;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import kor.input.BudgetUnit;
import kor.input.Durations;
import kor.input.Text;
import kor.input.UserError;
import org.jspecify.annotations.Nullable;

/**
 * When a stay may begin. Each end is null, a number in budget units, or a duration since the start,
 * which is negative for a time before it.
 *
 * @param hasPassedToday it was given as a time of day that is over, and so lies on the next day
 * @param hasLocalTime an end was given as a time without a zone
 */
record Window(
    @Nullable Object earliest,
    @Nullable Object latest,
    boolean hasPassedToday,
    boolean hasLocalTime) {
  static final Window ANY_TIME = new Window(null, null, false, false);

  /** Who starts at 22:00 and says 01:00 means the next day. */
  private static final Duration NEAR = Duration.ofHours(6);

  /** From 23:00 to 01:00 is a night. From 14:00 to 12:00 is more likely a slip. */
  private static final Duration LONGEST_NIGHT = Duration.ofHours(12);

  /** {@code item} names the item in errors. */
  static Window parse(
      @Nullable Object from, @Nullable Object to, @Nullable Start start, Origin item) {
    Object earliest = end(from, "earliest", start, item);
    Object latest = end(to, "latest", start, item);
    boolean endsWithDay =
        latest instanceof Temporal end
            && isMidnight(end)
            && (earliest != null || Times.isEndOfDay(to));
    Window window =
        start == null
            ? new Window(earliest, latest, false, false)
            : since(start, earliest, latest, endsWithDay);
    if (window.earliest instanceof Number == window.latest instanceof Number) {
      window.requireInOrder(BudgetUnit.NOT_STATED, item);
    }
    return window;
  }

  private static @Nullable Object end(
      @Nullable Object given, String key, @Nullable Start start, Origin item) {
    Object value = Durations.read(given);
    if (value == null) {
      value = key.equals("latest") ? Times.readEnd(given) : Times.read(given);
    }
    boolean isTime =
        isTimeOfDay(value) || value instanceof LocalDateTime || value instanceof ZonedDateTime;
    // '0900' is more likely a time of day than 900 units.
    if (value != null && !isTime && (value instanceof String || !Times.isAmount(value))) {
      throw UserError.expected(
          key + " of " + item,
          "a number or a duration, at least 0, or a time of day, or a date with a time",
          given);
    }
    if (key.equals("earliest")
        && value instanceof Number number
        && Double.isInfinite(number.doubleValue())) {
      throw UserError.expected("earliest of " + item, "finite", given);
    }
    if (isTime && start == null) {
      throw UserError.argument(
          "%s of %s is the time %s, which needs startAt in the query config. Set it, or give a duration since the start."
              .formatted(key, item, Text.of(given)));
    }
    return value;
  }

  private static boolean isTimeOfDay(@Nullable Object value) {
    return value instanceof LocalTime || value instanceof OffsetTime;
  }

  private static boolean isMidnight(Temporal time) {
    return isTimeOfDay(time) && LocalTime.from(time).equals(LocalTime.MIDNIGHT);
  }

  private static boolean isLocal(@Nullable Object value) {
    return value instanceof LocalTime || value instanceof LocalDateTime;
  }

  /** Times of day mean the first such window that has not ended at the start. */
  private static Window since(
      Start start, @Nullable Object earliest, @Nullable Object latest, boolean endsWithDay) {
    boolean hasLocalTime = isLocal(earliest) || isLocal(latest);
    Object from = since(start, earliest, 0);
    if (!(latest instanceof Temporal end) || !isTimeOfDay(end)) {
      return new Window(from, since(start, latest, 0), false, hasLocalTime);
    }
    if (endsWithDay) {
      int day = from instanceof Duration wait ? start.daysAfter(wait, end) : 0;
      return new Window(from, start.until(end, day + 1), false, hasLocalTime);
    }
    int lastDay = start.until(end, 0).isNegative() ? 1 : 0;
    Duration to = start.until(end, lastDay);
    boolean meansNextDay;
    if (earliest instanceof Temporal begin && isTimeOfDay(begin)) {
      Duration length = to.minus(start.until(begin, lastDay));
      boolean isNight = length.isNegative() && length.plusDays(1).compareTo(LONGEST_NIGHT) <= 0;
      Duration wait = start.until(begin, isNight ? lastDay - 1 : lastDay);
      from = wait;
      // A night is the coming one, unless the last has only just ended.
      meansNextDay = isNight ? !isNear(start.until(end, 0)) : isNear(wait);
    } else if (from instanceof Duration wait) {
      meansNextDay = to.minus(wait).compareTo(LONGEST_NIGHT) <= 0;
    } else {
      meansNextDay = isNear(to);
    }
    return new Window(from, to, lastDay == 1 && !meansNextDay && !isMidnight(end), hasLocalTime);
  }

  private static boolean isNear(Duration sinceStart) {
    return sinceStart.abs().compareTo(NEAR) <= 0;
  }

  private static @Nullable Object since(Start start, @Nullable Object end, int day) {
    if (end instanceof Temporal time) {
      return isTimeOfDay(time) ? start.until(time, day) : start.until(time);
    }
    return end;
  }

  void requireInOrder(BudgetUnit unit, Origin item) {
    if (earliest != null && latest != null && unit.toNumber(latest) < unit.toNumber(earliest)) {
      String night =
          " For a window of more than %d hours over midnight, give dates with the times."
              .formatted(LONGEST_NIGHT.toHours());
      throw UserError.argument(
          "latest of %s is before its earliest. %s%s"
              .formatted(
                  item,
                  item.isMember()
                      ? "Swap them, or give both: a choice takes the one that it leaves out from its item."
                      : "Swap them.",
                  latest instanceof Duration ? night : ""));
    }
  }

  double from(BudgetUnit unit) {
    return earliest == null ? 0 : Math.max(0, unit.toNumber(earliest));
  }

  double to(BudgetUnit unit) {
    return latest == null ? Double.POSITIVE_INFINITY : unit.toNumber(latest);
  }
}
