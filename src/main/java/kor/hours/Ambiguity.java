package kor.hours;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spellings that the lenient parser settles by a guess, of which its tree keeps no trace. */
final class Ambiguity {
  private static final Pattern COMMENT = Pattern.compile("\"[^\"]*+\"");

  private static final Pattern SPAN =
      Pattern.compile(
          "(?i)(?<![\\d:.])" + time("from") + "\\h*+(?:[-–—]|to|a|à|bis|до)\\h*+" + time("to"));

  /** In {@code Dec 25,Su off} the comma means "or", and the parser reads "and". */
  private static final Pattern DATE_OR_WEEKDAY =
      Pattern.compile(
          "(?i)(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|week|\\d{4}|easter)"
              + "(?:[-–—+/\\d\\h]|days?|,\\h*+\\d)*+:?\\h*+,\\h*+"
              + "(?:mo|tu|we(?!ek)|th|fr|sa|su|di|mi|do|so)");

  private Ambiguity() {}

  private static String time(String name) {
    return "(?<@>\\d{1,2}+)(?!\\d)(?<@Minutes>[:.h]\\d++)?+(?:\\h*+(?<@Half>[ap])\\.?m\\.?)?+"
        .replace("@", name);
  }

  static boolean isIn(String value) {
    String text = COMMENT.matcher(value).replaceAll("\"\"");
    Matcher span = SPAN.matcher(text);
    while (span.find()) {
      if (mayBeAfternoon(span)) {
        return true;
      }
    }
    return DATE_OR_WEEKDAY.matcher(text).find();
  }

  /** Whether an end of the span may be on a twelve-hour clock without saying so. */
  private static boolean mayBeAfternoon(Matcher span) {
    int from = Integer.parseInt(span.group("from"));
    int to = Integer.parseInt(span.group("to"));
    boolean fromHasHalf = span.group("fromHalf") != null;
    String toHalf = span.group("toHalf");
    if (toHalf != null) {
      // 5-11pm and 9-2am, but not 9-5pm.
      boolean onlyMorningFits = toHalf.equalsIgnoreCase("p") && from > to % 12;
      return !fromHasHalf && from <= 12 && !onlyMorningFits;
    }
    boolean toHasMinutes = span.group("toMinutes") != null;
    if (!fromHasHalf && toHasMinutes != (span.group("fromMinutes") != null)) {
      return true; // 9:30-5, and any other span that is written in two styles.
    }
    // 9-5, 9:00-5:00, 11-10 and 5pm-11, but not 09:00-05:00 or 18-2.
    boolean plainlyMorning =
        span.group("to").startsWith("0") || (to >= 10 && toHasMinutes && !fromHasHalf);
    boolean endsEarlier = to <= from || "p".equalsIgnoreCase(span.group("fromHalf"));
    return from <= 12 && to <= 12 && endsEarlier && !plainlyMorning;
  }
}
