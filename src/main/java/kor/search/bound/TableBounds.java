package kor.search.bound;

import java.util.List;

/** The highest bound that any metric gives a partial route. It remembers the layers last used. */
final class TableBounds implements LowerBounds {
  private final Metric[] metrics;
  private final double[][] layers;
  private final int tracked;
  private int loadedFor;

  TableBounds(List<Metric> metrics) {
    this.metrics = metrics.toArray(Metric[]::new);
    layers = new double[metrics.size()][];
    int keywords = 0;
    for (Metric metric : metrics) {
      keywords |= metric.backward.tracked();
    }
    tracked = keywords;
    load(0);
  }

  @Override
  public double at(int node, int covered, double objective, double budget) {
    if ((covered & tracked) != loadedFor) {
      load(covered & tracked);
    }
    double lowerBound = objective;
    for (int i = 0; i < metrics.length; i++) {
      double bound = metrics[i].weighting.lowerBound(objective, budget, layers[i][node]);
      lowerBound = bound > lowerBound ? bound : lowerBound;
    }
    return lowerBound;
  }

  private void load(int covered) {
    loadedFor = covered;
    for (int i = 0; i < metrics.length; i++) {
      layers[i] = metrics[i].backward.layerFor(~covered);
    }
  }
}
