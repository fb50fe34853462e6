package kor.graph;

import org.jspecify.annotations.Nullable;

/**
 * A position in space. One on the earth lies on a sphere, in metres, so that neither the
 * antimeridian nor a pole is a special case: the shorter chord is always the shorter way.
 */
public record Location(boolean isOnEarth, double x, double y, double z) {
  /** That of Cypher's point.distance. */
  private static final double EARTH_RADIUS = 6_378_140;

  public static Location ofDegrees(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    double fromAxis = EARTH_RADIUS * StrictMath.cos(north);
    return new Location(
        true,
        fromAxis * StrictMath.cos(east),
        fromAxis * StrictMath.sin(east),
        EARTH_RADIUS * StrictMath.sin(north));
  }

  /** With latitude and longitude swapped; null if that is nowhere. */
  public @Nullable Location swapped() {
    double latitude = Math.toDegrees(Math.atan2(z, Math.hypot(x, y)));
    double longitude = Math.toDegrees(Math.atan2(y, x));
    return isOnEarth && Math.abs(longitude) <= 90
        ? ofDegrees(/* latitude= */ longitude, /* longitude= */ latitude)
        : null;
  }

  /** Along the surface, for two on the earth. */
  public double distanceTo(Location other) {
    double chord = Math.sqrt(squaredChordTo(other.x, other.y, other.z));
    return isOnEarth ? 2 * EARTH_RADIUS * Math.asin(Math.min(1, chord / 2 / EARTH_RADIUS)) : chord;
  }

  double squaredChordTo(double otherX, double otherY, double otherZ) {
    return (x - otherX) * (x - otherX) + (y - otherY) * (y - otherY) + (z - otherZ) * (z - otherZ);
  }

  double squaredChordOf(double distance) {
    if (isOnEarth && distance >= Math.PI * EARTH_RADIUS) {
      return Double.POSITIVE_INFINITY;
    }
    double chord =
        isOnEarth ? 2 * EARTH_RADIUS * StrictMath.sin(distance / 2 / EARTH_RADIUS) : distance;
    return chord * chord;
  }

  double along(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      default -> z;
    };
  }
}
