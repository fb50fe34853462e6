package kor.procedure.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import kor.input.Options;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.config.NameCheck;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Follows a path through its nodes and along the geometry of its relationships. */
final class Tracer {
  private static final String KEY = "geometryProperty";
  private static final List<String> USUAL_GEOMETRIES = List.of("geometry");

  /** A shape may leave out its ends, but not lie in another town than its nodes. */
  private static final double STRAY_METRES = 1_000;

  /** The positions in the order travelled, and why the first unusable geometry was passed over. */
  record Line(List<Position> positions, @Nullable String warning) {}

  private final Locator locator;
  private final Transaction transaction;
  private final List<String> geometries;

  /** A property that the user did not name may hold anything, so it must not fail the call. */
  private final boolean isNamed;

  Tracer(Options options, Locator locator, Transaction transaction) {
    this.locator = locator;
    this.transaction = transaction;
    geometries = options.names(KEY, USUAL_GEOMETRIES);
    isNamed = options.get(KEY) != null;
  }

  Line trace(Path path) {
    Iterator<Node> nodes = path.nodes().iterator();
    Node node = nodes.next();
    List<Position> positions = new ArrayList<>(List.of(locator.locate(node)));
    String warning = null;
    boolean metGeometry = false;
    for (Relationship relationship : path.relationships()) {
      Node next = nodes.next();
      Position from = positions.get(positions.size() - 1);
      Position to = locator.locate(next);
      String key = geometryOf(relationship);
      if (key != null) {
        metGeometry = true;
        try {
          List<Position> shape = Shape.read(relationship.getProperty(key));
          if (!relationship.getStartNode().equals(node)) {
            Collections.reverse(shape);
          }
          positions.addAll(between(from, shape, to));
        } catch (Shape.Unusable e) {
          String fault = "The %s of %s %s.".formatted(key, Text.of(relationship), e.getMessage());
          if (isNamed) {
            throw UserError.refused(
                fault + " Mend it, or draw straight lines with " + KEY + ": [].");
          }
          warning = warning == null ? fault + " Any such relationship is drawn straight." : warning;
        }
      }
      positions.add(to);
      node = next;
    }
    if (isNamed && !metGeometry) {
      // A misspelt name would otherwise pass for a route of straight streets.
      NameCheck.ofProperties(transaction).require(KEY, geometries);
    }
    return new Line(positions, warning);
  }

  private @Nullable String geometryOf(Relationship relationship) {
    try {
      return geometries.stream().filter(relationship::hasProperty).findFirst().orElse(null);
    } catch (NotFoundException deleted) {
      return null;
    }
  }

  /** The shape without the two nodes, turned round if that fits them better. */
  private static List<Position> between(Position from, List<Position> shape, Position to)
      throws Shape.Unusable {
    if (shape.isEmpty()) {
      return shape;
    }
    Position first = shape.get(0);
    Position last = shape.get(shape.size() - 1);
    double gaps = from.metresTo(first) + last.metresTo(to);
    double gapsIfTurned = from.metresTo(last) + first.metresTo(to);
    if (gapsIfTurned < gaps) {
      Collections.reverse(shape);
    }
    double stray = Math.min(gaps, gapsIfTurned) / 2;
    if (stray > STRAY_METRES + from.metresTo(to) + length(shape)) {
      throw new Shape.Unusable(
          "lies %d km from its nodes, as if latitude and longitude were swapped or projected"
              .formatted(Math.round(stray / 1000)));
    }
    int start = shape.get(0).equals(from) ? 1 : 0;
    int end = shape.size() - (shape.get(shape.size() - 1).equals(to) ? 1 : 0);
    return shape.subList(start, Math.max(start, end));
  }

  private static double length(List<Position> shape) {
    double metres = 0;
    for (int i = 1; i < shape.size(); i++) {
      metres += shape.get(i - 1).metresTo(shape.get(i));
    }
    return metres;
  }
}
