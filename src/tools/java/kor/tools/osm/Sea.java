package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongAVLTreeSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * The sea, which OpenStreetMap maps only as a coastline with the land on its left. A face of the
 * {@link Frame} is sea if the coast says so all around it and no roads lie in it. Any other is left
 * as land.
 */
final class Sea {
  private static final double MARGIN = 0.3;

  /** The share of a face's coast that may disagree, such as a rock drawn the wrong way round. */
  private static final double MOST_DISSENT = 0.05;

  private final LongSet ways = new LongAVLTreeSet();

  void addWay(long id, Tags tags) {
    if (tags.is("natural", "coastline")) {
      ways.add(id);
    }
  }

  List<Map<String, Object>> rows(Extract extract, DryLand dryLand) {
    List<LineString> lines = new ArrayList<>();
    ways.longStream().forEach(way -> lines.addAll(Outline.linesOf(way, extract)));
    if (lines.isEmpty()) {
      return List.of();
    }
    Set<Coordinate> firsts = new HashSet<>();
    Set<Coordinate> lasts = new HashSet<>();
    for (LineString line : lines) {
      firsts.add(line.getStartPoint().getCoordinate());
      lasts.add(line.getEndPoint().getCoordinate());
    }
    Geometry coast = Outline.SHAPES.buildGeometry(lines);
    Set<LineSegment> withSeaOnRight = new HashSet<>(Frame.segmentsOf(coast));
    Frame frame = Frame.around(dryLand.extent(), lines, MARGIN);

    List<Map<String, Object>> rows = new ArrayList<>();
    for (Polygon face : frame.faces(lines, except(lasts, firsts), except(firsts, lasts))) {
      if (isSeaward(face, withSeaOnRight) && dryLand.allows(Layer.SEA, face)) {
        Layer.SEA.row(face).ifPresent(rows::add);
      }
    }
    // The line still tells where the water begins if the sea could not be filled.
    Layer.SHORE.row(coast).ifPresent(rows::add);
    rows.add(
        Layer.HORIZON.row(Stream.of(frame.known(), frame.outer()).flatMap(Sea::corners).toList()));
    return rows;
  }

  private static List<Coordinate> except(Set<Coordinate> these, Set<Coordinate> those) {
    return these.stream().filter(at -> !those.contains(at)).sorted().toList();
  }

  private static boolean isSeaward(Polygon face, Set<LineSegment> withSeaOnRight) {
    double sea = 0;
    double land = 0;
    // A normalised polygon lies on the right of each of its rings.
    for (LineSegment edge : Frame.segmentsOf(face.norm())) {
      sea += withSeaOnRight.contains(edge) ? edge.getLength() : 0;
      land += withSeaOnRight.contains(new LineSegment(edge.p1, edge.p0)) ? edge.getLength() : 0;
    }
    return land < MOST_DISSENT * sea;
  }

  private static Stream<Spot> corners(Envelope box) {
    return Stream.of(
        Spot.ofDegrees(box.getMinY(), box.getMinX()), Spot.ofDegrees(box.getMaxY(), box.getMaxX()));
  }
}
