package kor.hours;

import static java.util.stream.Collectors.joining;
import static kor.hours.PlainWords.HOLIDAYS;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kor.hours.DayRule.Effect;
import kor.hours.PlainWords.Word;

/** Compiles weekly hours in plain English, as Google gives them too. A night always runs on. */
final class PlainReader {
  private static final Pattern FOR_GOOD =
      Pattern.compile(
          "(?:(?:permanently|temporarily)[ _]closed|closed[ _](?:permanently|temporarily|for good|until further notice))[.!]?");

  /**
   * One statement, in the {@link Word#kind}s of its words. D is a list of days and T one of times.
   * The lookaheads refuse days that may belong to this statement or to the next.
   */
  private static final Pattern STATEMENT =
      Pattern.compile(
          ("(?:D(?:,?xD)?+[,;]?T(?:,?xD)?+" // Mon-Fri 9am-5pm except Wed
                  + "|D[,;]?c" // Sun closed
                  + "|cD(?=;|$|,c|,T,?d)|cd(?=,d[tc])" // closed Sun
                  + "|^T(?:,?xD)?+(?=;?$|[,;]?c|,dc;?$|;D[tc])" // 9am-5pm, on all other days
                  + "|T[,;]?D(?:,?xD)?+" // 9am-5pm Mon-Fri
                  + ")[,;]?")
              .replace("D", "(?:d{3,}+|d)(?:,d)*+")
              .replace("T", "t(?:,?t)*+"));

  /** The days shrink as later statements make exceptions. */
  private static final class Opening {
    final List<Word> times;
    int days;

    Opening(int days, List<Word> times) {
      this.days = days;
      this.times = times;
    }
  }

  private final List<Opening> openings = new ArrayList<>();
  private int closedDays;
  private boolean namesHolidays;

  private PlainReader() {}

  static boolean knowsEveryWord(String text) {
    return PlainWords.of(TimeSpans.spellOut(text, true)) != null;
  }

  static List<DayRule> read(String text) {
    if (FOR_GOOD.matcher(text).matches()) {
      return List.of(DayRule.closing(new Days.Weekdays(Days.WHOLE_WEEK)));
    }
    List<Word> words = PlainWords.of(TimeSpans.spellOut(text, true));
    if (words == null || words.isEmpty()) {
      throw new Unjudgeable();
    }
    String kinds = words.stream().map(word -> String.valueOf(word.kind())).collect(joining());
    PlainReader reader = new PlainReader();
    Matcher statement = STATEMENT.matcher(kinds).useAnchoringBounds(false);
    for (int at = 0; at < kinds.length(); at = statement.end()) {
      Unjudgeable.unless(statement.region(at, kinds.length()).lookingAt());
      reader.take(words.subList(at, statement.end()), kinds.startsWith(";", at - 1));
    }
    return reader.rules();
  }

  private void take(List<Word> statement, boolean followsStop) {
    int days = 0;
    int excepted = 0;
    boolean isExcepting = false;
    List<Word> times = new ArrayList<>();
    for (Word word : statement) {
      isExcepting |= word.kind() == 'x';
      if (word.kind() == 't') {
        Unjudgeable.unless(!overlap(times, List.of(word)));
        times.add(word);
      } else if (isExcepting) {
        excepted |= word.days();
      } else {
        Unjudgeable.unless((days & word.days()) == 0); // Daily, Mon-Fri 9am-5pm
        days |= word.days();
      }
    }
    namesHolidays |= ((days | excepted) & HOLIDAYS) != 0;
    if (times.isEmpty()) {
      closedDays |= days;
    } else {
      open(new Opening((days == 0 ? Days.WHOLE_WEEK : days) & ~excepted, times), followsStop);
    }
  }

  /** Days that are named again are an exception if the times overlap, and else get more times. */
  private void open(Opening next, boolean followsStop) {
    Unjudgeable.unless(next.days != 0);
    for (Opening earlier : openings) {
      if ((earlier.days & next.days) == 0) {
        continue;
      }
      if (overlap(earlier.times, next.times)) {
        Unjudgeable.unless(isException(next.days, earlier.days));
        earlier.days &= ~next.days;
      } else {
        // "Daily 5pm-10pm, Sun 11am-3pm" may or may not be open on Sunday evening.
        Unjudgeable.unless(
            earlier.days == next.days || !(followsStop || earlier.days == Days.WHOLE_WEEK));
      }
    }
    openings.add(next);
  }

  private static boolean isException(int days, int rule) {
    int weekdays = days & Days.WHOLE_WEEK;
    return (weekdays & ~rule) == 0 && (rule & ~days) != 0;
  }

  private static boolean overlap(List<Word> times, List<Word> others) {
    return times.stream()
        .anyMatch(
            a -> others.stream().anyMatch(b -> a.opens() < b.closes() && b.opens() < a.closes()));
  }

  private List<DayRule> rules() {
    if (openings.isEmpty()) {
      return List.of(DayRule.closing(daysOf(closedDays, false)));
    }
    List<DayRule> rules = new ArrayList<>();
    for (Opening opening : openings) {
      Unjudgeable.unless((opening.days & ~closedDays) != 0);
      int[] spans =
          opening.times.stream()
              .flatMapToInt(time -> IntStream.of(time.opens(), time.closes()))
              .toArray();
      rules.add(new DayRule(daysOf(opening.days & ~closedDays, namesHolidays), Effect.OPEN, spans));
    }
    return rules;
  }

  private static Days daysOf(int bits, boolean holidaysDiffer) {
    Days weekdays = new Days.Weekdays(bits & Days.WHOLE_WEEK);
    Days holidays = new Days.Holidays(0);
    if ((bits & HOLIDAYS) != 0) {
      return new Days.AnyOf(List.of(weekdays, holidays));
    }
    return holidaysDiffer ? new Days.Except(weekdays, holidays) : weekdays;
  }
}
