package kor.hours;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits hours in plain English into the few kinds of thing that they may say. */
final class PlainWords {
  /** The bit after those of the weekdays. */
  static final int HOLIDAYS = 1 << 7;

  /**
   * @param kind d for days, t for times, c for closed, x for except, a comma for a pause, and a
   *     semicolon for a full stop
   * @param days a bit for each, Monday lowest
   */
  record Word(char kind, int days, int opens, int closes) {}

  private static final List<String> WEEKDAYS = List.of("mo", "tu", "we", "th", "fr", "sa", "su");
  private static final int WEEKEND = 0b110_0000;

  private static final String DAY =
      "(?:(?:mon|tues|wednes|thurs|fri|satur|sun)days?|mon?|tu(?:es?)?|we(?:ds?)?|th(?:u(?:rs?)?)?|fri?|sat?|sun?)(?![a-z])";

  private static final Pattern WORD =
      Pattern.compile(
          String.join(
              "|",
              "(?<span>" + TimeSpans.SPELLED_OUT + ")",
              "(?<first>#)(?:\\.? ?(?:[-–]|to|through|thru|till?|until) ?(?<last>#))?(?:\\.(?! ?(?!and)[a-z]))?"
                  .replace("#", DAY),
              "(?<daily>daily|every ?day|all week|(?:7|seven) days(?: a week)?)\\b",
              "(?<weekdays>weekdays|m ?[-–] ?f)\\b",
              "(?<weekend>weekends?)\\b",
              "(?<holidays>(?:public |bank )?holidays|ph)\\b",
              "(?<allDay>24 ?[/x] ?7|24[- ]?(?:hours?|hrs?|h)(?: a day)?|always open|open always)\\b",
              "(?<closed>closed|off)\\b",
              "(?<except>except)\\b",
              "(?<and>[&/]|and\\b)",
              "(?<pause>,)",
              "(?<stop>[;.\\v]|\\|(?!\\|))",
              "(?<dash>[-–])",
              "(?:open(?:ing hours|ing times)?|hours(?=:)|from|on)\\b|[ :()]"));

  private PlainWords() {}

  /** Null if it has a word that is not known here. The spans must be spelled out. */
  static @Nullable List<Word> of(String text) {
    List<Word> words = new ArrayList<>();
    Matcher match = WORD.matcher(text);
    for (int at = 0; at < text.length(); at = match.end()) {
      if (!match.region(at, text.length()).lookingAt()) {
        return null;
      }
      Word word = wordOf(match);
      if (word != null) {
        append(word, words);
      }
    }
    words.replaceAll(word -> word.kind == '&' ? mark(',') : word);
    words.removeIf(word -> word.kind == '-');
    return words;
  }

  /** Makes one word of "Sat & Sun", and one mark of several. */
  private static void append(Word word, List<Word> words) {
    int last = words.size() - 1;
    char before = last < 0 ? ';' : words.get(last).kind;
    if (word.kind == 'd' && last > 0 && words.get(last - 1).kind == 'd') {
      Unjudgeable.unless(before != '-'); // Mon-Wed-Fri is no range.
      if (before == '&') {
        words.remove(last);
        words.add(days(words.remove(last - 1).days | word.days));
        return;
      }
    }
    if (",;&".indexOf(word.kind) < 0 || ",;&".indexOf(before) < 0) {
      words.add(word);
    } else if (word.kind == ';' && last >= 0) {
      words.set(last, word);
    }
  }

  private static @Nullable Word wordOf(Matcher match) {
    if (match.group("span") != null) {
      return span(match.group());
    } else if (match.group("allDay") != null) {
      return new Word('t', 0, 0, Day.MINUTES);
    } else if (match.group("first") != null) {
      return days(range(match.group("first"), match.group("last")));
    } else if (match.group("daily") != null) {
      return days(Days.WHOLE_WEEK);
    } else if (match.group("weekdays") != null) {
      return days(Days.WHOLE_WEEK & ~WEEKEND);
    } else if (match.group("weekend") != null) {
      return days(WEEKEND);
    } else if (match.group("holidays") != null) {
      return days(HOLIDAYS);
    }
    List<String> marks = List.of("closed", "except", "and", "pause", "stop", "dash");
    for (int i = 0; i < marks.size(); i++) {
      if (match.group(marks.get(i)) != null) {
        return mark("cx&,;-".charAt(i));
      }
    }
    return null;
  }

  private static Word span(String spelledOut) {
    int opens = minutes(spelledOut, 0);
    int closes = minutes(spelledOut, "00:00-".length());
    Unjudgeable.unless(opens < Day.MINUTES && closes <= Day.MINUTES);
    return new Word('t', 0, opens, closes > opens ? closes : closes + Day.MINUTES);
  }

  private static int minutes(String text, int at) {
    return 60 * Integer.parseInt(text, at, at + 2, 10) + Integer.parseInt(text, at + 3, at + 5, 10);
  }

  private static int range(String firstName, @Nullable String lastName) {
    int first = WEEKDAYS.indexOf(firstName.substring(0, 2));
    int last = lastName == null ? first : WEEKDAYS.indexOf(lastName.substring(0, 2));
    Unjudgeable.unless(lastName == null || last != first);
    return Days.Weekdays.bits(first, last);
  }

  private static Word days(int days) {
    return new Word('d', days, 0, 0);
  }

  private static Word mark(char kind) {
    return new Word(kind, 0, 0, 0);
  }
}
