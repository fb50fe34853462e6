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
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import kor.hours.WallClock;
import kor.input.Options;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import kor.input.Values;
import org.jspecify.annotations.Nullable;

/**
 * When an itinerary starts, and what else its opening hours depend on.
 *
 * @param at in UTC for a local time, whose clocks never change
 * @param isUtcByDefault it was given in UTC, as many clients send any time, with no timeZone
 */
public record Start(
    ZonedDateTime at,
    boolean isLocal,
    boolean isUtcByDefault,
    Set<LocalDate> holidays,
    UnknownHours unknownHours) {
  private static final int LAST_YEAR = 9999;
  private static final Duration ALL_YEARS = Duration.ofDays(366L * LAST_YEAR);
  private static final Set<String> ZONES = Set.copyOf(ZoneId.getAvailableZoneIds());

  /** Null without {@code startAt}; the other keys are checked all the same. */
  static @Nullable Start parse(Options config) {
    Object assumed = config.get(UnknownHours.KEY);
    UnknownHours unknownHours =
        assumed == null ? UnknownHours.OPEN : UnknownHours.parse(UnknownHours.KEY, assumed);
    ZoneId zone = zone(config.get("timeZone"));
    List<Temporal> holidays =
        Values.items(config.get("holidays")).stream().map(Start::holiday).toList();
    Object given = config.get("startAt");
    if (given == null) {
      return null;
    }
    Object time = Times.read(given);
    Object zoned =
        time instanceof LocalDateTime local
            ? local.atZone(zone == null ? ZoneOffset.UTC : zone)
            : time;
    if (!(zoned instanceof ZonedDateTime asGiven) || !isInRange(asGiven)) {
      throw UserError.expected(
          "startAt",
          "a date with a time, such as localdatetime('2026-03-07T10:00'), in the years 1 to "
              + LAST_YEAR,
          given);
    }
    ZonedDateTime at = zone == null ? asGiven : asGiven.withZoneSameInstant(zone);
    boolean isLocal = zone == null && time instanceof LocalDateTime;
    return new Start(
        at,
        isLocal,
        zone == null && !isLocal && at.getZone().normalized().equals(ZoneOffset.UTC),
        holidays.stream()
            .map(day -> isLocal ? LocalDate.from(day) : dateIn(at.getZone(), day))
            .collect(Collectors.toSet()),
        unknownHours);
  }

  private static boolean isInRange(ZonedDateTime time) {
    return time.getYear() >= 1 && time.getYear() <= LAST_YEAR;
  }

  private static @Nullable ZoneId zone(@Nullable Object given) {
    if (given == null) {
      return null;
    }
    String hint = "";
    if (given instanceof String name) {
      for (String known : ZONES) {
        if (known.equalsIgnoreCase(name)) {
          return ZoneId.of(known);
        }
      }
      try {
        // Drivers know no zone by a name such as 'UTC+9'.
        return ZoneId.of(name.toUpperCase(Locale.ROOT)).normalized();
      } catch (DateTimeException unknown) {
        hint = Spelling.didYouMean(name, ZONES);
      }
    }
    throw UserError.argument(
        "timeZone must be a zone such as 'Asia/Tokyo', or an offset such as '+09:00', but is %s.%s"
            .formatted(Text.of(given), hint));
  }

  private static Temporal holiday(@Nullable Object given) {
    if (Times.read(given) instanceof Temporal day && day.isSupported(ChronoField.EPOCH_DAY)) {
      return day;
    }
    throw UserError.expected("Each of holidays", "a date, such as date('2026-12-25')", given);
  }

  /** Midnight is how a client without dates writes one, in whatever zone it has. */
  private static LocalDate dateIn(ZoneId zone, Temporal day) {
    return day instanceof ZonedDateTime time
            && isInRange(time)
            && !time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.withZoneSameInstant(zone).toLocalDate()
        : LocalDate.from(day);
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
    ZoneId zone = zoneOf(timeOfDay);
    LocalDate day = at.withZoneSameInstant(zone).toLocalDate().plusDays(days);
    return Duration.between(at, day.atTime(LocalTime.from(timeOfDay)).atZone(zone));
  }

  /** How many midnights pass in a wait, on the clock of a time of day. */
  int daysAfter(Duration wait, Temporal timeOfDay) {
    if (wait.isNegative() || wait.compareTo(ALL_YEARS) > 0) {
      return 0;
    }
    ZonedDateTime from = at.withZoneSameInstant(zoneOf(timeOfDay));
    return (int) ChronoUnit.DAYS.between(from.toLocalDate(), from.plus(wait).toLocalDate());
  }

  private ZoneId zoneOf(Temporal timeOfDay) {
    return timeOfDay instanceof OffsetTime time && !isLocal ? time.getOffset() : at.getZone();
  }
}
