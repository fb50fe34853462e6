package kor.hours;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.Month;
import ch.poole.openinghoursparser.YearRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Compiles a list of months, dates and ranges of them. */
final class DatesReader {
  private DatesReader() {}

  static Days read(List<DateRange> ranges) {
    List<DateRange> others = ranges.subList(0, ranges.size() - 1);
    DateRange last = ranges.get(others.size());
    if (isLoneWeekday(last) && others.stream().noneMatch(DatesReader::isLoneWeekday)) {
      return weekdayOfMonths(others, last.getStartDate());
    }
    // In "2026 Jun,Aug" the year may or may not hold for August. The parser fills in a range's
    // days.
    DateWithOffset first = ranges.get(0).getStartDate();
    Unjudgeable.unless(
        !hasYear(first)
            || first.getDay() > 1
            || ranges.stream().allMatch(range -> hasYear(range.getStartDate())));
    return DaysReader.anyOf(ranges.stream().map(DatesReader::range).toList());
  }

  /** Refuses a number that is more likely a time without its colon. */
  static int year(int year) {
    Unjudgeable.unless(year >= 1970 && year < 2100);
    return year;
  }

  /** The parser binds the weekday in "Jan,Feb Sa[1]" to February alone. */
  private static Days weekdayOfMonths(List<DateRange> others, DateWithOffset last) {
    Unjudgeable.unless(others.stream().allMatch(DatesReader::isWholeMonths));
    Unjudgeable.unless(!last.isOpenEnded() && last.getWeekDayOffset() == null);
    Unjudgeable.unless(others.isEmpty() || !hasYear(last));
    List<Days> months = new ArrayList<>(others.stream().map(DatesReader::range).toList());
    int month = number(last.getMonth());
    YearlyDate firstDay = new YearlyDate.Fixed(month, 1, 0);
    YearlyDate lastDay = new YearlyDate.Fixed(month, 31, 0);
    months.add(
        hasYear(last)
            ? once(firstDay, last.getYear(), lastDay, last.getYear())
            : new Days.EachYear(firstDay, lastDay, false));
    int offset = DaysReader.offset(last.getDayOffset());
    Days weekday =
        new Days.NthWeekdays(
            DaysReader.weekday(last.getNthWeekDay()), last.getNth(), last.getNth(), offset);
    return new Days.AllOf(List.of(weekday, DaysReader.anyOf(months)));
  }

  private static Days range(DateRange range) {
    DateWithOffset start = range.getStartDate();
    DateWithOffset end = Objects.requireNonNullElse(range.getEndDate(), start);
    Unjudgeable.unless(range.getInterval() == 0);
    YearlyDate first = date(start, start, 1);
    YearlyDate last = date(end, start, 31);
    if (hasYear(start)) {
      return once(first, start.getYear(), last, hasYear(end) ? end.getYear() : start.getYear());
    }
    Unjudgeable.unless(!hasYear(end));
    boolean overNewYear = range.getEndDate() != null && endsBeforeItBegins(first, last);
    Unjudgeable.unless(!overNewYear || end.getMonth() != null || end.getVarDate() != null);
    return new Days.EachYear(first, last, overNewYear);
  }

  private static Days once(YearlyDate first, int firstYear, YearlyDate last, int lastYear) {
    Days.Once days =
        new Days.Once(first.asFirstDay(year(firstYear)), last.asLastDay(year(lastYear)));
    Unjudgeable.unless(days.first() <= days.last());
    return days;
  }

  /** Refuses a range such as "easter-Apr 10", whose ends change places from year to year. */
  private static boolean endsBeforeItBegins(YearlyDate first, YearlyDate last) {
    int years = 40;
    long reversed =
        IntStream.range(2000, 2000 + years)
            .filter(year -> last.asLastDay(year) < first.asFirstDay(year))
            .count();
    Unjudgeable.unless(reversed == 0 || reversed == years);
    return reversed > 0;
  }

  /** The end of "Dec 24-26" takes its month from {@code start}. */
  private static YearlyDate date(DateWithOffset date, DateWithOffset start, int dayOfBareMonth) {
    Unjudgeable.unless(!date.isOpenEnded() && date.getWeekDayOffset() == null);
    int offset = DaysReader.offset(date.getDayOffset());
    if (date.getVarDate() != null) {
      return new YearlyDate.Easter(offset);
    }
    Month named = date.getMonth() != null ? date.getMonth() : start.getMonth();
    if (named == null) {
      throw new Unjudgeable();
    }
    int month = number(named);
    if (date.getNthWeekDay() != null) {
      Unjudgeable.unless(Math.abs(date.getNth()) < 5); // Most months have no fifth.
      return new YearlyDate.WeekdayOfMonth(
          month, DaysReader.weekday(date.getNthWeekDay()), date.getNth(), offset);
    }
    if (isBareMonth(date)) {
      return new YearlyDate.Fixed(month, dayOfBareMonth, offset);
    }
    Unjudgeable.unless(date.getDay() <= java.time.Month.of(month).maxLength());
    return new YearlyDate.Fixed(month, date.getDay(), offset);
  }

  private static int number(Month month) {
    return List.of(Month.values()).indexOf(month) + 1;
  }

  private static boolean hasYear(DateWithOffset date) {
    return date.getYear() != YearRange.UNDEFINED_YEAR;
  }

  private static boolean isLoneWeekday(DateRange range) {
    return range.getEndDate() == null && range.getStartDate().getNthWeekDay() != null;
  }

  private static boolean isWholeMonths(DateRange range) {
    return !hasYear(range.getStartDate())
        && isBareMonth(range.getStartDate())
        && (range.getEndDate() == null || isBareMonth(range.getEndDate()));
  }

  private static boolean isBareMonth(DateWithOffset date) {
    return date.getDay() == DateWithOffset.UNDEFINED_MONTH_DAY
        && date.getNthWeekDay() == null
        && date.getVarDate() == null;
  }
}
