package kor.input;

import java.lang.reflect.Array;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cypher values and stored properties as numbers and lists. */
public final class Values {
  // Narrower than Double.parseDouble, which would read '5d' and '0x1p3'.
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

  private Values() {}

  /** A number, a numeric string, or a duration in seconds; NaN for anything else. */
  public static double toNumber(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof TemporalAmount duration) {
      return seconds(duration);
    }
    if (value instanceof String || value instanceof Character) {
      String text = value.toString().strip();
      return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }
    return Double.NaN;
  }

  /** The items of a Cypher list or of a stored array; null for any other value. */
  public static @Nullable List<?> asList(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (value == null || !value.getClass().isArray()) {
      return null;
    }
    return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
  }

  /** The items of a list, a single value as the only item, and null as none. */
  public static List<?> items(@Nullable Object value) {
    List<?> list = asList(value);
    if (list != null) {
      return list;
    }
    return value == null ? List.of() : Collections.singletonList(value);
  }

  /** A day is 24 hours. A month has no fixed length, so it gives NaN. */
  private static double seconds(TemporalAmount duration) {
    double seconds = 0;
    for (TemporalUnit unit : duration.getUnits()) {
      long amount = duration.get(unit);
      if (unit == ChronoUnit.NANOS) {
        seconds += amount / 1e9;
      } else if (unit == ChronoUnit.SECONDS || unit == ChronoUnit.DAYS) {
        seconds += (double) amount * unit.getDuration().toSeconds();
      } else if (amount != 0) {
        return Double.NaN;
      }
    }
    return seconds;
  }
}
