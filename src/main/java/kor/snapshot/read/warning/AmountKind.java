package kor.snapshot.read.warning;

import kor.input.Durations;
import org.jspecify.annotations.Nullable;

/** Whether a budget weight or a stay is written as a plain number or as a duration. */
public enum AmountKind {
  /** Missing, or the same in every unit. */
  NEUTRAL,
  PLAIN,
  TIMED;

  public static AmountKind ofBudget(double budget, boolean isDuration) {
    if (isDuration) {
      return TIMED;
    }
    return budget > 0 ? PLAIN : NEUTRAL;
  }

  public static AmountKind ofStay(double stay, @Nullable Object stored) {
    return ofBudget(stay, stay > 0 && Durations.isDuration(stored));
  }
}
