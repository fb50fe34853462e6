package kor.procedure.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.ListedEdges;
import kor.graph.Penalties;
import kor.input.Text;
import kor.input.UserError;
import kor.limit.Limits;
import kor.snapshot.Lease;
import kor.snapshot.NamedEdges;
import org.jspecify.annotations.Nullable;

/** The query config's {@code penalties}: a factor for each of some types and keywords. */
record PenalisedRelationships(Map<String, Double> factors) {
  static final String KEY = "penalties";

  /** What it comes to in one snapshot. */
  record Applied(@Nullable Penalties penalties, List<String> warnings) {}

  private record Factor(IntPredicate edges, double value) {}

  static PenalisedRelationships parse(@Nullable Object given) {
    if (given != null && !(given instanceof Map<?, ?>)) {
      throw UserError.expected(
          KEY,
          "a map from a relationship type or keyword to a factor, such as {cobblestone: 2}",
          given);
    }
    Map<String, Double> factors = new TreeMap<>();
    double product = 1;
    for (Map.Entry<?, ?> entry : (given == null ? Map.of() : (Map<?, ?>) given).entrySet()) {
      if (entry.getValue() instanceof Number factor
          && factor.doubleValue() >= 1
          && GraphBuilder.isWeight(factor.doubleValue())) {
        factors.put(String.valueOf(entry.getKey()), factor.doubleValue());
        product *= factor.doubleValue();
      } else if (entry.getValue() != null) {
        throw UserError.expected(
            "The factor for " + Text.of(entry.getKey()) + " in " + KEY,
            "a number from 1 to 1e100",
            entry.getValue());
      }
    }
    if (product > Graph.MAX_WEIGHT) {
      throw UserError.argument(
          "The factors in penalties multiply to more than 1e100. Lower them, or use "
              + AvoidedRelationships.KEY
              + ".");
    }
    return new PenalisedRelationships(factors);
  }

  Applied in(Lease lease, Limits limits) {
    if (factors.isEmpty()) {
      return new Applied(null, List.of());
    }
    List<Factor> known = new ArrayList<>();
    List<String> unmatched = new ArrayList<>();
    factors.forEach(
        (word, factor) -> {
          limits.step(Question.STEPS_PER_COMPARISON);
          NamedEdges named = new NamedEdges(lease);
          if (named.add(word)) {
            known.add(new Factor(Objects.requireNonNull(named.edges()), factor));
          } else {
            unmatched.add(word);
          }
        });
    List<int[]> listed =
        known.stream()
            .map(Factor::edges)
            .filter(ListedEdges.class::isInstance)
            .map(edges -> ((ListedEdges) edges).edges())
            .toList();
    Factor[] all = known.toArray(Factor[]::new);
    return new Applied(
        new Penalties(edge -> factorOn(edge, all), listed.size() == all.length ? listed : null),
        Warnings.ofUnknownWords(
            KEY,
            unmatched,
            "relationship of the graph",
            word -> AvoidedRelationships.nearest(word, new NamedEdges(lease), limits)));
  }

  private static double factorOn(int edge, Factor[] factors) {
    double product = 1;
    for (Factor factor : factors) {
      product *= factor.edges.test(edge) ? factor.value : 1;
    }
    return product;
  }
}
