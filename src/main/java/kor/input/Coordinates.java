package kor.input;

import kor.graph.Location;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.spatial.Point;

/**
 * A position as it is stored or passed, which may be unusable. In WGS 84, x is the longitude and y
 * the latitude, and a height is dropped.
 */
public record Coordinates(boolean isGeographic, double x, double y, double z) {
  /** Keeps squared distances finite. */
  private static final double LARGEST = 1e100;

  public static Coordinates of(Point point) {
    boolean isGeographic = point.getCRS().getType().startsWith("wgs-84");
    double[] values = point.getCoordinate().getCoordinate();
    return new Coordinates(
        isGeographic, values[0], values[1], isGeographic || values.length < 3 ? 0 : values[2]);
  }

  /** From numbers, or strings that are just numbers. */
  public static Coordinates ofDegrees(@Nullable Object latitude, @Nullable Object longitude) {
    return new Coordinates(true, Values.toNumber(longitude), Values.toNumber(latitude), 0);
  }

  public boolean isUsable() {
    return isGeographic
        ? Math.abs(x) <= 180 && Math.abs(y) <= 90
        : Math.abs(x) <= LARGEST && Math.abs(y) <= LARGEST && Math.abs(z) <= LARGEST;
  }

  public boolean isUsableIfSwapped() {
    return new Coordinates(isGeographic, /* x= */ y, /* y= */ x, z).isUsable();
  }

  /** Only if they are usable. */
  public Location toLocation() {
    return isGeographic ? Location.ofDegrees(y, x) : new Location(false, x, y, z);
  }
}
