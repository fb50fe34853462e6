package kor.snapshot.read.warning;

import java.util.List;
import kor.input.Coordinates;
import kor.input.Text;
import kor.snapshot.config.LocationRules;
import org.jspecify.annotations.Nullable;

/** What a node has for a location. */
public enum LocationKind {
  MISSING,
  GEOGRAPHIC,
  CARTESIAN,
  UNUSABLE,
  /** Unusable, but not with latitude and longitude swapped. */
  SWAPPED;

  public static LocationKind of(@Nullable Coordinates stored) {
    if (stored == null) {
      return MISSING;
    }
    if (!stored.isUsable()) {
      return stored.isUsableIfSwapped() ? SWAPPED : UNUSABLE;
    }
    return stored.isGeographic() ? GEOGRAPHIC : CARTESIAN;
  }

  long countIn(Kinds<NodeTraits> nodes) {
    return nodes.count(kind -> kind.locationKind() == this);
  }

  public static void warn(LocationRules rules, Kinds<NodeTraits> nodes, List<String> warnings) {
    if (!rules.isGiven()) {
      return;
    }
    String properties = Text.list(rules.properties());
    long swapped = SWAPPED.countIn(nodes);
    long unusable = swapped + UNUSABLE.countIn(nodes);
    long geographic = GEOGRAPHIC.countIn(nodes);
    long cartesian = CARTESIAN.countIn(nodes);
    if (unusable > 0) {
      warnings.add(
          "%s no usable location in %s, which must hold %s.%s"
              .formatted(
                  unusable == 1 ? "1 node has" : unusable + " nodes have",
                  properties,
                  rules.point() == null ? "degrees, within 90 and within 180" : "a point",
                  swapped == 0
                      ? ""
                      : " Latitude and longitude seem to be swapped in %d.".formatted(swapped)));
    } else if (geographic + cartesian == 0) {
      warnings.add(
          "No selected node has a location in %s, so no point can be used.".formatted(properties));
    }
    if (geographic > 0 && cartesian > 0) {
      warnings.add(
          "%s mixes %d WGS 84 points with %d Cartesian ones. A point is near only those of its own kind."
              .formatted(properties, geographic, cartesian));
    }
  }
}
