package kor.search.bound;

/**
 * What a {@link Guide} knows about partial routes. One may remember the keywords last asked for.
 */
public interface LowerBounds {
  /**
   * A lower bound on the objective of the feasible routes that go on from here; may be infinite.
   */
  double at(int node, int covered, double objective, double budget);
}
