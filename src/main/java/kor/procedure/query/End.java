package kor.procedure.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import kor.graph.Location;
import kor.graph.Snapper;
import kor.graph.SortedNodes;
import kor.input.Coordinates;
import kor.input.Text;
import kor.input.UserError;
import kor.input.Values;
import kor.snapshot.Lease;
import kor.snapshot.config.LocationRules;
import kor.snapshot.read.Contents;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.spatial.Point;

/**
 * The argument {@code source} or {@code target}: a node, a point, or a list of which any one will
 * do.
 *
 * @param argument its name
 * @param reach how far a point may be from the node that it stands for
 */
record End(String argument, List<Node> nodes, List<Point> points, boolean isList, double reach) {
  static End parse(Transaction transaction, String argument, @Nullable Object given, double reach) {
    List<?> members = Values.asList(given);
    End end = new End(argument, new ArrayList<>(), new ArrayList<>(), members != null, reach);
    for (Object member : members == null ? Collections.singletonList(given) : members) {
      if (member instanceof Point point && Coordinates.of(point).isUsable()) {
        end.points.add(point);
      } else if (member instanceof Node || member instanceof String) {
        end.nodes.add(NodeArgument.resolve(transaction, end.subject(), member));
      } else {
        throw UserError.expected(end.subject(), "a node or its elementId(), or a point", member);
      }
    }
    return end;
  }

  private String subject() {
    return isList ? "A member of " + argument : argument;
  }

  /** Ascending. Only a member of a list may lie outside the snapshot. */
  int[] numbers(Lease lease) {
    IntStream named =
        nodes.stream()
            .mapToInt(node -> isList ? lease.find(node) : lease.require(node, argument))
            .filter(node -> node != Contents.ABSENT)
            .map(lease.attachments()::nodeOf);
    IntStream snapped = points.stream().mapToInt(point -> snap(point, lease));
    return SortedNodes.of(IntStream.concat(named, snapped).toArray());
  }

  private int snap(Point point, Lease lease) {
    Location location = Coordinates.of(point).toLocation();
    int node = lease.snapper().snap(location, reach);
    if (node == Snapper.NONE) {
      throw UserError.argument(
          "%s (%s) %s".formatted(subject(), Text.of(point), whyUnsnapped(location, lease)));
    }
    return node;
  }

  private String whyUnsnapped(Location location, Lease lease) {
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
