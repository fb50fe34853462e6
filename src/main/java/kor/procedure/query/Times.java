package kor.procedure.query;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.regex.Pattern;
import kor.input.BudgetUnit;
import org.jspecify.annotations.Nullable;

/** Dates, times and amounts of budget, as users give them. */
final class Times {
  private static final DateTimeFormatter ISO =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("[uuuu-MM-dd]['T'][ ][H:mm[:ss]]")
          .optionalStart()
          .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
          .optionalEnd()
          .appendPattern("[XXX][X]['['VV']']")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private static final Pattern END_OF_DAY =
      Pattern.compile("(?i)(?<=^|[T ])24:00(?::00(?:\\.0++)?+)?+(?![:.\\d])");

  private Times() {}

  /** An ISO string as its date, time or date-time; any other value as it is. */
  static @Nullable Object read(@Nullable Object given) {
    if (given instanceof OffsetDateTime time) {
      return time.toZonedDateTime();
    }
    try {
      return given instanceof String text
          ? ISO.parseBest(
              text.strip().replaceFirst("(?<=T\\d\\d)(?=$|[Z+\\[-])", ":00"),
              ZonedDateTime::from,
              LocalDateTime::from,
              LocalDate::from,
              OffsetTime::from,
              LocalTime::from)
          : given;
    } catch (DateTimeException notATime) {
      return given;
    }
  }

  /** As {@link #read}, but 24:00 is midnight: on a date, the one that ends it. */
  static @Nullable Object readEnd(@Nullable Object given) {
    if (!isEndOfDay(given)) {
      return read(given);
    }
    Object midnight = read(END_OF_DAY.matcher(String.valueOf(given)).replaceFirst("00:00"));
    try {
      return midnight instanceof Temporal day && day.isSupported(ChronoField.EPOCH_DAY)
          ? day.plus(1, ChronoUnit.DAYS)
          : midnight;
    } catch (DateTimeException pastAllCalendars) {
      return given;
    }
  }

  static boolean isEndOfDay(@Nullable Object given) {
    return given instanceof String text && END_OF_DAY.matcher(text).find();
  }

  /**
   * Whether it is a number or a duration, or the string of either, and at least 0. It may be
   * infinite.
   */
  static boolean isAmount(@Nullable Object given) {
    return BudgetUnit.NOT_STATED.toNumber(given) >= 0;
  }
}
