package kor.snapshot.config;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Refuses the types, labels and properties of a config that the database has never had. One whose
 * last use is deleted stays known, so a config that worked goes on working.
 */
public final class NameCheck {
  private final String kind;
  private final Set<String> known = new TreeSet<>();

  private <T> NameCheck(String kind, Iterable<T> tokens, Function<T, String> nameOf) {
    this.kind = kind;
    tokens.forEach(token -> known.add(nameOf.apply(token)));
  }

  public static void check(GraphConfig config, Transaction transaction) {
    NodeRules nodes = config.nodes();
    NameCheck types =
        new NameCheck(
            "relationship type", transaction.getAllRelationshipTypes(), RelationshipType::name);
    types.require("relationshipTypes", config.relationships().byType().keySet());
    types.require("keywordRelationships", nodes.linkTypes());
    ofLabels(transaction).require("nodeLabels", nodes.labels());

    NameCheck properties = ofProperties(transaction);
    for (TypeRule rule : config.relationships().rulesInUse().toList()) {
      properties.requireUnlessDefault(rule.objective(), WeightRule.OBJECTIVE);
      properties.requireUnlessDefault(rule.budget(), WeightRule.BUDGET);
    }
    if (config.namesKeywordProperties()) {
      properties.require("keywordProperties", nodes.keywordProperties());
    }
    properties.require("keywordRelationships", nodes.linkProperties());
    check(config.options(), transaction);
  }

  public static void check(SnapshotOptions options, Transaction transaction) {
    NameCheck properties = ofProperties(transaction);
    properties.require(options.places());
    properties.require(
        SnapshotOptions.RELATIONSHIP_KEYWORDS_KEY, options.relationshipKeywordProperties());
    ofLabels(transaction).require(AttachRule.KEY, options.places().attach().labels());
  }

  private static NameCheck ofLabels(Transaction transaction) {
    return new NameCheck("label", transaction.getAllLabels(), Label::name);
  }

  public static NameCheck ofProperties(Transaction transaction) {
    return new NameCheck("property", transaction.getAllPropertyKeys(), key -> key);
  }

  private void require(PlaceRules places) {
    require(PlaceRules.STAY_KEY, Stream.ofNullable(places.stayProperty()).toList());
    require(PlaceRules.HOURS_KEY, Stream.ofNullable(places.hoursProperty()).toList());
    LocationRules locations = places.locations();
    require(LocationRules.POINT_KEY, Stream.ofNullable(locations.point()).toList());
    require(LocationRules.LATITUDE_KEY, Stream.ofNullable(locations.latitude()).toList());
    require(LocationRules.LONGITUDE_KEY, Stream.ofNullable(locations.longitude()).toList());
  }

  private void requireUnlessDefault(WeightRule rule, WeightRule defaults) {
    String property = rule.property();
    if (property != null && !property.equals(defaults.property())) {
      require(rule.propertyKey(), List.of(property));
    }
  }

  public void require(String key, Collection<String> names) {
    for (String name : names) {
      if (!known.contains(name)) {
        String choices = known.isEmpty() ? "none" : Text.list(known);
        throw UserError.argument(
            "%s names the %s %s, which this database does not have.%s It has %s."
                .formatted(key, kind, Text.of(name), Spelling.didYouMean(name, known), choices));
      }
    }
  }
}
