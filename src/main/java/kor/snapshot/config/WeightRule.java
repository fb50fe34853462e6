package kor.snapshot.config;

import java.util.Map;
import kor.graph.GraphBuilder;
import kor.input.BudgetUnit;
import kor.input.Durations;
import kor.input.Options;
import kor.input.UserError;
import org.jspecify.annotations.Nullable;

/**
 * Where one of a relationship's two weights comes from.
 *
 * @param property null if the weight is always the fallback
 * @param fallback in budget units; null if a missing property is an error
 */
public record WeightRule(
    String propertyKey,
    String defaultKey,
    @Nullable String property,
    @Nullable Double fallback,
    boolean fallbackIsDuration) {
  public static final String VALID_WEIGHT =
      "a number from 0 to 1e100, a string that is just such a number (like '1200.5'), or a"
          + " duration without months (like 'PT45M')";

  static final WeightRule OBJECTIVE =
      new WeightRule("objectiveProperty", "defaultObjective", "objective", null, false);
  static final WeightRule BUDGET =
      new WeightRule("budgetProperty", "defaultBudget", "budget", null, false);

  /** This rule with whatever the options say instead. */
  WeightRule overriddenBy(Options options, BudgetUnit unit) {
    String otherProperty = property;
    if (options.has(propertyKey)) {
      otherProperty = options.get(propertyKey) == null ? null : options.text(propertyKey, "");
    }
    Double otherFallback = fallback;
    Object given = options.get(defaultKey);
    if (given != null) {
      otherFallback = unit.toNumber(given);
      if (!GraphBuilder.isWeight(otherFallback)) {
        throw UserError.expected(defaultKey, VALID_WEIGHT, given);
      }
    }
    boolean isDuration = given == null ? fallbackIsDuration : Durations.isDuration(given);
    return new WeightRule(propertyKey, defaultKey, otherProperty, otherFallback, isDuration);
  }

  void requireSource() {
    if (property == null && fallback == null) {
      throw UserError.argument(
          "%s is null, so %s must be given. A value of 1 counts hops."
              .formatted(propertyKey, defaultKey));
    }
  }

  void describeIn(Map<String, @Nullable Object> config) {
    config.put(propertyKey, property);
    config.put(defaultKey, fallback);
  }
}
