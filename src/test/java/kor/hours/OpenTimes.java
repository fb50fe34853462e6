package kor.hours;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Set;
import java.util.StringJoiner;

/** Spells out when a value is open, for tests to compare. */
final class OpenTimes {
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm");

  private OpenTimes() {}

  static OpeningHours known(String value) {
    OpeningHours hours = OpeningHours.parse(value);
    assertThat(hours).as(value).isNotNull();
    return hours;
  }

  /** Such as "00:00-02:00 18:00-24:00", or "closed". */
  static String on(LocalDate date, String value, Set<LocalDate> holidays) {
    LocalDateTime midnight = date.atStartOfDay();
    double[] open =
        new WallClock(midnight.atZone(ZoneOffset.UTC), holidays).openSeconds(known(value), 86_400);
    StringJoiner spans = new StringJoiner(" ").setEmptyValue("closed");
    for (int i = 0; i < open.length; i += 2) {
      if (open[i] < 86_400 && open[i + 1] > 0) {
        String closes =
            open[i + 1] >= 86_400 ? "24:00" : TIME.format(midnight.plusSeconds((long) open[i + 1]));
        spans.add(TIME.format(midnight.plusSeconds((long) open[i])) + "-" + closes);
      }
    }
    return spans.toString();
  }
}
