package kor.tools.osm;

import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/** Tells town from country, by the buildings and the streets that only towns have. */
final class BuiltUp {
  private static final double CELL_METRES = 100;

  private final LongSet cells = new LongOpenHashSet();

  BuiltUp(Extract extract) {
    extract.townWays.forEach(
        (long way) -> {
          for (LongList nodes : extract.stretchesOf(way)) {
            nodes.forEach((long node) -> cells.add(cell(extract.spotOf(node), 0, 0)));
          }
        });
  }

  static boolean isSignOfTown(Tags way) {
    return way.has("building")
        || way.is("highway", "residential", "living_street", "pedestrian")
        || way.is("footway", "sidewalk", "crossing");
  }

  /** A lone farm or hut does not make a town. */
  boolean holds(Spot spot) {
    int built = 0;
    for (int north = -1; north <= 1; north++) {
      for (int east = -1; east <= 1; east++) {
        built += cells.contains(cell(spot, north, east)) ? 1 : 0;
      }
    }
    return built >= 3;
  }

  private static long cell(Spot spot, int north, int east) {
    double degrees = CELL_METRES / Spot.METRES_PER_DEGREE;
    int row = (int) Math.floor(spot.latitude() / degrees) + north;
    double narrowing = Math.cos(Math.toRadians(row * degrees));
    int column = (int) Math.floor(spot.longitude() * narrowing / degrees) + east;
    return ((long) row << Integer.SIZE) | Integer.toUnsignedLong(column);
  }
}
