package kor.snapshot;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import kor.distance.Matrices;
import kor.graph.Graph;
import kor.input.Text;
import kor.input.UserError;
import kor.limit.Limits;
import kor.plan.PreparedGraph;
import kor.snapshot.change.Backlog;
import kor.snapshot.change.Change;
import kor.snapshot.change.ChangeFeed;
import kor.snapshot.change.Interest;
import kor.snapshot.change.Watch;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.config.MatrixMode;
import kor.snapshot.memory.MemoryPool;
import kor.snapshot.memory.Reservation;
import kor.snapshot.memory.SnapshotMemory;
import kor.snapshot.read.BacklogReader;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;
import kor.snapshot.read.GraphReader;
import kor.snapshot.read.Progress;
import kor.snapshot.read.Size;
import org.jspecify.annotations.Nullable;
import org.neo4j.logging.Log;

/**
 * A snapshot under construction, from a full reading or from the last version. Closed unfinished,
 * it gives back all that it took.
 */
final class SnapshotBuild implements AutoCloseable {
  /** One snapshot's cache of matrix rows takes at most this share of the snapshot memory. */
  private static final double ROW_CACHE_SHARE = 0.25;

  // A change is followed up to this size, or up to one in so many nodes and relationships.
  private static final int IDS_ALWAYS_FOLLOWED = 1024;
  private static final int ENTITIES_FOR_EACH_FOLLOWED = 32;

  final Definition definition;
  final Reservation reservation;
  final Watch watch;
  private final Caller caller;
  private final Clearance clearance;
  private final ChangeFeed feed;
  private final Catalog catalog;
  private final MemoryPool pool;
  private volatile boolean keepsReservation;
  private volatile boolean finished;

  SnapshotBuild(
      Definition definition,
      Caller caller,
      ChangeFeed feed,
      Catalog catalog,
      SnapshotMemory memory) {
    this.definition = definition;
    this.caller = caller;
    this.feed = feed;
    this.catalog = catalog;
    this.clearance = Clearance.of(caller, definition);
    this.reservation = new Reservation(memory);
    this.pool = reservation.pool();
    this.watch = feed.watch(clearance.interestIn(definition), caller.limits());
  }

  /** Whether what the caller reads may hold uncommitted writes, and so is for them alone. */
  static boolean makesDraft(Definition definition, Caller caller) {
    Interest interest = Clearance.of(caller, definition).interestIn(definition);
    return ownWrites(caller).touches(interest)
        || (definition.holdsEveryNode() && caller.state().hasCreatedNodes());
  }

  private static Change ownWrites(Caller caller) {
    return caller.state().writes(node -> true);
  }

  /** Reads the whole graph. The caller must release the snapshot. */
  Snapshot read() {
    GraphConfig config = Objects.requireNonNull(definition.config);
    return finish(GraphReader.read(config, caller, feed, reservation));
  }

  /** Adds the matrices and enters the snapshot in the catalog. The caller must release it. */
  Snapshot finish(Contents contents) {
    reservation.resize(contents.size().bytes());
    Matrices matrices = matrices(contents);
    definition.wasRead = true;
    PreparedGraph prepared =
        new PreparedGraph(
            contents.graph(),
            matrices,
            pool,
            indexLog(caller.progress().serverLog(), definition.key.name()));
    Lineage lineage = new Lineage(definition, clearance, watch.startNanos(), matrices, reservation);
    keepsReservation = true;
    Snapshot snapshot =
        enter(new Snapshot(lineage, lineage.join(contents, 0, true), contents, prepared, watch));
    log(snapshot.summary(), caller);
    return snapshot;
  }

  /** Holds on to no version, since the index outlives them. */
  private static Consumer<String> indexLog(Log log, String name) {
    return line -> Progress.write(log, Text.of(name) + ": " + line);
  }

