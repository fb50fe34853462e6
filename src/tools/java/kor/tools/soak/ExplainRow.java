package kor.tools.soak;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.neo4j.driver.Record;

/**
 * A row of {@code kor.explain}.
 *
 * @param minimumBudget infinite for null
 */
record ExplainRow(boolean feasible, double minimumBudget, String message) {
  private static final Pattern RANGE =
      Pattern.compile(" between ([\\d.]+) and ([\\d.]+); time or memory ran out");

  static ExplainRow of(Record row) {
    return new ExplainRow(
        row.get("feasible").asBoolean(),
        row.get("minimumBudget").asDouble(Double.POSITIVE_INFINITY),
        row.get("message").asString());
  }

  /** Whether a limit stopped the search for the least budget. */
  boolean givesRange() {
    return RANGE.matcher(message).find();
  }

  boolean deniesEveryRoute() {
    return !feasible && Double.isInfinite(minimumBudget) && !givesRange();
  }

  boolean agreesWith(double leastBudget) {
    Matcher range = RANGE.matcher(message);
    return range.find()
        ? Double.isInfinite(minimumBudget)
            && Double.parseDouble(range.group(1)) <= leastBudget
            && leastBudget <= Double.parseDouble(range.group(2))
        : minimumBudget == leastBudget;
  }
}
