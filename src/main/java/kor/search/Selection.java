package kor.search;

/**
 * Which routes are wanted.
 *
 * @param k how many at most
 * @param loops whether a route may return to a node without having covered a further keyword
 * @param maxOverlap the largest share of a route's budget in common with a better one, in [0, 1]
 */
public record Selection(int k, boolean loops, double maxOverlap) {
  public static final Selection BEST = top(1, false);

  public static Selection top(int k, boolean loops) {
    return top(k, loops, 1);
  }

  public static Selection top(int k, boolean loops, double maxOverlap) {
    return new Selection(k, loops, maxOverlap);
  }

  public boolean limitsOverlap() {
    return k > 1 && maxOverlap < 1;
  }

  public Selection withK(int otherK) {
    return new Selection(otherK, loops, maxOverlap);
  }
}
