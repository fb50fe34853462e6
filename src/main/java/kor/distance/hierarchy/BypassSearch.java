package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;

/**
 * A short search for a path that climbs from one node and descends to another within both of two
 * weights. It goes up from both ends, breadth first, so the path has few arcs for an edit to spoil.
 * A path that it overlooks costs a needless shortcut, never a wrong route.
 */
final class BypassSearch {
  private static final int MAX_LABELS = 512;
  private static final int MAX_DEGREE = 256;
  private static final int MAX_HOPS = 15;
  private static final int BUCKETS = 2 * MAX_LABELS;
  private static final int NONE = 0;

  private final ArcsAbove leaving;
  private final ArcsAbove entering;

  // Labels are numbered from 1, and chained by the hash of their node.
  private final int[] firstInBucket = new int[BUCKETS];
  private final int[] nextInBucket = new int[MAX_LABELS];
  private final int[] node = new int[MAX_LABELS];
  private final int[] parent = new int[MAX_LABELS];
  private final int[] hop = new int[MAX_LABELS];
  private final boolean[] fromStart = new boolean[MAX_LABELS];
  private final double[] objective = new double[MAX_LABELS];
  private final double[] budget = new double[MAX_LABELS];
  private int count = 1;

  private double maxObjective;
  private double maxBudget;
  private int topFromStart;
  private int topFromEnd;
  private long arcsSeen;

  BypassSearch(Layers layers) {
    leaving = new ArcsAbove(layers, true);
    entering = new ArcsAbove(layers, false);
  }

  long arcsSeen() {
    return arcsSeen;
  }

  boolean find(int start, int end, double objectiveLimit, double budgetLimit) {
    for (; count > 1; count--) {
      firstInBucket[bucketOf(node[count - 1])] = NONE;
    }
    maxObjective = objectiveLimit;
    maxBudget = budgetLimit;
    meets(start, true, NONE, 0, 0, 0);
    meets(end, false, NONE, 0, 0, 0);
    for (int label = 1; label < count && count < MAX_LABELS; label++) {
      if (expand(label)) {
        return true;
      }
    }
    return false;
  }

  /** Appends the path just found in the form of {@link Bypasses}, and notes who uses its arcs. */
  void record(int user, Bypasses bypasses, ByteArrayList into) {
    int header = into.size();
    into.add((byte) 0);
    int up = recordHops(topFromStart, user, bypasses, into);
    int down = recordHops(topFromEnd, user, bypasses, into);
    if (up <= MAX_HOPS && down <= MAX_HOPS) {
      into.set(header, (byte) (up << 4 | down));
    } else {
      into.size(header + 1);
    }
  }

  /** Returns the number of hops, or more than fit if one of them is too large for a byte. */
  private int recordHops(int label, int user, Bypasses bypasses, ByteArrayList into) {
    if (parent[label] == NONE) {
      return 0;
    }
    int before = recordHops(parent[label], user, bypasses, into);
    bypasses.noteUse(user, node[parent[label]], fromStart[label], hop[label]);
    into.add((byte) hop[label]);
    return before + (hop[label] == (byte) hop[label] ? 1 : MAX_HOPS + 1);
  }

  private boolean expand(int label) {
    ArcsAbove above = fromStart[label] ? leaving : entering;
    if (above.hasMoreEdges(node[label], MAX_DEGREE)) {
      return false;
    }
    above.within(node[label], maxObjective - objective[label], maxBudget - budget[label]);
    arcsSeen += above.degree;
    for (int i = 0; i < above.size && count < MAX_LABELS; i++) {
      double cost = objective[label] + above.objective[i];
      double spent = budget[label] + above.budget[i];
      if (meets(above.node[i], fromStart[label], label, above.hop[i], cost, spent)) {
        return true;
      }
    }
    return false;
  }

  /** Adds a label unless another beats it. True if it completes a path. */
  private boolean meets(int at, boolean side, int before, int taken, double cost, double spent) {
    int bucket = bucketOf(at);
    int partner = NONE;
    for (int other = firstInBucket[bucket]; other != NONE; other = nextInBucket[other]) {
      if (node[other] != at) {
        continue;
      }
      if (fromStart[other] == side) {
        if (objective[other] <= cost && budget[other] <= spent) {
          return false;
        }
      } else if (objective[other] + cost <= maxObjective && budget[other] + spent <= maxBudget) {
        partner = other;
      }
    }
    int label = count++;
    node[label] = at;
    fromStart[label] = side;
    parent[label] = before;
    hop[label] = taken;
    objective[label] = cost;
    budget[label] = spent;
    nextInBucket[label] = firstInBucket[bucket];
    firstInBucket[bucket] = label;
    topFromStart = side ? label : partner;
    topFromEnd = side ? partner : label;
    return partner != NONE;
  }

  private static int bucketOf(int at) {
    return HashCommon.mix(at) & (BUCKETS - 1);
  }
}
