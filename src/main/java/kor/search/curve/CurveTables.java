package kor.search.curve;

import java.util.ArrayList;
import java.util.List;
import kor.distance.BucketQueue;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.bound.Levels;
import kor.search.bound.Metric;
import kor.search.corridor.Corridor;

/**
 * The cover tables of both scores and a few mixes, grown on demand. They keep every state of a
 * route that fits the budget and is below a ceiling, not only those of the best.
 */
final class CurveTables {
  /** Each mix's λ, as a multiple of the slope between the ends of the curve. */
  private static final double[] SLOPES = {1, 3, 1 / 3.0};

  /** With this many keywords tracked, a first mix helps more than another keyword. */
  private static final int KEYWORDS_BEFORE_A_MIX = 4;

  private static final int BUDGET = 0;
  private static final int OBJECTIVE = 1;
  private static final int FIRST_MIX = 2;

  private final double slope;
  private final Levels levels;
  private final List<Metric> metrics = new ArrayList<>();

  CurveTables(Corridor corridor, double slope, double ceiling, Limits limits) {
    this.slope = slope;
    limits.reserve(BucketQueue.sizeInBytes(corridor.nodeCount()));
    levels = new Levels(corridor, new BucketQueue(corridor.nodeCount()), limits);
    metrics.add(levels.add(Double.POSITIVE_INFINITY, ceiling));
    metrics.add(levels.add(0, ceiling));
  }

  /** The arcs that the last level took to build. */
  long levelWork() {
    return levels.work();
  }

  boolean canTighten() {
    return levels.untracked() != 0 || canMix();
  }

  /** Tracks one more keyword, or adds the tables of one more mix. */
  void tighten(double ceiling) {
    boolean wantsMix = mixes() == 0 && Integer.bitCount(levels.tracked()) >= KEYWORDS_BEFORE_A_MIX;
    if (canMix() && (wantsMix || levels.untracked() == 0)) {
      metrics.add(levels.add(slope * SLOPES[mixes()], ceiling));
    } else {
      levels.trackHardest(metrics, ceiling);
    }
  }

  private int mixes() {
    return metrics.size() - FIRST_MIX;
  }

  private boolean canMix() {
    return mixes() < SLOPES.length && slope > 1 / Graph.MAX_WEIGHT && slope < Graph.MAX_WEIGHT;
  }

  /** The lower bounds that the tables, as they now stand, give for one set of covered keywords. */
  final class View {
    private final double[] lambdas =
        metrics.stream().mapToDouble(each -> each.weighting.lambda).toArray();
    private final double[][] layers = new double[lambdas.length][];
    private final int tracked = levels.tracked();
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
