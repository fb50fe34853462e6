package kor.snapshot.read.warning;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import kor.input.Text;
import kor.snapshot.config.RelationshipRules;
import kor.snapshot.config.TypeRule;
import kor.snapshot.config.WeightRule;

/** Warns of a weight property that no selected relationship has. */
final class WeightWarnings {
  private WeightWarnings() {}

  /** One type without a property that others have is no mistake: that is what defaults are for. */
  static void warn(
      RelationshipRules config, Kinds<RelationshipTraits> edges, List<String> warnings) {
    Map<String, List<WeightRule>> readers = new TreeMap<>();
    Set<String> met = new HashSet<>();
    for (RelationshipTraits kind : edges.present()) {
      TypeRule rule = Objects.requireNonNull(config.ruleFor(kind.type()));
      note(rule.objective(), kind.hasObjective(), readers, met);
      note(rule.budget(), kind.hasBudget(), readers, met);
    }
    readers.keySet().removeAll(met);
    readers.forEach(
        (property, rules) ->
            warnings.add(
                ("No selected relationship has the weight property %s, so the default (%s) is used"
                        + " throughout. Check %s; null says that the default is meant.")
                    .formatted(
                        Text.of(property),
                        keys(rules, WeightRule::defaultKey),
                        keys(rules, WeightRule::propertyKey))));
  }

  private static void note(
      WeightRule rule, boolean found, Map<String, List<WeightRule>> readers, Set<String> met) {
    String property = rule.property();
    if (property != null) {
      readers.computeIfAbsent(property, unused -> new ArrayList<>()).add(rule);
      if (found) {
        met.add(property);
      }
    }
  }

  private static String keys(List<WeightRule> rules, Function<WeightRule, String> key) {
    return rules.stream().map(key).distinct().sorted().collect(joining(" and "));
  }
}
