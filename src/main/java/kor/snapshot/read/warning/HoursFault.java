package kor.snapshot.read.warning;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kor.hours.OpeningHours;
import kor.input.Text;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a node's opening hours.
 *
 * @param shown the value as a message shows it
 */
public record HoursFault(Kind kind, String shown) {
  private static final int MOST_SHOWN = 5;

  enum Kind {
    UNREADABLE(
        "that cannot be read or judged",
        "They count as unknown: see unknownHours in the query config."),
    NIGHT_CUT_OFF(
        "in which the rule for a day cuts off the night before at midnight",
        "That is what ';' means in OpenStreetMap's syntax. To let the night run on, part the rules"
            + " with ',' and leave out the closed days, as in 'Fr 18:00-02:00, Sa 10:00-14:00'.");

    private final String problem;
    private final String advice;

    Kind(String problem, String advice) {
      this.problem = problem;
      this.advice = advice;
    }
  }

  /** Null if nothing is wrong. {@code read} is null if the stored value cannot be read. */
  public static @Nullable HoursFault of(Object stored, @Nullable OpeningHours read) {
    if (read == null) {
      return new HoursFault(Kind.UNREADABLE, Text.of(stored));
    }
    return read.cutsOffANight() ? new HoursFault(Kind.NIGHT_CUT_OFF, Text.of(stored)) : null;
  }

  /** One warning of all the faults that these nodes have, or null. */
  public static @Nullable String warning(@Nullable String property, Kinds<NodeTraits> nodes) {
    String warning =
        Arrays.stream(Kind.values())
            .flatMap(kind -> Stream.ofNullable(describe(kind, property, nodes)))
            .collect(joining(" "));
    return warning.isEmpty() ? null : warning;
  }

  private static @Nullable String describe(
      Kind kind, @Nullable String property, Kinds<NodeTraits> nodes) {
    Predicate<NodeTraits> hasIt =
        node -> node.hoursFault() != null && node.hoursFault().kind == kind;
    long count = nodes.count(hasIt);
    if (count == 0) {
      return null;
    }
    String examples =
        nodes.present().stream()
            .filter(hasIt)
            .flatMap(node -> Stream.ofNullable(node.hoursFault()))
            .map(HoursFault::shown)
            .distinct()
            .sorted()
            .limit(MOST_SHOWN)
            .collect(joining(", "));
    return "%s opening hours in %s %s, such as %s. %s"
        .formatted(
            count == 1 ? "1 node has" : count + " nodes have",
            Text.of(property),
            kind.problem,
            examples,
            kind.advice);
  }
}
