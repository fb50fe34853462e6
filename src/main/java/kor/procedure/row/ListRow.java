package kor.procedure.row;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import kor.plan.index.IndexState;
import kor.snapshot.Snapshots.Listed;
import org.jspecify.annotations.Nullable;

/** What kor.list and kor.admin.list yield. */
public record ListRow(
    String graphName,
    long nodeCount,
    long relationshipCount,
    long keywordCount,
    String matrices,
    long sizeInBytes,
    long preprocessMillis,
    Map<String, @Nullable Object> config,
    ZonedDateTime createdAt,
    boolean stale,
    List<String> warnings,
    String owner,
    String index) {

  public static ListRow of(Listed listed) {
    PreprocessRow built = PreprocessRow.of(listed.summary());
    return new ListRow(
        built.graphName(),
        built.nodeCount(),
        built.relationshipCount(),
        built.keywordCount(),
        built.matrices(),
        built.sizeInBytes(),
        built.preprocessMillis(),
        listed.summary().config(),
        listed.summary().createdAt(),
        listed.stale(),
        built.warnings(),
        listed.summary().owner(),
        indexColumn(listed.summary().index()));
  }

  static String indexColumn(IndexState state) {
    return switch (state) {
      case NONE -> "none";
      case BUILDING -> "building";
      case READY -> "ready";
      case NO_MEMORY -> "no memory";
    };
  }
}
