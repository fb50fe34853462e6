package kor.snapshot.read;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.config.WeightRule;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Relationship;

/**
 * Counts the relationships without usable weights, or nodes without usable stays, and describes the
 * first few.
 */
final class BadValues {
  private static final int MOST_SHOWN = 5;

  /** One thing wrong with a value, and what to do about it. */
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

    static Fault unusableStay(String name, Object value) {
      return new Fault(
          "has " + name + " = " + Text.of(value), "A stay is " + WeightRule.VALID_WEIGHT + ".");
    }

    /** {@code rules} all read the same property. */
    static Fault missing(Relationship relationship, List<WeightRule> rules) {
      String property = String.valueOf(rules.get(0).property());
      return new Fault(
          "has no property " + Text.of(property),
          "For a missing %s, set %s or name another %s%s, or leave the type out of relationshipTypes.%s"
              .formatted(
                  Text.of(property),
                  rules.stream().map(WeightRule::defaultKey).collect(joining(" and ")),
                  rules.stream().map(WeightRule::propertyKey).collect(joining(" and ")),
                  rules.size() == 1 ? " (one property can serve as both weights)" : "",
                  Spelling.didYouMean(property, relationship.getPropertyKeys())));
    }
  }

  private final String owner;
  private final String value;
  private final List<String> shown = new ArrayList<>();
  private final Set<String> advice = new LinkedHashSet<>();
  private long count;

  private BadValues(String owner, String value) {
    this.owner = owner;
    this.value = value;
  }

  static BadValues ofRelationships() {
    return new BadValues("relationship", "weight");
  }

  static BadValues ofStays() {
    return new BadValues("node", "stay");
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** {@code faults} is called only for the entities that are shown. */
  void add(Entity entity, Supplier<List<Fault>> faults) {
    if (shown.size() < MOST_SHOWN) {
      Set<String> problems = new LinkedHashSet<>();
      for (Fault fault : faults.get()) {
        problems.add(fault.problem());
        advice.add(fault.advice());
      }
      String type =
          entity instanceof Relationship typed ? " of type " + typed.getType().name() : "";
      shown.add(Text.of(entity) + type + " " + String.join(" and ", problems));
    }
    count++;
  }

  void throwIfAny() {
    if (count > 0) {
      throw UserError.refused(
          "%s %s%s no usable %s: %s. %s"
              .formatted(
                  count,
                  owner,
                  count == 1 ? " has" : "s have",
                  value,
                  Text.examples(shown, count),
                  String.join(" ", advice)));
    }
  }
}
