package kor.procedure.geo;

import java.util.ArrayList;
import java.util.List;
import kor.input.Coordinates;
import kor.input.Options;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.spatial.Point;

/** Finds where a node is, from the properties that the user names or else from the usual ones. */
final class Locator {
  private static final List<String> USUAL_POINTS = List.of("location", "point", "coordinates");
  private static final List<String> USUAL_LATITUDES = List.of("latitude", "lat");
  private static final List<String> USUAL_LONGITUDES = List.of("longitude", "lon", "lng");

  private final List<String> points;
  private final List<String> latitudes;
  private final List<String> longitudes;

  Locator(Options options) {
    boolean namesPoint = options.get("pointProperty") != null;
    boolean namesPair =
        options.get("latitudeProperty") != null || options.get("longitudeProperty") != null;
    boolean onlyPoint = namesPoint && !namesPair;
    points = options.names("pointProperty", namesPair ? List.of() : USUAL_POINTS);
    latitudes = options.names("latitudeProperty", onlyPoint ? List.of() : USUAL_LATITUDES);
    longitudes = options.names("longitudeProperty", onlyPoint ? List.of() : USUAL_LONGITUDES);
  }

  Position locate(Node node) {
    for (String key : points) {
      if (node.getProperty(key, null) instanceof Point point) {
        return ofPoint(node, key, point);
      }
    }
    String latitude = firstPresent(node, latitudes);
    String longitude = firstPresent(node, longitudes);
    Coordinates degrees =
        Coordinates.ofDegrees(node.getProperty(latitude), node.getProperty(longitude));
    if (!degrees.isUsable()) {
      throw UserError.refused(
          "%s has %s = %s and %s = %s. Those must be degrees, within 90 and within 180."
              .formatted(
                  Text.of(node),
                  latitude,
                  Text.of(node.getProperty(latitude)),
                  longitude,
                  Text.of(node.getProperty(longitude))));
    }
    return Position.of(degrees);
  }

  private static Position ofPoint(Node node, String key, Point point) {
    Coordinates coordinates = Coordinates.of(point);
    if (!coordinates.isGeographic()) {
      throw UserError.refused(
          "%s has a cartesian point in %s. GeoJSON needs point({latitude: ..., longitude: ...})."
              .formatted(Text.of(node), key));
    }
    return Position.of(coordinates);
  }

  private String firstPresent(Node node, List<String> keys) {
    return keys.stream()
        .filter(node::hasProperty)
        .findFirst()
        .orElseThrow(() -> nowhere(node, keys));
  }

  private UserError nowhere(Node node, List<String> missing) {
    List<String> sought = missing.isEmpty() ? points : missing;
    String hint =
        sought.size() == 1 ? Spelling.didYouMean(sought.get(0), node.getPropertyKeys()) : "";
    List<String> lacks = new ArrayList<>();
    if (!points.isEmpty()) {
      lacks.add("no point in " + Text.of(points));
    }
    if (!missing.isEmpty()) {
      lacks.add("no degrees in " + Text.of(missing));
    }
    return UserError.refused(
        "%s has no location: %s.%s Give it one, or set pointProperty, or latitudeProperty and longitudeProperty."
            .formatted(Text.of(node), String.join(", and ", lacks), hint));
  }
}
