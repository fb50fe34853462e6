package kor.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import kor.limit.LimitReached;
import kor.snapshot.GraphRequest.Verdict;
import kor.snapshot.Snapshot.Summary;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.change.CommitSource;
import kor.snapshot.change.Interest;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.NameCheck;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.memory.SnapshotMemory;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Estimate;
import kor.snapshot.read.GraphReader;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** All that can be done with the snapshots of one database, from its start to its stop. */
public final class Snapshots implements AutoCloseable {
  private static final int ATTEMPTS_UNDER_WRITES = 3;

  private final Catalog catalog = new Catalog();
  private final RebuildTurns turns = new RebuildTurns();
  private final SnapshotMemory memory;
  private final ChangeFeed feed;

  /** A row of kor.list. */
  public record Listed(Summary summary, boolean stale) {}

  public Snapshots(CommitSource commits, SnapshotMemory memory) {
    this.memory = memory;
    this.feed = new ChangeFeed(commits, catalog::committed);
    memory.register(catalog);
  }

  public Summary preprocess(@Nullable String name, GraphConfig config, Caller caller) {
    try (Lease lease = read(Definition.named(name, config, caller), caller)) {
      return lease.snapshot.summary();
    }
  }

  public Estimate estimate(GraphConfig config, Caller caller) {
    return Estimate.of(config, caller, feed);
  }

  public Projection project(@Nullable String name, SnapshotOptions options, Caller caller) {
    NameCheck.check(options.places(), caller.transaction());
    // The query may have read its rows long before the first one arrives, as a sort does.
    long surelyRead = Math.min(caller.state().lastCommitBeforeStart(), feed.lastApplied());
    SnapshotBuild build = begin(Definition.projected(name, options, caller), caller);
    build.watch.backdateTo(surelyRead);
    return new Projection(build, caller, catalog);
  }

  /**
   * Does some work on a snapshot that is as fresh as its config demands. The work is repeated on a
   * newer one if a concurrent commit deletes part of a route.
   *
   * @param graph a snapshot's name or a graph config map
   * @param namedNodes the nodes that the work needs to find
   */
  public <T> T query(
      @Nullable Object graph, List<Node> namedNodes, Caller caller, Function<Lease, T> work) {
    for (int attempt = 0; attempt < ATTEMPTS_UNDER_WRITES; attempt++) {
      GraphRequest request = new GraphRequest(graph, caller, namedNodes, feed.lastCommitted());
      try (Lease lease = lease(request)) {
        try {
          return work.apply(lease);
        } catch (OutdatedRoute e) {
          discredit(lease.snapshot, request);
        }
      }
    }
    throw UserError.outdated("Other transactions kept deleting parts of the route. Try again.");
  }

  private static void discredit(Snapshot snapshot, GraphRequest request) {
    if (!request.mayRebuild(snapshot.definition)) {
      boolean seesAll = request.caller.state().privileges().traverseEverything();
      throw UserError.refused(
          ("The route uses a node or relationship that has been deleted or changed since the"
                  + " snapshot %s was taken%s. %s")
              .formatted(
                  Text.of(request.name),
                  seesAll ? "" : ", or that you may not see",
                  snapshot.definition.howToRenew(request.caller)));
    }
    snapshot.discredited = true;
  }

  /** Either a lease, or what has to be read to get one. */
  private record Lookup(@Nullable Lease lease, Definition toRead) {}

  private Lease lease(GraphRequest request) {
    try {
      Lookup first = lookUp(request);
      if (first.lease() != null) {
        return first.lease();
      }
      return turns.inTurn(
          first.toRead().key,
          request.caller,
          () -> {
            // Whoever had the turn before may have done the work.
            Lookup second = lookUp(request);
            return second.lease() != null ? second.lease() : read(second.toRead(), request.caller);
          });
    } catch (LimitReached e) {
      throw UserError.timedOut(
          "The query's timeoutMillis ran out while the graph was being read. Raise timeoutMillis,"
              + " or read the graph ahead of time with kor.preprocess.");
    }
  }

