package kor.procedure.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kor.input.Coordinates;
import kor.input.Text;
import kor.input.Values;
import org.neo4j.graphdb.spatial.Point;

/** Reads a stored line: a list of points, or a LINESTRING in well-known text. */
final class Shape {
  /** Says what is wrong, in words that follow the property's name. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    Unusable(String fault) {
      super(fault, null, false, false);
    }
  }

  private static final Pattern LINE_STRING =
      Pattern.compile(
          "(?:SRID=4326;)?+\\s*+LINESTRING\\s*+(?:ZM|Z|M)?+\\s*+(?:EMPTY|\\(([^()]*+)\\))",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern SPACE = Pattern.compile("\\s++");

  private Shape() {}

  static List<Position> read(Object value) throws Unusable {
    if (value instanceof String text) {
      return ofText(text.strip());
    }
    List<?> items = Values.asList(value);
    if (items == null) {
      throw neither(value);
    }
    List<Position> positions = new ArrayList<>();
    for (Object item : items) {
      if (!(item instanceof Point point)) {
        throw neither(value);
      }
      Coordinates coordinates = Coordinates.of(point);
      if (!coordinates.isGeographic()) {
        throw new Unusable("holds a cartesian point, where GeoJSON needs WGS 84");
      }
      positions.add(Position.of(coordinates));
    }
    return positions;
  }

  private static List<Position> ofText(String text) throws Unusable {
    List<Position> positions = new ArrayList<>();
    // An empty cell of a CSV file is how a straight street often arrives.
    if (text.isEmpty()) {
      return positions;
    }
    Matcher line = LINE_STRING.matcher(text);
    if (!line.matches()) {
      throw neither(text);
    }
    if (line.group(1) != null) {
      for (String vertex : line.group(1).split(",", -1)) {
        positions.add(ofVertex(vertex.strip()));
      }
    }
    return positions;
  }

  private static Position ofVertex(String vertex) throws Unusable {
    String[] numbers = SPACE.split(vertex, -1);
    if (numbers.length >= 2 && numbers.length <= 4) {
      Coordinates degrees = Coordinates.ofDegrees(numbers[1], numbers[0]);
      if (degrees.isUsable()) {
        return Position.of(degrees);
      }
    }
    throw new Unusable(
        "holds %s, which is not a longitude and a latitude in degrees".formatted(Text.of(vertex)));
  }

  private static Unusable neither(Object value) {
    return new Unusable(
        "is %s, which is neither a list of points nor a WKT LINESTRING".formatted(Text.of(value)));
  }
}
