package kor.procedure.row;

import java.util.List;
import java.util.Map;
import kor.snapshot.Snapshot.Summary;

/** What kor.preprocess yields and kor.project returns. */
public record PreprocessRow(
    String graphName,
    long nodeCount,
    long relationshipCount,
    long keywordCount,
    String matrices,
    long sizeInBytes,
    long preprocessMillis,
    List<String> warnings) {

  public static PreprocessRow of(Summary summary) {
    return new PreprocessRow(
        summary.name(),
        summary.size().nodes(),
        summary.size().relationships(),
        summary.size().keywords(),
        matricesColumn(summary.fullMatrices()),
        summary.sizeInBytes(),
        summary.buildMillis(),
        summary.warnings());
  }

  static String matricesColumn(boolean full) {
    return full ? "full" : "lazy";
  }

  public Map<String, Object> toMap() {
    return Map.of(
        "graphName",
        graphName,
        "nodeCount",
        nodeCount,
        "relationshipCount",
        relationshipCount,
        "keywordCount",
        keywordCount,
        "matrices",
        matrices,
        "sizeInBytes",
        sizeInBytes,
        "preprocessMillis",
        preprocessMillis,
        "warnings",
        warnings);
  }
}
