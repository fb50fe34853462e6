package kor.snapshot.read;

import java.time.temporal.TemporalAmount;
import java.util.List;
import kor.input.BudgetUnit;

/** Notes whether budget weights and stays come as durations or as plain numbers. */
final class UnitTally {
  private final BudgetUnit unit;
  private boolean plainBudgets;
  private boolean timedBudgets;
  private boolean plainStays;
  private boolean timedStays;

  UnitTally(BudgetUnit unit) {
    this.unit = unit;
  }

  /** A plain 0 is the same in every unit, so it tells nothing. */
  void addBudget(double budget, boolean isDuration) {
    timedBudgets |= isDuration;
    plainBudgets |= !isDuration && budget > 0;
  }

  void addStay(double stay, Object stored) {
    if (stay > 0) {
      timedStays |= stored instanceof TemporalAmount;
      plainStays |= !(stored instanceof TemporalAmount);
    }
  }

  boolean hasPlainBudgets() {
    return !unit.isStated() && plainBudgets && !timedBudgets;
  }

  void warn(List<String> warnings) {
    if (!unit.isStated() && (plainBudgets || plainStays) && (timedBudgets || timedStays)) {
      warnings.add(
          ("The budget weights%s mix durations with plain numbers, so the numbers are taken to be"
                  + " seconds. State their unit with budgetUnit.")
              .formatted(plainStays || timedStays ? " and stays" : ""));
    }
  }
}
