package kor.procedure.query;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.HashSet;
import java.util.Set;
import kor.hours.WallClock;
import kor.input.Options;
import kor.input.UserError;
import kor.input.Values;
import org.jspecify.annotations.Nullable;

/**
 * When an itinerary starts, and what else its opening hours depend on.
 *
 * @param at in UTC for a local time, whose clocks never change
 */
public record Start(
    ZonedDateTime at, boolean isLocal, Set<LocalDate> holidays, boolean unknownIsClosed) {
  private static final int LAST_YEAR = 9999;

  /** What a place counts as if its hours are missing or unreadable. */
  private enum UnknownHours {
    OPEN,
    CLOSED
  }

  /** Null without {@code startAt}; the other keys are checked all the same. */
  static @Nullable Start parse(Options config) {
    boolean closed = config.choice("unknownHours", UnknownHours.OPEN) == UnknownHours.CLOSED;
    Set<LocalDate> holidays = new HashSet<>();
    for (Object given : Values.items(config.get("holidays"))) {
      if (!(Times.read(given) instanceof LocalDate date)) {
        throw UserError.expected("Each of holidays", "a date, such as date('2026-12-25')", given);
      }
      holidays.add(date);
    }
    Object given = config.get("startAt");
    if (given == null) {
      return null;
    }
    Object time = Times.read(given);
    Object zoned = time instanceof LocalDateTime local ? local.atZone(ZoneOffset.UTC) : time;
    if (!(zoned instanceof ZonedDateTime at) || at.getYear() < 1 || at.getYear() > LAST_YEAR) {
      throw UserError.expected(
          "startAt",
          "a date with a time, such as localdatetime('2026-03-07T10:00'), in the years 1 to "
              + LAST_YEAR,
          given);
    }
    return new Start(at, time instanceof LocalDateTime, holidays, closed);
  }

  WallClock clock() {
    return new WallClock(at, holidays);
  }

  /** A date-time of the kind that was given; null if it is past all calendars. */
  public @Nullable Temporal after(double seconds) {
    try {
      long micros = Math.round((seconds % 1) * 1e6);
      ZonedDateTime later = at.plusSeconds((long) seconds).plus(micros, ChronoUnit.MICROS);
      return isLocal ? later.toLocalDateTime() : later;
    } catch (DateTimeException | ArithmeticException tooLate) {
      return null;
    }
  }

  /**
   * A time without a zone is in the start's. A local start has none, and reads each as it shows.
   */
  Duration until(Temporal dateTime) {
    return Duration.between(
        at,
        dateTime instanceof ZonedDateTime zoned && !isLocal
            ? zoned
            : LocalDateTime.from(dateTime).atZone(at.getZone()));
  }

  /** Until a time of day, that many days after the day of the start. */
  Duration until(Temporal timeOfDay, int days) {
    ZoneId zone =
        timeOfDay instanceof OffsetTime time && !isLocal ? time.getOffset() : at.getZone();
    LocalDate day = at.withZoneSameInstant(zone).toLocalDate().plusDays(days);
    return Duration.between(at, day.atTime(LocalTime.from(timeOfDay)).atZone(zone));
  }
}
