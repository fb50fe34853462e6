package kor.snapshot.read;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import kor.input.Coordinates;
import kor.snapshot.config.LocationRules;
import kor.snapshot.config.PlaceRules;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.spatial.Point;

/** A node's stay, opening hours and location as they are stored, and whether it may be attached. */
record PlaceValues(
    @Nullable Object stay,
    @Nullable Object hours,
    @Nullable Coordinates coordinates,
    boolean isAttachable) {
  static PlaceValues of(Node node, PlaceRules rules) {
    return new PlaceValues(
        value(node, rules.stayProperty()),
        value(node, rules.hoursProperty()),
        coordinates(node, rules.locations()),
        hasAny(node, rules.attach().labels()));
  }

  static boolean hasAny(Node node, List<String> labels) {
    for (String label : labels) {
      if (node.hasLabel(Label.label(label))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Coordinates coordinates(Node node, LocationRules rules) {
    Object point = value(node, rules.point());
    if (point instanceof Point stored) {
      return Coordinates.of(stored);
    }
    Object latitude = value(node, rules.latitude());
    Object longitude = value(node, rules.longitude());
    // Any other value in place of a point comes out as unusable.
    return point == null && latitude == null && longitude == null
        ? null
        : Coordinates.ofDegrees(latitude, longitude);
  }

  private static @Nullable Object value(Node node, @Nullable String property) {
    return property == null ? null : node.getProperty(property, null);
  }

  int fingerprint() {
    return HashCommon.murmurHash3(Arrays.deepHashCode(new Object[] {stay, hours, coordinates}));
  }
}
