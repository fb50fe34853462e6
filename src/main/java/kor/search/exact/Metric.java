package kor.search.exact;

import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Route;

/**
 * One weight with its two cover tables. The weight is {@code objective + λ·budget}, or the budget
 * alone where λ is infinite.
 */
final class Metric {
  final double lambda;
  final double[] edgeWeight;
  final double width;
  final CoverTable forward;
  final CoverTable backward;

  private final double budgetCeiling;

  Metric(Corridor corridor, double lambda, BucketQueue queue, double[] empty, Limits limits) {
    Graph graph = corridor.graph;
    this.lambda = lambda;
    budgetCeiling = Corridor.budgetCeiling(corridor.query);
    edgeWeight = weights(graph.forward(), graph.edgeCount(), limits);
    double[] arcWeight = weights(graph.backward(), graph.edgeCount(), limits);
    width = BucketQueue.widthFor(edgeWeight, graph.edgeCount());
    Sweep along = new Sweep(graph.forward(), edgeWeight, width, queue, limits);
    Sweep against = new Sweep(graph.backward(), arcWeight, width, queue, limits);
    forward = new CoverTable(corridor, true, along, empty, limits);
    backward = new CoverTable(corridor, false, against, empty, limits);
    if (isBudget()) {
      forward.startFrom(corridor.budgetFromSource);
      backward.startFrom(corridor.budgetToTarget);
    }
  }

  private double[] weights(Adjacency arcs, int count, Limits limits) {
    if (lambda == 0 || isBudget()) {
      return isBudget() ? arcs.budget : arcs.objective;
    }
    limits.reserve((long) Double.BYTES * count);
    double[] weights = new double[count];
    double[] objective = arcs.objective;
    double[] budget = arcs.budget;
    for (int arc = 0; arc < count; arc++) {
      weights[arc] = objective[arc] + lambda * budget[arc];
    }
    return weights;
  }

  boolean isBudget() {
    return lambda == Double.POSITIVE_INFINITY;
  }

  /** The most that a feasible route can weigh if its objective is at most {@code ceiling}. */
  double limit(double ceiling) {
    return isBudget() ? budgetCeiling : ceiling + lambda * budgetCeiling;
  }

  /** A floor under a feasible route's objective, from its scores so far and its weight to go. */
  double floor(double objective, double budget, double toGo) {
    if (isBudget()) {
      return budget + toGo > budgetCeiling ? Double.POSITIVE_INFINITY : objective;
    }
    return objective + toGo - lambda * (budgetCeiling - budget);
  }

  /** A floor under the objective of every feasible route that the tables still hold. */
  double floor() {
    return floor(0, 0, backward.least());
  }

  /** The lightest route that covers the tabled keywords. {@link #floor()} must be finite. */
  Route lightestRoute() {
    return backward.descend(edgeWeight);
  }
}
