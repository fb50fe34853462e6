package kor.snapshot.read;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import kor.input.Text;
import kor.snapshot.config.TypeRule;
import kor.snapshot.config.WeightRule;
import kor.snapshot.platform.PropertyPair;

/** Knows which weight properties were looked for on a relationship and never found. */
final class WeightSources {
  private static final class Found {
    boolean objective;
    boolean budget;
  }

  private final IdentityHashMap<TypeRule, Found> byRule = new IdentityHashMap<>();

  void add(TypeRule rule, PropertyPair.Found values) {
    Found found = byRule.computeIfAbsent(rule, unused -> new Found());
    found.objective |= values.first() != null;
    found.budget |= values.second() != null;
  }

  /** One type without a property that others have is no mistake: that is what defaults are for. */
  void warn(List<String> warnings) {
    Map<String, List<WeightRule>> readers = new TreeMap<>();
    Set<String> met = new HashSet<>();
    byRule.forEach(
        (rule, found) -> {
          note(rule.objective(), found.objective, readers, met);
          note(rule.budget(), found.budget, readers, met);
        });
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
