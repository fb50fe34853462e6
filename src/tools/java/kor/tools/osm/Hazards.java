package kor.tools.osm;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kor.tools.osm.Roadside.Pavement;

/** Adds the cautions that depend on how long a way is, or on where it runs. */
final class Hazards {
  /** A shorter one is an underpass. */
  private static final double TUNNEL_METRES = 80;

  /** A shorter gap in a town is a bridge or a green. */
  private static final double COUNTRY_METRES = 300;

  private Hazards() {}

  static void mark(Segments<Walkway> segments, Extract extract) {
    markLong(segments, TUNNEL_METRES, Caution.TUNNEL, s -> segments.way(s).roadside().isTunnel());
    for (int segment = 0; segment < segments.size(); segment++) {
      Walkway way = segments.way(segment);
      if (way.has(Caution.TUNNEL) && way.roadside().pavement() != Pavement.THERE) {
        segments.set(segment, way.with(Caution.NO_PAVEMENT));
      }
    }
    BuiltUp town = new BuiltUp(extract);
    markLong(
        segments,
        COUNTRY_METRES,
        Caution.NO_PAVEMENT,
        segment ->
            segments.way(segment).roadside().pavement() == Pavement.UNKNOWN
                && segments.way(segment).traffic() > Walkway.BUSY
                && !town.holds(segments.along(segment, 0.5)));
  }

  /** Marks the segments that apply, where so many metres of them hang together. */
  private static void markLong(
      Segments<Walkway> segments, double metres, Caution caution, IntPredicate applies) {
    int[] chosen = IntStream.range(0, segments.size()).filter(applies).toArray();
    Islands runs = new Islands(segments.only(applies), way -> true);
    for (int i = 0; i < chosen.length; i++) {
      if (runs.metresAround(i) >= metres) {
        segments.set(chosen[i], segments.way(chosen[i]).with(caution));
      }
    }
  }
}
