package kor.search.topk;

import kor.search.Route;
import org.jspecify.annotations.Nullable;

/** A single-route search that can serve {@link PassingRoutes}. */
public interface BranchSolver {

  /**
   * A feasible route of the branch, within the solver's ratio of the branch's best. Idle loops
   * after the prefix are harmless: the enumeration cuts them out.
   *
   * @return null if the branch has no feasible route; it may also be null if the best, times the
   *     ratio, is {@code ceiling} or more
   */
  @Nullable Route solve(Branch branch, double ceiling);

  /**
   * A lower bound on the objective score of every feasible route that has reached this state with
   * these scores; infinite if there is none.
   */
  double lowerBound(int node, int covered, double objective, double budget);
}
