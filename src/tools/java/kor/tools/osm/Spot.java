package kor.tools.osm;

import kor.graph.Location;
import org.locationtech.jts.geom.Coordinate;

/** A position in ten-millionths of a degree, which is OpenStreetMap's own precision. */
record Spot(int north, int east) {
  static final double METRES_PER_DEGREE = 111_319.5;
  private static final double UNITS = 1e7;

  static Spot ofDegrees(double latitude, double longitude) {
    return new Spot((int) Math.round(latitude * UNITS), (int) Math.round(longitude * UNITS));
  }

  static boolean isOnEarth(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  }

  static Spot of(Coordinate coordinate) {
    return ofDegrees(coordinate.y, coordinate.x);
  }

  static Spot unpack(long packed) {
    return new Spot((int) (packed >> Integer.SIZE), (int) packed);
  }

  long packed() {
    return ((long) north << Integer.SIZE) | Integer.toUnsignedLong(east);
  }

  double latitude() {
    return north / UNITS;
  }

  double longitude() {
    return east / UNITS;
  }

  Coordinate coordinate() {
    return new Coordinate(longitude(), latitude());
  }

  /** As Cypher's point.distance measures. */
  double metresTo(Spot other) {
    return Location.ofDegrees(latitude(), longitude())
        .distanceTo(Location.ofDegrees(other.latitude(), other.longitude()));
  }

  /** In radians, clockwise from north, to a spot nearby. */
  double bearingTo(Spot other) {
    double eastwards = (other.longitude() - longitude()) * Math.cos(Math.toRadians(latitude()));
    return Math.atan2(eastwards, other.latitude() - latitude());
  }

  Spot towards(Spot other, double share) {
    return ofDegrees(
        latitude() + share * (other.latitude() - latitude()),
        longitude() + share * (other.longitude() - longitude()));
  }
}
