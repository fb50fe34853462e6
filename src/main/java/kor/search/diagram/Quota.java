package kor.search.diagram;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import kor.search.Route;

/** Finds the weight up to which moves can be kept where there is room for only some. */
final class Quota {
  private static final int SAMPLE = 127;

  private Quota() {}

  /**
   * About {@code room} of the weights are within it; infinite if all fit. It never falls between
   * weights that tie, since those may be moves of one tour, and the lightest are always within.
   */
  static double limit(DoubleArrayList weights, int room) {
    int count = weights.size();
    if (count <= room) {
      return Double.POSITIVE_INFINITY;
    }
    double[] sample = new double[Math.min(SAMPLE, count)];
    Arrays.setAll(sample, i -> weights.getDouble((int) ((long) i * count / sample.length)));
    Arrays.sort(sample);
    double cut = sample[(int) ((long) room * sample.length / count)];
    return Math.max(
        cut * (1 - Route.TIE), weights.doubleStream().min().orElseThrow() * (1 + Route.TIE));
  }
}
