package kor.tools.osm;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The connected components of a network, when only some of its ways are taken. The mainland is the
 * largest one and its peers.
 */
final class Islands {
  /** A part with this share of the largest one's length is its peer, as across a river. */
  private static final double PEER_SHARE = 0.2;

  private static final double LARGE_METRES = 5_000;

  private final Segments<Walkway> segments;
  private final Predicate<Walkway> taken;
  private final int[] parents;
  private final double[] metres;
  private final double largest;

  Islands(Segments<Walkway> segments, Predicate<Walkway> taken) {
    this.segments = segments;
    this.taken = taken;
    parents = new int[segments.vertexCount()];
    Arrays.setAll(parents, vertex -> vertex);
    metres = new double[parents.length];
    for (int segment = 0; segment < segments.size(); segment++) {
      if (taken.test(segments.way(segment))) {
        join(root(segments.start(segment)), root(segments.end(segment)), segments.metres(segment));
      }
    }
    largest = Arrays.stream(metres).max().orElse(0);
  }

  boolean isOnMainland(int segment) {
    return taken.test(segments.way(segment)) && metresAround(segment) >= PEER_SHARE * largest;
  }

  /** Whether the segment is in more than a fragment, such as a courtyard or a clipped corner. */
  boolean isOnLargeOne(int segment) {
    return isOnMainland(segment)
        || (taken.test(segments.way(segment)) && metresAround(segment) >= LARGE_METRES);
  }

  double metresInFragments() {
    return IntStream.range(0, segments.size())
        .filter(segment -> !isOnLargeOne(segment))
        .mapToDouble(segments::metres)
        .sum();
  }

  double metresAround(int segment) {
    return metres[root(segments.start(segment))];
  }

  private void join(int one, int other, double length) {
    int larger = metres[one] >= metres[other] ? one : other;
    int smaller = larger == one ? other : one;
    metres[larger] += length + (one == other ? 0 : metres[smaller]);
    parents[smaller] = larger;
  }

  private int root(int vertex) {
    int root = vertex;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
