package kor.procedure.query;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import kor.input.BudgetUnit;
import kor.input.Options;
import kor.input.Text;
import kor.input.UserError;
import org.jspecify.annotations.Nullable;

/**
 * When a stay may begin. Each end is null, a number in budget units, or a duration since the start,
 * which is negative for a time before it.
 */
record Window(@Nullable Object earliest, @Nullable Object latest) {
  static final Window ANY_TIME = new Window(null, null);

  /** From 23:00 to 01:00 is a night. From 14:00 to 12:00 is more likely a slip. */
  private static final Duration LONGEST_NIGHT = Duration.ofHours(12);

  /** {@code item} names the item in errors. */
  static Window parse(Options options, @Nullable Start start, String item) {
    Object earliest = end(options, "earliest", start, item);
    Object latest = end(options, "latest", start, item);
    Window window = start == null ? new Window(earliest, latest) : since(start, earliest, latest);
    if (window.earliest instanceof Number == window.latest instanceof Number) {
      window.requireInOrder(BudgetUnit.NOT_STATED, item);
    }
    return window;
  }

  private static @Nullable Object end(
      Options options, String key, @Nullable Start start, String item) {
    Object given = options.get(key);
    Object value = Times.read(given);
    boolean isTime =
        isTimeOfDay(value) || value instanceof LocalDateTime || value instanceof ZonedDateTime;
    if (value != null && !isTime && !Times.isAmount(value)) {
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

  /** Times of day mean the first such window that has not ended at the start. */
  private static Window since(Start start, @Nullable Object earliest, @Nullable Object latest) {
    int lastDay =
        latest instanceof Temporal end && isTimeOfDay(end) && start.until(end, 0).isNegative()
            ? 1
            : 0;
    int firstDay = lastDay;
    if (earliest instanceof Temporal begin
        && latest instanceof Temporal end
        && isTimeOfDay(begin)
        && isTimeOfDay(end)) {
      Duration length = start.until(end, lastDay).minus(start.until(begin, lastDay));
      firstDay -= length.isNegative() && length.plusDays(1).compareTo(LONGEST_NIGHT) <= 0 ? 1 : 0;
    }
    return new Window(since(start, earliest, firstDay), since(start, latest, lastDay));
  }

  private static @Nullable Object since(Start start, @Nullable Object end, int day) {
    if (end instanceof Temporal time) {
      return isTimeOfDay(time) ? start.until(time, day) : start.until(time);
    }
    return end;
  }

  void requireInOrder(BudgetUnit unit, String item) {
    if (earliest != null && latest != null && unit.toNumber(latest) < unit.toNumber(earliest)) {
      String night =
          " For a window of more than %d hours over midnight, give dates with the times."
              .formatted(LONGEST_NIGHT.toHours());
      throw UserError.argument(
          "latest of %s is before its earliest. Swap them.%s"
              .formatted(item, latest instanceof Duration ? night : ""));
    }
  }

  double from(BudgetUnit unit) {
    return earliest == null ? 0 : Math.max(0, unit.toNumber(earliest));
  }

  double to(BudgetUnit unit) {
    return latest == null ? Double.POSITIVE_INFINITY : unit.toNumber(latest);
  }
}
