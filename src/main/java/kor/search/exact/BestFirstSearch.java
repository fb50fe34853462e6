package kor.search.exact;

import kor.distance.MinHeap;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * One search over labels, in the order of a lower bound on the routes that each can become. A
 * <i>label</i> is a partial route from the source: its last node, the keywords that it has covered,
 * and its two scores.
 */
abstract class BestFirstSearch {
  /** A label's link once another has made it needless. */
  static final int DOMINATED = -1;

  private static final int MOST_LABELS = 1 << 28;

  final MinHeap open = new MinHeap(this::compareTied);

  /** Only routes whose objective is below this are wanted. */
  double ceiling;

  int count;

  private double lowerBound;

  BestFirstSearch(double ceiling) {
    this.ceiling = ceiling;
  }

  /** Makes and expands the first labels. */
  abstract void start();

  abstract void expand(int label);

  abstract boolean isDominated(int label);

  abstract int covered(int label);

  /** About the least budget of a route that goes on from the label. */
  abstract float leastBudgetVia(int label);

  abstract @Nullable Route best();

  /** Returns false if it made {@code labelLimit} labels without reaching a proof. */
  final boolean run(long labelLimit) {
    start();
    while (!open.isEmpty() && open.minKey() < ceiling) {
      lowerBound = Math.max(lowerBound, open.minKey());
      if (count > labelLimit) {
        return false;
      }
      int label = open.pop();
      if (!isDominated(label)) {
        expand(label);
      }
    }
    return true;
  }

  /** After an unfinished run, hurries to some route by dropping the labels that lag behind. */
  final void dive(int untracked, long labelsPerKeyword) {
    for (int required = 1; required <= Integer.bitCount(untracked); required++) {
      long labelLimit = count + labelsPerKeyword;
      while (!open.isEmpty() && open.minKey() < ceiling && count <= labelLimit) {
        int label = open.pop();
        if (!isDominated(label) && Integer.bitCount(covered(label) & untracked) >= required) {
          expand(label);
        }
      }
    }
  }

  /** No route that the search has yet to find is below this. */
  final double lowerBound() {
    return lowerBound;
  }

  /** The next size of the label arrays, with its memory reserved. */
  static int grownCapacity(int count, long bytesPerLabel, Limits limits) {
    if (count >= MOST_LABELS) {
      throw new LimitReached(Limit.MEMORY);
    }
    int capacity = Math.max(128, 2 * count);
    limits.reserve(bytesPerLabel * (capacity - count));
    return capacity;
  }

  /** Where objectives tie, as on streets without tolls, this keeps a route from wandering. */
  private int compareTied(int one, int other) {
    int order = Integer.bitCount(covered(other)) - Integer.bitCount(covered(one));
    if (order == 0) {
      order = Float.compare(leastBudgetVia(one), leastBudgetVia(other));
    }
    return order != 0 ? order : other - one;
  }
}
