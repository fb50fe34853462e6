package kor.tools.osm;

import static kor.tools.osm.Outline.SHAPES;

import it.unimi.dsi.fastutil.longs.LongAVLTreeSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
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
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * The sea, which OpenStreetMap maps only as a coastline with the land on its left. The coast's
 * loose ends are led to each other or to a frame, which cuts the frame into faces. A face is sea if
 * the coast says so all around it and no roads lie in it. Any other is left as land.
 */
final class Sea {
  /** How far the frame lies beyond the file's roads and coast, as a share of their extent. */
  private static final double MARGIN = 0.3;

  /** The share of a face's coast that may disagree, such as a rock drawn the wrong way round. */
  private static final double MOST_DISSENT = 0.05;

  /** From a loose end, to another or to the frame. */
  private record Link(Coordinate from, Coordinate to, double cost) {}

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
    Geometry coast = SHAPES.buildGeometry(lines);
    Envelope known = dryLand.extent();
    known.expandToInclude(coast.getEnvelopeInternal());
    Envelope frame = known.copy();
    frame.expandBy(MARGIN * known.maxExtent());
    frame = frame.intersection(new Envelope(-180, 180, -90, 90));

    Set<LineSegment> withSeaOnRight = new HashSet<>();
    lines.forEach(line -> withSeaOnRight.addAll(segmentsOf(line)));
    List<Geometry> edges = new ArrayList<>(lines);
    edges.add(SHAPES.toGeometry(frame).getBoundary());
    edges.addAll(closing(lines, known, frame));
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNGRobust.union(edges));

    List<Map<String, Object>> rows = new ArrayList<>();
    for (Object each : faces.getPolygons()) {
      Polygon face = (Polygon) each;
      if (isSeaward(face, withSeaOnRight) && dryLand.allows(Layer.SEA, face)) {
        Layer.SEA.row(face).ifPresent(rows::add);
      }
    }
    // The line still tells where the water begins if the sea could not be filled.
    Layer.SHORE.row(coast).ifPresent(rows::add);
    rows.add(Layer.HORIZON.row(Stream.of(known, frame).flatMap(Sea::corners).toList()));
    return rows;
  }

  /** The shortest lines that give each loose end a way on, without crossing the coast. */
  private static List<LineString> closing(List<LineString> lines, Envelope known, Envelope frame) {
    Set<Coordinate> firsts = new HashSet<>();
    Set<Coordinate> lasts = new HashSet<>();
    for (LineString line : lines) {
      firsts.add(line.getStartPoint().getCoordinate());
      lasts.add(line.getEndPoint().getCoordinate());
    }
    List<Coordinate> starts = firsts.stream().filter(at -> !lasts.contains(at)).sorted().toList();
    List<Coordinate> ends = lasts.stream().filter(at -> !firsts.contains(at)).sorted().toList();

    List<Link> links = new ArrayList<>();
    for (Coordinate end : ends) {
      starts.forEach(start -> links.add(new Link(end, start, end.distance(start) / 2)));
    }
    Set<Coordinate> loose = new HashSet<>();
    for (Coordinate at : Stream.concat(starts.stream(), ends.stream()).toList()) {
      loose.add(at);
      links.add(new Link(at, new Coordinate(frame.getMinX(), at.y), at.x - known.getMinX()));
      links.add(new Link(at, new Coordinate(frame.getMaxX(), at.y), known.getMaxX() - at.x));
      links.add(new Link(at, new Coordinate(at.x, frame.getMinY()), at.y - known.getMinY()));
      links.add(new Link(at, new Coordinate(at.x, frame.getMaxY()), known.getMaxY() - at.y));
    }
    links.sort(Comparator.comparingDouble(Link::cost));

    PreparedGeometry coast = PreparedGeometryFactory.prepare(SHAPES.buildGeometry(lines));
    Set<Coordinate> linked = new HashSet<>();
    List<LineString> chosen = new ArrayList<>();
    for (Link link : links) {
      if (linked.contains(link.from()) || linked.contains(link.to())) {
        continue;
      }
      LineSegment segment = new LineSegment(link.from(), link.to());
      Geometry between =
          new LineSegment(segment.pointAlong(1e-6), segment.pointAlong(1 - 1e-6))
              .toGeometry(SHAPES);
      if (!coast.intersects(between) && chosen.stream().noneMatch(between::intersects)) {
        chosen.add(segment.toGeometry(SHAPES));
        Stream.of(link.from(), link.to()).filter(loose::contains).forEach(linked::add);
      }
    }
    return chosen;
  }

  private static boolean isSeaward(Polygon face, Set<LineSegment> withSeaOnRight) {
    double sea = 0;
    double land = 0;
    // A normalised polygon lies on the right of each of its rings.
    for (Object ring : LinearComponentExtracter.getLines(face.norm())) {
      for (LineSegment edge : segmentsOf((LineString) ring)) {
        sea += withSeaOnRight.contains(edge) ? edge.getLength() : 0;
        land += withSeaOnRight.contains(new LineSegment(edge.p1, edge.p0)) ? edge.getLength() : 0;
      }
    }
    return land < MOST_DISSENT * sea;
  }

  private static List<LineSegment> segmentsOf(LineString line) {
    Coordinate[] corners = line.getCoordinates();
    List<LineSegment> segments = new ArrayList<>();
    for (int i = 1; i < corners.length; i++) {
      segments.add(new LineSegment(corners[i - 1], corners[i]));
    }
    return segments;
  }

  private static Stream<Spot> corners(Envelope box) {
    return Stream.of(
        Spot.ofDegrees(box.getMinY(), box.getMinX()), Spot.ofDegrees(box.getMaxY(), box.getMaxX()));
  }
}
