package kor.search;

import java.util.Arrays;
import kor.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Which routes are wanted.
 *
 * @param k how many at most
 * @param loops whether a route may return to a node without having covered a further keyword
 * @param maxOverlap the largest share of a route's budget in common with a better one, in [0, 1]
 * @param tolerance if given, the trade-off curve is wanted instead of the best route: for each
 *     route left out, a row needs no more budget and at most this share more objective
 */
public record Selection(
    int k, boolean loops, double maxOverlap, DifferBy differBy, @Nullable Double tolerance) {
  public static final Selection BEST = top(1, false);

  public static Selection top(int k, boolean loops) {
    return top(k, loops, 1);
  }

  public static Selection top(int k, boolean loops, double maxOverlap) {
    return new Selection(k, loops, maxOverlap, DifferBy.RELATIONSHIPS, null);
  }

  public static Selection curve(double tolerance) {
    return new Selection(1, false, 1, DifferBy.RELATIONSHIPS, tolerance);
  }

  public boolean limitsOverlap() {
    return k > 1 && maxOverlap < 1;
  }

  public Selection withK(int otherK) {
    return new Selection(otherK, loops, maxOverlap, differBy, tolerance);
  }

  public Selection differingBy(DifferBy other) {
    return new Selection(k, loops, maxOverlap, other, tolerance);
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
