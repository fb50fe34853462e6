package kor.hours;

import ch.poole.openinghoursparser.Holiday;
import ch.poole.openinghoursparser.Nth;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.WeekDay;
import ch.poole.openinghoursparser.WeekDayRange;
import ch.poole.openinghoursparser.WeekRange;
import ch.poole.openinghoursparser.YearRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Compiles the selectors of a rule. A day must meet one entry of each. */
final class DaysReader {
  /** Keeps a moved date within a year of its own. */
  private static final int MAX_OFFSET_DAYS = 200;

  private DaysReader() {}

  static Days read(Rule rule) {
    List<Days> selectors = new ArrayList<>();
    List<Days> weekdays = weekdays(Objects.requireNonNullElse(rule.getDays(), List.of()));
    if (rule.getHolidays() != null) {
      List<Days> holidays = rule.getHolidays().stream().map(DaysReader::holiday).toList();
      // "PH,Su" is either, and "PH Su" both.
      if (rule.getHolidays().stream().allMatch(Holiday::getUseAsWeekDay)) {
        weekdays.addAll(holidays);
      } else {
        Unjudgeable.unless(rule.getHolidays().stream().noneMatch(Holiday::getUseAsWeekDay));
        selectors.add(anyOf(holidays));
      }
    }
    if (!weekdays.isEmpty()) {
      selectors.add(anyOf(weekdays));
    }
    if (rule.getYears() != null) {
      selectors.add(anyOf(rule.getYears().stream().map(DaysReader::years).toList()));
    }
    if (rule.getWeeks() != null) {
      selectors.add(anyOf(rule.getWeeks().stream().map(DaysReader::weeks).toList()));
    }
    if (rule.getDates() != null) {
      selectors.add(DatesReader.read(rule.getDates()));
    }
    return switch (selectors.size()) {
      case 0 -> new Days.Weekdays(Days.WHOLE_WEEK);
      case 1 -> selectors.get(0);
      default -> new Days.AllOf(List.copyOf(selectors));
    };
  }

  static Days anyOf(List<Days> parts) {
    return parts.size() == 1 ? parts.get(0) : new Days.AnyOf(List.copyOf(parts));
  }

  /** 0 for Monday, with which the parser's week begins too. */
  static int weekday(WeekDay day) {
    return List.of(WeekDay.values()).indexOf(day);
  }

  static int offset(int days) {
    Unjudgeable.unless(Math.abs(days) <= MAX_OFFSET_DAYS);
    return days;
  }

  private static List<Days> weekdays(List<WeekDayRange> ranges) {
    List<Days> parts = new ArrayList<>();
    int plain = 0;
    for (WeekDayRange range : ranges) {
      int first = weekday(range.getStartDay());
      if (range.getNths() == null || range.getNths().isEmpty()) {
        int last = range.getEndDay() == null ? first : weekday(range.getEndDay());
        plain |= Days.Weekdays.bits(first, last);
      } else {
        range.getNths().forEach(nth -> parts.add(nthWeekdays(first, nth, range.getOffset())));
      }
    }
    if (plain != 0) {
      parts.add(new Days.Weekdays(plain));
    }
    return parts;
  }

  private static Days nthWeekdays(int weekday, Nth nth, int offset) {
    int first = nth.getStartNth();
    int last = nth.getEndNth() == Nth.INVALID_NTH ? first : nth.getEndNth();
    Unjudgeable.unless(first != Nth.INVALID_NTH && first <= last && (first > 0) == (last > 0));
    return new Days.NthWeekdays(weekday, first, last, offset(offset));
  }

  private static Days holiday(Holiday holiday) {
    Unjudgeable.unless(holiday.getType() == Holiday.Type.PH);
    return new Days.Holidays(offset(holiday.getOffset()));
  }

  private static Days years(YearRange range) {
    int first = DatesReader.year(range.getStartYear());
    if (range.isOpenEnded()) {
      return new Days.Years(first, Integer.MAX_VALUE, 1);
    }
    int last = range.getEndYear() == YearRange.UNDEFINED_YEAR ? first : range.getEndYear();
    Unjudgeable.unless(first <= last);
    return new Days.Years(first, DatesReader.year(last), Math.max(1, range.getInterval()));
  }

  private static Days weeks(WeekRange range) {
    int first = range.getStartWeek();
    int last = range.getEndWeek() == WeekRange.UNDEFINED_WEEK ? first : range.getEndWeek();
    int step = Math.max(1, range.getInterval());
    int weeks = WeekRange.MAX_WEEK;
    // Steps over New Year would depend on whether the year has a week 53.
    Unjudgeable.unless(first <= weeks && last <= weeks && (first <= last || step == 1));
    long numbers = 0;
    for (int i = 0; i <= Math.floorMod(last - first, weeks); i += step) {
      numbers |= 1L << (1 + (first - 1 + i) % weeks);
    }
    return new Days.Weeks(numbers);
  }
}
