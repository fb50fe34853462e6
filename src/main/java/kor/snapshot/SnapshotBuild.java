package kor.snapshot;

import java.util.Locale;
import kor.distance.Matrices;
import kor.graph.Graph;
import kor.input.Text;
import kor.input.UserError;
import kor.snapshot.change.Change;
import kor.snapshot.change.Watch;
import kor.snapshot.config.MatrixMode;
import kor.snapshot.memory.MemoryPool;
import kor.snapshot.memory.Reservation;
import kor.snapshot.memory.SnapshotMemory;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;

/** A snapshot under construction. Closed unfinished, it gives back all that it took. */
final class SnapshotBuild implements AutoCloseable {
  /** One snapshot's cache of matrix rows takes at most this share of the snapshot memory. */
  private static final double ROW_CACHE_SHARE = 0.25;

  final Definition definition;
  final Reservation reservation;
  final Watch watch;
  private final Clearance clearance;
  private final MemoryPool pool;
  private volatile boolean finished;

  SnapshotBuild(Definition definition, Clearance clearance, Watch watch, SnapshotMemory memory) {
    this.definition = definition;
    this.clearance = clearance;
    this.watch = watch;
    this.reservation = new Reservation(memory);
    this.pool = reservation.pool();
  }

  /** Adds the matrices and enters the snapshot in the catalog. The caller must release it. */
  Snapshot finish(Contents contents, Caller caller, Catalog catalog) {
    reservation.resize(contents.size().bytes());
    Matrices matrices = matrices(contents, caller);
    Change ownWrites = caller.state().writes(watch.interest().propertyKeys(), node -> true);
    boolean holdsOwnWrites = ownWrites.touches(watch.interest());
    if (holdsOwnWrites) {
      watch.include(ownWrites.revision());
    }
    boolean isDraft =
        holdsOwnWrites || (definition.holdsEveryNode() && caller.state().hasCreatedNodes());
    Snapshot snapshot = new Snapshot(definition, contents, matrices, watch, reservation, clearance);
    finished = true;
    if (isDraft) {
      catalog.addDraft(snapshot.retain(), caller.state());
    } else {
      catalog.publish(snapshot.retain(), caller.state());
    }
    log(snapshot.summary(), caller);
    return snapshot;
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

  private Matrices matrices(Contents contents, Caller caller) {
    Graph graph = contents.graph();
    if (!reserveFullMatrices(contents)) {
      return Matrices.lazy(graph, (long) (pool.capacity() * ROW_CACHE_SHARE), pool);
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
      return reservation.tryGrowIntoFree(bytes);
    }
    if (bytes > pool.capacity() || !reservation.tryResize(contents.size().bytes() + bytes)) {
      throw UserError.refused(
          "Full matrices for %s nodes take %s, and %s. Use matrices: 'lazy', or raise that setting."
              .formatted(nodes, Text.bytes(bytes), reservation.describeLimit()));
    }
    return true;
  }

  @Override
  public void close() {
    if (!finished) {
      reservation.close();
      watch.close();
    }
  }
}
