package kor.distance.hierarchy;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Why each node could be removed, and which nodes rely on which arcs for that. A <i>bypass</i> is a
 * stored witness path: a way around the node, over higher ones, that is no worse in either weight.
 * With these an edit is checked against the few paths that it touches, without a search.
 *
 * <p>A node's bypasses are a byte each for the number of its arcs in from above and out, and then a
 * path for each pair of those, in the order of {@link ArcsAbove}. A path is a byte with the number
 * of its hops up and down, then a byte for each hop up from its start, and one for each hop up from
 * its end. A zero stands for a path that does not fit this form, and has to be searched for each
 * time.
 */
final class Bypasses {
  /** As a hop, any edge. */
  static final int AN_EDGE = -1;

  private static final int[] NOBODY = {};
  private static final int ARRAY_HEADER_BYTES = 20;

  private byte[] @Nullable [] paths;

  /** For each node, those that rely on its arcs: a node's number, then bits for the arcs. */
  private int[] @Nullable [] users;

  private final int arcBits;
  private long arrayBytes;

  Bypasses(int nodes) {
    paths = new byte[nodes][];
    users = new int[nodes][];
    arcBits = Math.max(4, Integer.numberOfLeadingZeros(nodes + nodes / 2 + 1024));
  }

  long sizeInBytes() {
    return 2L * Integer.BYTES * paths.length + arrayBytes;
  }

  /** False if their numbers are too large to keep. */
  boolean makeRoomFor(int nodes) {
    if (nodes > paths.length) {
      paths = Arrays.copyOf(paths, nodes + nodes / 32);
      users = Arrays.copyOf(users, paths.length);
    }
    return Integer.numberOfLeadingZeros(nodes) >= arcBits;
  }

  /** Null if they are not known. */
  byte @Nullable [] of(int node) {
    return paths[node];
  }

  void set(int node, byte @Nullable [] found) {
    arrayBytes += bytesOf(found) - bytesOf(paths[node]);
    paths[node] = found;
  }

  void noteUse(int user, int node, boolean leaving, int hop) {
    int[] known = usersOf(node);
    int bit = bitOf(leaving, hop);
    for (int i = known.length - 1; i >= 0; i--) {
      if (known[i] >>> arcBits == user) {
        known[i] |= bit;
        return;
      }
    }
    int[] more = Arrays.copyOf(known, known.length + 1);
    more[known.length] = user << arcBits | bit;
    users[node] = more;
    arrayBytes += Integer.BYTES + (known.length == 0 ? ARRAY_HEADER_BYTES : 0);
  }

  /** Names all that use the hop, and a few more. One edge stands for all edges in its direction. */
  void forEachUser(int node, boolean leaving, int hop, IntConsumer action) {
    int bit = bitOf(leaving, hop);
    for (int entry : usersOf(node)) {
      if ((entry & bit) != 0) {
        action.accept(entry >>> arcBits);
      }
    }
  }

  private int[] usersOf(int node) {
    int[] known = users[node];
    return known == null ? NOBODY : known;
  }

  private int bitOf(boolean leaving, int hop) {
    int group = hop < 0 ? 0 : 1 + hop % (arcBits / 2 - 1);
    return 1 << (2 * group + (leaving ? 0 : 1));
  }

  private static long bytesOf(byte @Nullable [] array) {
    return array == null ? 0 : ARRAY_HEADER_BYTES + array.length;
  }
}
