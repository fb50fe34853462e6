package kor.search.topk;

import it.unimi.dsi.fastutil.ints.IntSet;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/** The routes of a query, as {@link RouteEnumeration} needs to see them. */
public interface RouteSpace {
  /** The ways to leave one route. A position is a count of its edges that are followed first. */
  interface Forks {
    /** The last position at which another route can leave this one. */
    int last();

    /**
     * A lower bound on the objective of the routes that leave at a position by no banned edge;
     * infinite if there is none.
     *
     * @param mustMove ending at the position does not count as leaving
     */
    double lowerBound(int position, IntSet banned, boolean mustMove);

    /** The best of those routes, with the promise of {@link BranchSolver#solve}. */
    @Nullable Route solve(int position, IntSet banned, boolean mustMove, double ceiling);
  }

  /** The best of all routes, with the same promise. */
  @Nullable Route solve(double ceiling);

  Forks forksOf(Route route);

  /** A solver's route in the form that counts, such as without idle loops. */
  Route tidied(Route route);
}
