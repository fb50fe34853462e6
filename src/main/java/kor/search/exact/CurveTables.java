package kor.search.exact;

import java.util.ArrayList;
import java.util.List;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Order;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * The cover tables of both scores and a few mixes, grown on demand as those of a {@link TableGuide}
 * are. They keep every state of a route that fits the budget and is below a ceiling, not only those
 * of the best.
 */
final class CurveTables {
  /** Each mix's λ, as a multiple of the slope between the ends of the curve. */
  private static final double[] SLOPES = {1, 3, 1 / 3.0};

  /** With this many keywords tracked, a first mix helps more than another keyword. */
  private static final int KEYWORDS_BEFORE_A_MIX = 4;

  private static final int BUDGET = 0;
  private static final int OBJECTIVE = 1;
  private static final int FIRST_MIX = 2;

  private final Corridor corridor;
  private final double slope;
  private final BucketQueue queue;
  private final double[] empty;
  private final Limits limits;
  private final List<Metric> metrics = new ArrayList<>();
  private @Nullable CoverTable gate;
  private int tracked;
  private long levelWork;

  CurveTables(Corridor corridor, double slope, double ceiling, Limits limits) {
    this.corridor = corridor;
    this.slope = slope;
    this.limits = limits;
    limits.reserve(BucketQueue.sizeInBytes(corridor.nodeCount()));
    queue = new BucketQueue(corridor.nodeCount());
    empty = Sweep.unreached(corridor.nodeCount());
    tracked = corridor.query.order() == Order.ANY ? 0 : corridor.query.allKeywords();
    add(Double.POSITIVE_INFINITY, ceiling);
    add(0, ceiling);
  }

  /** The arcs that the last level took to build. */
  long levelWork() {
    return levelWork;
  }

  boolean canTighten() {
    return untracked() != 0 || canMix();
  }

  /** Tracks one more keyword, or adds the tables of one more mix. */
  void tighten(double ceiling) {
    boolean wantsMix = mixes() == 0 && Integer.bitCount(tracked) >= KEYWORDS_BEFORE_A_MIX;
    if (canMix() && (wantsMix || untracked() == 0)) {
      add(slope * SLOPES[mixes()], ceiling);
      return;
    }
    levelWork = 0;
    gate = null;
    metrics.forEach(metric -> extend(metric.forward, metric.backward, metric, ceiling));
    tracked |= metrics.get(BUDGET).hardestOf(untracked());
    metrics.forEach(metric -> extend(metric.backward, metric.forward, metric, ceiling));
  }

  private int untracked() {
    return corridor.query.allKeywords() & ~tracked;
  }

  private int mixes() {
    return metrics.size() - FIRST_MIX;
  }

  private boolean canMix() {
    return mixes() < SLOPES.length && slope > 1 / Graph.MAX_WEIGHT && slope < Graph.MAX_WEIGHT;
  }

  private void add(double lambda, double ceiling) {
    Metric metric = new Metric(corridor, lambda, queue, empty, limits);
    extend(metric.backward, metric.forward, metric, ceiling);
    metrics.add(metric);
  }

  private void extend(CoverTable table, CoverTable opposite, Metric metric, double ceiling) {
    levelWork += table.extendTo(tracked, opposite, gate, metric.weighting.limit(ceiling));
    gate = table;
  }

  /** The lower bounds that the tables, as they now stand, give for one set of covered keywords. */
  final class View {
    private final double[] lambdas =
        metrics.stream().mapToDouble(each -> each.weighting.lambda).toArray();
    private final double[][] layers = new double[lambdas.length][];
    private int loadedFor;

    View() {
      load(0);
    }

    View after(int covered) {
      if ((covered & tracked) != loadedFor) {
        load(covered & tracked);
      }
      return this;
    }

    private void load(int covered) {
      loadedFor = covered;
      for (int i = 0; i < layers.length; i++) {
        layers[i] = metrics.get(i).backward.layerFor(~covered);
      }
    }

    double objectiveLowerBound(int node, double objective) {
      return objective + layers[OBJECTIVE][node];
    }

    /** Of the routes whose objective is below the ceiling. */
    double budgetLowerBound(int node, double objective, double budget, double ceiling) {
      double lowerBound = budget + layers[BUDGET][node];
      for (int i = FIRST_MIX; i < layers.length; i++) {
        // The subtraction magnifies rounding, so the weight is first made safely small.
        double weight = (objective + lambdas[i] * budget + layers[i][node]) * (1 - Route.TIE);
        double bound = (weight - ceiling) / lambdas[i];
        lowerBound = bound > lowerBound ? bound : lowerBound;
      }
      return lowerBound;
    }
  }
}
