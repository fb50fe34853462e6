package kor.tools.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.neo4j.driver.Values;

/** What a {@code KorScenery} node holds, and how far its shape may be simplified. */
enum Layer {
  SEA(1),
  /** The corners of the box that the file covers, and of the wider one at which the sea ends. */
  HORIZON(0),
  SHORE(1),
  WATER(1.5),
  RIVER(3),
  STREAM(4),
  PIER(1),
  PARK(1.5),
  WOOD(5),
  SETTLEMENT(0),
  ADDRESSES(0);

  private static final int WGS_84 = 4326;

  /** A flower bed or a basin is too small to find one's way by. */
  private static final double LEAST_SQUARE_METRES = 100;

  private final double toleranceMetres;

  Layer(double toleranceMetres) {
    this.toleranceMetres = toleranceMetres;
  }

  /** Empty for what is not drawn, or cannot be seen from the street. */
  static Optional<Layer> of(Tags tags) {
    if (tags.has("tunnel")
        || tags.is("covered", "yes")
        || tags.is("location", "underground", "roof", "indoor")) {
      return Optional.empty();
    }
    if (tags.is("natural", "water")
        || tags.is("waterway", "riverbank", "dock")
        || tags.is("landuse", "reservoir")) {
      return Optional.of(WATER);
    }
    if (tags.is("waterway", "river", "canal")) {
      return Optional.of(RIVER);
    }
    if (tags.is("waterway", "stream")) {
      return Optional.of(STREAM);
    }
    if (tags.is("natural", "wood") || tags.is("landuse", "forest")) {
      return Optional.of(WOOD);
    }
    if (tags.is("leisure", "park", "garden", "common", "golf_course")
        || tags.is("landuse", "grass", "recreation_ground", "village_green", "cemetery")) {
      return Optional.of(PARK);
    }
    return tags.is("man_made", "pier", "breakwater") ? Optional.of(PIER) : Optional.empty();
  }

  boolean isLine() {
    return this == RIVER || this == STREAM || this == SHORE;
  }

  /** Its lines, or its rings and their holes, one after another. Empty if too little is left. */
  Optional<Map<String, Object>> row(Geometry shape) {
    if (shape.isEmpty() || (!isLine() && squareMetres(shape) < LEAST_SQUARE_METRES)) {
      return Optional.empty();
    }
    List<Spot> points = new ArrayList<>();
    List<Integer> parts = new ArrayList<>();
    Geometry simple =
        DouglasPeuckerSimplifier.simplify(shape, toleranceMetres / Spot.METRES_PER_DEGREE);
    for (Object part : LinearComponentExtracter.getLines(simple)) {
      Coordinate[] corners = ((LineString) part).getCoordinates();
      if (corners.length > 1) {
        parts.add(corners.length);
        for (Coordinate corner : corners) {
          points.add(Spot.of(corner));
        }
      }
    }
    Map<String, Object> row = row(points);
    row.put("parts", parts);
    return parts.isEmpty() ? Optional.empty() : Optional.of(row);
  }

  /** The properties that all layers have. More may be put in. */
  Map<String, Object> row(List<Spot> points) {
    Map<String, Object> row = new HashMap<>();
    row.put("layer", name().toLowerCase(Locale.ROOT));
    row.put(
        "points",
        points.stream().map(at -> Values.point(WGS_84, at.longitude(), at.latitude())).toList());
    return row;
  }

  private static double squareMetres(Geometry shape) {
    double narrowing = Math.cos(Math.toRadians(shape.getCoordinate().y));
    return shape.getArea() * narrowing * Spot.METRES_PER_DEGREE * Spot.METRES_PER_DEGREE;
  }
}
