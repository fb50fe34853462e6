package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kor.graph.GraphBuilder;
import kor.input.Options;
import kor.input.UserError;
import org.jspecify.annotations.Nullable;

/**
 * Which nodes count as places at a node nearby, if they have no relationship to travel.
 *
 * @param labels empty for none
 */
public record AttachRule(List<String> labels, double maxDistance) {
  static final String KEY = "attach";
  public static final List<String> KEYS = List.of("nodeLabels", "maxDistance");
  private static final double USUAL_DISTANCE = 100;

  static AttachRule parse(@Nullable Object map, LocationRules locations) {
    if (map == null) {
      return new AttachRule(List.of(), 0);
    }
    Options options = new Options("value of attach", map, KEYS);
    List<String> labels = options.names("nodeLabels", List.of());
    if (labels.isEmpty()) {
      throw UserError.argument("attach needs nodeLabels, as in {nodeLabels: ['Shop']}.");
    }
    if (!locations.isGiven()) {
      throw UserError.argument("attach needs to know where nodes are. " + LocationRules.HOW_TO_SET);
    }
    return new AttachRule(
        labels,
        options.number(
            "maxDistance", USUAL_DISTANCE, GraphBuilder::isWeight, "a number from 0 to 1e100"));
  }

  public boolean isGiven() {
    return !labels.isEmpty();
  }

  void describeIn(Map<String, @Nullable Object> config) {
    config.put(
        KEY,
        isGiven() ? new TreeMap<>(Map.of("nodeLabels", labels, "maxDistance", maxDistance)) : null);
  }
}
