package kor.snapshot.read;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import kor.snapshot.config.PlaceRules;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** A node's stay and opening hours as they are stored. */
record PlaceValues(@Nullable Object stay, @Nullable Object hours) {

  static PlaceValues of(Node node, PlaceRules rules) {
    return new PlaceValues(value(node, rules.stayProperty()), value(node, rules.hoursProperty()));
  }

  private static @Nullable Object value(Node node, @Nullable String property) {
    return property == null ? null : node.getProperty(property, null);
  }

  int fingerprint() {
    return HashCommon.murmurHash3(Arrays.deepHashCode(new Object[] {stay, hours}));
  }
}
