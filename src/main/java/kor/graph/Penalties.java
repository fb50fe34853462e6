package kor.graph;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Factors of 1 or more on the objective of some edges.
 *
 * @param edges sets that hold all those with a factor above 1; null if they cannot be listed
 */
public record Penalties(IntToDoubleFunction factors, @Nullable List<int[]> edges) {
  double on(int edge, double objective) {
    return objective * factors.applyAsDouble(edge);
  }
}
