package kor.snapshot.read.warning;

import java.util.List;
import kor.input.BudgetUnit;

/** Whether budget weights and stays come as durations or as plain numbers. */
public final class UnitCheck {
  private final BudgetUnit unit;
  private final boolean plainBudgets;
  private final boolean timedBudgets;
  private final boolean plainStays;
  private final boolean timedStays;

  public UnitCheck(BudgetUnit unit, ContentsView contents) {
    this.unit = unit;
    plainBudgets = contents.edgeKinds().any(kind -> kind.budget() == AmountKind.PLAIN);
    timedBudgets = contents.edgeKinds().any(kind -> kind.budget() == AmountKind.TIMED);
    plainStays = contents.nodeKinds().any(kind -> kind.stay() == AmountKind.PLAIN);
    timedStays = contents.nodeKinds().any(kind -> kind.stay() == AmountKind.TIMED);
  }

  public boolean hasPlainBudgets() {
    return !unit.isStated() && plainBudgets && !timedBudgets;
  }

  public void warn(List<String> warnings) {
    if (!unit.isStated() && (plainBudgets || plainStays) && (timedBudgets || timedStays)) {
      warnings.add(
          ("The budget weights%s mix durations with plain numbers, so the numbers are taken to be"
                  + " seconds. State their unit with budgetUnit.")
              .formatted(plainStays || timedStays ? " and stays" : ""));
    }
  }
}
