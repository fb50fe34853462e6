package kor.snapshot.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.config.WeightRule;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/** Counts the relationships without usable weights, and describes the first few. */
final class BadWeights {
  private static final int MOST_SHOWN = 5;

  /** One thing wrong with a relationship, and what to do about it. */
  record Fault(String problem, String advice) {

    static Fault unusable(String name, @Nullable Object value) {
      return new Fault(
          "has " + name + " = " + Text.of(value), "A weight is " + WeightRule.VALID_WEIGHT + ".");
    }

    static Fault noTrips(String name, @Nullable Object value) {
      return new Fault(
          "has " + name + " = " + Text.of(value),
          "With objectiveTransform: 'popularity', a count of trips must be above 0.");
    }

    static Fault missing(Relationship relationship, WeightRule rule) {
      String property = String.valueOf(rule.property());
      String hint = Spelling.didYouMean(property, relationship.getPropertyKeys());
      return new Fault(
          "has no property " + Text.of(property),
          ("For a missing %s, set %s or name another %s (one property can serve as both weights),"
                  + " or leave the type out of relationshipTypes.%s")
              .formatted(Text.of(property), rule.defaultKey(), rule.propertyKey(), hint));
    }
  }

  private final List<String> shown = new ArrayList<>();
  private final Set<String> advice = new LinkedHashSet<>();
  private long count;

  boolean isEmpty() {
    return count == 0;
  }

  /** {@code faults} is called only for the relationships that are shown. */
  void add(Relationship relationship, Supplier<List<Fault>> faults) {
    if (shown.size() < MOST_SHOWN) {
      StringJoiner problems = new StringJoiner(" and ");
      for (Fault fault : new LinkedHashSet<>(faults.get())) {
        problems.add(fault.problem());
        advice.add(fault.advice());
      }
      shown.add(
          "%s of type %s %s"
              .formatted(Text.of(relationship), relationship.getType().name(), problems));
    }
    count++;
  }

  void throwIfAny() {
    if (count > 0) {
      throw UserError.refused(
          "%d %s no usable weight: %s%s. %s"
              .formatted(
                  count,
                  count == 1 ? "relationship has" : "relationships have",
                  String.join("; ", shown),
                  count > shown.size() ? "; and " + (count - shown.size()) + " more" : "",
                  String.join(" ", advice)));
    }
  }
}
