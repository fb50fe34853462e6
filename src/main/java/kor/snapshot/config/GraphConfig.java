package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kor.input.BudgetUnit;
import kor.input.Options;
import org.jspecify.annotations.Nullable;

/**
 * A checked graph config.
 *
 * @param namesKeywordProperties whether the user chose them, so that they have to exist
 */
public record GraphConfig(
    NodeRules nodes,
    RelationshipRules relationships,
    SnapshotOptions options,
    Refresh refresh,
    long maxStaleMillis,
    boolean namesKeywordProperties) {

  public static final List<String> KEYS =
      Stream.of(
              List.of("relationshipTypes"),
              TypeRule.KEYS,
              List.of("objectiveTransform"),
              NodeRules.KEYS,
              SnapshotOptions.KEYS,
              List.of("refresh", "maxStaleMillis"))
          .flatMap(List::stream)
          .toList();

  /** What a query does when the data has changed. */
  public enum Refresh {
    AUTO,
    MANUAL
  }

  public static GraphConfig parse(@Nullable Object map) {
    Options options = new Options("graph config", map, KEYS);
    NodeRules nodes = NodeRules.parse(options);
    SnapshotOptions snapshot = SnapshotOptions.parse(options);
    return new GraphConfig(
        nodes,
        RelationshipRules.parse(options, nodes.linkTypes(), snapshot.budgetUnit()),
        snapshot,
        options.choice("refresh", Refresh.AUTO),
        options.millis("maxStaleMillis", 0, 0),
        options.get("keywordProperties") != null);
  }

  /** The labels of the nodes that the snapshot holds, in the order of reading; empty for all. */
  public List<String> heldLabels() {
    return nodes.labels().isEmpty() ? List.of() : decidingLabels();
  }

  /** The labels that decide whether a node is travelled or attached. */
  List<String> decidingLabels() {
    return Stream.concat(nodes.labels().stream(), options.places().attach().labels().stream())
        .distinct()
        .toList();
  }

  /** Equal for configs that make the same snapshot, with the same warnings. */
  public List<Object> identity() {
    Map<String, @Nullable Object> config = toMap();
    config.put(BudgetUnit.KEY, String.valueOf(options.budgetUnit().describe()));
    return List.of(
        config,
        namesKeywordProperties,
        relationships.rulesInUse().map(rule -> rule.budget().fallbackIsDuration()).toList());
  }

  /** Every key with its value in force, in an order that does not depend on the user's. */
  public Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> config = options.toMap();
    nodes.describeIn(config);
    relationships.describeIn(config);
    config.put("refresh", Options.lowerCase(refresh));
    config.put("maxStaleMillis", maxStaleMillis);
    return config;
  }
}
