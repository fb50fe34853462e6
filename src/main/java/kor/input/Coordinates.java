package kor.input;

import java.util.Map;
import java.util.Set;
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

  /** WGS 84 without and with a height, by which a driver's point says what its x and y are. */
  private static final Set<Double> GEOGRAPHIC_SRIDS = Set.of(4326.0, 4979.0);

  public static Coordinates of(Point point) {
    boolean isGeographic = point.getCRS().getType().startsWith("wgs-84");
    double[] values = point.getCoordinate().getCoordinate();
    return new Coordinates(
        isGeographic, values[0], values[1], isGeographic || values.length < 3 ? 0 : values[2]);
  }

  /**
   * A point, or a map with the keys of one, in any case and beside any others. Null for any other
   * value.
   */
  public static @Nullable Coordinates read(@Nullable Object value) {
    if (value instanceof Point point) {
      return of(point);
    }
    if (!(value instanceof Map<?, ?> map)) {
      return null;
    }
    Object latitude = first(map, "latitude", "lat");
    Object longitude = first(map, "longitude", "lon", "lng");
    if (latitude != null || longitude != null) {
      return ofDegrees(latitude, longitude);
    }
    Object x = first(map, "x");
    Object y = first(map, "y");
    Object z = first(map, "z");
    if (x == null || y == null) {
      return null;
    }
    return GEOGRAPHIC_SRIDS.contains(Values.toNumber(first(map, "srid")))
        ? ofDegrees(/* latitude= */ y, /* longitude= */ x)
        : new Coordinates(
            false, Values.toNumber(x), Values.toNumber(y), z == null ? 0 : Values.toNumber(z));
  }

  private static @Nullable Object first(Map<?, ?> map, String... keys) {
    for (String key : keys) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (entry.getValue() != null && key.equalsIgnoreCase(String.valueOf(entry.getKey()))) {
          return entry.getValue();
        }
      }
    }
    return null;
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

  /** As messages show them. */
  public String describe() {
    return isGeographic
        ? "latitude %s, longitude %s".formatted(shown(y), shown(x))
        : "x %s, y %s%s".formatted(shown(x), shown(y), z == 0 ? "" : ", z " + shown(z));
  }

  private static String shown(double coordinate) {
    return Double.isFinite(coordinate) ? Text.number(coordinate) : "missing or no number";
  }

  /** Only if they are usable. */
  public Location toLocation() {
    return isGeographic ? Location.ofDegrees(y, x) : new Location(false, x, y, z);
  }
}
