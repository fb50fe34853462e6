package kor.tools.osm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kor.tools.osm.Clues.Pavement;

/** Adds the cautions that depend on how long a way is, or on where it runs. */
final class Hazards {
  /** A shorter one is an underpass. */
  private static final double TUNNEL_METRES = 80;

  /** A shorter gap in a town is a bridge or a green. */
  private static final double COUNTRY_METRES = 300;

  private Hazards() {}

  static void mark(Segments<Walkway> segments, Extract extract) {
    markLong(segments, TUNNEL_METRES, s -> segments.way(s).clues().isTunnel(), Caution.TUNNEL);
    for (int segment = 0; segment < segments.size(); segment++) {
      Walkway way = segments.way(segment);
      if (way.has(Caution.TUNNEL) && way.clues().pavement() != Pavement.THERE) {
        segments.set(segment, way.with(Caution.NO_PAVEMENT));
      }
    }
    BuiltUp town = new BuiltUp(extract);
    IntPredicate isCountryRoad =
        segment ->
            segments.way(segment).clues().pavement() == Pavement.UNKNOWN
                && segments.way(segment).traffic() > Walkway.BUSY
                && !town.holds(segments.along(segment, 0.5));
    markLong(segments, COUNTRY_METRES, isCountryRoad, Caution.NO_PAVEMENT);
    Relief relief = new Relief(extract.heights);
    IntPredicate isHighPath =
        segment ->
            segments.way(segment).clues().isUngraded()
                && !town.holds(segments.along(segment, 0.5))
                && relief.isOnAMountain(segments.along(segment, 0.5));
    markLong(segments, COUNTRY_METRES, isHighPath, Caution.MOUNTAIN_PATH, Caution.NO_WHEELCHAIR);
  }

  /** Marks the segments that apply, where so many metres of them hang together. */
  private static void markLong(
      Segments<Walkway> segments, double metres, IntPredicate applies, Caution... cautions) {
    int[] chosen = IntStream.range(0, segments.size()).filter(applies).toArray();
    Islands runs =
        new Islands(segments.only(s -> Arrays.binarySearch(chosen, s) >= 0), way -> true);
    for (int i = 0; i < chosen.length; i++) {
      if (runs.metresAround(i) >= metres) {
        for (Caution caution : cautions) {
          segments.set(chosen[i], segments.way(chosen[i]).with(caution));
        }
      }
    }
  }
}
