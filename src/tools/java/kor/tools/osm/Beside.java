package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import kor.tools.osm.City.Street;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Names a path after the street that it runs along, or the park or square that it crosses. */
final class Beside {
  private static final double FARTHEST_METRES = 25;
  private static final double SAMPLE_METRES = 15;
  private static final int MOST_SAMPLES = 100;

  /** Of the widest angle between two lines that run along each other, about 30 degrees. */
  private static final double LEAST_COSINE = 0.86;

  private static final Set<String> PATHS =
      Kinds.words("footway, path, cycleway, pedestrian, steps, bridleway");
  private static final Set<String> STREETS =
      Kinds.words(
          "pedestrian, living_street, residential, service, unclassified, road, tertiary, secondary, primary, trunk");
  private static final Set<String> OPEN_SPACES = Kinds.words("park, garden, square");

  private final Segments<String> streets = new Segments<>();
  private final SegmentIndex index;
  private final HPRtree spaces = new HPRtree();

  Beside(Extract extract, List<Site> sites) {
    extract.streetNames.forEach((id, name) -> streets.addWay(extract, id, name));
    index = new SegmentIndex(streets, segment -> true);
    for (Site site : sites) {
      if (!site.name().isEmpty() && Kinds.anyOf(site.kinds(), OPEN_SPACES)) {
        spaces.insert(site.footprint().surroundings(0), site);
      }
    }
  }

  /** Whether a way gives its name to the paths along it, even if one may not walk on it. */
  static boolean isNamedStreet(Tags way) {
    return way.has("name")
        && STREETS.contains(way.get("highway").replace("_link", ""))
        && !way.is("tunnel", "yes");
  }

  /** The name that holds for at least half of an unnamed path. Empty if none does. */
  String nameOf(Street street) {
    Walkway way = street.way();
    if (!way.name().isEmpty() || !PATHS.contains(way.highway()) || way.has(Caution.TUNNEL)) {
      return "";
    }
    Map<String, Double> metresBeside = new TreeMap<>();
    LongList geometry = street.geometry();
    for (int i = 1; i < geometry.size(); i++) {
      Spot from = Spot.unpack(geometry.getLong(i - 1));
      Spot to = Spot.unpack(geometry.getLong(i));
      double metres = from.metresTo(to);
      int samples = (int) Math.min(MOST_SAMPLES, 1 + metres / SAMPLE_METRES);
      for (int sample = 0; sample < samples; sample++) {
        Spot spot = from.towards(to, (sample + 0.5) / samples);
        String name = streetAlong(spot, from.bearingTo(to));
        metresBeside.merge(
            name.isEmpty() ? spaceAround(spot) : name, metres / samples, Double::sum);
      }
    }
    return metresBeside.entrySet().stream()
        .filter(name -> name.getValue() >= street.weights().metres() / 2)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  private String streetAlong(Spot spot, double bearing) {
    String[] name = {""};
    double[] nearest = {Double.POSITIVE_INFINITY};
    index.near(
        spot,
        FARTHEST_METRES,
        (segment, share, metres) -> {
          double own = streets.along(segment, 0).bearingTo(streets.along(segment, 1));
          if (metres < nearest[0] && Math.abs(Math.cos(own - bearing)) >= LEAST_COSINE) {
            nearest[0] = metres;
            name[0] = streets.way(segment);
          }
        });
    return name[0];
  }

  /** The smallest, as a garden within a park. */
  private String spaceAround(Spot spot) {
    List<Site> around = new ArrayList<>();
    spaces.query(new Envelope(spot.coordinate()), item -> around.add((Site) item));
    return around.stream()
        .filter(site -> site.footprint().covers(spot))
        .min(Comparator.comparingDouble(Site::squareMetres))
        .map(Site::name)
        .orElse("");
  }
}
