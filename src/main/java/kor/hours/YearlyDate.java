package kor.hours;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** A date that comes round once a year. Each method gives its epoch day in a year. */
sealed interface YearlyDate {
  long asFirstDay(int year);

  /** Differs only for a date that the year lacks, which a range must not reach past. */
  default long asLastDay(int year) {
    return asFirstDay(year);
  }

  record Fixed(int month, int day, int offset) implements YearlyDate {
    @Override
    public long asFirstDay(int year) {
      return LocalDate.of(year, month, 1).toEpochDay() + day - 1 + offset;
    }

    @Override
    public long asLastDay(int year) {
      LocalDate first = LocalDate.of(year, month, 1);
      return first.toEpochDay() + Math.min(day, first.lengthOfMonth()) - 1 + offset;
    }
  }

  /** A negative {@code nth} counts from the month's end. */
  record WeekdayOfMonth(int month, int weekday, int nth, int offset) implements YearlyDate {
    @Override
    public long asFirstDay(int year) {
      var nthWeekday = TemporalAdjusters.dayOfWeekInMonth(nth, DayOfWeek.of(weekday + 1));
      return LocalDate.of(year, month, 1).with(nthWeekday).toEpochDay() + offset;
    }
  }

  /** Western Easter Sunday, by Lichtenberg's form of Gauss's formula. */
  record Easter(int offset) implements YearlyDate {
    @Override
    public long asFirstDay(int year) {
      int century = year / 100;
      int skippedLeapDays = (3 * century + 3) / 4;
      int lunarShift = 15 + skippedLeapDays - (8 * century + 13) / 25;
      int lunarYear = year % 19;
      int moonAge = (19 * lunarYear + lunarShift) % 30;
      int fullMoon = 21 + moonAge - (moonAge + lunarYear / 11) / 29;
      int firstSunday = 7 - (year + year / 4 + 2 - skippedLeapDays) % 7;
      int dayOfMarch = fullMoon + 7 - (fullMoon - firstSunday) % 7;
      return LocalDate.of(year, 3, 1).toEpochDay() + dayOfMarch - 1 + offset;
    }
  }
}
