package kor.snapshot.read;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.HashSet;
import java.util.List;
import kor.input.BudgetUnit;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.TypeRule;
import kor.snapshot.config.WeightRule;
import kor.snapshot.platform.Ids;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** What a graph config reads from a single node or relationship. */
public final class ConfigReading implements Fingerprints {
  private final GraphConfig config;
  private final BudgetUnit unit;
  private final KeywordSources keywords;

  public ConfigReading(GraphConfig config) {
    this.config = config;
    this.unit = config.options().budgetUnit();
    this.keywords = new KeywordSources(config);
  }

  static @Nullable Object value(Relationship relationship, WeightRule rule) {
    return rule.property() == null ? null : relationship.getProperty(rule.property(), null);
  }

  /** NaN if the value is no number, or is missing where the rule has no default. */
  double weight(@Nullable Object value, WeightRule rule) {
    return unit.toNumber(value == null ? rule.fallback() : value);
  }

  static int fingerprint(List<String> keywords, PlaceValues place) {
    int hash = place.fingerprint();
    for (String keyword : keywords) {
      hash += HashCommon.murmurHash3(keyword.hashCode());
    }
    return hash;
  }

  static int fingerprint(
      long start, long end, String type, double objective, double budget, List<String> keywords) {
    long weights =
        HashCommon.murmurHash3(Double.doubleToLongBits(objective))
            + Double.doubleToLongBits(budget);
    return Fingerprints.combine(start, end, type, weights + keywords.hashCode());
  }

  @Override
  public int of(Node node) {
    NodeView view = NodeView.of(node);
    return fingerprint(
        keywords.of(view, new HashSet<>()), PlaceValues.of(view, config.options().places()));
  }

  @Override
  public int of(Relationship relationship) {
    String type = relationship.getType().name();
    TypeRule rule = config.relationships().ruleFor(type);
    long start = Ids.ofStart(relationship);
    long end = Ids.ofEnd(relationship);
    if (rule == null) {
      return fingerprint(start, end, type, Double.NaN, Double.NaN, List.of());
    }
    return fingerprint(
        start,
        end,
        type,
        weight(value(relationship, rule.objective()), rule.objective()),
        weight(value(relationship, rule.budget()), rule.budget()),
        KeywordSources.ofRelationship(relationship, config.options()));
  }
}