  /** Applies what has changed since the last version. Null if only a full reading will do. */
  @Nullable Snapshot follow(Snapshot last) {
    Backlog backlog = last.watch.backlogUntil(watch, ownWrites(caller), caller.limits());
    Contents contents = backlog == null ? null : apply(backlog, last.contents);
    if (contents == null) {
      return null;
    }
    boolean sameGraph = contents.graph() == last.contents.graph();
    if (!sameGraph && definition.options.matrices() == MatrixMode.FULL) {
      return null;
    }
    long added = contents.bytesAddedTo(last.contents);
    reservation.resize(added);
    Lineage.Share share = last.lineage.join(contents, added, sameGraph && last.share.usesMatrices);
    PreparedGraph prepared = last.prepared.next(contents.graph(), rowCacheBytes());
    return enter(new Snapshot(last.lineage, share, contents, prepared, watch));
  }

  private @Nullable Contents apply(Backlog backlog, Contents last) {
    GraphConfig config = Objects.requireNonNull(definition.config);
    Limits memory = new Limits(Long.MAX_VALUE, caller.limits()::check, reservation.asAccount());
    return new BacklogReader(config, last, backlog, caller).read(feed, memory);
  }

  private Snapshot enter(Snapshot snapshot) {
    Size size = snapshot.contents.size();
    long share = (size.nodes() + size.relationships()) / ENTITIES_FOR_EACH_FOLLOWED;
    watch.followAtMost((int) Math.min(Backlog.MOST_IDS, Math.max(IDS_ALWAYS_FOLLOWED, share)));
    // Any write can change what privileges hide, also far from what it touches.
    if (!definition.isAutomatic() || clearance.restricted()) {
      watch.stopFollowing();
    }
    finished = true;
    try {
      if (makesDraft(definition, caller)) {
        watch.include(ownWrites(caller));
        catalog.addDraft(snapshot.retain(), caller.state());
      } else {
        catalog.publish(snapshot.retain(), caller.state());
      }
      return snapshot;
    } catch (RuntimeException transactionEnded) {
      snapshot.release();
      throw transactionEnded;
    }
  }

  private long rowCacheBytes() {
    return (long) (pool.capacity() * ROW_CACHE_SHARE);
  }

  private static void log(Snapshot.Summary summary, Caller caller) {
    String line = "read %s: %s nodes, %s relationships, %s matrices, %s, %s ms";
    caller
        .progress()
        .log(
            line.formatted(
                Text.of(summary.name()),
                summary.size().nodes(),
                summary.size().relationships(),
                summary.fullMatrices() ? "full" : "lazy",
                Text.bytes(summary.sizeInBytes()),
                summary.buildMillis()));
  }

  private Matrices matrices(Contents contents) {
    Graph graph = contents.graph();
    if (!reserveFullMatrices(contents)) {
      return Matrices.lazy(graph, rowCacheBytes(), pool);
    }
    return Matrices.full(
        graph,
        Runtime.getRuntime().availableProcessors(),
        caller.limits()::check,
        rows -> caller.progress().report(describe(rows, graph.nodeCount())));
  }

  private static String describe(int rowsDone, int rows) {
    return String.format(Locale.ROOT, "computing matrices, %,d of %,d rows done", rowsDone, rows);
  }

  private boolean reserveFullMatrices(Contents contents) {
    int nodes = contents.graph().nodeCount();
    MatrixMode mode = definition.options.matrices();
    if (!mode.prefersFull(nodes)) {
      return false;
    }
    long bytes = Matrices.fullSizeInBytes(nodes);
    if (mode == MatrixMode.AUTO) {
      // The default algorithm reads none, so no query should wait for them after a write.
      return !definition.wasRead && reservation.tryGrowIntoFree(bytes);
    }
    if (!reservation.tryResize(contents.size().bytes() + bytes)) {
      throw UserError.refused(
          "Full matrices for %s nodes take %s, and %s. Use matrices: 'lazy', or raise that setting."
              .formatted(nodes, Text.bytes(bytes), reservation.describeLimit()));
    }
    return true;
  }

  @Override
  public void close() {
    if (!keepsReservation) {
      reservation.close();
    }
    if (!finished) {
      watch.close();
    }
  }
}
