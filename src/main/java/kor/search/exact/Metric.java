package kor.search.exact;

import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * One weight with its two cover tables. The weight is {@code objective + λ·budget}, or the budget
 * alone where λ is infinite.
 *
 * <p>For an itinerary, the shortest stay for each keyword is taken off the budget beforehand, so it
 * counts whether or not the keyword is tabled. The tables add what a place takes beyond that.
 */
final class Metric {
  private static final int SAMPLE_STRIDE = 7;

  final double[] edgeWeight;
  final double width;
  final double lambda;
  final CoverTable forward;
  final CoverTable backward;

  private final Corridor corridor;
  private final Limits limits;
  private final double budgetCeiling;

  private final double fixedBudget;
  private final double fixedObjective;

  Metric(Corridor corridor, double lambda, BucketQueue queue, double[] empty, Limits limits) {
    this(corridor, lambda, null, queue, empty, limits);
  }

  /** The budget as the time of day, with waits and closed doors, for the tabled stops alone. */
  Metric(Corridor corridor, Clock clock, BucketQueue queue, double[] empty, Limits limits) {
    this(corridor, Double.POSITIVE_INFINITY, clock, queue, empty, limits);
  }

  private Metric(
      Corridor corridor,
      double lambda,
      @Nullable Clock clock,
      BucketQueue queue,
      double[] empty,
      Limits limits) {
    Graph graph = corridor.graph;
    this.corridor = corridor;
    this.limits = limits;
    this.lambda = lambda;
    budgetCeiling = clock == null ? Corridor.budgetCeiling(corridor.query) : clock.horizon;
    fixedBudget = clock == null ? corridor.leastStay() : 0;
    fixedObjective = corridor.query.minimizesBudget() ? fixedBudget : 0;
    edgeWeight = weights(graph.forward(), graph.edgeCount());
    double[] arcWeight = weights(graph.backward(), graph.edgeCount());
    width = BucketQueue.widthFor(edgeWeight, graph.edgeCount());
    Sweep along = new Sweep(graph.forward(), edgeWeight, width, queue, limits);
    Sweep against = new Sweep(graph.backward(), arcWeight, width, queue, limits);
    forward = new CoverTable(corridor, true, along, stopCost(clock, true), empty, limits);
    backward = new CoverTable(corridor, false, against, stopCost(clock, false), empty, limits);
    if (isBudget()) {
      forward.startFrom(corridor.budgetFromSource);
      backward.startFrom(corridor.budgetToTarget);
    }
  }

  private CoverTable.@Nullable StopCost stopCost(@Nullable Clock clock, boolean isForward) {
    Agenda agenda = corridor.agenda;
    double price = isBudget() ? 1 : lambda + (corridor.query.minimizesBudget() ? 1 : 0);
    if (agenda == null || price == 0) {
      return null;
    }
    if (clock == null) {
      return (keyword, index, value) ->
          value + price * agenda.extraStay(keyword, agenda.visits(keyword)[index]);
    }
    return isForward
        ? (keyword, index, time) -> Clock.after(agenda.visits(keyword)[index], time)
        : (keyword, index, lead) -> clock.before(agenda.visits(keyword)[index], lead);
  }

  private double[] weights(Adjacency arcs, int count) {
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
    double spare = budgetCeiling - fixedBudget;
    return isBudget() ? spare : ceiling - fixedObjective + lambda * spare;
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
    return floor(fixedObjective, fixedBudget, backward.least());
  }

  /** In a sample of nodes, the share at which a route could still have all its stops ahead. */
  double openShare(double ceiling) {
    double[] before = forward.layerFor(-1);
    double[] after = backward.layerFor(-1);
    int open = 0;
    int sampled = 0;
    for (int node = 0; node < before.length; node += SAMPLE_STRIDE) {
      open += before[node] + after[node] <= limit(ceiling) ? 1 : 0;
      sampled++;
    }
    return (double) open / sampled;
  }

  /** Of these keywords, the one with the longest detour. */
  int hardestOf(int candidates) {
    int hardest = 0;
    double longest = -1;
    for (; candidates != 0; candidates &= candidates - 1) {
      int[] nodes = corridor.query.keywords().get(Integer.numberOfTrailingZeros(candidates));
      double via = leastVia(nodes, longest);
      if (via > longest) {
        longest = via;
        hardest = Integer.lowestOneBit(candidates);
      }
    }
    return hardest;
  }

  /** The least weight of a route that also passes one of the nodes, or any value up to enough. */
  private double leastVia(int[] nodes, double enough) {
    double least = Double.POSITIVE_INFINITY;
    for (int remaining : backward.sets()) {
      double[] before = forward.layerFor(remaining);
      double[] after = backward.layerFor(remaining);
      for (int node : nodes) {
        double via = before[node] + after[node];
        least = via < least ? via : least;
      }
      limits.step(nodes.length);
      if (least <= enough) {
        break;
      }
    }
    return least;
  }

  /** The lightest route that covers the tabled keywords. {@link #floor()} must be finite. */
  Route lightestRoute() {
    return Descent.of(corridor, backward, edgeWeight, limits);
  }
}
