package kor.tools.paper;

import java.util.List;
import java.util.function.Predicate;

/** What a chart shows about the outcomes at one point. */
enum Measure {
  TIME("mean CPU time (ms)"),
  CUT_OFF("cut off (%)"),
  RATIO("mean score / optimum"),
  FAILED("no feasible route (%)");

  private final String label;

  Measure(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  double of(List<Outcome> outcomes) {
    return switch (this) {
      case TIME -> outcomes.stream().mapToDouble(Outcome::millis).average().orElse(Double.NaN);
      case CUT_OFF -> percent(outcomes, Outcome::cutOff);
      case RATIO ->
          outcomes.stream()
              .filter(Outcome::isAnswered)
              .mapToDouble(Outcome::ratio)
              .average()
              .orElse(Double.NaN);
      case FAILED -> percent(outcomes, outcome -> outcome.scores().isEmpty());
    };
  }

  private static double percent(List<Outcome> outcomes, Predicate<Outcome> test) {
    return 100.0 * outcomes.stream().filter(test).count() / outcomes.size();
  }
}
