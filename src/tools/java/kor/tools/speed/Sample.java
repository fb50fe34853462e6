package kor.tools.speed;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/** Some measurements, at least one, and their summaries. */
final class Sample {
  private final double[] sorted;

  Sample(double[] values) {
    sorted = Arrays.stream(values).sorted().toArray();
  }

  static <T> Sample of(Collection<T> items, ToDoubleFunction<T> measure) {
    return new Sample(items.stream().mapToDouble(measure).toArray());
  }

  double median() {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  double mean() {
    return sum() / sorted.length;
  }

  double sum() {
    return Arrays.stream(sorted).sum();
  }

  double percentile95() {
    return sorted[(int) Math.ceil(0.95 * sorted.length) - 1];
  }

  double worst() {
    return sorted[sorted.length - 1];
  }
}
