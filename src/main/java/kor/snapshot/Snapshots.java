package kor.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import kor.input.Spelling;
import kor.input.Text;
import kor.input.UserError;
import kor.limit.LimitReached;
import kor.snapshot.Definition.OwnedName;
import kor.snapshot.GraphRequest.Verdict;
import kor.snapshot.Snapshot.Summary;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.change.CommitSource;
import kor.snapshot.change.Watch;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.NameCheck;
import kor.snapshot.config.SnapshotOptions;
import kor.snapshot.memory.SnapshotMemory;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Estimate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** All that can be done with the snapshots of one database, from its start to its stop. */
public final class Snapshots implements AutoCloseable {
  private static final int ATTEMPTS_UNDER_WRITES = 3;

  private final Catalog catalog = new Catalog();
  private final SnapshotMemory memory;
  private final ChangeFeed feed;
  private final Refresher refresher;
  private final RefreshScheduler scheduler;

  /** A row of kor.list. */
  public record Listed(Summary summary, boolean stale) {}

  public Snapshots(GraphDatabaseAPI database, CommitSource commits, SnapshotMemory memory) {
    this.memory = memory;
    this.feed = new ChangeFeed(commits, memory.pool(), catalog::committed);
    this.refresher = new Refresher(database, catalog, feed, memory);
    this.scheduler = new RefreshScheduler(catalog, refresher, memory);
    memory.register(catalog);
  }

  public Summary preprocess(@Nullable String name, GraphConfig config, Caller caller) {
    Definition definition = Definition.named(name, config, caller);
    try (SnapshotBuild build = begin(definition, caller);
        Lease lease = new Lease(build.read(), caller, false)) {
      refresher.forget(definition.key, caller);
      scheduler.used(lease.snapshot, caller);
      return lease.snapshot.summary();
    }
  }

  public Estimate estimate(GraphConfig config, Caller caller) {
    return Estimate.of(config, caller, feed);
  }

  public Projection project(@Nullable String name, SnapshotOptions options, Caller caller) {
    NameCheck.check(options, caller.transaction());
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
        scheduler.used(lease.snapshot, caller);
        try {
          return work.apply(lease);
        } catch (OutdatedRoute e) {
          markOutdated(lease.snapshot, request);
        }
      }
    }
    throw UserError.outdated("Other transactions kept deleting parts of the route. Try again.");
  }

  private void markOutdated(Snapshot snapshot, GraphRequest request) {
    if (!request.mayRebuild(snapshot.definition)) {
      boolean seesAll = request.caller.state().privileges().traverseEverything();
      throw UserError.refused(
          ("The route uses a node or relationship that has been deleted or changed since the"
                  + " snapshot %s was taken%s. %s")
              .formatted(
                  Text.of(request.name),
                  seesAll ? "" : ", or that you may not see",
                  snapshot.definition.howToRefresh(request.caller)));
    }
    Watch watch = snapshot.watch;
    long commit = feed.lastCommitted();
    feed.awaitApplied(request.caller.limits());
    watch.awaitSlowCommits(commit, request.caller.limits());
    if (!snapshot.missesCommitsThrough(commit) || !watch.sawAnyDeletion()) {
      // No commit explains it, so following them would not mend it.
      watch.stopFollowing();
    }
    snapshot.provenOutdated = true;
  }

  /** Either a lease, or what has to be refreshed to get one. */
  private record Lookup(@Nullable Lease lease, Definition toRefresh) {}

  private Lease lease(GraphRequest request) {
    try {
      while (true) {
        Lookup found = lookUp(request);
        if (found.lease() != null) {
          return found.lease();
        }
        Definition definition = found.toRefresh();
        Snapshot refreshed =
            refresher.refresh(definition, request.caller, () -> needsRefresh(request, definition));
        if (refreshed != null) {
          return new Lease(refreshed, request.caller, false);
        }
      }
    } catch (LimitReached e) {
      throw UserError.timedOut(
          "The query's timeoutMillis ran out while the graph was being read, or a large commit"
              + " applied. The reading goes on, unless it was of this transaction's own writes. Try"
              + " again, raise timeoutMillis, or read the graph ahead of time with kor.preprocess.");
    }
  }

  private boolean needsRefresh(GraphRequest request, Definition definition) {
    Lookup found = lookUp(request);
    try (Lease lease = found.lease()) {
      return lease == null && found.toRefresh() == definition;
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
        boolean isOwn = request.ifMissing == null || found.definition.isOwnedBy(request.caller);
        return new Lookup(
            null, isOwn ? found.definition : Objects.requireNonNull(request.ifMissing));
      }
      Lease lease = new Lease(found.retain(), request.caller, verdict == Verdict.STALE);
      return new Lookup(lease, found.definition);
    } finally {
      found.release();
    }
  }

  private SnapshotBuild begin(Definition definition, Caller caller) {
    catalog.admit(definition, caller);
    return new SnapshotBuild(definition, caller, feed, catalog, memory);
  }

  /** The snapshots that the caller can query: all of them, or the one of that name. */
  public List<Listed> list(@Nullable String name, Caller caller) {
    long commit = feed.lastCommitted();
    feed.awaitQuickCommits(commit, caller.limits());
    List<Snapshot> visible = catalog.acquireAll(caller);
    try {
      List<Listed> rows = new ArrayList<>();
      for (Snapshot snapshot : visible) {
        if (name == null || name.equals(snapshot.definition.key.name())) {
          boolean stale =
              snapshot.provenOutdated
                  || snapshot.wasReadWithOtherClearance(caller)
                  || snapshot.missesCommitsThrough(commit)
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
    refresher.forget(new OwnedName(caller.user(), name), caller);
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

  /** The snapshots of all users, without the drafts of running transactions. */
  public List<Listed> listAll(Caller administrator) {
    long commit = feed.lastCommitted();
    feed.awaitQuickCommits(commit, administrator.limits());
    List<Snapshot> all = catalog.acquirePublished();
    try {
      List<Listed> rows = new ArrayList<>();
      for (Snapshot each : all) {
        boolean stale = each.provenOutdated || each.missesCommitsThrough(commit);
        rows.add(new Listed(each.summary(), stale));
      }
      return rows;
    } finally {
      all.forEach(Snapshot::release);
    }
  }

  public Summary dropAny(String owner, String name, Caller administrator) {
    OwnedName key = new OwnedName(owner, name);
    Summary dropped = catalog.drop(key);
    if (dropped == null) {
      throw UserError.argument(
          "The user %s has no graph named %s in this database. kor.admin.list shows all there are."
              .formatted(Text.of(owner), Text.of(name)));
    }
    refresher.forget(key, administrator);
    return dropped;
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
    scheduler.close();
    refresher.close();
    memory.unregister(catalog);
    catalog.close();
  }
}
