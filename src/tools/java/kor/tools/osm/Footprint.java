package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The ground that a place covers: a point, an area, or what is left of a clipped outline. */
record Footprint(Geometry shape) {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** A main entrance stands for the whole. Empty if the file has none of the place's nodes. */
  static Optional<Footprint> of(Extract.Listed place, Extract extract) {
    List<Geometry> pieces = new ArrayList<>();
    for (long way : place.outline()) {
      for (LongList nodes : extract.stretchesOf(way)) {
        Coordinate[] corners = new Coordinate[nodes.size()];
        for (int i = 0; i < corners.length; i++) {
          Spot spot = extract.spotOf(nodes.getLong(i));
          if (extract.mainEntrances.contains(nodes.getLong(i))) {
            return Optional.of(at(spot));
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
    return Optional.of(new Footprint(area.isEmpty() ? SHAPES.buildGeometry(pieces) : area));
  }

  private static Footprint at(Spot spot) {
    return new Footprint(SHAPES.createPoint(spot.coordinate()));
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
