package kor.procedure.row;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.values.virtual.PathValue;

/** What kor.strolls yields: the columns of a {@link RouteRow}, and one more. */
public record StrollRow(
    long index,
    PathValue path,
    List<Relationship> relationships,
    double objectiveScore,
    double budgetScore,
    List<Map<String, @Nullable Object>> stops,
    boolean feasible,
    List<Object> missingKeywords,
    boolean optimal,
    double lowerBound,
    @Nullable String stoppedBy,
    boolean stale,
    Map<String, Object> stats,
    List<String> warnings,
    double reward,
    @Nullable Object finishAt,
    double score,
    double rewardBound,
    double startSlack,
    double retraced) {

  public static StrollRow of(RouteRow row, List<String> warnings, double retraced) {
    return new StrollRow(
        row.index(),
        row.path(),
        row.relationships(),
        row.objectiveScore(),
        row.budgetScore(),
        row.stops(),
        row.feasible(),
        row.missingKeywords(),
        row.optimal(),
        row.lowerBound(),
        row.stoppedBy(),
        row.stale(),
        row.stats(),
        warnings,
        row.reward(),
        row.finishAt(),
        row.score(),
        row.rewardBound(),
        row.startSlack(),
        retraced);
  }
}
