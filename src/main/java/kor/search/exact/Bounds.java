package kor.search.exact;

import java.util.ArrayList;
import java.util.List;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * The cover tables of one search, grown a keyword at a time. Each level is pruned by the one before
 * it, run from the other end, and by the best route that the tables have suggested so far.
 *
 * <p>At first only the objective is tabled. Once the budget binds, it is tabled too, and so is a
 * Lagrangian mix of the two.
 */
final class Bounds {
  private static final int SECANT_STEPS_PER_LEVEL = 2;

  /** Another mix is tabled only if it might close this share of the gap to the best route. */
  private static final double WORTHWHILE_GAIN = 0.3;

  /** A budget table that leaves more than this share of the corridor open is not grown. */
  private static final double SLACK_BUDGET = 0.4;

  private static final int MIN_INSERTION_ARCS = 500;
  private static final int TABLE_ARCS_PER_INSERTION_ARC = 10;

  private final Corridor corridor;
  private final Incumbent incumbent;
  private final BucketQueue queue;
  private final Limits limits;
  private final double[] empty;
  private final Insertion insertion;

  private final List<Metric> metrics = new ArrayList<>();
  private final Metric objective;
  private @Nullable Metric budget;
  private @Nullable Metric mix;

  /** The table built last, which has the fewest states. */
  private @Nullable CoverTable gate;

  private int tabled;
  private int missed;
  private long levelWork;

  Bounds(Corridor corridor, Incumbent incumbent, BucketQueue queue, Limits limits) {
    this.corridor = corridor;
    this.incumbent = incumbent;
    this.queue = queue;
    this.limits = limits;
    empty = Sweep.unreached(corridor.nodeCount());
    insertion = new Insertion(corridor, queue, limits);
    objective = new Metric(corridor, 0, queue, empty, limits);
  }

  void start() {
    // Ordered keywords need one layer each, so there is no reason to hold any back.
    tabled = corridor.query.ordered() ? corridor.query.allKeywords() : 0;
    add(objective);
    assess();
  }

  /** All that give a floor, including mixes that are no longer grown. */
  List<Metric> metrics() {
    return metrics;
  }

  int tabledCount() {
    return Integer.bitCount(tabled);
  }

  int untabled() {
    return corridor.query.allKeywords() & ~tabled;
  }

  /** The arcs that the last level took to build. */
  long levelWork() {
    return levelWork;
  }

  /** A floor under every feasible route that is below the incumbent's ceiling. */
  double floor() {
    double floor = 0;
    for (Metric metric : metrics) {
      floor = Math.max(floor, metric.floor());
    }
    return floor;
  }

  void tableNextKeyword() {
    levelWork = 0;
    gate = null;
    List<Metric> growing = growing();
    for (Metric metric : growing) {
      extend(metric.forward, metric.backward, metric);
    }
    tabled |= hardestKeyword(growing.get(0));
    for (Metric metric : growing) {
      extend(metric.backward, metric.forward, metric);
    }
    assess();
  }

  /** Brings the budget into the bounds; false if it already was. */
  boolean bindBudget() {
    if (budget != null) {
      return false;
    }
    balance(objective.lightestRoute());
    return true;
  }

  /** The metric that prunes most comes first, since it gates the others. */
  private List<Metric> growing() {
    List<Metric> growing =
        new ArrayList<>(mix == null ? List.of(objective) : List.of(mix, objective));
    if (budget != null && incumbent.route() == null) {
      growing.add(0, budget);
    } else if (budget != null && budget.openShare(incumbent.ceiling()) <= SLACK_BUDGET) {
      growing.add(1, budget);
    }
    return growing;
  }

  /** Among the keywords that the tables' own routes miss, the one with the longest detour. */
  private int hardestKeyword(Metric guide) {
    int candidates = (untabled() & missed) != 0 ? untabled() & missed : untabled();
    int hardest = 0;
    double longest = -1;
    for (; candidates != 0; candidates &= candidates - 1) {
      int[] nodes = corridor.query.keywords().get(Integer.numberOfTrailingZeros(candidates));
      double via = guide.leastVia(nodes, longest);
      if (via > longest) {
        longest = via;
        hardest = Integer.lowestOneBit(candidates);
      }
    }
    return hardest;
  }

  private void assess() {
    missed = 0;
    if (!isClosed()) {
      Route cheapest = objective.lightestRoute();
      if (!suggest(cheapest, objective) || budget != null) {
        balance(cheapest);
      }
    }
  }

  /** Looks for the λ at which a route over the budget and one within it weigh the same. */
  private void balance(Route cheapest) {
    Metric spending = budget != null ? budget : add(newMetric(Double.POSITIVE_INFINITY));
    budget = spending;
    if (isClosed()) {
      return;
    }
    Route cheap = cheapest;
    Route lean = incumbent.route();
    if (lean == null) {
      lean = spending.lightestRoute();
      suggest(lean, spending);
    } else if (spending.backward.tabled() == tabled) {
      lean = spending.lightestRoute();
    }
    for (int step = 0; !corridor.fits(cheap) && !isClosed(); step++) {
      if (mix != null) {
        Route route = mix.lightestRoute();
        suggest(route, mix);
        lean = corridor.fits(route) ? route : lean;
        cheap = corridor.fits(route) ? cheap : route;
      }
      double lambda = (lean.objective() - cheap.objective()) / (cheap.budget() - lean.budget());
      if (step == SECANT_STEPS_PER_LEVEL || !isWorthTabling(lambda, cheap, lean)) {
        return;
      }
      mix = add(newMetric(lambda));
    }
  }

  private boolean isWorthTabling(double lambda, Route cheap, Route lean) {
    double highestFloor =
        cheap.objective() + lambda * (cheap.budget() - corridor.query.budgetLimit());
    double gap = Math.min(incumbent.toBeat(), 2 * lean.objective()) - floor();
    return lambda > 0
        && lambda < Graph.MAX_WEIGHT
        && highestFloor - floor() > WORTHWHILE_GAIN * gap;
  }

  /** Offers a table's route, completed, to the incumbent; false if it broke the budget. */
  private boolean suggest(Route route, Metric metric) {
    int lacking = corridor.missedBy(route);
    missed |= lacking;
    if (!corridor.fits(route)) {
      return false;
    }
    long effort = MIN_INSERTION_ARCS + levelWork / TABLE_ARCS_PER_INSERTION_ARC;
    Route whole = lacking == 0 ? route : insertion.complete(route, metric, effort);
    return whole == null || incumbent.offer(whole);
  }

  private boolean isClosed() {
    return floor() >= incumbent.ceiling();
  }

  private Metric add(Metric metric) {
    extend(metric.backward, metric.forward, metric);
    metrics.add(metric);
    return metric;
  }

  private void extend(CoverTable table, CoverTable opposite, Metric metric) {
    levelWork += table.extendTo(tabled, opposite, gate, metric.limit(incumbent.ceiling()));
    gate = table;
  }

  private Metric newMetric(double lambda) {
    return new Metric(corridor, lambda, queue, empty, limits);
  }
}
