package kor.search;

/**
 * A route and what is proven about its rank.
 *
 * @param optimal no route that could hold this rank has a smaller objective score
 * @param lowerBound no route for this rank has a smaller objective score than this
 */
public record RankedRoute(Route route, boolean optimal, double lowerBound) {

  public static RankedRoute proven(Route route) {
    return new RankedRoute(route, true, route.objective());
  }

  /** A feasible route, which is optimal only if it meets the lower bound. */
  public static RankedRoute above(double lowerBound, Route route) {
    boolean meets = lowerBound >= route.objective() * (1 - 10 * Route.ROUNDING);
    return meets ? proven(route) : new RankedRoute(route, false, lowerBound);
  }

  /** For the same route, whose score has been summed in another order. */
  public RankedRoute withScore(Route same, double score) {
    return new RankedRoute(same, optimal, optimal ? score : Math.min(lowerBound, score));
  }

  /** For a row from a part of the graph that has all routes up to a score, but not beyond it. */
  public RankedRoute provenUpTo(double reach) {
    return lowerBound <= reach * (1 + Route.ROUNDING) ? this : new RankedRoute(route, false, reach);
  }

  public RankedRoute withRoute(Route other) {
    return new RankedRoute(other, optimal, lowerBound);
  }
}
