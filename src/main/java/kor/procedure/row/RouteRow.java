package kor.procedure.row;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.values.virtual.PathValue;

/** What kor.optimalRoute, kor.topKRoutes and kor.tradeOffs yield. */
public record RouteRow(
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
    double startSlack) {}
