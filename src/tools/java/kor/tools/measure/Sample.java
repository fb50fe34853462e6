package kor.tools.measure;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** Some measurements, at least one, and their summaries. */
public final class Sample {
  private final double[] sorted;

  public Sample(double[] values) {
    sorted = Arrays.stream(values).sorted().toArray();
  }

  public static <T> Sample of(Collection<T> items, ToDoubleFunction<T> measure) {
    return new Sample(items.stream().mapToDouble(measure).toArray());
  }

  public static double millisOf(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  public double median() {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  public double mean() {
    return sum() / sorted.length;
  }

  public double sum() {
    return Arrays.stream(sorted).sum();
  }

  public double percentile95() {
    return sorted[(int) Math.ceil(0.95 * sorted.length) - 1];
  }

  public double worst() {
    return sorted[sorted.length - 1];
  }
}
