package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import kor.input.BudgetUnit;
import kor.input.Options;
import org.jspecify.annotations.Nullable;

/** How the relationships of a type become edges. */
public record TypeRule(Orientation orientation, WeightRule objective, WeightRule budget) {
  public static final List<String> KEYS =
      List.of(
          "orientation",
          "objectiveProperty",
          "budgetProperty",
          "defaultObjective",
          "defaultBudget");

  static final TypeRule DEFAULT =
      new TypeRule(Orientation.NATURAL, WeightRule.OBJECTIVE, WeightRule.BUDGET);

  TypeRule overriddenBy(Options options, BudgetUnit unit) {
    return new TypeRule(
        options.choice("orientation", orientation, Orientation::name),
        objective.overriddenBy(options, unit),
        budget.overriddenBy(options, unit));
  }

  TypeRule requireSources() {
    objective.requireSource();
    budget.requireSource();
    return this;
  }

  Stream<String> properties() {
    return Stream.of(objective.property(), budget.property()).filter(Objects::nonNull);
  }

  Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> config = new TreeMap<>();
    config.put("orientation", orientation.name());
    objective.describeIn(config);
    budget.describeIn(config);
    return config;
  }
}
