package kor.tools.osm;

import java.util.EnumSet;
import java.util.Set;

/** What a walker should be told about a street. */
enum Caution {
  MOUNTAIN_PATH("mountain path", 3),
  TUNNEL("tunnel", 1),
  NO_PAVEMENT("no pavement", 3),
  NO_WHEELCHAIR("no wheelchair", 0);

  final String label;

  /** What it adds to the factor of unpleasantness. */
  final double discomfort;

  Caution(String label, double discomfort) {
    this.label = label;
    this.discomfort = discomfort;
  }

  /** Those that a way's tags settle. {@link Hazards} adds those that depend on where it runs. */
  static Set<Caution> of(Tags way, Clues clues) {
    Set<Caution> cautions = EnumSet.noneOf(Caution.class);
    if (isMountainPath(way)) {
      cautions.add(MOUNTAIN_PATH);
    }
    if (clues.pavement() == Clues.Pavement.NONE) {
      cautions.add(NO_PAVEMENT);
    }
    boolean isImpassable =
        isMountainPath(way)
            || (way.is("highway", "steps") && way.has("conveying"))
            || way.is("smoothness", "very_bad", "horrible", "very_horrible", "impassable")
            || way.is("surface", "stepping_stones", "rock", "sand", "mud")
            || way.is("ford", "yes", "stepping_stones");
    if (barsWheelchairs(way, isImpassable)) {
      cautions.add(NO_WHEELCHAIR);
    }
    return Set.copyOf(cautions);
  }

  static boolean isStep(Tags node) {
    return node.is("highway", "steps") || node.is("barrier", "step", "steps");
  }

  /** A shop that is a node of the street says nothing about the street. */
  static boolean stopsWheelchairs(Tags node) {
    boolean isPassed =
        node.has("barrier")
            || node.has("kerb")
            || node.has("entrance")
            || node.has("door")
            || node.is("highway", "crossing", "elevator", "ladder");
    boolean isImpassable =
        node.is("barrier", "stile", "turnstile", "full-height_turnstile", "kissing_gate", "log")
            || node.is("highway", "ladder");
    return isPassed && barsWheelchairs(node, isImpassable);
  }

  private static boolean barsWheelchairs(Tags tags, boolean isImpassable) {
    return tags.is("wheelchair", "no")
        || (isImpassable && !tags.is("wheelchair", "yes", "designated", "limited"));
  }

  private static boolean isMountainPath(Tags way) {
    if (way.has("sac_scale")) {
      return way.get("sac_scale").contains("mountain_hiking");
    }
    return way.is("highway", "path", "footway")
        && (way.get("mtb:scale").matches("[3-6].?")
            || way.has("assisted_trail")
            || way.has("safety_rope")
            || way.has("rungs")
            || way.has("ladder"));
  }
}
