package kor.search.scaling;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The labels at each node that fewer than k others dominate (Definition 6 and section 3.5). Those
 * with the same keywords form a front sorted by scaled objective, so that a test reads only fronts
 * of comparable keyword sets and, for k = 1, bisects each. Of two equal labels the older dominates.
 */
final class Fronts {
  // A front is one array: its used length, then these three numbers for each label.
  private static final int FIRST = 1;
  private static final int SCALED = 0;
  private static final int BUDGET = 1;
  private static final int LABEL = 2;
  private static final int STRIDE = 3;

  private static final int NO_FRONT = -1;
  private static final int OBJECT_BYTES = 24;
  private static final int LARGEST_ADVANCE = 1 << 16;

  private final Labels labels;
  private final int k;
  private final int allKeywords;
  private final Limits limits;
  private final @Nullable NodeFronts[] nodes;
  private final IntArrayList touched = new IntArrayList();
  private long used;
  private long reserved;

  Fronts(Labels labels, int k, Problem problem) {
    int nodeCount = problem.graph.nodeCount();
    this.labels = labels;
    this.k = k;
    limits = problem.limits;
    allKeywords = problem.query.allKeywords();
    limits.reserve(2L * Integer.BYTES * nodeCount);
    nodes = new NodeFronts[nodeCount];
  }

  void clear() {
    touched.forEach(node -> nodes[node] = null);
    touched.clear();
    used = 0;
  }

  boolean isDominated(int label) {
    return labels.dominators[label] >= k;
  }

  /** Keeps the label unless it is dominated, and drops those that it leaves dominated. */
  boolean add(int label) {
    NodeFronts at = at(labels.node[label]);
    int covered = labels.covered[label];
    int lacking = allKeywords & ~covered;
    double scaled = labels.scaled[label];
    double budget = labels.budget[label];
    int words = at.words();
    limits.step(words);
    int own = NO_FRONT;
    for (int word = 0; word < words && own == NO_FRONT; word++) {
      long same = at.withAll(word, covered) & at.withNone(word, lacking);
      own = same == 0 ? NO_FRONT : first(word, same);
    }
    // The label's own front is by far the likeliest to dominate it.
    if (own != NO_FRONT && countDominators(at.fronts[own], label)) {
      return false;
    }
    for (int word = 0; word < words; word++) {
      for (long more = at.withAll(word, covered); more != 0; more &= more - 1) {
        int front = first(word, more);
        if (front != own
            && at.mayDominate(front, scaled, budget)
            && countDominators(at.fronts[front], label)) {
          return false;
        }
      }
    }
    for (int word = 0; word < words; word++) {
      for (long fewer = at.withNone(word, lacking); fewer != 0; fewer &= fewer - 1) {
        int front = first(word, fewer);
        if (at.mayBeDominated(front, scaled, budget)) {
          dropDominated(at.fronts[front], label, front == own);
        }
      }
    }
    if (own == NO_FRONT) {
      reserve(at.bytesToAdd() + OBJECT_BYTES + STRIDE * Double.BYTES);
      own = at.add(covered, new double[] {FIRST, 0, 0, 0});
    }
    at.fronts[own] = with(at.fronts[own], label);
    at.widenBox(own, scaled, budget);
    return true;
  }

  private static int first(int word, long fronts) {
    return word * Long.SIZE + Long.numberOfTrailingZeros(fronts);
  }

  /** Adds the front's dominators to the label's; true once they are k or one is the same walk. */
  private boolean countDominators(double[] front, int label) {
    double budget = labels.budget[label];
    int end = firstAbove(front, labels.scaled[label]);
    if (k == 1) {
      // Budgets fall as objectives rise, so only the last candidate matters.
      return end > FIRST && front[end - STRIDE + BUDGET] <= budget;
    }
    limits.step(end / STRIDE);
    for (int entry = end - STRIDE; entry >= FIRST; entry -= STRIDE) {
      if (front[entry + BUDGET] <= budget
          && (++labels.dominators[label] == k || isSameWalk(front, entry, label))) {
        return true;
      }
    }
    return false;
  }

  private boolean isSameWalk(double[] front, int entry, int label) {
    return ties(front, entry, label)
        && labels.walk[(int) front[entry + LABEL]] == labels.walk[label];
  }

  private boolean ties(double[] front, int entry, int label) {
    return front[entry + BUDGET] == labels.budget[label]
        && front[entry + SCALED] == labels.scaled[label];
  }

  private void dropDominated(double[] front, int label, boolean sameKeywords) {
    double budget = labels.budget[label];
    int end = (int) front[0];
    int entry = firstAbove(front, Math.nextDown(labels.scaled[label]));
    int kept = entry;
    limits.step((end - entry) / STRIDE);
    for (; entry < end && (k > 1 || front[entry + BUDGET] >= budget); entry += STRIDE) {
      boolean beaten =
          front[entry + BUDGET] >= budget && !(sameKeywords && ties(front, entry, label));
      if (!beaten || ++labels.dominators[(int) front[entry + LABEL]] < k) {
        front[kept + SCALED] = front[entry + SCALED];
        front[kept + BUDGET] = front[entry + BUDGET];
        front[kept + LABEL] = front[entry + LABEL];
        kept += STRIDE;
      }
    }
    if (kept < entry) {
      System.arraycopy(front, entry, front, kept, end - entry);
      front[0] = kept + end - entry;
    }
  }

  private double[] with(double[] front, int label) {
    int end = (int) front[0];
    double[] roomy = front;
    if (end == front.length) {
      reserve((long) Double.BYTES * (end - FIRST));
      roomy = Arrays.copyOf(front, 2 * end - FIRST);
    }
    int entry = firstAbove(roomy, labels.scaled[label]);
    System.arraycopy(roomy, entry, roomy, entry + STRIDE, end - entry);
    roomy[entry + SCALED] = labels.scaled[label];
    roomy[entry + BUDGET] = labels.budget[label];
    roomy[entry + LABEL] = label;
    roomy[0] = end + STRIDE;
    return roomy;
  }

  private static int firstAbove(double[] front, double scaled) {
    int end = (int) front[0];
    // Labels mostly arrive in rising order.
    if (end == FIRST || front[end - STRIDE + SCALED] <= scaled) {
      return end;
    }
    int low = 0;
    int high = (end - FIRST) / STRIDE - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (front[FIRST + middle * STRIDE + SCALED] <= scaled) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return FIRST + low * STRIDE;
  }

  private NodeFronts at(int node) {
    NodeFronts at = nodes[node];
    if (at == null) {
      reserve(4 * OBJECT_BYTES);
      at = new NodeFronts(Integer.bitCount(allKeywords));
      nodes[node] = at;
      touched.add(node);
    }
    return at;
  }

  private void reserve(long bytes) {
    used += bytes;
    if (used > reserved) {
      // The account is shared between queries, so it is asked seldom.
      long more = used - reserved + Math.min(reserved, LARGEST_ADVANCE);
      limits.reserve(more);
      reserved += more;
    }
  }
}
