package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.Long2BooleanAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2BooleanMap;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * The roads on the ground. They show when a guess at a clipped outline has taken the wrong side.
 */
final class DryLand {
  /** A few may be jetties, or bridges that lack their tag. */
  private static final double MOST_WET_SHARE = 0.01;

  /** In a region, that share would be a whole town. */
  private static final int MOST_WET_ROADS = 30;

  /** Whether houses stand along each. Other roads also run through woods and parks. */
  private final Long2BooleanMap roads = new Long2BooleanAVLTreeMap();

  private final List<Coordinate> onRoads = new ArrayList<>();
  private final List<Coordinate> amongHouses = new ArrayList<>();
  private final Envelope extent = new Envelope();

  void addWay(long id, Tags tags) {
    boolean hasHouses = tags.is("highway", "residential", "living_street");
    boolean isRoad =
        hasHouses
            || tags.is("highway", "unclassified", "tertiary", "secondary", "primary", "track");
    if (isRoad && !tags.has("bridge") && !tags.has("tunnel") && !tags.has("ice_road")) {
      roads.put(id, hasHouses);
    }
  }

  /** Takes a node from the middle of each road, once the file is read. */
  void locate(Extract extract) {
    for (Long2BooleanMap.Entry road : roads.long2BooleanEntrySet()) {
      for (LongList nodes : extract.stretchesOf(road.getLongKey())) {
        Coordinate middle = extract.spotOf(nodes.getLong(nodes.size() / 2)).coordinate();
        onRoads.add(middle);
        if (road.getBooleanValue()) {
          amongHouses.add(middle);
        }
        nodes.longStream().forEach(n -> extent.expandToInclude(extract.spotOf(n).coordinate()));
      }
    }
  }

  Envelope extent() {
    return extent.copy();
  }

  boolean allows(Layer layer, Geometry area) {
    List<Coordinate> signs = layer == Layer.SEA || layer == Layer.WATER ? onRoads : amongHouses;
    return count(signs, area) <= Math.min(MOST_WET_ROADS, MOST_WET_SHARE * signs.size());
  }

  long roadsIn(Geometry area) {
    return count(onRoads, area);
  }

  private static long count(List<Coordinate> spots, Geometry area) {
    Envelope box = area.getEnvelopeInternal();
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(area);
    return spots.stream()
        .filter(at -> box.contains(at) && locator.locate(at) == Location.INTERIOR)
        .count();
  }
}
