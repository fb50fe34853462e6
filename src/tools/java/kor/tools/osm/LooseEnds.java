package kor.tools.osm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Pairs the ends of a clipped outline's pieces, the nearest first. */
final class LooseEnds {
  private LooseEnds() {}

  /** The first and the last point of each, in turn. */
  static List<Coordinate> of(List<LineString> pieces) {
    return pieces.stream()
        .flatMap(piece -> Stream.of(piece.getStartPoint(), piece.getEndPoint()))
        .map(Point::getCoordinate)
        .toList();
  }

  /** The longest line between two partners, in degrees. */
  static double widestGap(List<LineString> pieces) {
    List<Coordinate> ends = of(pieces);
    int[] partners = pair(ends);
    return IntStream.range(0, partners.length)
        .mapToDouble(end -> ends.get(end).distance(ends.get(partners[end])))
        .max()
        .orElse(0);
  }

  /** For each of an even number of ends, the index of its partner. */
  static int[] pair(List<Coordinate> ends) {
    int[] partners = new int[ends.size()];
    boolean[] paired = new boolean[ends.size()];
    // From each end to its nearest, until two are each other's. That avoids sorting all pairs.
    List<Integer> path = new ArrayList<>();
    for (int first = 0; first < ends.size(); first++) {
      if (!paired[first]) {
        path.add(first);
      }
      while (!path.isEmpty()) {
        int last = path.get(path.size() - 1);
        int before = path.size() > 1 ? path.get(path.size() - 2) : -1;
        int nearest = before;
        Coordinate from = ends.get(last);
        for (int other = 0; other < ends.size(); other++) {
          if (other != last
              && !paired[other]
              && (nearest < 0
                  || from.distance(ends.get(other)) < from.distance(ends.get(nearest)))) {
            nearest = other;
          }
        }
        if (nearest == before) {
          partners[last] = before;
          partners[before] = last;
          paired[last] = true;
          paired[before] = true;
          path.subList(path.size() - 2, path.size()).clear();
        } else {
          path.add(nearest);
        }
      }
    }
    return partners;
  }
}
