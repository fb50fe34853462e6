package kor.snapshot.read;

import java.util.List;
import kor.input.BudgetUnit;

/** Whether budget weights and stays come as durations or as plain numbers. */
final class UnitTally {
  private final BudgetUnit unit;
  private final boolean plainBudgets;
  private final boolean timedBudgets;
  private final boolean plainStays;
  private final boolean timedStays;

  UnitTally(BudgetUnit unit, Holdings holdings) {
    this.unit = unit;
    plainBudgets = holdings.edgeKinds().any(kind -> kind.budget() == Measure.PLAIN);
    timedBudgets = holdings.edgeKinds().any(kind -> kind.budget() == Measure.TIMED);
    plainStays = holdings.nodeKinds().any(kind -> kind.stay() == Measure.PLAIN);
    timedStays = holdings.nodeKinds().any(kind -> kind.stay() == Measure.TIMED);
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
