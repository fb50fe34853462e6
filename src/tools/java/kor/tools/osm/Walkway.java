package kor.tools.osm;

import static java.util.Map.entry;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kor.tools.osm.Tags.Access;

/**
 * What a way's tags mean to someone on foot. docs/openstreetmap.md lists these rules.
 *
 * @param traffic 1 where there is none
 * @param discomfort what the way itself adds to that
 */
record Walkway(
    String highway,
    String surface,
    String name,
    Direction direction,
    double traffic,
    double discomfort,
    Level level,
    Clues clues,
    Set<Caution> cautions) {
  static final double METRES_PER_MINUTE = 80;

  /** From this traffic on, a road spoils the paths beside it. */
  static final double BUSY = 3;

  private static final Map<String, Double> TRAFFIC =
      Map.ofEntries(
          entry("footway", 1.0),
          entry("pedestrian", 1.0),
          entry("path", 1.0),
          entry("steps", 1.0),
          entry("track", 1.0),
          entry("bridleway", 1.0),
          entry("corridor", 1.0),
          entry("elevator", 1.0),
          entry("platform", 1.0),
          entry("cycleway", 1.2),
          entry("living_street", 1.2),
          entry("residential", 1.5),
          entry("service", 1.5),
          entry("unclassified", 2.0),
          entry("road", 2.0),
          entry("tertiary", 3.0),
          entry("secondary", 4.0),
          entry("primary", 5.0),
          entry("trunk", 6.0),
          entry("motorway", 6.0));
  private static final Set<String> NOT_BUILT =
      Set.of("", "no", "proposed", "planned", "construction", "abandoned", "razed");
  private static final Set<String> ROUGH =
      Set.of(
          "cobblestone",
          "unhewn_cobblestone",
          "pebblestone",
          "unpaved",
          "ground",
          "dirt",
          "earth",
          "grass",
          "mud",
          "sand",
          "rock");
  private static final Set<String> SOLID_BARRIERS =
      Set.of("wall", "fence", "hedge", "retaining_wall", "city_wall", "ditch");

  enum Direction {
    BOTH,
    FORWARD,
    BACKWARD
  }

  enum Level {
    STREET,
    /** A bridge or a platform, onto which no door opens. */
    APART,
    /** In a tunnel or indoors. */
    ENCLOSED
  }

  /** Empty if the way is not for walking. */
  static Optional<Walkway> of(Tags tags) {
    String highway = highwayOf(tags);
    if (NOT_BUILT.contains(highway) || !isOpen(tags, highway)) {
      return Optional.empty();
    }
    boolean isSteps = highway.equals("steps");
    double traffic = TRAFFIC.getOrDefault(roadClass(highway), 1.0);
    Level level = levelOf(tags, highway);
    double discomfort =
        (isSteps ? 1 : 0)
            + (level == Level.ENCLOSED ? 1 : 0)
            + (ROUGH.contains(tags.get("surface")) ? 0.5 : 0);
    Clues clues = Clues.of(tags, traffic);
    return Optional.of(
        new Walkway(
            highway.intern(),
            tags.get("surface").intern(),
            tags.get("name"),
            directionOf(tags),
            traffic,
            discomfort,
            level,
            clues,
            Caution.of(tags, clues)));
  }

  /** The traffic that is heard beside a way, whether or not one may walk on it. */
  static double trafficBeside(Tags tags) {
    return tags.is("tunnel", "yes") ? 1 : TRAFFIC.getOrDefault(roadClass(tags.get("highway")), 1.0);
  }

  /** Whether a node with these tags stops someone on foot. */
  static boolean isBarred(Tags node) {
    if (!node.has("barrier") || node.is("barrier", "kerb")) {
      return false;
    }
    if (node.is("locked", "yes") && node.access("foot") != Access.OPEN) {
      return true;
    }
    Access access = node.onFoot();
    return access == Access.CLOSED
        || (access == Access.UNSAID && SOLID_BARRIERS.contains(node.get("barrier")));
  }

  boolean isSteps() {
    return highway.equals("steps");
  }

  /** Whether a pram or a wheelchair gets along it. */
  boolean isStepFree() {
    return !isSteps() && !has(Caution.NO_WHEELCHAIR);
  }

  double metresPerMinute() {
    return isSteps() || has(Caution.MOUNTAIN_PATH) ? METRES_PER_MINUTE / 2 : METRES_PER_MINUTE;
  }

  boolean isRoad() {
    return traffic > 1;
  }

  /** A trunk road without a pavement, or such a tunnel of any main road. */
  boolean isDangerous() {
    return has(Caution.NO_PAVEMENT)
        && !clues.isInvited()
        && (has(Caution.TUNNEL) || roadClass(highway).equals("trunk"));
  }

  boolean has(Caution caution) {
    return cautions.contains(caution);
  }

  double discomfortWithCautions() {
    return discomfort + cautions.stream().mapToDouble(caution -> caution.discomfort).sum();
  }

  Walkway with(Caution caution) {
    Set<Caution> more = EnumSet.of(caution);
    more.addAll(cautions);
    return changed(highway, discomfort, more);
  }

  Walkway worseBy(double more) {
    return changed(highway, discomfort + more, cautions);
  }

  Walkway asSteps() {
    return changed("steps", discomfort + 1, cautions);
  }

  private Walkway changed(String newHighway, double newDiscomfort, Set<Caution> newCautions) {
    return new Walkway(
        newHighway, surface, name, direction, traffic, newDiscomfort, level, clues, newCautions);
  }

  boolean isOneWay() {
    return direction != Direction.BOTH;
  }

  /** Whether one relationship can stand for both. */
  boolean joins(Walkway other) {
    return highway.equals(other.highway)
        && surface.equals(other.surface)
        && name.equals(other.name)
        && cautions.equals(other.cautions)
        && isOneWay() == other.isOneWay();
  }

  private static String highwayOf(Tags tags) {
    if (!tags.get("highway").isEmpty()) {
      return tags.get("highway");
    }
    if (tags.is("railway", "platform")) {
      return "platform";
    }
    return tags.is("man_made", "pier") ? "footway" : "";
  }

  private static String roadClass(String highway) {
    return highway.replace("_link", "");
  }

  private static boolean isOpen(Tags tags, String highway) {
    boolean needsClimbing =
        tags.get("sac_scale").endsWith("alpine_hiking") || highway.equals("via_ferrata");
    boolean isShut = tags.is("foot:forward", "no") && tags.is("foot:backward", "no");
    if (needsClimbing || isShut || tags.onFoot() == Access.CLOSED) {
      return false;
    }
    boolean isForCars = highway.startsWith("motorway") || tags.is("motorroad", "yes");
    return tags.access("foot") == Access.OPEN
        || (TRAFFIC.containsKey(roadClass(highway)) && !isForCars);
  }

  /** A plain {@code oneway} binds only vehicles. */
  private static Direction directionOf(Tags tags) {
    if (tags.is("oneway:foot", "yes", "true", "1")
        || tags.is("conveying", "forward")
        || tags.is("foot:backward", "no")) {
      return Direction.FORWARD;
    }
    boolean isBackward =
        tags.is("oneway:foot", "-1", "reverse")
            || tags.is("conveying", "backward")
            || tags.is("foot:forward", "no");
    return isBackward ? Direction.BACKWARD : Direction.BOTH;
  }

  private static Level levelOf(Tags tags, String highway) {
    if (tags.is("tunnel", "yes") || tags.has("indoor") || highway.equals("corridor")) {
      return Level.ENCLOSED;
    }
    boolean isApart =
        tags.has("bridge")
            || highway.equals("platform")
            || !tags.is("level", "", "0")
            || tags.get("layer").startsWith("-");
    return isApart ? Level.APART : Level.STREET;
  }
}
