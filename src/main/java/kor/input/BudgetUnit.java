package kor.input;

import java.time.Duration;
import java.time.temporal.TemporalAmount;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How long one unit of the budget lasts.
 *
 * @param seconds 1 if the unit is not stated
 */
public record BudgetUnit(double seconds, boolean isStated) {
  public static final String KEY = "budgetUnit";
  public static final BudgetUnit NOT_STATED = new BudgetUnit(1, false);

  private static final Map<String, Double> SECONDS_BY_NAME =
      Map.of("seconds", 1.0, "minutes", 60.0, "hours", 3600.0);
  private static final double LONGEST_SECONDS = 366 * 86_400;

  public static BudgetUnit parse(@Nullable Object given) {
    if (given == null) {
      return NOT_STATED;
    }
    TemporalAmount duration = Durations.read(given);
    double seconds = duration == null ? Double.NaN : Durations.seconds(duration);
    String hint = "";
    if (duration == null && given instanceof String name) {
      seconds = SECONDS_BY_NAME.getOrDefault(name.toLowerCase(Locale.ROOT), Double.NaN);
      hint = Spelling.didYouMean(name, List.copyOf(SECONDS_BY_NAME.keySet()));
    }
    if (seconds > 0 && seconds <= LONGEST_SECONDS) {
      return new BudgetUnit(seconds, true);
    }
    throw UserError.argument(
        ("%s must be 'seconds', 'minutes', 'hours', or the duration of one unit, such as"
                + " 'PT0.75S': above 0, at most 366 days and without months. It is %s.%s")
            .formatted(KEY, Text.of(given), hint));
  }

  /** A number or a duration, or the string of either, in units; NaN for anything else. */
  public double toNumber(@Nullable Object value) {
    double number = Values.toNumber(value);
    TemporalAmount duration = Double.isNaN(number) ? Durations.read(value) : null;
    return duration == null ? number : Durations.seconds(duration) / seconds;
  }

  /** The unit as a config gives it: a name where it has one, else a duration, or null. */
  public @Nullable Object describe() {
    if (!isStated) {
      return null;
    }
    return SECONDS_BY_NAME.entrySet().stream()
        .filter(named -> named.getValue() == seconds)
        .<Object>map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> Duration.ofNanos(Math.round(seconds * 1e9)));
  }
}
