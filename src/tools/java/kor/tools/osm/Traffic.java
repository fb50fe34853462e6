package kor.tools.osm;

/**
 * How much traffic a walker has beside them. A sidewalk that is mapped as a footway of its own
 * would otherwise count as a path through a park.
 */
final class Traffic {
  private static final double HEARD_METRES = 30;
  private static final double SAMPLE_METRES = 20;
  private static final int MOST_SAMPLES = 100;

  private final Segments<Double> roads = new Segments<>();
  private final SegmentIndex index;

  Traffic(Extract extract) {
    extract.busyRoads.forEach((id, traffic) -> roads.addWay(extract, id, traffic));
    index = new SegmentIndex(roads, road -> true);
  }

  /** The mean along a straight piece of a way. */
  double along(Walkway way, Spot from, Spot to, double metres) {
    if (way.level() == Walkway.Level.ENCLOSED) {
      return way.traffic();
    }
    int samples = (int) Math.min(MOST_SAMPLES, 1 + metres / SAMPLE_METRES);
    double sum = 0;
    for (int sample = 0; sample < samples; sample++) {
      sum += Math.max(way.traffic(), at(from.towards(to, (sample + 0.5) / samples)));
    }
    return sum / samples;
  }

  private double at(Spot spot) {
    double[] loudest = {1};
    index.near(
        spot,
        HEARD_METRES,
        (road, share, metres) -> {
          double heard = 1 + (roads.way(road) - 1) * (1 - metres / HEARD_METRES);
          loudest[0] = Math.max(loudest[0], heard);
        });
    return loudest[0];
  }
}
