package kor.search.bound;

import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.corridor.Corridor;
import kor.search.corridor.FeasibleStops;

/**
 * One weight for a corridor's edges: {@code objective + λ·budget}, or the budget alone where λ is
 * infinite. Whatever λ is, the least such weight to go gives a lower bound on the objective.
 *
 * <p>For an itinerary, the shortest stay and the least cost of each keyword are counted beforehand.
 * A stop weighs only what its place adds to those.
 */
public final class Weighting {
  public final double lambda;
  final double[] edgeWeight;
  final double width;

  private final Corridor corridor;
  private final double[] backwardWeight;
  private final Limits limits;
  private final double budgetCeiling;
  private final double fixedBudget;
  private final double fixedObjective;

  public Weighting(Corridor corridor, double lambda, Limits limits) {
    this(corridor, lambda, corridor.query.budgetCeiling(), corridor.leastStay(), limits);
  }

  /** The budget as the time of day, in which the clock itself counts the stays. */
  Weighting(Corridor corridor, Clock clock, Limits limits) {
    this(corridor, Double.POSITIVE_INFINITY, clock.horizon, 0, limits);
  }

  private Weighting(
      Corridor corridor, double lambda, double budgetCeiling, double fixedBudget, Limits limits) {
    this.corridor = corridor;
    this.lambda = lambda;
    this.budgetCeiling = budgetCeiling;
    this.fixedBudget = fixedBudget;
    this.limits = limits;
    fixedObjective = corridor.leastStopScore();
    edgeWeight = weights(corridor.graph.forward());
    backwardWeight = weights(corridor.graph.backward());
    width = BucketQueue.widthFor(edgeWeight, corridor.graph.edgeCount());
  }

  private double[] weights(Adjacency arcs) {
    if (lambda == 0 || isBudget()) {
      return isBudget() ? arcs.budget : arcs.objective;
    }
    int count = corridor.graph.edgeCount();
    limits.reserve((long) Double.BYTES * count);
    double[] weights = new double[count];
    double[] objective = arcs.objective;
    double[] budget = arcs.budget;
    for (int arc = 0; arc < count; arc++) {
      weights[arc] = objective[arc] + lambda * budget[arc];
    }
    return weights;
  }

  public long sizeInBytes() {
    return lambda == 0 || isBudget() ? 0 : 2L * Double.BYTES * edgeWeight.length;
  }

  public Sweep along(BucketQueue queue) {
    return new Sweep(corridor.graph.forward(), edgeWeight, width, queue, limits);
  }

  public Sweep against(BucketQueue queue) {
    return new Sweep(corridor.graph.backward(), backwardWeight, width, queue, limits);
  }

  /** Whether every edge has a way back that is no heavier, as on streets that are walked. */
  public boolean isTwoWay() {
    Adjacency out = corridor.graph.forward();
    Adjacency in = corridor.graph.backward();
    double[] back = Sweep.unreached(corridor.nodeCount());
    for (int node = 0; node < back.length; node++) {
      for (int arc = in.first[node]; arc < in.first[node + 1]; arc++) {
        back[in.neighbour[arc]] = Math.min(back[in.neighbour[arc]], backwardWeight[arc]);
      }
      for (int edge = out.first[node]; edge < out.first[node + 1]; edge++) {
        if (back[out.neighbour[edge]] > edgeWeight[edge]) {
          return false;
        }
      }
      for (int arc = in.first[node]; arc < in.first[node + 1]; arc++) {
        back[in.neighbour[arc]] = Double.POSITIVE_INFINITY;
      }
    }
    return true;
  }

  boolean isBudget() {
    return lambda == Double.POSITIVE_INFINITY;
  }

  /** False if stops weigh nothing. */
  boolean weighsStops() {
    FeasibleStops stops = corridor.feasibleStops;
    return stops != null && (lambda + corridor.query.scoring().perBudget() > 0 || stops.hasCosts());
  }

  /** {@code index} is an index among the keyword's nodes. */
  public double ofStop(int keyword, int index) {
    FeasibleStops feasibleStops = corridor.feasibleStops;
    return feasibleStops == null
        ? 0
        : corridor.extraWeight(keyword, feasibleStops.visits(keyword)[index], lambda);
  }

  /** The most that a feasible route can weigh if its objective is at most {@code ceiling}. */
  public double limit(double ceiling) {
    double spare = budgetCeiling - fixedBudget;
    double most = corridor.query.minimizesBudget() ? Math.min(ceiling, budgetCeiling) : ceiling;
    return isBudget() ? spare : most - fixedObjective + lambda * spare;
  }

  /** A lower bound on a feasible route's objective, from its scores so far and its weight to go. */
  public double lowerBound(double objective, double budget, double toGo) {
    if (isBudget()) {
      return budget + toGo > budgetCeiling ? Double.POSITIVE_INFINITY : objective;
    }
    return objective + toGo - lambda * (budgetCeiling - budget);
  }

  /** A lower bound on the objective of a feasible route that weighs at least this in all. */
  public double lowerBound(double weight) {
    return lowerBound(fixedObjective, fixedBudget, weight);
  }
}
