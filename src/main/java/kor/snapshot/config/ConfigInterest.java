package kor.snapshot.config;

import static java.util.Collections.disjoint;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import kor.snapshot.change.Backlog;
import kor.snapshot.change.Change;
import kor.snapshot.change.Change.NodeEdits;
import kor.snapshot.change.Interest;
import org.jspecify.annotations.Nullable;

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
    return change.newOrDeletedRelationships.keySet().stream().anyMatch(this::isRead)
        || change.editedRelationships.entrySet().stream().anyMatch(this::altersWeights)
        || altersMembers(kept)
        || altersPlaces(kept)
        || !disjoint(kept.keys().keySet(), linkProperties)
        || (nodes.labels().isEmpty() ? altersPlaces(others) : altersMembers(others));
  }

  @Override
  public void collect(Change change, Backlog backlog) {
    change.newOrDeletedRelationships.forEach(
        (type, written) -> {
          if (relationships.ruleFor(type) != null) {
            collect(written, backlog);
          }
          if (linkTypes.contains(type)) {
            backlog.add(backlog.nodes, written.ends());
          }
        });
    change.editedRelationships.forEach(
        (type, byKey) -> {
          TypeRule rule = relationships.ruleFor(type);
          if (rule != null) {
            rule.properties().distinct().forEach(key -> collect(byKey.get(key), backlog));
          }
        });
    NodeEdits kept = change.onKeptNodes;
    for (String label : nodes.keywordLabels() ? kept.labels().keySet() : nodes.labels()) {
      backlog.add(backlog.nodes, kept.labels().get(label));
    }
    nodeProperties.forEach(key -> backlog.add(backlog.nodes, kept.keys().get(key)));
    linkProperties.forEach(key -> backlog.add(backlog.categories, kept.keys().get(key)));
    if (nodes.labels().isEmpty()) {
      backlog.add(backlog.nodes, change.createdNodes);
      backlog.add(backlog.nodes, change.deletedNodes);
    }
    for (String label : nodes.labels()) {
      backlog.add(backlog.nodes, change.onNewOrDeletedNodes.labels().get(label));
    }
  }

  private static void collect(Change.@Nullable Relationships written, Backlog backlog) {
    if (written != null) {
      backlog.add(backlog.relationships, written.ids());
      backlog.add(backlog.ends, written.ends());
    }
  }

  private boolean isRead(String type) {
    return relationships.ruleFor(type) != null || linkTypes.contains(type);
  }

  private boolean altersWeights(Map.Entry<String, Map<String, Change.Relationships>> keysOfType) {
    TypeRule rule = relationships.ruleFor(keysOfType.getKey());
    return rule != null && rule.properties().anyMatch(keysOfType.getValue()::containsKey);
  }

  private boolean altersMembers(NodeEdits edits) {
    return !disjoint(edits.labels().keySet(), nodes.labels());
  }

  private boolean altersPlaces(NodeEdits edits) {
    return (nodes.keywordLabels() && !edits.labels().isEmpty())
        || !disjoint(edits.keys().keySet(), nodeProperties);
  }
}
