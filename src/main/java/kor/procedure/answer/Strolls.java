package kor.procedure.answer;

import java.util.ArrayList;
import java.util.List;
import kor.input.UserError;
import kor.procedure.query.Question;
import kor.procedure.row.RouteRow;
import kor.procedure.row.StrollRow;
import kor.search.Query;
import kor.search.Route;
import kor.search.Stop;
import kor.search.stroll.Retracing;

/** Runs the search for strolls and turns its answer into rows. */
public final class Strolls {
  /** Below this share of the budget, a row gets a warning. */
  private static final double NEAR_THE_BUDGET = 0.9;

  private Strolls() {}

  public static List<StrollRow> rows(Question question, long seed, Runnable checkCancelled) {
    Query query = question.query();
    if (Double.isInfinite(query.budget())) {
      throw UserError.argument(
          "kor.strolls needs a finite budget, since that is the length of the stroll.");
    }
    return RouteSearch.rows(
        question,
        () ->
            question
                .lease()
                .planner()
                .strolls(query, question.request().selection(), seed, question.limits()),
        checkCancelled,
        (row, route) ->
            StrollRow.of(
                row,
                warnings(row, route, query.budget()),
                Retracing.shareOf(question.lease().graph(), route)));
  }

  private static List<String> warnings(RouteRow row, Route route, double budget) {
    double used = route.budget() - route.stops().stream().mapToDouble(Stop::waited).sum();
    List<String> warnings = new ArrayList<>(row.warnings());
    if (used < NEAR_THE_BUDGET * budget) {
      warnings.add(
          "This stroll's travel and stays use only %d%% of the budget. %s"
              .formatted(
                  (int) (100 * used / budget),
                  row.stoppedBy() == null
                      ? "No longer one was found that seldom repeats a street."
                      : "The search was cut short."));
    }
    return warnings;
  }
}
