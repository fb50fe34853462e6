package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Ways joined end to end, and the area within them. Where the extract has cut pieces away, the
 * nearest loose ends are joined by straight lines.
 */
record Outline(List<LineString> chains) {
  static final GeometryFactory SHAPES = new GeometryFactory();

  static Outline of(List<Extract.Member> ways, Extract extract) {
    LineMerger merger = new LineMerger();
    ways.stream()
        .map(Extract.Member::way)
        .distinct()
        .forEach(way -> merger.add(linesOf(way, extract)));
    List<LineString> chains = new ArrayList<>();
    for (Object chain : merger.getMergedLineStrings()) {
      chains.add((LineString) chain);
    }
    return new Outline(chains);
  }

  /** As much of a way as the file has, in the way's direction. */
  static List<LineString> linesOf(long way, Extract extract) {
    List<LineString> lines = new ArrayList<>();
    for (LongList nodes : extract.stretchesOf(way)) {
      CoordinateList corners = new CoordinateList();
      nodes.longStream().forEach(node -> corners.add(extract.spotOf(node).coordinate(), false));
      if (corners.size() > 1) {
        lines.add(SHAPES.createLineString(corners.toCoordinateArray()));
      }
    }
    return lines;
  }

  Geometry lines() {
    return SHAPES.buildGeometry(chains);
  }

  /**
   * @param isPlausible judges each part whose outline had to be closed by a guess
   */
  Geometry without(Outline holes, Predicate<Geometry> isPlausible) {
    List<Geometry> cutOut = holes.wholeRings();
    cutOut.addAll(holes.mendedRings());
    List<Geometry> parts = new ArrayList<>();
    wholeRings().forEach(ring -> parts.add(minus(ring, cutOut)));
    mendedRings().stream().map(ring -> minus(ring, cutOut)).filter(isPlausible).forEach(parts::add);
    if (parts.isEmpty()) {
      return SHAPES.createPolygon();
    }
    return parts.size() == 1 ? parts.get(0) : polygonsOf(OverlayNGRobust.union(parts));
  }

  /** A hole that lies around the ring is the one in which it is an island. */
  private static Geometry minus(Geometry ring, List<Geometry> holes) {
    List<Geometry> within =
        holes.stream()
            .filter(hole -> hole.getEnvelopeInternal().intersects(ring.getEnvelopeInternal()))
            .filter(hole -> !hole.covers(ring))
            .toList();
    return within.isEmpty()
        ? ring
        : polygonsOf(
            OverlayNGRobust.overlay(ring, OverlayNGRobust.union(within), OverlayNG.DIFFERENCE));
  }

  private List<Geometry> wholeRings() {
    List<Geometry> rings = new ArrayList<>();
    chains.stream()
        .filter(LineString::isClosed)
        .forEach(chain -> addRing(new CoordinateList(chain.getCoordinates()), rings));
    return rings;
  }

  private List<Geometry> mendedRings() {
    List<Geometry> rings = new ArrayList<>();
    List<LineString> open = new ArrayList<>(chains);
    open.removeIf(LineString::isClosed);
    List<Coordinate> ends = new ArrayList<>();
    for (LineString chain : open) {
      ends.add(chain.getStartPoint().getCoordinate());
      ends.add(chain.getEndPoint().getCoordinate());
    }
    int[] partners = LooseEnds.pair(ends);
    boolean[] used = new boolean[open.size()];
    for (int first = 0; first < open.size(); first++) {
      CoordinateList ring = new CoordinateList();
      for (int end = 2 * first; !used[end / 2]; end = partners[end ^ 1]) {
        used[end / 2] = true;
        ring.add(open.get(end / 2).getCoordinates(), false, end % 2 == 0);
      }
      addRing(ring, rings);
    }
    return rings;
  }

  private static void addRing(CoordinateList ring, List<Geometry> rings) {
    ring.closeRing();
    if (ring.size() >= 4) {
      Geometry area = SHAPES.createPolygon(ring.toCoordinateArray());
      area = area.isValid() ? area : polygonsOf(GeometryFixer.fix(area));
      if (!area.isEmpty()) {
        rings.add(area);
      }
    }
  }

  private static Geometry polygonsOf(Geometry shape) {
    return SHAPES.createMultiPolygon(
        GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(shape)));
  }
}
