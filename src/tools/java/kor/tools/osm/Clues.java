package kor.tools.osm;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a way's tags leave to {@link Hazards} and {@link Closures} to settle.
 *
 * @param isInvited whether {@code foot} expressly opens the way
 * @param isUngraded whether it is a path that nothing shows to be easy or hard
 * @param isTunnel however short, but not a passage through a building
 */
record Clues(Pavement pavement, boolean isInvited, boolean isUngraded, boolean isTunnel) {
  private static final Pattern SPEED = Pattern.compile("(\\d{1,3}) ?(mph)?.*");
  private static final double KILOMETRES_IN_A_MILE = 1.609;

  // In km/h.
  private static final int TOWN_SPEED = 50;
  private static final int COUNTRY_SPEED = 70;

  enum Pavement {
    /** Or the way is too quiet to need one. */
    THERE,
    /** Not tagged, on a road that is lit or slow, as in a town. */
    LIKELY,
    UNKNOWN,
    NONE
  }

  static Clues of(Tags tags, double traffic) {
    return new Clues(
        traffic < Walkway.BUSY ? Pavement.THERE : pavementOf(tags),
        tags.access("foot") == Tags.Access.OPEN,
        isUngraded(tags),
        tags.is("tunnel", "yes", "avalanche_protector") && !tags.has("indoor"));
  }

  private static boolean isUngraded(Tags tags) {
    return tags.is("highway", "path")
        && !tags.has("sac_scale")
        && !tags.has("wheelchair")
        && !tags.is("bicycle", "designated")
        && !tags.is(
            "surface", "asphalt", "paved", "concrete", "paving_stones", "compacted", "fine_gravel");
  }

  private static Pavement pavementOf(Tags tags) {
    List<String> sides =
        Stream.of("sidewalk", "sidewalk:both", "sidewalk:left", "sidewalk:right")
            .map(tags::get)
            .filter(value -> !value.isEmpty())
            .toList();
    if (sides.stream().anyMatch(side -> !side.equals("no") && !side.equals("none"))) {
      return Pavement.THERE;
    }
    // "None on the left" leaves the right side open.
    if (sides.size() > 1 || !(tags.get("sidewalk") + tags.get("sidewalk:both")).isEmpty()) {
      return Pavement.NONE;
    }
    double speed = speedOf(tags);
    if (speed > COUNTRY_SPEED || (speed == COUNTRY_SPEED && !tags.has("lit"))) {
      return Pavement.NONE;
    }
    return tags.has("lit") || speed <= TOWN_SPEED ? Pavement.LIKELY : Pavement.UNKNOWN;
  }

  /** NaN if it is not known. */
  private static double speedOf(Tags tags) {
    Matcher speed = SPEED.matcher(tags.get("maxspeed"));
    if (speed.matches()) {
      return Integer.parseInt(speed.group(1)) * (speed.group(2) == null ? 1 : KILOMETRES_IN_A_MILE);
    }
    String zone =
        Stream.of("maxspeed", "maxspeed:type", "source:maxspeed", "zone:traffic")
            .map(tags::get)
            .reduce("", String::concat);
    if (zone.contains("rural") || zone.contains("nsl") || tags.is("maxspeed", "none")) {
      return Double.POSITIVE_INFINITY;
    }
    return zone.contains("urban") ? TOWN_SPEED : Double.NaN;
  }
}
