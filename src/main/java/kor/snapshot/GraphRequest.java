package kor.snapshot;

import java.util.List;
import java.util.Map;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.change.Standing;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.platform.Ids;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** One query's demand for a snapshot, and the rules for whether one at hand will do. */
final class GraphRequest {
  final Caller caller;
  final String name;

  /** What to build if there is nothing under the name; null unless the user gave a config map. */
  final @Nullable Definition ifMissing;

  private final List<Node> namedNodes;
  private final long lastCommitted;
  private final long startNanos = System.nanoTime();

  /** Whether a snapshot can answer. */
  enum Verdict {
    FRESH,
    STALE,
    REBUILD
  }

  GraphRequest(@Nullable Object graph, Caller caller, List<Node> namedNodes, long lastCommitted) {
    this.caller = caller;
    this.namedNodes = namedNodes;
    this.lastCommitted = lastCommitted;
    if (graph instanceof String given) {
      this.name = given;
      this.ifMissing = null;
    } else if (graph instanceof Map<?, ?>) {
      this.ifMissing = Definition.cached(GraphConfig.parse(graph), caller);
      this.name = ifMissing.key.name();
    } else {
      throw UserError.expected("graph", "a snapshot's name or a graph config map", graph);
    }
  }

  Verdict judge(Snapshot snapshot) {
    Definition definition = snapshot.definition;
    boolean mayRebuild = mayRebuild(definition);
    if (snapshot.wasReadWithOtherClearance(caller)) {
      if (mayRebuild) {
        return Verdict.REBUILD;
      }
      String changed = snapshot.readWith.roles().equals(caller.roles()) ? "privileges" : "roles";
      throw UserError.refused(
          "Your %s have changed since the snapshot %s was taken. %s"
              .formatted(changed, Text.of(name), definition.howToRefresh(caller)));
    }
    if (ifMissing != null && isAnothersView(snapshot)) {
      return Verdict.REBUILD;
    }
    boolean readSinceQueryBegan = snapshot.watch.startNanos() - startNanos > 0;
    if (!readSinceQueryBegan) {
      snapshot.watch.awaitQuickCommits(lastCommitted, caller.limits());
    }
    Standing standing = snapshot.watch.standingAt(lastCommitted);
    boolean behind = !readSinceQueryBegan && !standing.isUnchanged();
    boolean isTooOld = behind && standing.millisStale() >= definition.maxStaleMillis();
    boolean wrong = snapshot.provenOutdated || snapshot.missesOwnWritesOf(caller);
    if (mayRebuild && (wrong || isTooOld || lacksNewNode(snapshot, behind))) {
      return Verdict.REBUILD;
    }
    return behind || wrong ? Verdict.STALE : Verdict.FRESH;
  }

  /** A config map means the graph that the caller sees, which a shared snapshot may not hold. */
  private boolean isAnothersView(Snapshot snapshot) {
    return !snapshot.definition.isOwnedBy(caller)
        && !snapshot.readWith.seesTheSameAs(Clearance.of(caller, snapshot.definition));
  }

  /** With a config map, a caller who finds another's shared snapshot stale makes their own. */
  boolean mayRebuild(Definition definition) {
    return (ifMissing == null ? definition : ifMissing).isRefreshedBy(caller);
  }

  /** A new node without keywords or relationships matters only to a query that names it. */
  private boolean lacksNewNode(Snapshot snapshot, boolean behind) {
    return (behind || snapshot.definition.holdsEveryNode())
        && namedNodes.stream()
            .map(Ids::of)
            .anyMatch(
                id ->
                    snapshot.contents.nodeNumber(id) == Contents.ABSENT
                        || snapshot.watch.sawNodeDeleted(id));
  }
}
