package kor.search;

/**
 * Which routes are wanted.
 *
 * @param k how many at most
 * @param loops whether a route may return to a node without having covered a further keyword
 * @param maxOverlap the largest share of a route's budget in common with a better one, in [0, 1]
 * @param endsAtLastStop the target is a sink, one free edge from every stop, and a route takes that
 *     edge as soon as it has covered all keywords
 */
public record Selection(int k, boolean loops, double maxOverlap, boolean endsAtLastStop) {
  public static final Selection BEST = top(1, false);

  public static Selection top(int k, boolean loops) {
    return top(k, loops, 1);
  }

  public static Selection top(int k, boolean loops, double maxOverlap) {
    return new Selection(k, loops, maxOverlap, false);
  }

  public boolean limitsOverlap() {
    return k > 1 && maxOverlap < 1;
  }

  public Selection withK(int otherK) {
    return new Selection(otherK, loops, maxOverlap, endsAtLastStop);
  }

  public Selection endingAtLastStop() {
    return new Selection(k, loops, maxOverlap, true);
  }
}
