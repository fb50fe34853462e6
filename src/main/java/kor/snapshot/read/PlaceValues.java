package kor.snapshot.read;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import kor.input.Coordinates;
import kor.input.PrintedList;
import kor.input.Values;
import kor.snapshot.config.LocationRules;
import kor.snapshot.config.PlaceRules;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.spatial.Point;

/** A node's stay, opening hours and location as they are stored, and whether it may be attached. */
record PlaceValues(
    @Nullable Object stay,
    @Nullable Object hours,
    @Nullable Coordinates coordinates,
    boolean isAttachable) {
  static PlaceValues of(NodeView node, PlaceRules rules) {
    return new PlaceValues(
        unlessBlank(node.value(rules.stayProperty())),
        hoursOf(node.value(rules.hoursProperty())),
        coordinates(node, rules.locations()),
        hasAny(node, rules.attach().labels()));
  }

  /** An empty cell of a table says nothing, rather than something unreadable. */
  private static @Nullable Object unlessBlank(@Nullable Object stored) {
    return stored instanceof String text && text.isBlank() ? null : stored;
  }

  /** A printed list stands for the list that it was. */
  private static @Nullable Object hoursOf(@Nullable Object stored) {
    List<?> entries =
        stored instanceof String text ? PrintedList.items(text) : Values.asList(stored);
    if (entries == null) {
      return unlessBlank(stored);
    }
    return entries.stream().allMatch(entry -> unlessBlank(entry) == null) ? null : entries;
  }

  /** Null unless the hours are a string or a list of strings. */
  @Nullable List<String> hoursTexts() {
    if (hours instanceof String text) {
      return List.of(text);
    }
    List<?> entries = Values.asList(hours);
    return entries != null && entries.stream().allMatch(String.class::isInstance)
        ? entries.stream().map(String.class::cast).toList()
        : null;
  }

  static boolean hasAny(NodeView node, List<String> labels) {
    for (String label : labels) {
      if (node.entity().get().hasLabel(Label.label(label))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Coordinates coordinates(NodeView node, LocationRules rules) {
    Object point = node.value(rules.point());
    if (point instanceof Point stored) {
      return Coordinates.of(stored);
    }
    Object latitude = node.value(rules.latitude());
    Object longitude = node.value(rules.longitude());
    // Any other value in place of a point comes out as unusable.
    return point == null && latitude == null && longitude == null
        ? null
        : Coordinates.ofDegrees(latitude, longitude);
  }

  int fingerprint() {
    return HashCommon.murmurHash3(Arrays.deepHashCode(new Object[] {stay, hours, coordinates}));
  }
}