  private Lookup lookUp(GraphRequest request) {
    Snapshot found = catalog.acquire(request.name, request.caller);
    if (found == null) {
      if (request.ifMissing == null) {
        throw unknownGraph(request.name, request.caller);
      }
      return new Lookup(null, request.ifMissing);
    }
    try {
      Verdict verdict = request.judge(found);
      if (verdict == Verdict.REBUILD) {
        return new Lookup(null, request.ifMissing == null ? found.definition : request.ifMissing);
      }
      Lease lease = new Lease(found.retain(), request.caller, verdict == Verdict.STALE);
      return new Lookup(lease, found.definition);
    } finally {
      found.release();
    }
  }

  private Lease read(Definition definition, Caller caller) {
    GraphConfig config = Objects.requireNonNull(definition.config);
    try (SnapshotBuild build = begin(definition, caller)) {
      Snapshot snapshot =
          build.finish(GraphReader.read(config, caller, feed, build.reservation), caller, catalog);
      return new Lease(snapshot, caller, false);
    }
  }

  private SnapshotBuild begin(Definition definition, Caller caller) {
    String name = definition.key.name();
    Snapshot rival = catalog.sharedByAnother(name, caller);
    if (rival != null && definition.options.shared() && !definition.isCached()) {
      throw UserError.refused(
          "%s already shares a graph named %s. Choose another name."
              .formatted(Text.of(rival.definition.key.owner()), Text.of(name)));
    }
    Clearance clearance = Clearance.of(caller, definition);
    Interest interest = clearance.restricted() ? Interest.ANY_WRITE : definition.interest();
    return new SnapshotBuild(definition, clearance, feed.watch(interest, caller.limits()), memory);
  }

  /** The snapshots that the caller can query: all of them, or the one of that name. */
  public List<Listed> list(@Nullable String name, Caller caller) {
    long commit = feed.lastCommitted();
    List<Snapshot> visible = catalog.acquireAll(caller);
    try {
      List<Listed> rows = new ArrayList<>();
      for (Snapshot snapshot : visible) {
        if (name == null || name.equals(snapshot.definition.key.name())) {
          boolean stale =
              snapshot.discredited
                  || snapshot.wasReadWithOtherClearance(caller)
                  || snapshot.missesCommitsThrough(commit, caller)
                  || snapshot.missesOwnWritesOf(caller);
          rows.add(new Listed(snapshot.summary(), stale));
        }
      }
      return rows;
    } finally {
      visible.forEach(Snapshot::release);
    }
  }

  /** Returns null if the caller has no snapshot of that name and need not have. */
  public @Nullable Summary drop(String name, boolean failIfMissing, Caller caller) {
    Summary dropped = catalog.drop(name, caller);
    if (dropped != null || !failIfMissing) {
      return dropped;
    }
    Snapshot shared = catalog.sharedByAnother(name, caller);
    if (shared == null) {
      throw unknownGraph(name, caller);
    }
    throw UserError.refused(
        "Only its owner, %s, can drop the graph %s."
            .formatted(Text.of(shared.definition.key.owner()), Text.of(name)));
  }

  private UserError unknownGraph(String name, Caller caller) {
    List<String> names = catalog.names(caller);
    return UserError.argument(
        ("There is no graph named %1$s.%2$s %3$s To make it: CALL kor.preprocess(%1$s, {...})."
                + " Snapshots end with a restart; a graph config map in place of the name does not.")
            .formatted(
                Text.of(name),
                Spelling.didYouMean(name, names),
                names.isEmpty()
                    ? "You have no graphs."
                    : "Your graphs: " + Text.list(names) + "."));
  }

  @Override
  public void close() {
    memory.unregister(catalog);
    catalog.close();
  }
}
