package kor.search;

/**
 * A route and what is proven about its rank.
 *
 * @param optimal no route that could hold this rank has a smaller objective score
 * @param lowerBound a floor under the best objective score for this rank
 */
public record RankedRoute(Route route, boolean optimal, double lowerBound) {

  public static RankedRoute proven(Route route) {
    return new RankedRoute(route, true, route.objective());
  }

  /** A feasible route, which is optimal only if it meets the floor. */
  public static RankedRoute above(double floor, Route route) {
    boolean meets = floor >= route.objective() * (1 - 10 * Route.ROUNDING);
    return meets ? proven(route) : new RankedRoute(route, false, floor);
  }

  public RankedRoute withRoute(Route other) {
    return new RankedRoute(other, optimal, lowerBound);
  }
}
