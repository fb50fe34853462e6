package kor.snapshot.read;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import kor.input.Values;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.KeywordFormat;
import kor.snapshot.config.KeywordLink;
import kor.snapshot.config.NodeRules;
import kor.snapshot.config.TypeRule;
import kor.snapshot.config.WeightRule;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;

/** What a graph config reads from a single node or relationship. */
public final class ConfigReading implements Fingerprints {
  private final GraphConfig config;

  public ConfigReading(GraphConfig config) {
    this.config = config;
  }

  List<String> keywords(Node node) {
    NodeRules rules = config.nodes();
    List<String> keywords = new ArrayList<>();
    addProperties(node, rules.keywordProperties(), keywords);
    if (rules.keywordLabels()) {
      node.getLabels().forEach(label -> keywords.add(label.name()));
    }
    for (KeywordLink link : rules.links()) {
      try (ResourceIterable<Relationship> links =
          node.getRelationships(link.direction(), RelationshipType.withName(link.type()))) {
        links.forEach(each -> addLinked(each.getOtherNode(node), link, keywords));
      }
    }
    return keywords;
  }

  private void addLinked(Node linked, KeywordLink link, List<String> keywords) {
    try {
      addProperties(linked, link.properties(), keywords);
    } catch (NotFoundException deletedMeanwhile) {
      // The node that it was linked to stays, without these keywords.
    }
  }

  private void addProperties(Node node, List<String> keys, List<String> keywords) {
    KeywordFormat format = config.options().keywordFormat();
    for (String key : keys) {
      format.split(node.getProperty(key, null), keywords);
    }
  }

  static @Nullable Object value(Relationship relationship, WeightRule rule) {
    return rule.property() == null ? null : relationship.getProperty(rule.property(), null);
  }

  /** NaN if the value is no number, or is missing where the rule has no default. */
  static double weight(@Nullable Object value, WeightRule rule) {
    return Values.toNumber(value == null ? rule.fallback() : value);
  }

  static int fingerprint(List<String> keywords) {
    int hash = 0;
    for (String keyword : keywords) {
      hash += HashCommon.murmurHash3(keyword.hashCode());
    }
    return hash;
  }

  static int fingerprint(Relationship relationship, String type, double objective, double budget) {
    long weights =
        HashCommon.murmurHash3(Double.doubleToLongBits(objective))
            + Double.doubleToLongBits(budget);
    return Fingerprints.combine(relationship, type, weights);
  }

  @Override
  public int of(Node node) {
    return fingerprint(keywords(node));
  }

  @Override
  public int of(Relationship relationship) {
    String type = relationship.getType().name();
    TypeRule rule = config.relationships().ruleFor(type);
    if (rule == null) {
      return fingerprint(relationship, type, Double.NaN, Double.NaN);
    }
    return fingerprint(
        relationship,
        type,
        weight(value(relationship, rule.objective()), rule.objective()),
        weight(value(relationship, rule.budget()), rule.budget()));
  }
}
