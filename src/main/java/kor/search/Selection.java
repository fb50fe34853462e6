package kor.search;

import java.util.Arrays;
import kor.graph.Graph;

/**
 * Which routes are wanted.
 *
 * @param k how many at most
 * @param loops whether a route may return to a node without having covered a further keyword
 * @param maxOverlap the largest share of a route's budget in common with a better one, in [0, 1]
 * @param tolerance of a curve: for each route left out, a row needs no more budget and has at most
 *     this share more objective
 * @param cap only routes that score below this are wanted, and if it is finite, only those that
 *     earn the {@link Rewards#most}. A search may return others.
 */
public record Selection(
    Goal goal,
    int k,
    boolean loops,
    double maxOverlap,
    DifferBy differBy,
    double tolerance,
    double cap) {

  /** What the rows are. */
  public enum Goal {
    /** The k best routes. Those that finish together are ranked by their objective. */
    RANKING,
    /** The k least scores, each with any of the routes that have it. */
    SCORES,
    /** The trade-off curve. */
    CURVE,
    /** Some feasible route, if there is one. What its row says of its rank means nothing. */
    FEASIBILITY
  }

  public static final Selection BEST = top(1, false);
  public static final Selection BEST_SCORE = BEST.withGoal(Goal.SCORES);
  public static final Selection ANY = BEST.withGoal(Goal.FEASIBILITY);

  public static Selection top(int k, boolean loops) {
    return top(k, loops, 1);
  }

  public static Selection top(int k, boolean loops, double maxOverlap) {
    return new Selection(
        Goal.RANKING, k, loops, maxOverlap, DifferBy.RELATIONSHIPS, 0, Double.POSITIVE_INFINITY);
  }

  public static Selection curve(double tolerance) {
    return new Selection(
        Goal.CURVE, 1, false, 1, DifferBy.RELATIONSHIPS, tolerance, Double.POSITIVE_INFINITY);
  }

  public Selection withK(int otherK) {
    return new Selection(goal, otherK, loops, maxOverlap, differBy, tolerance, cap);
  }

  public Selection differingBy(DifferBy other) {
    return new Selection(goal, k, loops, maxOverlap, other, tolerance, cap);
  }

  public Selection below(double lower) {
    return new Selection(goal, k, loops, maxOverlap, differBy, tolerance, Math.min(cap, lower));
  }

  private Selection withGoal(Goal other) {
    return new Selection(other, k, loops, maxOverlap, differBy, tolerance, cap);
  }

  public boolean isCurve() {
    return goal == Goal.CURVE;
  }

  public boolean limitsOverlap() {
    return k > 1 && maxOverlap < 1;
  }

  /**
   * Whether routes must differ in more than their edges, which only an itinerary's search knows.
   */
  public boolean tellsApartByMore() {
    return k > 1 && differBy != DifferBy.RELATIONSHIPS;
  }

  /** Whether a search counts two of its routes as one. It does not look for reverses. */
  public boolean isSame(Graph graph, Route one, Route other) {
    return switch (differBy) {
      case RELATIONSHIPS -> one.equals(other);
      case NODES ->
          one.edges().length == other.edges().length
              && Arrays.equals(one.nodes(graph), other.nodes(graph));
      case STOPS -> DifferBy.placesOf(one).equals(DifferBy.placesOf(other));
    };
  }
}
