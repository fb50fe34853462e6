package kor.input;

import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.neo4j.values.storable.DurationValue;

/** Durations, as Cypher values or as the ISO strings that JSON carries. */
public final class Durations {
  /** Spares other strings the cost of an exception. */
  private static final Pattern ISO_LIKE = Pattern.compile("(?i)[+-]?P(?=.*\\d).{2,100}");

  private Durations() {}

  public static boolean isDuration(@Nullable Object value) {
    return read(value) != null;
  }

  /** Null for any other value. A string is read as Cypher's duration() reads it. */
  public static @Nullable TemporalAmount read(@Nullable Object value) {
    if (value instanceof TemporalAmount duration) {
      return duration;
    }
    if (!(value instanceof String text) || !ISO_LIKE.matcher(text.strip()).matches()) {
      return null;
    }
    try {
      return DurationValue.parse(text.strip());
    } catch (RuntimeException unreadable) {
      // Its type differs with the fault, and between releases of Neo4j.
      return null;
    }
  }

  /** A day is 24 hours. A month has no fixed length, so it gives NaN. */
  static double seconds(TemporalAmount duration) {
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
