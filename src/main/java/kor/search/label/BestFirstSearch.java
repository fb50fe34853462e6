package kor.search.label;

import kor.distance.MinHeap;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/** One search over labels, in the order of a lower bound on the routes that each can become. */
public abstract class BestFirstSearch {
  /** A label's tie-break is about the least budget of a route that goes on from it. */
  final LabelStore labels;

  final MinHeap open = new MinHeap(this::compareTied);

  /** Only routes whose objective is below this are wanted. */
  double ceiling;

  private double lowerBound;

  BestFirstSearch(LabelStore labels, double ceiling) {
    this.labels = labels;
    this.ceiling = ceiling;
  }

  /** Makes and expands the first labels. */
  abstract void start();

  abstract void expand(int label);

  public abstract @Nullable Route best();

  /** Returns false if it made {@code labelLimit} labels without reaching a proof. */
  public final boolean run(long labelLimit) {
    start();
    while (!open.isEmpty() && open.minKey() < ceiling) {
      lowerBound = Math.max(lowerBound, open.minKey());
      if (labels.count() > labelLimit) {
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
  public final void dive(int untracked, long labelsPerKeyword) {
    for (int required = 1; required <= Integer.bitCount(untracked); required++) {
      long labelLimit = labels.count() + labelsPerKeyword;
      while (!open.isEmpty() && open.minKey() < ceiling && labels.count() <= labelLimit) {
        int label = open.pop();
        if (!isDominated(label)
            && Integer.bitCount(labels.covered[label] & untracked) >= required) {
          expand(label);
        }
      }
    }
  }

  /** No route that the search has yet to find is below this. */
  public final double lowerBound() {
    return lowerBound;
  }

  /** It falls with each route found. */
  public final double ceiling() {
    return ceiling;
  }

  public final int labelCount() {
    return labels.count();
  }

  private boolean isDominated(int label) {
    return labels.nextOfState[label] == LabelStore.DOMINATED;
  }

  /** Where objectives tie, as on streets without tolls, this keeps a route from wandering. */
  private int compareTied(int one, int other) {
    int order = Integer.bitCount(labels.covered[other]) - Integer.bitCount(labels.covered[one]);
    if (order == 0) {
      order = Float.compare((float) labels.tieBreak[one], (float) labels.tieBreak[other]);
    }
    return order != 0 ? order : other - one;
  }
}
