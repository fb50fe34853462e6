package kor.hours;

import java.util.regex.Matcher;

/**
 * A time of day as someone wrote it, which may leave open which half of the day it is in.
 *
 * @param isPadded whether the hour begins with a zero, as on no twelve-hour clock
 * @param isCompact whether nothing parts the hour from the minutes
 */
record WrittenTime(
    int hour, int minute, boolean hasMinutes, boolean isPadded, boolean isCompact, Half half) {
  enum Half {
    AM,
    PM,
    UNSTATED
  }

  /** Matches such as 9, 9:30, 9.30, 9h30, 0930, 09:30:00 and 9:30 a.m., in groups of this name. */
  static String pattern(String name) {
    return ("(?<@>\\d{1,2}?(?=\\d\\d(?!\\d))|\\d{1,2}+(?!\\d))"
            + "(?:[:.h]?(?<@Minutes>\\d\\d|0)(?::00)?(?!\\d))?+"
            + "(?: ?(?:(?<@Half>[ap])(?:\\.? ?m\\b\\.?|(?<=\\d.)\\b)|h(?:rs?)?\\b))?+")
        .replace("@", name);
  }

  static WrittenTime of(Matcher match, String name) {
    String hour = match.group(name);
    String minutes = match.group(name + "Minutes");
    String half = match.group(name + "Half");
    WrittenTime time =
        new WrittenTime(
            Integer.parseInt(hour),
            minutes == null ? 0 : Integer.parseInt(minutes),
            minutes != null,
            hour.startsWith("0"),
            match.end(name) == match.start(name + "Minutes"),
            half == null ? Half.UNSTATED : half.equals("a") ? Half.AM : Half.PM);
    Unjudgeable.unless(
        time.minute < 60 && (time.hour <= 24 || (time.hasMinutes && !time.isCompact)));
    Unjudgeable.unless(time.half != Half.AM || time.hour <= 12);
    Unjudgeable.unless(time.half != Half.PM || (time.hour > 0 && time.hour < 24));
    return time;
  }

  /** Whether it names one minute of the day, on whichever clock it is read. */
  boolean isSure() {
    return half != Half.UNSTATED || hour == 0 || hour > 12;
  }

  /** Since midnight; on the 24-hour clock, unless it states its half. */
  int minutes() {
    return half == Half.UNSTATED ? 60 * hour + minute : minutesIn(half);
  }

  int minutesIn(Half assumed) {
    return 60 * (hour % 12 + (assumed == Half.PM ? 12 : 0)) + minute;
  }
}
