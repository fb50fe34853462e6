package kor.hours;

import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.ParseException;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.TokenMgrError;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import kor.hours.DayRule.Effect;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a value in OpenStreetMap's syntax into rules that are applied in order. Where the syntax
 * leaves open how rules combine, it follows OpenStreetMap's reference evaluator, opening_hours.js.
 */
final class RuleReader {
  private static final Pattern ALL_DAY = Pattern.compile("(?<=[\\p{L}\\]]:?\\h{0,3})24/7(?!\\d)");

  private RuleReader() {}

  /** {@code value} as {@link Spellings#normalise} gives it. */
  static List<DayRule> read(String value) {
    // The parser takes 24/7 alone, but not in "Sa-Su 24/7".
    String text = ALL_DAY.matcher(TimeSpans.spellOut(value, false)).replaceAll(" 00:00-24:00");
    Unjudgeable.unless(!Ambiguity.isIn(text));
    List<Rule> parsed = parse(text);
    // The parser makes times of numbers that are none, and dates of some that are.
    Unjudgeable.unless(
        parsed.stream().map(Rule::getTimes).filter(Objects::nonNull).mapToLong(List::size).sum()
            == TimeSpans.SPELLED_OUT.matcher(text).results().count());
    List<DayRule> rules = new ArrayList<>();
    Rule previous = null;
    boolean fallback = false;
    for (Rule rule : parsed) {
      if (!selectsDays(rule) && !statesHours(rule)) {
        Unjudgeable.unless(rule.getComment() == null);
        continue;
      }
      Unjudgeable.unless(!rule.isAdditive() || previous != null);
      fallback = rule.isFallBack() || (fallback && rule.isAdditive());
      Days days = DaysReader.read(rule);
      // "10:00-18:00, Mo-Fr" would be open all day. "Mo-Su" alone is how schema.org says that.
      Unjudgeable.unless(
          statesHours(rule) || (parsed.size() == 1 && days.sureWeekdays() == Days.WHOLE_WEEK));
      // "09:00-17:00, closed" has lost its days, and would never open.
      Unjudgeable.unless(
          !rule.isAdditive() || opens(rule) || selectsDays(rule) || rule.getTimes() != null);
      int[] spans = spans(rule.getTimes());
      if (opens(rule)) {
        boolean replaces = !fallback && !rule.isAdditive() && replaces(rule, previous);
        rules.add(new DayRule(days, replaces ? Effect.REPLACE : Effect.OPEN, spans));
      } else if (!fallback) { // A fallback speaks only of times that are closed already.
        rules.add(new DayRule(days, Effect.CLOSE, spans));
      }
      previous = rule;
    }
    Unjudgeable.unless(previous != null);
    return rules;
  }

  private static List<Rule> parse(String text) {
    try {
      return new OpeningHoursParser(new StringReader(text)).rules(/* strict= */ false);
    } catch (ParseException | TokenMgrError | RuntimeException e) {
      // The parser meets some malformed values with an unchecked exception.
      throw new Unjudgeable();
    }
  }

  private static boolean selectsDays(Rule rule) {
    return rule.getYears() != null
        || rule.getWeeks() != null
        || rule.getDates() != null
        || rule.getHolidays() != null
        || rule.getDays() != null;
  }

  private static boolean statesHours(Rule rule) {
    return rule.getTimes() != null || rule.isTwentyfourseven() || rule.getModifier() != null;
  }

  /** Bare times add to a rule for certain days, and replace other bare times. */
  private static boolean replaces(Rule rule, @Nullable Rule previous) {
    return selectsDays(rule) || previous == null || !selectsDays(previous);
  }

  /** A comment beside "open" or "closed" is a remark; in their place it is a condition. */
  private static boolean opens(Rule rule) {
    Unjudgeable.unless(rule.getComment() == null);
    if (rule.getModifier() == null) {
      return true;
    }
    RuleModifier.Modifier state = rule.getModifier().getModifier();
    Unjudgeable.unless(state != null && state != RuleModifier.Modifier.UNKNOWN);
    return state == RuleModifier.Modifier.OPEN;
  }

  private static int[] spans(@Nullable List<TimeSpan> times) {
    if (times == null) {
      return new int[] {0, Day.MINUTES};
    }
    int[] spans = new int[2 * times.size()];
    for (int i = 0; i < times.size(); i++) {
      TimeSpan time = times.get(i);
      Unjudgeable.unless(time.getStartEvent() == null && time.getEndEvent() == null);
      Unjudgeable.unless(!time.isOpenEnded() && time.getInterval() == 0);
      int from = time.getStart();
      int to = time.getEnd() == from ? from + Day.MINUTES : time.getEnd();
      Unjudgeable.unless(0 <= from && from < Day.MINUTES && from < to && to <= 2 * Day.MINUTES);
      spans[2 * i] = from;
      spans[2 * i + 1] = to;
    }
    return spans;
  }
}
