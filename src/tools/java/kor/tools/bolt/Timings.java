package kor.tools.bolt;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import kor.tools.measure.Sample;

/** Some times in milliseconds. */
final class Timings {
  private final DoubleArrayList millis = new DoubleArrayList();

  void add(double value) {
    millis.add(value);
  }

  double median() {
    return millis.isEmpty() ? Double.NaN : new Sample(millis.toDoubleArray()).median();
  }

  double mean() {
    return millis.doubleStream().average().orElse(Double.NaN);
  }
}
