package kor.search.bound;

import kor.distance.BucketQueue;
import kor.limit.Limits;
import kor.search.corridor.Corridor;
import kor.search.corridor.FeasibleStops;
import org.jspecify.annotations.Nullable;

/** One {@link Weighting} with its two cover tables, forward and backward. */
public final class Metric {
  private static final int SAMPLE_STRIDE = 7;

  public final Weighting weighting;
  final CoverTable forward;
  public final CoverTable backward;

  private final Corridor corridor;
  private final Limits limits;

  Metric(Corridor corridor, double lambda, BucketQueue queue, double[] empty, Limits limits) {
    this(corridor, new Weighting(corridor, lambda, limits), null, queue, empty, limits);
  }

  /** The budget as the time of day, with waits and closed doors, for the tracked stops alone. */
  Metric(Corridor corridor, Clock clock, BucketQueue queue, double[] empty, Limits limits) {
    this(corridor, new Weighting(corridor, clock, limits), clock, queue, empty, limits);
  }

  private Metric(
      Corridor corridor,
      Weighting weighting,
      @Nullable Clock clock,
      BucketQueue queue,
      double[] empty,
      Limits limits) {
    this.corridor = corridor;
    this.weighting = weighting;
    this.limits = limits;
    forward =
        new CoverTable(
            corridor, true, weighting.along(queue), stopCost(clock, true), empty, limits);
    backward =
        new CoverTable(
            corridor, false, weighting.against(queue), stopCost(clock, false), empty, limits);
    if (isBudget()) {
      // Routes are read from the backward table, which takes sums that are exact in the corridor.
      forward.startFrom(corridor.budgetFromSource);
    }
  }

  private CoverTable.@Nullable StopCost stopCost(@Nullable Clock clock, boolean isForward) {
    FeasibleStops feasibleStops = corridor.feasibleStops;
    if (feasibleStops == null || !weighting.weighsStops()) {
      return null;
    }
    if (clock == null) {
      return (keyword, index, below, value) -> value + weighting.ofStop(keyword, index);
    }
    return isForward
        ? (keyword, index, below, time) -> Clock.after(feasibleStops.visits(keyword)[index], time)
        : (keyword, index, below, lead) -> clock.before(feasibleStops.visits(keyword)[index], lead);
  }

  boolean isBudget() {
    return weighting.isBudget();
  }

  /** A lower bound on the objective of every feasible route that the tables still hold. */
  double lowerBound() {
    return weighting.lowerBound(backward.least());
  }

  /** In a sample of nodes, the share at which a route could still have all its stops ahead. */
  double openShare(double ceiling) {
    double[] before = forward.layerFor(-1);
    double[] after = backward.layerFor(-1);
    int open = 0;
    int sampled = 0;
    for (int node = 0; node < before.length; node += SAMPLE_STRIDE) {
      open += before[node] + after[node] <= weighting.limit(ceiling) ? 1 : 0;
      sampled++;
    }
    return (double) open / sampled;
  }

  /** Of these keywords, the one with the longest detour. */
  int hardestOf(int keywords) {
    int hardest = 0;
    double longest = -1;
    for (; keywords != 0; keywords &= keywords - 1) {
      double via = leastVia(Integer.numberOfTrailingZeros(keywords), longest);
      if (via > longest) {
        longest = via;
        hardest = Integer.lowestOneBit(keywords);
      }
    }
    return hardest;
  }

  /** The least weight of a route that also stops for the keyword, or any value up to enough. */
  private double leastVia(int keyword, double enough) {
    int[] nodes = corridor.query.keywords().get(keyword);
    boolean hasCosts = corridor.feasibleStops != null && corridor.feasibleStops.hasCosts();
    double least = Double.POSITIVE_INFINITY;
    for (int remaining : backward.sets()) {
      double[] before = forward.layerFor(remaining);
      double[] after = backward.layerFor(remaining);
      for (int index = 0; index < nodes.length; index++) {
        double via = before[nodes[index]] + after[nodes[index]];
        via += hasCosts && via < least ? weighting.ofStop(keyword, index) : 0;
        least = via < least ? via : least;
      }
      limits.step(nodes.length);
      if (least <= enough) {
        break;
      }
    }
    return least;
  }
}
