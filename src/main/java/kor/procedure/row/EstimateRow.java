package kor.procedure.row;

import java.util.List;
import java.util.Map;
import kor.distance.Matrices;
import kor.plan.PreparedGraph;
import kor.snapshot.config.MatrixMode;
import kor.snapshot.read.Estimate;
import kor.snapshot.read.Size;

/**
 * What kor.preprocess.estimate yields.
 *
 * @param parts the bytes that add up to {@code sizeInBytes}
 * @param peakBytes the snapshot memory that has to be free to build it
 * @param indexBuildBytes the same for its speed-up index; 0 if it gets none
 */
public record EstimateRow(
    long nodeCount,
    long relationshipCount,
    long keywordCount,
    String matrices,
    long sizeInBytes,
    Map<String, Object> parts,
    long peakBytes,
    List<String> warnings,
    long indexBuildBytes) {

  public static EstimateRow of(Estimate estimate, MatrixMode mode) {
    Size size = estimate.size();
    boolean full = mode.prefersFull(size.nodes());
    long matrixBytes = full ? Matrices.fullSizeInBytes(size.nodes()) : 0;
    long total = size.bytes() + matrixBytes;
    return new EstimateRow(
        size.nodes(),
        size.relationships(),
        size.keywords(),
        PreprocessRow.matricesColumn(full),
        total,
        Map.of(
            "graph", size.graphBytes(),
            "ids", size.idBytes(),
            "keywords", size.keywordBytes(),
            "places", size.placeBytes(),
            "matrices", matrixBytes),
        Math.max(total, estimate.peakBytes()),
        estimate.warnings(),
        PreparedGraph.indexBuildBytes(size.nodes(), size.edges()));
  }
}
