package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The ground that a place covers: a point, an area, or what is left of a clipped outline. */
record Footprint(Geometry shape, @Nullable Spot entrance) {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** Empty if the file has none of the place's nodes. */
  static Optional<Footprint> of(Extract.Listed place, Extract extract) {
    List<Geometry> pieces = new ArrayList<>();
    Spot entrance = null;
    for (long way : place.outline()) {
      for (LongList nodes : extract.stretchesOf(way)) {
        Coordinate[] corners = new Coordinate[nodes.size()];
        for (int i = 0; i < corners.length; i++) {
          Spot spot = extract.spotOf(nodes.getLong(i));
          if (entrance == null && extract.mainEntrances.contains(nodes.getLong(i))) {
            entrance = spot;
          }
          corners[i] = spot.coordinate();
        }
        pieces.add(
            corners.length == 1
                ? SHAPES.createPoint(corners[0])
                : SHAPES.createLineString(corners));
      }
    }
    if (pieces.isEmpty()) {
      return Optional.ofNullable(place.spot()).map(Footprint::at);
    }
    Polygonizer rings = new Polygonizer();
    rings.add(pieces);
    Geometry area = rings.getGeometry();
    return Optional.of(
        new Footprint(area.isEmpty() ? SHAPES.buildGeometry(pieces) : area, entrance));
  }

  static Footprint at(Spot spot) {
    return new Footprint(SHAPES.createPoint(spot.coordinate()), null);
  }

  /** Where one goes in: a main entrance stands for the whole. */
  Footprint approach() {
    return entrance == null ? this : at(entrance);
  }

  boolean isPoint() {
    return shape.getDimension() == 0;
  }

  boolean covers(Spot spot) {
    return SimplePointInAreaLocator.isContained(spot.coordinate(), shape);
  }

  /** 0 for a point or a clipped outline. */
  double squareMetres() {
    return shape.getArea() * Spot.METRES_PER_DEGREE * metresPerDegreeEast();
  }

  /** Between their nearest points, and 0 if one lies in the other. */
  double metresTo(Footprint other) {
    Coordinate[] nearest = DistanceOp.nearestPoints(shape, other.shape);
    return Spot.of(nearest[0]).metresTo(Spot.of(nearest[1]));
  }

  /** A box that holds all that is within so many metres. */
  Envelope surroundings(double metres) {
    Envelope box = new Envelope(shape.getEnvelopeInternal());
    box.expandBy(metres / metresPerDegreeEast(), metres / Spot.METRES_PER_DEGREE);
    return box;
  }

  private double metresPerDegreeEast() {
    return Spot.METRES_PER_DEGREE * Math.cos(Math.toRadians(shape.getCoordinate().y));
  }

  /** Within the shape, even if that is a horseshoe. */
  Spot centre() {
    Point centroid = shape.getCentroid();
    if (shape.getDimension() == 2 && shape.distance(centroid) > 0) {
      return Spot.of(shape.getInteriorPoint().getCoordinate());
    }
    return nearestTo(Spot.of(centroid.getCoordinate()));
  }

  /** The spot itself, if it lies within. */
  Spot nearestTo(Spot spot) {
    return Spot.of(DistanceOp.nearestPoints(shape, SHAPES.createPoint(spot.coordinate()))[0]);
  }

  double metresAcross() {
    Envelope box = shape.getEnvelopeInternal();
    return Spot.ofDegrees(box.getMinY(), box.getMinX())
        .metresTo(Spot.ofDegrees(box.getMaxY(), box.getMaxX()));
  }

  List<Spot> corners() {
    return Arrays.stream(shape.getCoordinates()).map(Spot::of).toList();
  }
}
