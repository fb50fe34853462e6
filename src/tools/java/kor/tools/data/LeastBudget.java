package kor.tools.data;

import java.util.List;
import kor.limit.Limits;
import kor.plan.Planner;
import kor.search.Query;
import kor.search.RankedRoute;

/** For drawing budgets that are just enough. */
public final class LeastBudget {
  private LeastBudget() {}

  /** The least that any route needs, whatever the query's own budget; infinite if none exists. */
  public static double of(Planner planner, Query query) {
    List<RankedRoute> routes =
        planner.leastBudgetRoute(query.withoutBudget(), Limits.none()).routes();
    return routes.isEmpty() ? Double.POSITIVE_INFINITY : routes.get(0).route().budget();
  }
}
