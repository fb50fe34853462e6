package kor.snapshot.read;

import java.time.temporal.TemporalAmount;
import org.jspecify.annotations.Nullable;

/** How a budget weight or a stay is written. */
enum Measure {
  /** Missing, or the same in every unit. */
  NEUTRAL,
  PLAIN,
  TIMED;

  static Measure ofBudget(double budget, boolean isDuration) {
    if (isDuration) {
      return TIMED;
    }
    return budget > 0 ? PLAIN : NEUTRAL;
  }

  static Measure ofStay(double stay, @Nullable Object stored) {
    return ofBudget(stay, stay > 0 && stored instanceof TemporalAmount);
  }
}
