package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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

  List<LineString> openChains() {
    return chains.stream().filter(chain -> !chain.isClosed()).toList();
  }

  /** The whole rings without their holes, and the guesses that stand for the clipped ones. */
  Geometry area(List<Geometry> guesses, Outline holes) {
    List<Geometry> cutOut = holes.rings();
    List<Geometry> parts =
        Stream.concat(wholeRings().stream().map(ring -> minus(ring, cutOut)), guesses.stream())
            .toList();
    if (parts.isEmpty()) {
      return SHAPES.createPolygon();
    }
    return parts.size() == 1 ? parts.get(0) : polygonsOf(OverlayNGRobust.union(parts));
  }

  /** A guess without its islands, whose roads say nothing against it. */
  Geometry cutFrom(Geometry guess) {
    return minus(guess, rings());
  }

  private List<Geometry> rings() {
    return Stream.concat(wholeRings().stream(), mendedRings().stream()).toList();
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

  List<Geometry> mendedRings() {
    List<Geometry> rings = new ArrayList<>();
    List<LineString> open = openChains();
    int[] partners = LooseEnds.pair(LooseEnds.of(open));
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

  static Geometry polygonsOf(Geometry shape) {
    return SHAPES.createMultiPolygon(
        GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(shape)));
  }
}
