package kor.search.scaling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import kor.distance.Least;
import kor.distance.Matrices;
import kor.limit.Limits;

/**
 * Strategy 2: a label that lacks the rarest keyword must be able to pass one of its nodes within
 * both the budget and the upper bound. With lazy matrices all those nodes count as one gate, which
 * takes two searches in place of two for each node and prunes a little less.
 */
final class RareKeyword {
  static final RareKeyword NONE = new RareKeyword(0, new Gate[0]);

  /** The least scores from each node to a place, and from there on to the target. */
  private static final class Gate {
    final double[] objectiveTo;
    final double objectiveOn;
    final double[] budgetTo;
    final double budgetOn;

    Gate(double[] objectiveTo, double objectiveOn, double[] budgetTo, double budgetOn) {
      this.objectiveTo = objectiveTo;
      this.objectiveOn = objectiveOn;
      this.budgetTo = budgetTo;
      this.budgetOn = budgetOn;
    }
  }

  private final int mask;
  private final Gate[] gates;

  private RareKeyword(int mask, Gate[] gates) {
    this.mask = mask;
    this.gates = gates;
  }

  static RareKeyword of(Problem problem, List<int[]> stops, double rareShare) {
    List<int[]> keywords = problem.query.keywords();
    int atSource = problem.query.cover(0, problem.keywordsAt[problem.query.source()]);
    return IntStream.range(0, keywords.size())
        .filter(keyword -> (atSource & 1 << keyword) == 0)
        .filter(keyword -> keywords.get(keyword).length < rareShare * problem.graph.nodeCount())
        .boxed()
        .min(Comparator.comparingInt(keyword -> keywords.get(keyword).length))
        .map(keyword -> new RareKeyword(1 << keyword, gates(problem, stops.get(keyword))))
        .orElse(NONE);
  }

  private static Gate[] gates(Problem problem, int[] stops) {
    Matrices matrices = problem.matrices;
    Limits limits = problem.limits;
    double[] objectiveOn = problem.cheapest.objective;
    double[] budgetOn = problem.shortest.budget;
    if (!matrices.isFull()) {
      double[] objective =
          matrices.leastOfColumns(Least.OBJECTIVE, stops, at -> objectiveOn[at], limits).objective;
      double[] budget =
          matrices.leastOfColumns(Least.BUDGET, stops, at -> budgetOn[at], limits).budget;
      return new Gate[] {new Gate(objective, 0, budget, 0)};
    }
    return Arrays.stream(stops)
        .mapToObj(
            stop ->
                new Gate(
                    matrices.column(Least.OBJECTIVE, stop, limits).objective,
                    objectiveOn[stop],
                    matrices.column(Least.BUDGET, stop, limits).budget,
                    budgetOn[stop]))
        .toArray(Gate[]::new);
  }

  /** Whether no route from here stays below the spare objective and within the spare budget. */
  boolean rulesOut(int node, int covered, double spareObjective, double spareBudget) {
    if ((mask & ~covered) == 0) {
      return false;
    }
    for (Gate gate : gates) {
      if (gate.budgetTo[node] + gate.budgetOn <= spareBudget
          && gate.objectiveTo[node] + gate.objectiveOn < spareObjective) {
        return false;
      }
    }
    return true;
  }

  /** The least objective from a node to the target by way of the keyword; 0 if it is covered. */
  double leastObjective(int node, int covered, double spareBudget) {
    if ((mask & ~covered) == 0) {
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (Gate gate : gates) {
      if (gate.budgetTo[node] + gate.budgetOn <= spareBudget) {
        least = Math.min(least, gate.objectiveTo[node] + gate.objectiveOn);
      }
    }
    return least;
  }
}
