package kor.tools.osm;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Closes the roads that nobody should walk along, unless there is no fair way round. */
final class Closures {
  /** What a road that has to stay open adds to the factor of unpleasantness. */
  private static final double LAST_RESORT = 5;

  /** A mountain path is a poor way round, so it counts as so many times its length. */
  private static final double CLIMB = 4;

  /** Dangerous segments from one fork or end to the next. */
  private record Stretch(int from, int to, IntList segments, double metres, boolean isTunnel) {
    double longestWayRound() {
      return isTunnel ? 3_000 + 10 * metres : 1_000 + 3 * metres;
    }
  }

  private record Reached(int vertex, double metres) {}

  private final Segments<Walkway> segments;
  private final BitSet isClosed = new BitSet();

  /** The segments at vertex v are those in {@code incident} from {@code offsets[v]} on. */
  private final int[] offsets;

  private final int[] incident;

  private Closures(Segments<Walkway> segments) {
    this.segments = segments;
    offsets = new int[segments.vertexCount() + 1];
    incident = new int[2 * segments.size()];
    for (int segment = 0; segment < segments.size(); segment++) {
      isClosed.set(segment, segments.way(segment).isDangerous());
      offsets[segments.start(segment)]++;
      offsets[segments.end(segment)]++;
    }
    Arrays.parallelPrefix(offsets, Integer::sum);
    for (int segment = 0; segment < segments.size(); segment++) {
      incident[--offsets[segments.start(segment)]] = segment;
      incident[--offsets[segments.end(segment)]] = segment;
    }
  }

  static Segments<Walkway> apply(Segments<Walkway> segments) {
    Closures closures = new Closures(segments);
    List<Stretch> stretches = closures.stretches();
    // Of two links, the one that comes first stays open.
    stretches.sort(Comparator.comparing(Stretch::isTunnel).thenComparing(Stretch::metres));
    for (Stretch stretch : stretches) {
      if (!closures.hasWayRound(stretch)) {
        stretch.segments().forEach((int segment) -> closures.reopen(segment));
      }
    }
    for (Stretch stretch : stretches) {
      closures.closeDeadEnd(stretch.from());
      closures.closeDeadEnd(stretch.to());
    }
    return segments.only(segment -> !closures.isClosed.get(segment));
  }

  private void reopen(int segment) {
    isClosed.clear(segment);
    segments.set(segment, segments.way(segment).worseBy(LAST_RESORT));
  }

  private List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    BitSet left = (BitSet) isClosed.clone();
    for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
      left.clear(first);
      IntList run = IntArrayList.of(first);
      int from = extend(run, segments.start(first), left);
      int to = extend(run, segments.end(first), left);
      stretches.add(
          new Stretch(
              from,
              to,
              run,
              run.intStream().mapToDouble(segments::metres).sum(),
              run.intStream().anyMatch(segment -> segments.way(segment).has(Caution.TUNNEL))));
    }
    return stretches;
  }

  /** Returns the vertex at which the run ends. */
  private int extend(IntList run, int from, BitSet left) {
    int vertex = from;
    while (offsets[vertex + 1] - offsets[vertex] == 2) {
      int first = incident[offsets[vertex]];
      int next = left.get(first) ? first : incident[offsets[vertex] + 1];
      if (!left.get(next)) {
        break;
      }
      left.clear(next);
      run.add(next);
      vertex = across(next, vertex);
    }
    return vertex;
  }

  private boolean hasWayRound(Stretch stretch) {
    Int2DoubleMap least = new Int2DoubleOpenHashMap();
    least.defaultReturnValue(stretch.longestWayRound());
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparing(Reached::metres));
    queue.add(new Reached(stretch.from(), 0));
    while (!queue.isEmpty()) {
      Reached at = queue.remove();
      if (at.vertex() == stretch.to()) {
        return true;
      }
      for (int i = offsets[at.vertex()]; i < offsets[at.vertex() + 1]; i++) {
        int segment = incident[i];
        Walkway way = segments.way(segment);
        int next = across(segment, at.vertex());
        double metres =
            at.metres() + segments.metres(segment) * (way.has(Caution.MOUNTAIN_PATH) ? CLIMB : 1);
        if (!isClosed.get(segment) && !way.isOneWay() && metres < least.get(next)) {
          least.put(next, metres);
          queue.add(new Reached(next, metres));
        }
      }
    }
    return false;
  }

  /** A dangerous road that leads nowhere links nothing. */
  private void closeDeadEnd(int from) {
    int vertex = from;
    while (true) {
      int[] open =
          Arrays.stream(incident, offsets[vertex], offsets[vertex + 1])
              .filter(segment -> !isClosed.get(segment))
              .toArray();
      if (open.length != 1 || !segments.way(open[0]).isDangerous()) {
        return;
      }
      isClosed.set(open[0]);
      vertex = across(open[0], vertex);
    }
  }

  private int across(int segment, int vertex) {
    return segments.start(segment) == vertex ? segments.end(segment) : segments.start(segment);
  }
}
