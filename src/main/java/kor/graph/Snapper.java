package kor.graph;

import java.util.Objects;
import java.util.function.IntToLongFunction;
import kor.limit.Limits;

/**
 * Finds the node that a location stands for: the nearest that routes can enter and leave. One is
 * passed over as a fragment if another within reach has three times its {@link Extents extent}. For
 * one thread.
 */
public final class Snapper {
  public static final int NONE = -1;
  private static final int FRAGMENT_RATIO = 3;
  private static final int NEVER_A_FRAGMENT = Extents.FULL / FRAGMENT_RATIO + 1;

  /** The least extent of a node that routes can enter and leave. */
  private static final int PASSABLE = 2;

  private final Graph graph;
  private final Locations locations;
  private final Extents extents;
  private final IntToLongFunction ids;
  private final Limits limits;

  /** Of nodes that are equally near, the one with the least id is taken. */
  public Snapper(Graph graph, Locations locations, IntToLongFunction ids, Limits limits) {
    this(graph, Barriers.NONE, locations, ids, limits);
  }

  private Snapper(
      Graph graph, Barriers barriers, Locations locations, IntToLongFunction ids, Limits limits) {
    this.graph = graph;
    this.locations = locations;
    this.extents = new Extents(graph, barriers, limits);
    this.ids = ids;
    this.limits = limits;
  }

  /** One that judges nodes on what the barriers leave of the graph. */
  public Snapper within(Barriers barriers) {
    return new Snapper(graph, barriers, locations, ids, limits);
  }

  /** {@link #NONE} if no node is within reach. */
  public int snap(Location location, double reach) {
    int nearest = nearest(location, reach, PASSABLE);
    if (nearest == NONE || hasExtent(nearest, NEVER_A_FRAGMENT)) {
      return nearest;
    }
    return nearest(
        location, reach, Math.max(PASSABLE, greatest(location, reach) / FRAGMENT_RATIO + 1));
  }

  /** To the nearest node that routes can enter and leave; infinite if there is none. */
  public double distanceToNetwork(Location location) {
    int nearest = nearest(location, Double.POSITIVE_INFINITY, PASSABLE);
    return nearest == NONE
        ? Double.POSITIVE_INFINITY
        : location.distanceTo(Objects.requireNonNull(locations.of(nearest)));
  }

  /** Whether it would be within reach with latitude and longitude swapped. */
  public boolean isNearIfSwapped(Location location, double reach) {
    Location swapped = location.swapped();
    return swapped != null && nearest(swapped, reach, PASSABLE) != NONE;
  }

  private boolean hasExtent(int node, int least) {
    return extents.upTo(least, node) == least;
  }

  private int greatest(Location location, double reach) {
    int[] greatest = {0};
    locations.anyWithin(
        location,
        reach,
        node -> {
          greatest[0] = Math.max(greatest[0], extents.of(node));
          return greatest[0] == Extents.FULL;
        },
        limits);
    return greatest[0];
  }

  private int nearest(Location location, double distance, int leastExtent) {
    var probe =
        new KdTree.Probe(location.squaredChordOf(distance)) {
          int best = NONE;

          @Override
          void meet(int node, double squaredChord) {
            boolean isBetter =
                best == NONE
                    || squaredChord < reach
                    || ids.applyAsLong(node) < ids.applyAsLong(best);
            if (isBetter && hasExtent(node, leastExtent)) {
              best = node;
              reach = squaredChord;
            }
          }
        };
    locations.search(location, probe, limits);
    return probe.best;
  }
}
