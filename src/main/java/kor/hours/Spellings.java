package kor.hours;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Evens out how values are typed, and hands each to the reader of its language. */
final class Spellings {
  static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";

  private static final Pattern COMMENT = Pattern.compile("\"[^\"]*+\"");

  /** A list as Java prints it. Its commas add, like any others. */
  private static final Pattern BRACKETED = Pattern.compile("^\\s*+\\[(.*)\\]\\s*+$");

  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern SPACES = Pattern.compile("\\h++");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−~～&&[^–]]");
  private static final Pattern NOON = Pattern.compile("(?:\\b12(?::00)? ?|\\b)(?:noon|midday)\\b");
  private static final Pattern MIDNIGHT = Pattern.compile("(?:\\b12(?::00)? ?|\\b)midnight\\b");

  /** The parser of OpenStreetMap's syntax takes these, but their writers do not mean its rules. */
  private static final Pattern ENGLISH =
      Pattern.compile("\\d ?[ap]\\.? ?m\\b|\\b(?:mon|tue|wed|thu|fri|sat|sun)");

  /** Only OpenStreetMap's syntax closes some hours of a day, whatever the days are called. */
  private static final Pattern CLOSED_SPAN = Pattern.compile("[-–] ?\\d\\d:\\d\\d off ?(?:;|$)");

  /** A longer word, a line break, a unit, or times that come before their days. */
  private static final Pattern MORE_THAN_SYNTAX =
      Pattern.compile("\\p{L}{3}|\\v|\\d ?[ahpx]|m-f|^\\d.*[a-z]");

  private Spellings() {}

  static List<DayRule> read(String value) {
    String text = normalise(value);
    if (ENGLISH.matcher(text).find()
        && !CLOSED_SPAN.matcher(text).find()
        && PlainReader.knowsEveryWord(text)) {
      return PlainReader.read(text);
    }
    try {
      return RuleReader.read(text);
    } catch (Unjudgeable notOpenStreetMaps) {
      // What is written as OpenStreetMap's syntax, and breaks it, is not guessed at.
      Unjudgeable.unless(MORE_THAN_SYNTAX.matcher(text).find());
      return PlainReader.read(text);
    }
  }

  /** Whether it is a list as Java prints it, with more than one entry. */
  static boolean isPrintedList(String value) {
    return BRACKETED.matcher(value).matches() && value.contains(",");
  }

  /** Lower case, with single plain spaces, no dashes but - and –, and no words in comments. */
  static String normalise(String value) {
    String text = COMMENT.matcher(value.toLowerCase(Locale.ROOT)).replaceAll("\"_\"");
    text = BRACKETED.matcher(text).replaceFirst("$1");
    text = INVISIBLE.matcher(text).replaceAll("");
    text = SPACES.matcher(text).replaceAll(" ");
    text = DASH.matcher(text).replaceAll("-");
    text = NOON.matcher(text).replaceAll("12:00pm");
    return MIDNIGHT.matcher(text).replaceAll("12:00am").strip();
  }
}
