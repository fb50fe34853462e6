package kor.snapshot.config;

import static java.util.Collections.disjoint;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kor.snapshot.change.Backlog;
import kor.snapshot.change.Change;
import kor.snapshot.change.Change.NodeEdits;
import kor.snapshot.change.Interest;
import org.jspecify.annotations.Nullable;

/**
 * The writes that can alter a route under a graph config. A new or deleted node without keywords,
 * stay, hours or location alters none but through its relationships.
 */
public final class ConfigInterest implements Interest {
  private final NodeRules nodes;
  private final RelationshipRules relationships;
  private final Set<String> nodeProperties = new HashSet<>();
  private final List<String> labels;
  private final List<String> relationshipKeywords;
  private final Set<String> linkTypes;
  private final Set<String> linkProperties;

  public ConfigInterest(GraphConfig config) {
    this.nodes = config.nodes();
    this.labels = config.decidingLabels();
    this.relationshipKeywords = config.options().relationshipKeywordProperties();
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
    relationships.rulesInUse().flatMap(this::propertiesOf).forEach(keys::add);
    return keys;
  }

  @Override
  public boolean isTouchedBy(Change change) {
    NodeEdits kept = change.onKeptNodes;
    NodeEdits others = change.onNewOrDeletedNodes;
    return change.newOrDeletedRelationships.keySet().stream().anyMatch(this::isRead)
        || change.editedRelationships.entrySet().stream().anyMatch(this::altersEdges)
        || altersMembers(kept)
        || altersPlaces(kept)
        || !disjoint(kept.keys().keySet(), linkProperties)
        || altersMembers(others)
        || (nodes.labels().isEmpty() && altersPlaces(others));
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
            propertiesOf(rule).distinct().forEach(key -> collect(byKey.get(key), backlog));
          }
        });
    NodeEdits kept = change.onKeptNodes;
    for (String label : nodes.keywordLabels() ? kept.labels().keySet() : labels) {
      backlog.add(backlog.nodes, kept.labels().get(label));
    }
    nodeProperties.forEach(key -> backlog.add(backlog.nodes, kept.keys().get(key)));
    linkProperties.forEach(key -> backlog.add(backlog.categories, kept.keys().get(key)));
    if (nodes.labels().isEmpty()) {
      backlog.add(backlog.nodes, change.createdNodes);
      backlog.add(backlog.nodes, change.deletedNodes);
    }
    for (String label : labels) {
      backlog.add(backlog.nodes, change.onNewOrDeletedNodes.labels().get(label));
    }
  }

  private static void collect(Change.@Nullable Relationships written, Backlog backlog) {
    if (written != null) {
      backlog.add(backlog.relationships, written.ids());
      backlog.add(backlog.ends, written.ends());
    }
  }

  private Stream<String> propertiesOf(TypeRule rule) {
    return Stream.concat(rule.properties(), relationshipKeywords.stream());
  }

  private boolean isRead(String type) {
    return relationships.ruleFor(type) != null || linkTypes.contains(type);
  }

  private boolean altersEdges(Map.Entry<String, Map<String, Change.Relationships>> keysOfType) {
    TypeRule rule = relationships.ruleFor(keysOfType.getKey());
    return rule != null && propertiesOf(rule).anyMatch(keysOfType.getValue()::containsKey);
  }

  private boolean altersMembers(NodeEdits edits) {
    return !disjoint(edits.labels().keySet(), labels);
  }

  private boolean altersPlaces(NodeEdits edits) {
    return (nodes.keywordLabels() && !edits.labels().isEmpty())
        || !disjoint(edits.keys().keySet(), nodeProperties);
  }
}
