package kor.search.exact;

import java.util.List;

/** The highest floor that any metric gives a partial route. It remembers the layers last used. */
final class TableFloors implements Floors {
  private final Metric[] metrics;
  private final double[][] layers;
  private final int tabled;
  private int loadedFor;

  TableFloors(List<Metric> metrics) {
    this.metrics = metrics.toArray(Metric[]::new);
    layers = new double[metrics.size()][];
    int keywords = 0;
    for (Metric metric : metrics) {
      keywords |= metric.backward.tabled();
    }
    tabled = keywords;
    load(0);
  }

  @Override
  public double at(int node, int covered, double objective, double budget) {
    if ((covered & tabled) != loadedFor) {
      load(covered & tabled);
    }
    double floor = objective;
    for (int i = 0; i < metrics.length; i++) {
      double bound = metrics[i].weighting.floor(objective, budget, layers[i][node]);
      floor = bound > floor ? bound : floor;
    }
    return floor;
  }

  private void load(int covered) {
    loadedFor = covered;
    for (int i = 0; i < metrics.length; i++) {
      layers[i] = metrics[i].backward.layerFor(~covered);
    }
  }
}
