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
import java.time.temporal.TemporalAmount;
import java.util.Locale;
import kor.input.Values;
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

  /** Whether it is a number or a duration, and at least 0. It may be infinite. */
  static boolean isAmount(@Nullable Object given) {
    return (given instanceof Number || given instanceof TemporalAmount)
        && Values.toNumber(given) >= 0;
  }
}
