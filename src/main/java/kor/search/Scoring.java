package kor.search;

import kor.graph.Graph;
import kor.graph.Penalties;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What a query minimizes: a weighted sum of a route's objective and its budget score. The objective
 * is that of its edges, with their penalties, plus the costs of its stops.
 *
 * @param minimizesBudget the budget score alone counts. The usual score then only breaks ties.
 * @param budgetPrice what each unit of the budget score adds to the usual score, waits included
 */
public record Scoring(boolean minimizesBudget, double budgetPrice, @Nullable Penalties penalties) {
  public static final Scoring OBJECTIVE = new Scoring(false, 0, null);

  public double perObjective() {
    return minimizesBudget ? 0 : 1;
  }

  public double perBudget() {
    return minimizesBudget ? 1 : budgetPrice;
  }

  public double of(double objective, double budget) {
    return minimizesBudget ? budget : usual(objective, budget);
  }

  /**
   * Whether one partial route can do all that another at the same point can, and for no higher
   * score.
   *
   * @param lastOpening until this time, a wait may take away a lead and what it has saved
   */
  public boolean isNoWorse(
      double objective, double time, double otherObjective, double otherTime, double lastOpening) {
    return time <= otherTime
        && (objective <= otherObjective
            || objective
                <= otherObjective + budgetPrice * (otherTime - Math.max(time, lastOpening)));
  }

  /** A route with its usual score, summed again in a graph that has the penalties applied. */
  public Route rescored(Graph graph, Route route) {
    double objective = Route.along(graph, route.source(), route.edges()).objective();
    return route.withObjective(usual(objective + route.cost(), route.budget()));
  }

  /** A flat graph with what each edge adds to the score as its objective. */
  public Graph blend(Graph graph, Limits limits) {
    if (perBudget() == 0) {
      return graph;
    }
    limits.reserve(minimizesBudget ? 0 : 2L * Double.BYTES * graph.edgeCount());
    return graph.blended(perObjective(), perBudget());
  }

  private double usual(double objective, double budget) {
    return objective + budgetPrice * budget;
  }
}
