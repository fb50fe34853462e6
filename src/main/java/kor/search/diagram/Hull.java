package kor.search.diagram;

import java.util.ArrayList;
import java.util.List;
import kor.graph.Graph;
import kor.search.Route;
import kor.search.bound.Bracket;

/**
 * The scores of routes that were found on both sides of the budget, whose lower convex hull
 * suggests a λ.
 */
final class Hull {
  private final double budgetLimit;
  private final List<Route> routes = new ArrayList<>();

  Hull(double budgetLimit) {
    this.budgetLimit = budgetLimit;
  }

  void add(Route route) {
    routes.add(route);
  }

  /**
   * The λ with the highest {@link #lowerBoundAt}: infinite if no route fits, 0 if the cheapest
   * does.
   */
  double bestLambda() {
    double best = Double.POSITIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    for (Route shorter : routes) {
      if (shorter.budget() > budgetLimit) {
        continue;
      }
      if (shorter.objective() < lowest) {
        lowest = shorter.objective();
        best = 0;
      }
      for (Route cheaper : routes) {
        Bracket bracket = new Bracket(cheaper, shorter);
        if (cheaper.budget() > budgetLimit
            && bracket.lambda() > 0
            && bracket.highestLowerBound(budgetLimit) <= lowest) {
          lowest = bracket.highestLowerBound(budgetLimit);
          best = Math.min(bracket.lambda(), Graph.MAX_WEIGHT);
        }
      }
    }
    return best;
  }

  /** The lower bound that a finite λ would give if there were no other routes. */
  double lowerBoundAt(double lambda) {
    return routes.stream()
        .mapToDouble(
            route ->
                route.objective() + (lambda == 0 ? 0 : lambda * (route.budget() - budgetLimit)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  double leastBudget() {
    return routes.stream().mapToDouble(Route::budget).min().orElse(Double.POSITIVE_INFINITY);
  }
}
