package kor.procedure;

import static org.neo4j.procedure.Mode.READ;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kor.input.UserError;
import kor.procedure.row.DropRow;
import kor.procedure.row.EstimateRow;
import kor.procedure.row.KeywordRow;
import kor.procedure.row.ListRow;
import kor.procedure.row.PreprocessRow;
import kor.snapshot.Snapshot.Summary;
import kor.snapshot.config.GraphConfig;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** The procedures that make, inspect and drop snapshots. */
public class SnapshotProcedures extends CallContext {

  @Procedure(name = "kor.preprocess", mode = READ)
  @Description("Reads a graph into memory under a name, replacing any snapshot of that name.")
  public Stream<PreprocessRow> preprocess(
      @Name("graphName") @Nullable String graphName,
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    return untimed(
        caller -> {
          Summary summary = snapshots().preprocess(graphName, GraphConfig.parse(config), caller);
          return List.of(PreprocessRow.of(summary));
        });
  }

  @Procedure(name = "kor.preprocess.estimate", mode = READ)
  @Description("Counts what a graph config selects, and gives the heap its snapshot would take.")
  public Stream<EstimateRow> estimate(
      @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
    return untimed(
        caller -> {
          GraphConfig parsed = GraphConfig.parse(config);
          return List.of(
              EstimateRow.of(snapshots().estimate(parsed, caller), parsed.options().matrices()));
        });
  }

  @Procedure(name = "kor.keywords", mode = READ)
  @Description("Lists the keywords of a graph that begin with a prefix, commonest first.")
  public Stream<KeywordRow> keywords(
      @Name("graph") @Nullable Object graph,
      @Name(value = "prefix", defaultValue = "") @Nullable String prefix,
      @Name(value = "limit", defaultValue = "100") @Nullable Long limit) {
    return untimed(
        caller -> {
          if (limit == null || limit < 0) {
            throw UserError.expected("limit", "a whole number, at least 0", limit);
          }
          String start = prefix == null ? "" : prefix;
          return snapshots()
              .query(
                  graph,
                  List.of(),
                  caller,
                  lease ->
                      KeywordRow.commonest(
                          lease.keywords().startingWith(start), limit, lease::isRoutable));
        });
  }

  @Procedure(name = "kor.list", mode = READ)
  @Description("Lists the snapshots that you can query in this database, or the one named.")
  public Stream<ListRow> list(
      // Declared as a string, its default would be the text "null".
      @Name(value = "graphName", defaultValue = "null") @Nullable Object graphName) {
    return untimed(
        caller -> {
          if (graphName != null && !(graphName instanceof String)) {
            throw UserError.expected("graphName", "a snapshot's name, or null for all", graphName);
          }
          return snapshots().list((String) graphName, caller).stream().map(ListRow::of).toList();
        });
  }

  @Procedure(name = "kor.drop", mode = READ)
  @Description("Frees one of your snapshots. The stored graph is not touched.")
  public Stream<DropRow> drop(
      @Name("graphName") @Nullable String graphName,
      @Name(value = "failIfMissing", defaultValue = "true") @Nullable Boolean failIfMissing) {
    return untimed(
        caller -> {
          if (graphName == null) {
            throw UserError.expected("graphName", "a snapshot's name", null);
          }
          Summary dropped =
              snapshots().drop(graphName, failIfMissing == null || failIfMissing, caller);
          return dropped == null
              ? List.of()
              : List.of(new DropRow(dropped.name(), dropped.sizeInBytes()));
        });
  }
}
