package kor.graph;

import java.util.Arrays;

/**
 * The arcs of every node in one direction. An <em>arc</em> is an edge as seen from one of its ends.
 * Those of node {@code v} are at positions {@code first[v]} up to {@code first[v + 1]}. The arrays
 * are exposed for hot loops and never written.
 */
public final class Adjacency {
  public final int[] first;
  public final int[] neighbour;
  public final double[] objective;
  public final double[] budget;

  public Adjacency(int[] first, int[] neighbour, double[] objective, double[] budget) {
    this.first = first;
    this.neighbour = neighbour;
    this.objective = objective;
    this.budget = budget;
  }

  Adjacency blended(double perObjective, double perBudget) {
    if (perObjective == 0 && perBudget == 1) {
      return new Adjacency(first, neighbour, budget, budget);
    }
    double[] blend = new double[objective.length];
    Arrays.setAll(blend, arc -> perObjective * objective[arc] + perBudget * budget[arc]);
    return new Adjacency(first, neighbour, blend, budget);
  }
}
