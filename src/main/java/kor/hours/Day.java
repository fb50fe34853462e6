package kor.hours;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.LocalDate;
import java.time.temporal.IsoFields;

/**
 * What rules ask about one date, worked out once for all of them.
 *
 * @param weekday 0 for Monday
 * @param holidays the public holidays, as epoch days
 */
record Day(long epochDay, int year, int weekday, int week, LongSet holidays) {
  static final int MINUTES = 24 * 60;

  static Day of(long epochDay, LongSet holidays) {
    LocalDate date = LocalDate.ofEpochDay(epochDay);
    return new Day(
        epochDay,
        date.getYear(),
        date.getDayOfWeek().getValue() - 1,
        date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
        holidays);
  }
}
