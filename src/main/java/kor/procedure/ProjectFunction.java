package kor.procedure;

import java.util.Map;
import kor.input.Options;
import kor.input.UserError;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.procedure.row.PreprocessRow;
import kor.snapshot.Projection;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.read.Progress;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserAggregationFunction;
import org.neo4j.procedure.UserAggregationResult;
import org.neo4j.procedure.UserAggregationUpdate;

/** The aggregation function that makes a snapshot from any query. */
public class ProjectFunction extends CallContext {

  @UserAggregationFunction("kor.project")
  @Description(
      "Makes a snapshot from the rows of a query. data holds relationship, objective, budget,"
          + " sourceKeywords, targetKeywords and undirected.")
  public Aggregator project() {
    return new Aggregator(this);
  }

  /** Takes the rows of one group. */
  public static final class Aggregator {
    private final CallContext context;
    private final Progress progress;
    private @Nullable Projection projection;
    private @Nullable Map<String, Object> result;

    private Aggregator(CallContext context) {
      this.context = context;
      this.progress = new Progress(context.status, context.log);
    }

    @UserAggregationUpdate
    public void update(
        @Name("graphName") @Nullable String graphName,
        @Name("source") @Nullable Node source,
        @Name("target") @Nullable Node target,
        @Name("data") @Nullable Map<String, Object> data,
        @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
      try {
        if (source == null) {
          throw UserError.expected("source", "a node", null);
        }
        if (projection == null) {
          projection = begin(graphName, config);
        }
        projection.add(graphName, source, target, data);
      } catch (UserError e) {
        close();
        throw forFunction(e);
      }
    }

    private Projection begin(@Nullable String graphName, @Nullable Map<String, Object> config) {
      Options options = new Options("config of kor.project", config, SnapshotOptions.KEYS);
      // All that it keeps is snapshot memory.
      Limits limits = new Limits(NO_TIMEOUT, context.guard::check, MemoryAccount.UNLIMITED);
      return context
          .snapshots()
          .project(graphName, SnapshotOptions.parse(options), context.caller(limits, progress));
    }

    /** Null if there were no rows, since then the name is not known. */
    @UserAggregationResult
    public @Nullable Map<String, Object> result() {
      try (progress) {
        if (projection != null) {
          result = PreprocessRow.of(projection.finish()).toMap();
        }
        return result;
      } catch (UserError e) {
        throw forFunction(e);
      } finally {
        close();
      }
    }

    private void close() {
      if (projection != null) {
        projection.close();
        projection = null;
      }
    }
  }
}
