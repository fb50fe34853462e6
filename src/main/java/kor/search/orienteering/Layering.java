package kor.search.orienteering;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the states of a {@link Relaxation} into layers that every stop ascends, so that one pass
 * finds the lightest walks. A layer is either a number of stops made, or a span of the clock in
 * which a stop ends. Times are rounded down, so no route is lost.
 */
final class Layering {
  static final int CLOSED = -1;

  private static final int FEWEST_SPANS = 128;
  private static final int MOST_SPANS = 1024;

  final int count;

  /** By option: those that may follow it, and how many layers each ascends before any wait. */
  final int[][] successors;

  final int[][] ascents;

  /** The last layer from which each successor is in time; falling. */
  final int[][] lastLayers;

  /** By option, the first layer in which it can end. */
  final int[] firstLayer;

  private final Pool pool;

  /** 0 if layers count stops. */
  private final double span;

  private final int fewestStops;

  /** By option and layer, the layer after any wait, or {@link #CLOSED}. */
  private final int[][] afterWait;

  private Layering(Pool pool, int count, double span, int fewestStops, Limits limits) {
    this.pool = pool;
    this.count = count;
    this.span = span;
    this.fewestStops = fewestStops;
    int ends = pool.ends;
    limits.reserve(sizeInBytes());
    successors = new int[ends + 1][];
    ascents = new int[ends + 1][];
    lastLayers = new int[ends + 1][];
    firstLayer = new int[ends + 1];
    afterWait = new int[ends][count];
    for (int from = 0; from <= ends; from++) {
      limits.step(ends + count);
      link(from);
    }
  }

  /** Walks end only after {@code fewestStops}. */
  static Layering byStops(Pool pool, int fewestStops, Limits limits) {
    return new Layering(pool, pool.query.keywords().size() + 1, 0, fewestStops, limits);
  }

  /**
   * The spans halve with each {@code fineness}. Null if one would hold a whole leg with its stop.
   */
  static @Nullable Layering byClock(Pool pool, int fineness, Limits limits) {
    int layers = (int) Math.min(MOST_SPANS, FEWEST_SPANS * Math.pow(2, fineness));
    double horizon = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (int to = 0; to < pool.ends; to++) {
      horizon = Math.max(horizon, pool.lastArrival[to] + pool.visit[to].stay());
      for (int from = 0; from < pool.ends; from++) {
        shortest = Math.min(shortest, pool.time[from][to] + pool.visit[to].stay());
      }
    }
    double span = horizon / (layers - 2);
    return span > 0 && span < shortest && horizon < Graph.MAX_WEIGHT
        ? new Layering(pool, layers, span, 0, limits)
        : null;
  }

  long sizeInBytes() {
    return (long) Integer.BYTES * (pool.ends + 1) * (3L * pool.ends + count);
  }

  private void link(int from) {
    int ends = pool.ends;
    double soonest = from == ends ? 0 : pool.visit[from].departure(pool.time[ends][from]);
    firstLayer[from] = from == ends ? 0 : Math.min(count, layerOf(1, soonest));
    int[] last = new int[ends];
    Arrays.setAll(
        last,
        to ->
            span == 0
                ? count - 2
                : Math.min(
                    count - 1 - ascent(from, to),
                    layerOf(0, pool.lastArrival[to] - pool.time[from][to])));
    int barred = from == ends ? 0 : pool.groups[pool.group[from]].earlier();
    int[] next =
        IntStream.range(0, ends)
            .filter(
                to ->
                    soonest + pool.time[from][to] <= pool.lastArrival[to]
                        && (pool.groups[pool.group[to]].stops() & barred) == 0)
            .toArray();
    if (span > 0) {
      IntArrays.stableSort(next, (one, other) -> last[other] - last[one]);
    }
    successors[from] = next;
    ascents[from] = Arrays.stream(next).map(to -> ascent(from, to)).toArray();
    lastLayers[from] = Arrays.stream(next).map(to -> last[to]).toArray();
    for (int layer = 0; from < ends && layer < count; layer++) {
      double arrival =
          Math.max(
              pool.time[ends][from], layer * span * (1 - Route.ROUNDING) - pool.visit[from].stay());
      int ending =
          span == 0 ? layer : Math.max(layer, layerOf(0, pool.visit[from].departure(arrival)));
      afterWait[from][layer] =
          arrival <= pool.lastArrival[from] && ending < count ? ending : CLOSED;
    }
  }

  private int ascent(int from, int to) {
    return Math.min(count, layerOf(1, pool.time[from][to] + pool.visit[to].stay()));
  }

  int layerOf(int stops, double time) {
    return span == 0 ? stops : (int) (time / span);
  }

  int afterWait(int option, int layer) {
    return afterWait[option][layer];
  }

  /** Whether a walk may go home from this layer. From an open one it is always in time. */
  boolean mayEnd(int layer) {
    return layer >= fewestStops;
  }
}
