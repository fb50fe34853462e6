package kor.plan;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import org.jspecify.annotations.Nullable;

/**
 * The life of one graph's {@link Hierarchy}. It is built in the background once long trips have
 * shown a need, so no query or refresh waits for it, and it gives its memory back when asked.
 */
final class SpeedUpIndex {
  /** One build at a time on a whole server, and no thread while there is none. */
  static final Executor BACKGROUND =
      new ThreadPoolExecutor(
          0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), SpeedUpIndex::daemon);

  private static final int LONG_TRIPS_BEFORE_BUILDING = 8;

  /** An index whose core keeps more than one arc in this many would slow queries down. */
  private static final int MIN_SHRINKAGE = 4;

  private final Graph graph;
  private final MemoryAccount memory;
  private final Executor executor;

  private volatile @Nullable Hierarchy hierarchy;
  private volatile @Nullable Attempt attempt;
  private volatile boolean abandoned;
  private long longTrips;
  private long buildAfter = LONG_TRIPS_BEFORE_BUILDING;

  SpeedUpIndex(Graph graph, MemoryAccount memory, Executor executor) {
    this.graph = graph;
    this.memory = memory;
    this.executor = executor;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "kor-index");
    thread.setDaemon(true);
    return thread;
  }

  @Nullable Hierarchy hierarchy() {
    return hierarchy;
  }

  boolean isAbandoned() {
    return abandoned;
  }

  synchronized void noteLongTrip() {
    if (attempt == null && !abandoned && ++longTrips >= buildAfter) {
      // An index that memory keeps pushing out is tried ever more rarely.
      buildAfter = 4 * longTrips;
      Attempt started = new Attempt();
      attempt = started;
      executor.execute(started);
    }
  }

  /** Drops the index, or stops its build, and gives its memory back at once. */
  synchronized void clear() {
    Attempt current = attempt;
    if (current != null) {
      memory.release(current.held);
    }
    attempt = null;
    hierarchy = null;
  }

  synchronized void close() {
    abandoned = true;
    clear();
  }

  /** One build, and the memory that it or its result holds for as long as it is the current one. */
  private final class Attempt implements Runnable, MemoryAccount {
    private long held;

    @Override
    public void run() {
      Hierarchy built = null;
      try {
        built = Hierarchy.build(graph, new Limits(Long.MAX_VALUE, this::checkCurrent, this));
      } catch (LimitReached | CancellationException withoutIndex) {
        // Queries go on as before.
      } finally {
        finish(built);
      }
    }

    private void checkCurrent() {
      if (attempt != this) {
        throw new CancellationException();
      }
    }

    private void finish(@Nullable Hierarchy built) {
      synchronized (SpeedUpIndex.this) {
        if (attempt != this) {
          return;
        }
        if (built == null) {
          clear();
        } else if (MIN_SHRINKAGE * built.coreArcCount() > graph.edgeCount()) {
          close();
        } else {
          release(held - built.sizeInBytes());
          hierarchy = built;
        }
      }
    }

    @Override
    public boolean tryReserve(long bytes) {
      synchronized (SpeedUpIndex.this) {
        boolean granted = attempt == this && memory.tryReserve(bytes);
        held += granted ? bytes : 0;
        return granted;
      }
    }

    @Override
    public void release(long bytes) {
      synchronized (SpeedUpIndex.this) {
        if (attempt == this) {
          held -= bytes;
          memory.release(bytes);
        }
      }
    }
  }
}
