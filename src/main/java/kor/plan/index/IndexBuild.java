package kor.plan.index;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;

/**
 * One build of a speed-up index, and its memory. It takes all that it expects to need at once, so
 * one that cannot fit fails before it has cost anything. Any thread may cancel it.
 */
final class IndexBuild implements MemoryAccount {
  private static final long NANOS_BETWEEN_REPORTS = TimeUnit.SECONDS.toNanos(10);

  private final MemoryAccount memory;
  private final Consumer<String> log;
  private volatile boolean cancelled;
  private long held;
  private long used;
  private long wanted;
  private long startNanos;
  private long reportedNanos;

  IndexBuild(MemoryAccount memory, Consumer<String> log) {
    this.memory = memory;
    this.log = log;
  }

  /** Throws {@link LimitReached} for lack of memory, or {@link CancellationException}. */
  Hierarchy run(Graph graph) {
    long expected = Hierarchy.buildBytes(graph.nodeCount(), graph.edgeCount());
    if (!tryReserve(expected)) {
      checkWanted();
      throw new LimitReached(Limit.MEMORY);
    }
    release(expected);
    log.accept("building the index, in " + mebibytes(expected));
    startNanos = System.nanoTime();
    reportedNanos = startNanos;
    return Hierarchy.build(graph, limits(), this::report);
  }

  Limits limits() {
    return new Limits(Long.MAX_VALUE, this::checkWanted, this);
  }

  long millis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
  }

  /** The most that it asked for. */
  synchronized long wantedBytes() {
    return wanted;
  }

  /** Stops it, and gives its memory back at once. */
  void cancel() {
    memory.release(handOver());
  }

  /** Stops it, and returns the bytes that the caller now holds in its place. */
  synchronized long handOver() {
    long bytes = held;
    cancelled = true;
    held = 0;
    return bytes;
  }

  @Override
  public synchronized boolean tryReserve(long bytes) {
    long lacking = used + bytes - held;
    wanted = Math.max(wanted, used + bytes);
    if (cancelled || (lacking > 0 && !memory.tryReserve(lacking))) {
      return false;
    }
    held += Math.max(0, lacking);
    used += bytes;
    return true;
  }

  @Override
  public synchronized void release(long bytes) {
    used -= bytes;
  }

  static String mebibytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f MiB", bytes / (double) (1 << 20));
  }

  private void checkWanted() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  private void report(int percent) {
    if (System.nanoTime() - reportedNanos > NANOS_BETWEEN_REPORTS) {
      reportedNanos = System.nanoTime();
      log.accept("building the index, %s%% of the nodes done".formatted(percent));
    }
  }
}
