package kor.snapshot.config;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kor.input.Options;
import kor.input.UserError;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;

/**
 * Keywords that a node takes from the category or tag nodes it is linked to.
 *
 * @param direction as seen from the node that gets the keywords
 */
public record KeywordLink(String type, Direction direction, List<String> properties) {
  public static final List<String> KEYS = List.of("type", "direction", "property");

  static KeywordLink parse(@Nullable Object map) {
    Options options = new Options("item of keywordRelationships", map, KEYS);
    String type = options.text("type", "");
    if (type.isEmpty()) {
      throw UserError.argument(
          "Each item of keywordRelationships needs a type, as in"
              + " {type: 'IN_CATEGORY', direction: 'OUTGOING', property: 'name'}.");
    }
    return new KeywordLink(
        type,
        options.choice("direction", Direction.OUTGOING, Direction::name),
        options.names("property", List.of("name")));
  }

  Map<String, Object> toMap() {
    return new TreeMap<>(
        Map.of("type", type, "direction", direction.name(), "property", properties));
  }
}
