package kor.procedure.query;

import java.util.List;
import java.util.stream.IntStream;
import kor.graph.Barriers;
import kor.graph.Location;
import kor.graph.Snapper;
import kor.input.Coordinates;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.Lease;
import kor.snapshot.config.LocationRules;
import org.jspecify.annotations.Nullable;

/** The nodes that one query's points stand for, as ends or as stops. For one thread. */
final class Points {
  private final Lease lease;
  private final Snapper usable;
  private final double reach;

  /** {@code reach} is how far a point may be from its node. */
  Points(Lease lease, Barriers barriers, double reach) {
    this.lease = lease;
    this.usable = lease.snapper().within(barriers);
    this.reach = reach;
  }

  /** Null if the value is no point. {@code subject} names it in errors. */
  static @Nullable Coordinates parse(String subject, @Nullable Object given) {
    Coordinates point = Coordinates.read(given);
    if (point == null || point.isUsable()) {
      return point;
    }
    throw UserError.argument(
        "%s (%s) is no usable point: it needs %s.%s"
            .formatted(
                subject,
                point.describe(),
                point.isGeographic()
                    ? "a latitude from -90 to 90 and a longitude from -180 to 180"
                    : "coordinates from -1e100 to 1e100",
                point.isUsableIfSwapped() ? " Latitude and longitude seem to be swapped." : ""));
  }

  IntStream nodes(String subject, List<Coordinates> points) {
    return points.stream().mapToInt(point -> snap(subject, point));
  }

  private int snap(String subject, Coordinates point) {
    Location location = point.toLocation();
    int node = usable.snap(location, reach);
    if (node == Snapper.NONE) {
      // A point that the barriers cut off is no mistake. It may leave no route, as such a node may.
      node = lease.snapper().snap(location, reach);
    }
    if (node == Snapper.NONE) {
      throw UserError.argument(
          "%s (%s) %s".formatted(subject, point.describe(), whyUnsnapped(location)));
    }
    return node;
  }

  private String whyUnsnapped(Location location) {
    if (!lease.readsLocations()) {
      return "is a point, but the graph does not know where its nodes are. "
          + LocationRules.HOW_TO_SET;
    }
    Snapper snapper = lease.snapper();
    double distance = snapper.distanceToNetwork(location);
    if (Double.isFinite(distance)) {
      return "is %s%s from the nearest node that routes can enter and leave, and maxSnapDistance is %s. %s"
          .formatted(
              shown(distance),
              location.isOnEarth() ? " m" : "",
              Text.number(reach),
              snapper.isNearIfSwapped(location, reach)
                  ? "With latitude and longitude swapped it would be near the network: check their order, here and in the stored data."
                  : "Choose a nearer point, or raise maxSnapDistance in the query config.");
    }
    if (Double.isInfinite(
        snapper.distanceToNetwork(new Location(!location.isOnEarth(), 0, 0, 0)))) {
      return "is a point, but no node that routes can enter and leave has a location.";
    }
    return location.isOnEarth()
        ? "is a WGS 84 point, but the graph's locations are Cartesian. Use point({x: ..., y: ...})."
        : "is a Cartesian point, but the graph's locations are WGS 84. Use point({latitude: ..., longitude: ...}).";
  }

  /** Whole units, unless those would hide that it is out of reach. */
  private String shown(double distance) {
    return Text.number(distance > 100 && distance - reach > 1 ? Math.rint(distance) : distance);
  }
}
