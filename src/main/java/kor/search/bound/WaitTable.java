package kor.search.bound;

import java.util.Objects;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.Visit;
import kor.search.corridor.Corridor;
import kor.search.corridor.FeasibleStops;

/**
 * Lower bounds that know what waiting costs, where the budget has a price. The other tables ignore
 * waits, and so are far too low for a route that must wait.
 *
 * <p>However early a route gets to a stop, it cannot leave before the place has opened and the stay
 * is over. So its time up to there has a least price, and only the objective of the way there
 * counts on top. A value here is the objective to go plus the price of all the route's time, spent
 * or not.
 */
final class WaitTable {
  private final Corridor corridor;
  private final FeasibleStops feasibleStops;
  private final Metric score;
  private final Metric time;
  private final CoverTable table;

  /** {@code score} has the weight of λ = 0, and {@code time} that of the {@link Clock}. */
  WaitTable(Corridor corridor, Metric score, Metric time, BucketQueue queue, Limits limits) {
    this.corridor = corridor;
    this.feasibleStops = Objects.requireNonNull(corridor.feasibleStops);
    this.score = score;
    this.time = time;
    Adjacency arcs = corridor.part.graph().backward();
    Sweep sweep =
        new Sweep(
            arcs,
            arcs.objective,
            BucketQueue.widthFor(arcs.objective, corridor.graph.edgeCount()),
            queue,
            limits);
    table =
        new CoverTable(
            corridor, false, sweep, this::across, Sweep.unreached(corridor.nodeCount()), limits);
  }

  private double across(int keyword, int index, int later, double value) {
    int node = corridor.query.keywords().get(keyword)[index];
    double arrival = time.forward.layerFor(later | (1 << keyword))[node];
    double price = corridor.query.scoring().budgetPrice();
    double onward = score.backward.layerFor(later)[node] + price * feasibleStops.leastStay(later);
    double least = Double.POSITIVE_INFINITY;
    for (Visit visit : feasibleStops.visits(keyword)[index]) {
      double anchored = (price * visit.departure(arrival) + onward) * (1 - Route.ROUNDING / 10);
      least =
          Math.min(
              least, feasibleStops.extraWeight(keyword, visit, 1, 0) + Math.max(value, anchored));
    }
    return least;
  }

  /**
   * Tracks these keywords, for the routes that score below a ceiling, and returns the work done.
   */
  long extendTo(int keywords, double ceiling) {
    return table.extendTo(keywords, null, score.backward, ceiling - leastCost());
  }

  /** Without the least costs of the remaining stops. */
  double[] layerFor(int remaining) {
    return table.layerFor(remaining);
  }

  double lowerBound() {
    return table.least() + leastCost();
  }

  private double leastCost() {
    return feasibleStops.leastCost(corridor.query.allKeywords());
  }
}
