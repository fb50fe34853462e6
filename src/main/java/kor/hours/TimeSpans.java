package kor.hours;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kor.hours.WrittenTime.Half;

/** Puts the spans of a value on the 24-hour clock, and refuses those that have two readings. */
final class TimeSpans {
  /** A span as {@link #spellOut} writes it. */
  static final Pattern SPELLED_OUT = Pattern.compile("(\\d\\d):(\\d\\d)-(\\d\\d):(\\d\\d)");

  private static final String DAY_NUMBER = "\\d{1,2}+(?![:.h]\\d|\\d| ?[ap]\\.?m)";

  /** Ranges of days, weeks, ranks and years, which look like spans. */
  private static final String NO_SPAN =
      ("(?:"
              + Spellings.MONTHS
              + "|week) ?#(?: ?[-–,] ?#)*+|\\[[^\\]]*+\\]|(?:19[7-9]|20\\d)\\d ?[-–] ?20\\d\\d")
          .replace("#", DAY_NUMBER);

  private static final Pattern SPAN =
      Pattern.compile(
          NO_SPAN
              + "|(?<!\\d|\\d[:.h])"
              + WrittenTime.pattern("from")
              + " ?(?<dash>[-–]|to|till?|until|a|à|bis|до) ?"
              + WrittenTime.pattern("to")
              + "(?![:.h]?\\d| ?days?\\b)");

  private static final Pattern SAME_DAYS = Pattern.compile("(?:[ ,&/]|and)*+");
  private static final Pattern DOTTED_DATES =
      Pattern.compile("\\d+\\.(?:0[1-9]|1[0-2])\\D+\\d+\\.(?:0[1-9]|1[0-2])");
  private static final Pattern AFTERNOON_HOUR = Pattern.compile("[-–] ?(?:1[3-9]|2[0-4])(?!\\d)");
  private static final Pattern ONE_NAMED_DAY =
      Pattern.compile("[a-z]{3,6}day(?<colon>:)? (?:\\d|closed|open)");
  private static final Pattern RUN_OF_DAYS =
      Pattern.compile(
          "\\b(?:m|mo|tu|we|th|fr|sa|su)[a-z]*+\\.? ?(?:[-–]|to|thru|through) ?[a-z]|daily|every|week");

  private static final int NOON = 12 * 60;

  /** Hardly a place opens between one and this hour of the night. */
  private static final int LAST_SMALL_HOUR = 4;

  private static final int FIRST_MORNING_HOUR = 7;
  private static final int END_OF_LUNCH = 15 * 60;

  private final String text;
  private final boolean isPlain;

  /** The span before this one on the same days; both 0 if there is none. */
  private int lastOpens;

  private int lastCloses;

  private TimeSpans(String text, boolean isPlain) {
    this.text = text;
    this.isPlain = isPlain;
  }

  /**
   * @param text as {@link Spellings#normalise} gives it
   * @param isPlain false for OpenStreetMap's syntax, where the 24-hour clock is the rule
   */
  static String spellOut(String text, boolean isPlain) {
    return new TimeSpans(text, isPlain).spellOut();
  }

  private String spellOut() {
    StringBuilder result = new StringBuilder();
    Matcher span = SPAN.matcher(text);
    int copied = 0;
    while (span.find()) {
      if (span.group("from") != null) {
        String between = text.substring(copied, span.start());
        if (!SAME_DAYS.matcher(between).matches()) {
          lastOpens = 0;
          lastCloses = 0;
        }
        read(span);
        result.append(between).append(' ').append(clock(lastOpens));
        result.append('-').append(clock(lastCloses)).append(' ');
        copied = span.end();
      }
    }
    return result.append(text, copied, text.length()).toString();
  }

  private static String clock(int minutes) {
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }

