package kor.snapshot.config;

import static java.util.Collections.disjoint;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import kor.snapshot.change.Change;
import kor.snapshot.change.Change.NodeEdits;
import kor.snapshot.change.Interest;

/**
 * The writes that can alter a route under a graph config. A new or deleted node without keywords,
 * stay or hours alters none but through its relationships.
 */
public final class ConfigInterest implements Interest {
  private final NodeRules nodes;
  private final RelationshipRules relationships;
  private final Set<String> nodeProperties = new HashSet<>();
  private final Set<String> linkTypes;
  private final Set<String> linkProperties;

  public ConfigInterest(GraphConfig config) {
    this.nodes = config.nodes();
    this.relationships = config.relationships();
    this.linkTypes = Set.copyOf(nodes.linkTypes());
    this.linkProperties = Set.copyOf(nodes.linkProperties());
    nodeProperties.addAll(nodes.keywordProperties());
    nodeProperties.addAll(config.options().places().properties());
  }

  @Override
  public Set<String> propertyKeys() {
    Set<String> keys = new HashSet<>(nodeProperties);
    keys.addAll(linkProperties);
    relationships.rulesInUse().flatMap(TypeRule::properties).forEach(keys::add);
    return keys;
  }

  @Override
  public boolean isTouchedBy(Change change) {
    NodeEdits kept = change.onKeptNodes;
    NodeEdits others = change.onNewOrDeletedNodes;
    return change.relationshipTypes.stream().anyMatch(this::isRead)
        || change.relationshipKeysByType.entrySet().stream().anyMatch(this::altersWeights)
        || altersMembers(kept)
        || altersPlaces(kept)
        || !disjoint(kept.keys(), linkProperties)
        || (nodes.labels().isEmpty() ? altersPlaces(others) : altersMembers(others));
  }

  private boolean isRead(String type) {
    return relationships.ruleFor(type) != null || linkTypes.contains(type);
  }

  private boolean altersWeights(Map.Entry<String, Set<String>> keysOfType) {
    TypeRule rule = relationships.ruleFor(keysOfType.getKey());
    return rule != null && rule.properties().anyMatch(keysOfType.getValue()::contains);
  }

  private boolean altersMembers(NodeEdits edits) {
    return !disjoint(edits.labels(), nodes.labels());
  }

  private boolean altersPlaces(NodeEdits edits) {
    return (nodes.keywordLabels() && !edits.labels().isEmpty())
        || !disjoint(edits.keys(), nodeProperties);
  }
}
