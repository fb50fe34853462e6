package kor.tools.osm;

import static kor.tools.osm.Outline.SHAPES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * A box around the extract, which a clipped shore cuts into faces of land and of water once its
 * loose ends are led to each other or to the box.
 *
 * @param known what the file covers
 * @param outer the box, which is wider
 */
record Frame(Envelope known, Envelope outer) {
  /** From a loose end, to another or to the box. */
  private record Link(Coordinate from, Coordinate to, double cost) {}

  /** The margin is a share of what the roads and the shore cover. */
  static Frame around(Envelope roads, List<LineString> shore, double margin) {
    Envelope known = roads.copy();
    shore.forEach(line -> known.expandToInclude(line.getEnvelopeInternal()));
    Envelope outer = known.copy();
    outer.expandBy(margin * known.maxExtent());
    return new Frame(known, outer.intersection(new Envelope(-180, 180, -90, 90)));
  }

  /** Any of the ends may be linked to any of the starts. */
  List<Polygon> faces(List<LineString> shore, List<Coordinate> ends, List<Coordinate> starts) {
    List<Geometry> edges = new ArrayList<>(shore);
    edges.add(SHAPES.toGeometry(outer).getBoundary());
    edges.addAll(links(shore, ends, starts));
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNGRobust.union(edges));
    return List.of(GeometryFactory.toPolygonArray(faces.getPolygons()));
  }

  /** Of all its lines or rings, in their direction. */
  static List<LineSegment> segmentsOf(Geometry shape) {
    List<LineSegment> segments = new ArrayList<>();
    for (Object line : LinearComponentExtracter.getLines(shape)) {
      Coordinate[] corners = ((LineString) line).getCoordinates();
      for (int i = 1; i < corners.length; i++) {
        segments.add(new LineSegment(corners[i - 1], corners[i]));
      }
    }
    return segments;
  }

  /** The shortest lines that give each loose end a way on, without crossing the shore. */
  private List<LineString> links(
      List<LineString> shore, List<Coordinate> ends, List<Coordinate> starts) {
    List<Link> links = new ArrayList<>();
    for (Coordinate end : ends) {
      starts.stream()
          .filter(start -> !start.equals(end))
          .forEach(start -> links.add(new Link(end, start, end.distance(start) / 2)));
    }
    Set<Coordinate> loose = new HashSet<>();
    for (Coordinate at : Stream.concat(starts.stream(), ends.stream()).toList()) {
      loose.add(at);
      links.add(new Link(at, new Coordinate(outer.getMinX(), at.y), at.x - known.getMinX()));
      links.add(new Link(at, new Coordinate(outer.getMaxX(), at.y), known.getMaxX() - at.x));
      links.add(new Link(at, new Coordinate(at.x, outer.getMinY()), at.y - known.getMinY()));
      links.add(new Link(at, new Coordinate(at.x, outer.getMaxY()), known.getMaxY() - at.y));
    }
    links.sort(Comparator.comparingDouble(Link::cost));

    PreparedGeometry barrier = PreparedGeometryFactory.prepare(SHAPES.buildGeometry(shore));
    List<LineString> chosen = choose(links, loose, barrier);
    // An end behind a breakwater may have only one way on, so it chooses first in a second try.
    Set<Coordinate> stranded = new HashSet<>(loose);
    chosen.forEach(line -> List.of(line.getCoordinates()).forEach(stranded::remove));
    if (stranded.isEmpty()) {
      return chosen;
    }
    links.sort(
        Comparator.comparing(
            link -> !stranded.contains(link.from()) && !stranded.contains(link.to())));
    return choose(links, loose, barrier);
  }

  private static List<LineString> choose(
      List<Link> links, Set<Coordinate> loose, PreparedGeometry barrier) {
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
      if (!barrier.intersects(between) && chosen.stream().noneMatch(between::intersects)) {
        chosen.add(segment.toGeometry(SHAPES));
        Stream.of(link.from(), link.to()).filter(loose::contains).forEach(linked::add);
      }
    }
    return chosen;
  }
}
