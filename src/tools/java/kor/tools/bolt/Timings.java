package kor.tools.bolt;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Locale;

/** Some times in milliseconds. */
final class Timings {
  private final DoubleArrayList millis = new DoubleArrayList();

  static double millisOf(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  /** A line of text, with numbers written the same in every locale. */
  static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }

  void add(double value) {
    millis.add(value);
  }

  double median() {
    double[] sorted = millis.doubleStream().sorted().toArray();
    int size = sorted.length;
    return size == 0 ? Double.NaN : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
  }

  double mean() {
    return millis.doubleStream().average().orElse(Double.NaN);
  }
}
