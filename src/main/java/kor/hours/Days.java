package kor.hours;

import java.time.LocalDate;
import java.util.List;

/** The days on which a rule holds. */
sealed interface Days {
  int WHOLE_WEEK = 0b111_1111;

  boolean contains(Day day);

  /** The weekdays that belong in every week of every year, with Monday as the lowest bit. */
  default int sureWeekdays() {
    return 0;
  }

  default long sizeInBytes() {
    return 32;
  }

  private static long sizeInBytes(List<Days> parts) {
    return 56 + parts.stream().mapToLong(part -> 4 + part.sizeInBytes()).sum();
  }

  record Weekdays(int sureWeekdays) implements Days {
    /** The bits of a range, which may run over the weekend. */
    static int bits(int first, int last) {
      int bits = 0;
      for (int i = 0; i <= Math.floorMod(last - first, 7); i++) {
        bits |= 1 << ((first + i) % 7);
      }
      return bits;
    }

    @Override
    public boolean contains(Day day) {
      return (sureWeekdays >> day.weekday() & 1) != 0;
    }

    @Override
    public long sizeInBytes() {
      return 16;
    }
  }

  /** Such as {@code Sa[1-2]} or {@code Su[-1] +1 day}. Negative ranks count from the end. */
  record NthWeekdays(int weekday, int firstRank, int lastRank, int offset) implements Days {
    @Override
    public boolean contains(Day day) {
      if (Math.floorMod(day.weekday() - offset, 7) != weekday) {
        return false;
      }
      LocalDate date = LocalDate.ofEpochDay(day.epochDay() - offset);
      int rank =
          firstRank > 0
              ? 1 + (date.getDayOfMonth() - 1) / 7
              : -1 - (date.lengthOfMonth() - date.getDayOfMonth()) / 7;
      return firstRank <= rank && rank <= lastRank;
    }
  }

  record Holidays(int offset) implements Days {
    @Override
    public boolean contains(Day day) {
      return day.holidays().contains(day.epochDay() - offset);
    }
  }

  /** ISO week numbers, a bit for each. */
  record Weeks(long numbers) implements Days {
    @Override
    public boolean contains(Day day) {
      return (numbers >> day.week() & 1) != 0;
    }
  }

  record Years(int first, int last, int step) implements Days {
    @Override
    public boolean contains(Day day) {
      return first <= day.year() && day.year() <= last && (day.year() - first) % step == 0;
    }
  }

  /** A range that names its years, in epoch days. */
  record Once(long first, long last) implements Days {
    @Override
    public boolean contains(Day day) {
      return first <= day.epochDay() && day.epochDay() <= last;
    }
  }

  record EachYear(YearlyDate first, YearlyDate last, boolean overNewYear) implements Days {
    @Override
    public boolean contains(Day day) {
      // An offset can move either end into a neighbouring year.
      for (int year = day.year() + 1; year >= day.year() - 2; year--) {
        if (first.asFirstDay(year) <= day.epochDay()) {
          return day.epochDay() <= last.asLastDay(overNewYear ? year + 1 : year);
        }
      }
      return false;
    }

    @Override
    public long sizeInBytes() {
      return 80;
    }
  }

  record Except(Days days, Days excepted) implements Days {
    @Override
    public boolean contains(Day day) {
      return days.contains(day) && !excepted.contains(day);
    }

    @Override
    public long sizeInBytes() {
      return 24 + days.sizeInBytes() + excepted.sizeInBytes();
    }
  }

  record AnyOf(List<Days> parts) implements Days {
    @Override
    public boolean contains(Day day) {
      for (Days part : parts) {
        if (part.contains(day)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public int sureWeekdays() {
      return parts.stream().mapToInt(Days::sureWeekdays).reduce(0, (a, b) -> a | b);
    }

    @Override
    public long sizeInBytes() {
      return Days.sizeInBytes(parts);
    }
  }

  record AllOf(List<Days> parts) implements Days {
    @Override
    public boolean contains(Day day) {
      for (Days part : parts) {
        if (!part.contains(day)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public long sizeInBytes() {
      return Days.sizeInBytes(parts);
    }
  }
}
