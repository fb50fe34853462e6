package kor.tools.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Tells where mountains are, by the few nodes that give their height. */
final class Relief {
  private static final Pattern METRES = Pattern.compile("(-?\\d{1,4}(\\.\\d+)?) ?m?");

  /** A summit is a mountain's if it stands so far above something within the valley's reach. */
  private static final double RISE_METRES = 600;

  private static final double VALLEY_METRES = 6_000;
  private static final double SLOPE_METRES = 1_500;

  record Height(Spot spot, double metres, boolean isSummit) {}

  private final HPRtree mountains = new HPRtree();

  Relief(List<Height> heights) {
    HPRtree all = new HPRtree();
    heights.forEach(height -> all.insert(new Envelope(height.spot().coordinate()), height));
    for (Height summit : heights) {
      if (summit.isSummit()
          && near(all, summit.spot(), VALLEY_METRES).stream()
              .anyMatch(other -> other.metres() <= summit.metres() - RISE_METRES)) {
        mountains.insert(new Envelope(summit.spot().coordinate()), summit);
      }
    }
  }

  static Optional<Height> heightOf(Spot spot, Tags node) {
    Matcher height = METRES.matcher(node.get("ele"));
    // A height of 0 is often a stand-in for none.
    if (!height.matches() || Double.parseDouble(height.group(1)) == 0) {
      return Optional.empty();
    }
    boolean isSummit = node.is("natural", "peak", "saddle", "volcano");
    return Optional.of(new Height(spot, Double.parseDouble(height.group(1)), isSummit));
  }

  boolean isOnAMountain(Spot spot) {
    return !near(mountains, spot, SLOPE_METRES).isEmpty();
  }

  private static List<Height> near(HPRtree heights, Spot spot, double metres) {
    List<Height> found = new ArrayList<>();
    heights.query(Footprint.at(spot).surroundings(metres), item -> found.add((Height) item));
    found.removeIf(height -> height.spot().metresTo(spot) > metres);
    return found;
  }
}
