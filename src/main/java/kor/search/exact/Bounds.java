package kor.search.exact;

import java.util.ArrayList;
import java.util.List;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.limit.Limits;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/** Decides which tables exist. */
final class Bounds {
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
    objective = newMetric(0);
  }

  void start() {
    tabled = corridor.query.ordered() ? corridor.query.allKeywords() : 0;
    extendBackward(objective);
    metrics.add(objective);
    assess();
  }

  List<Metric> metrics() {
    return metrics;
  }

  int tabledCount() {
    return Integer.bitCount(tabled);
  }

  boolean isComplete() {
    return tabled == corridor.query.allKeywords();
  }

  long levelWork() {
    return levelWork;
  }

  double floor() {
    double floor = 0;
    for (Metric metric : metrics) {
      floor = Math.max(floor, metric.floor());
    }
    return floor;
  }

  private boolean isClosed() {
    return floor() >= incumbent.ceiling();
  }

  void tableNextKeyword() {
    levelWork = 0;
    List<Metric> growing = growing();
    gate = null;
    for (Metric metric : growing) {
      if (metric == objective && mix != null) continue;
      levelWork += metric.forward.extendTo(tabled, metric.backward, gate, limit(metric));
      gate = metric.forward;
    }
    Metric guide = mix != null ? mix : objective;
    if (budget != null && incumbent.route() == null) guide = budget;
    tabled |= hardestKeyword(guide);
    growing.forEach(this::extendBackward);
    assess();
  }

  private List<Metric> growing() {
    if (budget == null) {
      return List.of(objective);
    }
    if (mix == null) {
      return incumbent.route() == null ? List.of(budget, objective) : List.of(objective, budget);
    }
    return incumbent.route() == null
        ? List.of(budget, mix, objective)
        : List.of(mix, budget, objective);
  }

  private int hardestKeyword(Metric guide) {
    int open = corridor.query.allKeywords() & ~tabled;
    int candidates = (open & missed) != 0 ? open & missed : open;
    int[] sets = guide.backward.sets();
    int hardest = Integer.lowestOneBit(candidates);
    double longest = -1;
    for (; candidates != 0; candidates &= candidates - 1) {
      int[] nodes = corridor.query.keywords().get(Integer.numberOfTrailingZeros(candidates));
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < sets.length && least > longest; i++) {
        double[] before = guide.forward.layerFor(sets[i]);
        double[] after = guide.backward.layerFor(sets[i]);
        for (int node : nodes) {
          double via = before[node] + after[node];
          least = via < least ? via : least;
        }
        limits.step(nodes.length);
      }
      if (least > longest) {
        longest = least;
        hardest = Integer.lowestOneBit(candidates);
      }
    }
    return hardest;
  }

  private void assess() {
    assess0();
  }

  private void assess0() {
    if (isClosed()) {
      return;
    }
    missed = 0;
    Route cheap = objective.lightestRoute();
    if (tryRoute(cheap, objective) && budget == null) {
      return;
    }
    balance(cheap);
  }

  /** Brings the budget into the bounds; false if it already was. */
  boolean bindBudget() {
    if (budget != null) {
      return false;
    }
    balance(objective.lightestRoute());
    return true;
  }

  private void balance(Route cheapest) {
    if (budget == null) {
      Metric metric = newMetric(Double.POSITIVE_INFINITY);
      extendBackward(metric);
      metrics.add(metric);
      budget = metric;
    }
    if (isClosed()) {
      return;
    }
    Route cheap = cheapest;
    Route lean = budget.lightestRoute();
    if (incumbent.route() == null) tryRoute(lean, budget);
    for (int step = 0; !corridor.fits(cheap) && !isClosed(); step++) {
      if (mix != null) {
        Route route = mix.lightestRoute();
        tryRoute(route, mix);
        if (corridor.fits(route)) {
          lean = route;
        } else {
          cheap = route;
        }
      }
      double lambda = (lean.objective() - cheap.objective()) / (cheap.budget() - lean.budget());
      double peak = cheap.objective() + lambda * (cheap.budget() - corridor.query.budgetLimit());
      double floor = floor();
      double gap = Math.min(incumbent.toBeat(), 2 * lean.objective()) - floor;
      if (step >= 3 || !(lambda > 0 && lambda < 1e100) || peak - floor <= 0.3 * gap) {
        break;
      }
      Metric metric = newMetric(lambda);
      extendBackward(metric);
      metrics.add(metric);
      mix = metric;
    }
  }

  private boolean tryRoute(Route route, Metric metric) {
    int lacking = corridor.missedBy(route);
    missed |= lacking;
    if (!corridor.fits(route)) {
      return false;
    }
    boolean ok = incumbent.offer(lacking == 0 ? route : insertion.complete(route, tabled, metric));
    return ok;
  }

  private void extendBackward(Metric metric) {
    levelWork += metric.backward.extendTo(tabled, metric.forward, gate, limit(metric));
    gate = metric.backward;
  }

  private double limit(Metric metric) {
    return metric.limit(incumbent.ceiling());
  }

  private Metric newMetric(double lambda) {
    return new Metric(corridor, lambda, queue, empty, limits);
  }
}
