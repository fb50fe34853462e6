package kor.tools.paper;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One run of one query, for which a feasible route exists.
 *
 * @param scores the objective scores of the feasible routes found, best first
 * @param optima the true ones, computed only when asked for
 */
record Outcome(double millis, boolean cutOff, List<Double> scores, Supplier<List<Double>> optima) {

  boolean isAnswered() {
    return !cutOff && !scores.isEmpty();
  }

  /** The approximation ratio, averaged over the ranks. */
  double ratio() {
    List<Double> best = optima.get();
    return IntStream.range(0, scores.size())
        .mapToDouble(rank -> best.get(rank) == 0 ? 1 : scores.get(rank) / best.get(rank))
        .average()
        .orElseThrow();
  }
}
