package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import kor.input.Options;
import kor.input.UserError;
import kor.input.Values;
import org.jspecify.annotations.Nullable;

/**
 * Which nodes a snapshot holds, and where their keywords are.
 *
 * @param labels empty for every node
 */
public record NodeRules(
    List<String> labels,
    List<String> keywordProperties,
    boolean keywordLabels,
    List<KeywordLink> links) {
  static final List<String> KEYS =
      List.of("nodeLabels", "keywordProperties", "keywordLabels", "keywordRelationships");

  static NodeRules parse(Options options) {
    List<String> labels = options.names("nodeLabels", List.of());
    if (labels.isEmpty() && options.get("nodeLabels") != null) {
      throw UserError.argument("nodeLabels is empty. Name a label, or leave it out for all nodes.");
    }
    return new NodeRules(
        labels,
        options.names("keywordProperties", List.of("keywords")),
        options.flag("keywordLabels"),
        Values.items(options.get("keywordRelationships")).stream()
            .map(KeywordLink::parse)
            .distinct()
            .toList());
  }

  List<String> linkTypes() {
    return links.stream().map(KeywordLink::type).toList();
  }

  List<String> linkProperties() {
    return links.stream().flatMap(link -> link.properties().stream()).toList();
  }

  void describeIn(Map<String, @Nullable Object> config) {
    config.put("nodeLabels", labels.isEmpty() ? null : labels);
    config.put("keywordProperties", keywordProperties);
    config.put("keywordLabels", keywordLabels);
    config.put("keywordRelationships", links.stream().map(KeywordLink::toMap).toList());
  }
}