  private void read(Matcher span) {
    Unjudgeable.unless(!DOTTED_DATES.matcher(span.group()).matches());
    WrittenTime from = WrittenTime.of(span, "from");
    WrittenTime to = WrittenTime.of(span, "to");
    int opens = from.minutes();
    if (to.half() != Half.UNSTATED) {
      // 5pm-12pm is a slip for midnight more often than it is nineteen hours.
      Unjudgeable.unless(from.half() != Half.PM || to.half() != Half.PM || opens < to.minutes());
      opens = from.isSure() ? opens : openingBefore(from, to, isGoogles(span, from, to));
    } else if (from.half() != Half.UNSTATED) {
      Unjudgeable.unless(to.isSure() || (to.isPadded() && from.half() == Half.PM));
    } else {
      // In OpenStreetMap's syntax, a span in two styles is more often cut short than meant.
      Unjudgeable.unless(from.hasMinutes() == to.hasMinutes() || (isPlain && to.isSure()));
      // There, two numbers without colons may also be years.
      Unjudgeable.unless(isPlain || !(from.isCompact() && to.isCompact()));
      Unjudgeable.unless(to.isSure() || !mayBeAfternoon(from, to));
    }
    lastOpens = opens;
    lastCloses = to.minutes();
  }

  /** Google leaves out the first half where both are alike. Two of its habits give it away. */
  private boolean isGoogles(Matcher span, WrittenTime from, WrittenTime to) {
    boolean hasEnDash = span.group("dash").equals("–");
    boolean hasMinutes = from.hasMinutes() && to.hasMinutes();
    if (from.isPadded() || RUN_OF_DAYS.matcher(text).find()) {
      return false;
    }
    Matcher day = ONE_NAMED_DAY.matcher(text);
    return day.lookingAt()
        ? hasEnDash || (hasMinutes && day.group("colon") != null)
        : hasEnDash && hasMinutes;
  }

  /** The opening of a span such as 9-5pm, in which only the closing states its half. */
  private int openingBefore(WrittenTime from, WrittenTime to, boolean isGoogles) {
    int morning = from.minutesIn(Half.AM);
    boolean fitsSameHalf = from.minutesIn(to.half()) < to.minutes();
    if (to.half() == Half.AM) {
      Unjudgeable.unless(fitsSameHalf && (from.hour() < 12 || isGoogles));
      return morning;
    }
    if (!fitsSameHalf) {
      Unjudgeable.unless(from.hour() < 12 && morning >= lastCloses);
      return morning;
    }
    Unjudgeable.unless(isGoogles || morning < 60 * (LAST_SMALL_HOUR + 1) || morning < lastCloses);
    return from.minutesIn(Half.PM);
  }

  /** For a span that states no half, and closes at an hour between 1 and 12. */
  private boolean mayBeAfternoon(WrittenTime from, WrittenTime to) {
    if (from.isSure()) {
      if (isPlain && from.minutes() > NOON && to.hour() >= 10) {
        return true; // Daily 17:00-11:00, and 18:00-12:00 for midnight
      }
      // 13:30-5:30, but not 13:30-2:00 or 22:00-5:30.
      boolean opensAtLunch = from.minutes() > NOON && from.minutes() < END_OF_LUNCH;
      return opensAtLunch && to.hour() > LAST_SMALL_HOUR && to.hour() < 10 && !to.isPadded();
    }
    if (from.minutes() < lastOpens && lastOpens <= NOON && lastCloses <= END_OF_LUNCH) {
      return true; // 08:00-12:00, 01:00-05:00
    }
    if (to.minutes() <= from.minutes()) {
      // 9-5, 11:00-2:00 and Daily 09:00-05:00, but not 11:00-02:00 or Sa 10:00-05:00.
      return isPlain
          ? !(to.isPadded() && to.hour() < LAST_SMALL_HOUR)
          : !(to.isPadded() || (to.hour() >= 10 && to.hasMinutes()));
    }
    if (from.isPadded()) {
      return false;
    }
    // 1:00-5:00, 6-10 and 8-9, but not 9-12, nor 6:00-11:00 beside 6:00-18:00.
    boolean isUsualMorning =
        from.hour() >= FIRST_MORNING_HOUR && (to.hour() == 12 || (!isPlain && to.hasMinutes()));
    return from.hour() <= LAST_SMALL_HOUR
        || !(isUsualMorning || AFTERNOON_HOUR.matcher(text).find());
  }
}
