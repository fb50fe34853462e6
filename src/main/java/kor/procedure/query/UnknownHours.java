package kor.procedure.query;

import java.util.List;
import kor.hours.OpeningHours;
import kor.input.PrintedList;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import kor.input.Values;
import org.jspecify.annotations.Nullable;

/**
 * What a place counts as if its hours are missing or unreadable.
 *
 * @param assumed null if it counts as always open
 */
record UnknownHours(@Nullable OpeningHours assumed) {
  static final String KEY = "unknownHours";
  static final UnknownHours OPEN = new UnknownHours(null);
  static final UnknownHours CLOSED = new UnknownHours(OpeningHours.NEVER);

  /** {@code subject} names the key in errors. */
  static UnknownHours parse(String subject, Object given) {
    if (given instanceof String word
        && (word.equalsIgnoreCase("open") || word.equalsIgnoreCase("closed"))) {
      return word.equalsIgnoreCase("open") ? OPEN : CLOSED;
    }
    List<String> printed = given instanceof String text ? PrintedList.items(text) : null;
    List<?> entries = printed == null ? Values.items(given) : printed;
    OpeningHours hours =
        entries.stream().allMatch(String.class::isInstance)
            ? OpeningHours.parse(entries.stream().map(String.class::cast).toList())
            : null;
    if (hours == null) {
      throw UserError.argument(
          "%s must be one of 'open', 'closed', or opening hours that can be read, such as 'Mo-Sa 10:00-18:00', but is %s.%s"
              .formatted(
                  subject,
                  Text.of(given),
                  given instanceof String word
                      ? Spelling.didYouMean(word, List.of("open", "closed"))
                      : ""));
    }
    return new UnknownHours(hours);
  }

  boolean namesTimes() {
    return !equals(OPEN) && !equals(CLOSED);
  }
}
