package kor.tools.osm;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Pairs the ends of a clipped outline's pieces, the nearest first. */
final class LooseEnds {
  private LooseEnds() {}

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
