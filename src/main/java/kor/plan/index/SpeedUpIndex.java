package kor.plan.index;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import org.jspecify.annotations.Nullable;

/**
 * The life of the {@link Hierarchy} that all versions of one graph share. It is built in the
 * background once long trips have shown a need, so no query or refresh waits for it. There it also
 * catches up with large edits, and is built again once worn. It gives its memory back when asked.
 */
public final class SpeedUpIndex {
  /** One build at a time on a whole server, and no thread while there is none. */
  public static final Executor BACKGROUND =
      new ThreadPoolExecutor(
          0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), SpeedUpIndex::daemon);

  private static final int LONG_TRIPS_BEFORE_BUILDING = 8;

  /** An index that finds no memory is tried ever more rarely, down to once in this many trips. */
  private static final int MAX_LONG_TRIPS_BETWEEN_BUILDS = 2048;

  /** An index whose core keeps more than one arc in this many would slow queries down. */
  private static final int MIN_SHRINKAGE = 4;

  /**
   * A few hundred edits. The hierarchy keeps the version that it is at alive, so it must not lag.
   */
  private static final long MAX_LAG_BYTES = 1 << 20;

  /** Each round takes in the edits made during the last, and is much shorter. */
  private static final int ROUNDS_OF_CATCHING_UP = 3;

  private final MemoryAccount memory;
  private final Executor executor;
  private final Consumer<String> log;

  /** In the executor's queue at most once, so that the queue is no longer than the live indexes. */
  private final Runnable chore = this::doChore;

  /** The versions that hold it, the oldest first. */
  private final List<Graph> versions = new ArrayList<>();

  private volatile @Nullable SharedHierarchy ready;
  private volatile boolean abandoned;
  private Graph latest;
  private @Nullable IndexBuild build;
  private boolean queued;
  private boolean lacksMemory;
  private long held;
  private long lagBytes;
  private int longTrips;
  private int buildAfter = LONG_TRIPS_BEFORE_BUILDING;

  public SpeedUpIndex(Graph graph, MemoryAccount memory, Executor executor, Consumer<String> log) {
    this.latest = graph;
    this.memory = memory;
    this.executor = executor;
    this.log = log;
    versions.add(graph);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "kor-index");
    thread.setDaemon(true);
    return thread;
  }

  public synchronized IndexState state() {
    if (ready != null) {
      return IndexState.READY;
    }
    if (build != null) {
      return IndexState.BUILDING;
    }
    return lacksMemory && !abandoned ? IndexState.NO_MEMORY : IndexState.NONE;
  }

  /** Whether the graph is too dense to gain, or has no holder left. */
  public boolean isAbandoned() {
    return abandoned;
  }

  public synchronized long sizeInBytes() {
    return held;
  }

  /** For a query on some version. Its first reading counts as a long trip. */
  public IndexReader readerAt(Graph version, Limits limits) {
    return new IndexReader() {
      @Override
      public boolean isReady() {
        SharedHierarchy shared = ready;
        return shared != null && shared.isAt(version);
      }

      @Override
      public <T> @Nullable T read(Function<Hierarchy, T> work) {
        SharedHierarchy shared = ready;
        T result = null;
        try {
          result = shared == null ? null : shared.read(version, limits, work);
          return result;
        } finally {
          afterLongTrip(shared, result == null ? null : version);
        }
      }

      @Override
      public <T> @Nullable T readAgain(Function<Hierarchy, @Nullable T> work) {
        SharedHierarchy shared = ready;
        return shared == null ? null : shared.readIfAt(version, work);
      }
    };
  }

  /** One more holder: the newest version of the graph. */
  public synchronized void follow(Graph version) {
    versions.add(version);
    lagBytes += version == latest ? 0 : version.addedBytes();
    latest = version;
    if (ready != null && lagBytes > MAX_LAG_BYTES) {
      schedule();
    }
  }

  /** Drops the index, or stops its build, and gives its memory back at once. */
  public synchronized void clear() {
    if (ready != null || build != null) {
      log.accept("dropped the index, since its memory is needed");
      backOff();
    }
    dropAll();
  }

  /** The last holder to let go ends it for good. */
  public synchronized void release(Graph version) {
    versions.remove(version);
    if (versions.isEmpty()) {
      abandoned = true;
      dropAll();
    } else {
      // The newest may have been rolled back.
      latest = versions.get(versions.size() - 1);
    }
  }

  private synchronized void afterLongTrip(@Nullable SharedHierarchy used, @Nullable Graph served) {
    review();
    SharedHierarchy shared = ready;
    if (served == latest) {
      lagBytes = 0;
    } else if (shared != null && shared == used && served == null) {
      schedule();
    }
    if (build == null
        && !abandoned
        && (shared == null || shared.isWorn())
        && ++longTrips >= buildAfter) {
      longTrips = 0;
      build = new IndexBuild(memory, log);
      schedule();
    }
  }

  /** Pays for what repairs have added, and drops a hierarchy that is of no more use. */
  private synchronized void review() {
    SharedHierarchy shared = ready;
    if (shared == null) {
      return;
    }
    long more = shared.sizeInBytes() - held;
    if (shared.isSpoiled()) {
      log.accept("dropped the index, since the graph has changed too much to repair it");
      dropHierarchy();
    } else if (more > 0 && !memory.tryReserve(more)) {
      dropUnrepaired(shared);
    } else {
      memory.release(Math.max(0, -more));
      held += more;
    }
  }

  private synchronized void dropUnrepaired(@Nullable SharedHierarchy shared) {
    if (ready == shared) {
      log.accept("dropped the index, since there is no memory for its repair");
      backOff();
      dropHierarchy();
    }
  }

  private void schedule() {
    if (!queued) {
      queued = true;
      executor.execute(chore);
    }
  }

  private void doChore() {
    IndexBuild due;
    synchronized (this) {
      queued = false;
      lagBytes = 0;
      due = build;
    }
    SharedHierarchy shared = ready;
    try {
      if (shared != null) {
        Runnable stillWanted = () -> requireReady(shared);
        shared.catchUp(latest(), new Limits(Long.MAX_VALUE, stillWanted, memory));
        review();
      }
    } catch (CancellationException dropped) {
      // Nothing is left to catch up.
    } catch (LimitReached noMemory) {
      dropUnrepaired(shared);
    } catch (RuntimeException e) {
      log.accept("could not repair the index: " + e);
      review();
    } finally {
      if (due != null) {
        run(due);
      }
    }
  }

  private void requireReady(SharedHierarchy shared) {
    if (ready != shared) {
      throw new CancellationException();
    }
  }

  private void run(IndexBuild due) {
    String failure = "it was stopped by an error";
    boolean forMemory = false;
    try {
      Hierarchy built = due.run(latest());
      if (built.isSpoiled() || MIN_SHRINKAGE * built.coreArcCount() > latest().edgeCount()) {
        abandon(due);
        return;
      }
      SharedHierarchy shared = new SharedHierarchy(built, memory);
      for (int round = 0; round < ROUNDS_OF_CATCHING_UP; round++) {
        shared.catchUp(latest(), due.limits());
      }
      install(due, shared);
    } catch (LimitReached noMemory) {
      forMemory = true;
      failure =
          "it needs %s of snapshot memory, and less is free"
              .formatted(IndexBuild.mebibytes(due.wantedBytes()));
    } catch (RuntimeException e) {
      failure = e.toString();
    } finally {
      fail(due, failure, forMemory);
    }
  }

  private synchronized void install(IndexBuild due, SharedHierarchy shared) {
    if (build == due) {
      build = null;
      held += due.handOver();
      ready = shared;
      lacksMemory = false;
      log.accept(
          "built the index: %s, %s ms"
              .formatted(IndexBuild.mebibytes(shared.sizeInBytes()), due.millis()));
      review();
    }
  }

  private synchronized void abandon(IndexBuild due) {
    if (build == due) {
      log.accept("left out the index, since the graph is too dense to gain from it");
      abandoned = true;
      dropAll();
    }
  }

  /** Does nothing for a build that has ended otherwise. Queries go on as before. */
  private synchronized void fail(IndexBuild due, String cause, boolean forMemory) {
    if (build == due) {
      build = null;
      due.cancel();
      backOff();
      lacksMemory = forMemory;
      log.accept("could not build the index: " + cause);
    }
  }

  private synchronized Graph latest() {
    return latest;
  }

  private void backOff() {
    lacksMemory = true;
    buildAfter = Math.min(4 * buildAfter, MAX_LONG_TRIPS_BETWEEN_BUILDS);
  }

  private void dropHierarchy() {
    ready = null;
    memory.release(held);
    held = 0;
  }

  private void dropAll() {
    dropHierarchy();
    if (build != null) {
      build.cancel();
      build = null;
    }
    if (queued && executor instanceof ThreadPoolExecutor pool && pool.remove(chore)) {
      queued = false;
    }
  }
}
