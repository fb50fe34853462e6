package kor.search.scaling;

import kor.graph.Graph;
import kor.search.Query;

/**
 * Rounds objectives down to multiples of θ = ε · o_min · b_min / Δ. A route within the budget has
 * at most Δ / b_min edges, so it loses at most ε · o_min: the proof of Theorem 2 gives this
 * additive error, which is tighter than the theorem's ratio of 1 / (1 - ε).
 *
 * @param factor 1 / θ, or 0 where objectives are left as they are
 * @param error the most by which the result exceeds the optimum
 * @param leastObjective the smallest positive objective of an edge; infinite if there is none
 */
record Scaling(double factor, double error, double leastObjective) {
  /** From here on every double is an integer, so that rounding would merge nothing. */
  private static final double LARGEST_SCALED = 0x1p53;

  static Scaling of(Graph graph, Query query, double epsilon) {
    double leastObjective = Double.POSITIVE_INFINITY;
    double leastBudget = Double.POSITIVE_INFINITY;
    boolean hasFreeEdge = false;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double objective = graph.objective(edge);
      if (objective == 0) {
        hasFreeEdge = true;
      } else if (objective < leastObjective) {
        leastObjective = objective;
      }
      if (graph.budget(edge) < leastBudget) {
        leastBudget = graph.budget(edge);
      }
    }
    double error = epsilon * leastObjective;
    double factor = query.budgetLimit() / leastBudget / error;
    boolean scales = !hasFreeEdge && factor > 0 && factor * leastObjective < LARGEST_SCALED;
    // No weight may scale to infinity.
    return scales && Double.isFinite(factor * Graph.MAX_WEIGHT * Integer.MAX_VALUE)
        ? new Scaling(factor, error, leastObjective)
        : new Scaling(0, 0, leastObjective);
  }

  double scaled(double objective) {
    return factor == 0 ? objective : Math.floor(objective * factor);
  }

  /** A lower bound on the optimum, given a score that exceeds it by the error at most. */
  double lowerBoundGiven(double score) {
    return Math.max(score - error, Math.min(score, leastObjective));
  }

  /** The error as a ratio, for routes whose objective score is {@code lowerBound} or more. */
  double ratioAbove(double lowerBound) {
    return 1 + error / Math.max(lowerBound, leastObjective);
  }
}
