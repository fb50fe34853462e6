package kor.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A set of edges that can name its members, and need not be asked about every edge. For one thread.
 */
public final class ListedEdges implements IntPredicate {
  /** A binary search costs about as much as setting this many bits. */
  private static final int BITS_PER_SEARCH = 16;

  private final int[] edges;
  private long searches;
  private @Nullable BitSet bits;

  /** Ascending. */
  public ListedEdges(int[] edges) {
    this.edges = edges;
  }

  public int[] edges() {
    return edges;
  }

  @Override
  public boolean test(int edge) {
    if (bits != null) {
      return bits.get(edge);
    }
    int highest = edges.length == 0 ? 0 : edges[edges.length - 1];
    if (++searches * BITS_PER_SEARCH > edges.length + highest / Long.SIZE) {
      bits = new BitSet(highest + 1);
      Arrays.stream(edges).forEach(bits::set);
    }
    return SortedNodes.contains(edges, edge);
  }
}
