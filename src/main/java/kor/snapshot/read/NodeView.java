package kor.snapshot.read;

import java.util.function.Function;
import java.util.function.Supplier;
import kor.snapshot.platform.Ids;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * A node whose properties may have been read already.
 *
 * @param entity for its labels and links; it may cost a look-up
 */
record NodeView(long id, Function<String, @Nullable Object> properties, Supplier<Node> entity) {
  static NodeView of(Node node) {
    return new NodeView(Ids.of(node), key -> node.getProperty(key, null), () -> node);
  }

  @Nullable Object value(@Nullable String property) {
    return property == null ? null : properties.apply(property);
  }
}
