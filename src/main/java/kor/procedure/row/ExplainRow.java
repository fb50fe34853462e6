package kor.procedure.row;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What kor.explain yields. */
public record ExplainRow(
    boolean feasible,
    @Nullable String reason,
    String message,
    @Nullable Double minimumBudget,
    List<String> unknownKeywords,
    Map<String, Object> suggestions,
    List<String> warnings,
    boolean stale) {}
