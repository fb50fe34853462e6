package kor.tools.osm;

import static kor.tools.osm.Outline.SHAPES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A lake or a wide river whose far shore is not in the file. A shore has no direction, so the roads
 * tell which side is land, and from there land and water take turns.
 */
final class OpenWater {
  /** How far the water is drawn beyond the roads, as a share of their extent. */
  private static final double MARGIN = 0.1;

  private OpenWater() {}

  /** Empty if the roads do not tell. */
  static Optional<Geometry> beside(List<LineString> shore, DryLand dryLand) {
    List<Coordinate> ends = LooseEnds.of(shore);
    List<Polygon> faces = Frame.around(dryLand.extent(), shore, MARGIN).faces(shore, ends, ends);
    Envelope near = dryLand.extent();
    near.expandBy(MARGIN * near.maxExtent());
    return faces.stream()
        .filter(face -> dryLand.roadsIn(face) > 0)
        .max(Comparator.comparingLong(dryLand::roadsIn))
        .map(land -> across(faces.indexOf(land), faces))
        .filter(water -> !water.isEmpty())
        .map(water -> OverlayNGRobust.union(water))
        .map(all -> OverlayNGRobust.overlay(all, SHAPES.toGeometry(near), OverlayNG.INTERSECTION))
        .map(Outline::polygonsOf)
        .filter(water -> !water.isEmpty());
  }

  /** The faces that lie an odd number of shores away from the land. */
  private static List<Geometry> across(int land, List<Polygon> faces) {
    // A normalised polygon lies on the right of its rings, so its neighbour has the edge reversed.
    Map<LineSegment, Integer> onRightOf = new HashMap<>();
    for (int face = 0; face < faces.size(); face++) {
      for (LineSegment edge : Frame.segmentsOf(faces.get(face).norm())) {
        onRightOf.put(edge, face);
      }
    }
    List<Geometry> water = new ArrayList<>();
    boolean[] isWater = new boolean[faces.size()];
    List<Integer> reached = new ArrayList<>(List.of(land));
    for (int i = 0; i < reached.size(); i++) {
      int face = reached.get(i);
      for (LineSegment edge : Frame.segmentsOf(faces.get(face).norm())) {
        int next = onRightOf.getOrDefault(new LineSegment(edge.p1, edge.p0), face);
        if (!reached.contains(next)) {
          reached.add(next);
          isWater[next] = !isWater[face];
        }
      }
      if (isWater[face]) {
        water.add(faces.get(face));
      }
    }
    return water;
  }
}
