package kor.testing;

import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import kor.search.Answer;
import kor.search.Route;

/** Checks the scores of a trade-off curve against a reference for single budgets. */
public final class CurveChecks {
  private static final double CLOSE = 1e-10;

  /** Takes back the room that a budget leaves for rounding, and a little more. */
  private static final double JUST_BELOW = (1 - CLOSE) / (1 + 1e-9);

  public record Scores(double budget, double objective) {
    public static Scores of(Route route) {
      return new Scores(route.budget(), route.objective());
    }

    public static List<Scores> of(Answer answer) {
      return answer.routes().stream().map(row -> of(row.route())).toList();
    }
  }

  private CurveChecks() {}

  /**
   * The rows are points of the curve in order, both ends are among them, and they stand for all
   * other routes within the tolerance.
   *
   * @param reference the least objective within a budget; infinite if there is no route
   */
  public static void assertCurve(
      List<Scores> rows, double budget, double tolerance, DoubleUnaryOperator reference) {
    double cheapest = reference.applyAsDouble(budget);
    assertThat(rows.isEmpty()).isEqualTo(Double.isInfinite(cheapest));
    double lastObjective = Double.POSITIVE_INFINITY;
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator optimum = limit -> known.computeIfAbsent(limit, reference::applyAsDouble);
    for (Scores row : rows) {
      assertThat(row.objective).isLessThan(lastObjective * (1 - CLOSE));
      assertPoint(row, optimum);
      assertThat(optimumBefore(row, optimum) * (1 + tolerance))
          .as("the best route left out before %s", row)
          .isGreaterThanOrEqualTo(lastObjective * (1 - CLOSE));
      lastObjective = row.objective;
    }
    if (!rows.isEmpty()) {
      assertSameScore(lastObjective, cheapest);
    }
    for (int i = 1; i < rows.size() - 1; i++) {
      assertThat(optimumBefore(rows.get(i + 1), optimum) * (1 + tolerance))
          .as("%s is needed", rows.get(i))
          .isLessThan(rows.get(i - 1).objective);
    }
  }

  /** No route beats these scores, and some route has them. */
  public static void assertPoint(Scores row, DoubleUnaryOperator optimum) {
    assertSameScore(row.objective, optimum.applyAsDouble(row.budget));
    assertThat(optimumBefore(row, optimum)).isGreaterThan(row.objective * (1 + CLOSE));
  }

  private static double optimumBefore(Scores row, DoubleUnaryOperator optimum) {
    return row.budget == 0
        ? Double.POSITIVE_INFINITY
        : optimum.applyAsDouble(row.budget * JUST_BELOW);
  }
}
