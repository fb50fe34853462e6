package kor.distance;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.limit.MemoryAccount;

/** Every entry, stored by column because the label searches read nothing else. */
final class FullMatrices extends Matrices {
  private static final long POLL_MILLIS = 20;

  private final PathTree[][] columns;

  private FullMatrices(Graph graph) {
    super(graph);
    columns = new PathTree[Least.values().length][graph.nodeCount()];
  }

  static FullMatrices build(
      Graph graph, int threads, Runnable checkCancelled, IntConsumer rowsDone) {
    checkCancelled.run();
    FullMatrices matrices = new FullMatrices(graph);
    AtomicInteger claimed = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicBoolean stop = new AtomicBoolean();
    List<CompletableFuture<Void>> workers = new ArrayList<>();
    try {
      for (int i = Math.max(1, Math.min(threads, graph.nodeCount())); i > 0; i--) {
        workers.add(
            CompletableFuture.runAsync(
                () -> matrices.fill(claimed, done, stop), FullMatrices::startWorker));
      }
      for (CompletableFuture<Void> worker : workers) {
        while (!awaitBriefly(worker)) {
          checkCancelled.run();
          rowsDone.accept(done.get());
        }
      }
    } finally {
      stop.set(true);
      workers.forEach(worker -> worker.exceptionally(failure -> null).join());
    }
    rowsDone.accept(done.get());
    return matrices;
  }

  private static void startWorker(Runnable work) {
    Thread thread = new Thread(work, "kor-matrices");
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether the worker has finished; rethrows what it threw. */
  private static boolean awaitBriefly(CompletableFuture<Void> worker) {
    try {
      return worker
          .thenApply(finished -> true)
          .completeOnTimeout(false, POLL_MILLIS, TimeUnit.MILLISECONDS)
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private void fill(AtomicInteger claimed, AtomicInteger done, AtomicBoolean stop) {
    Runnable checkStopped =
        () -> {
          if (stop.get()) {
            throw new CancellationException();
          }
        };
    TreeSearch search =
        new TreeSearch(graph, new Limits(Long.MAX_VALUE, checkStopped, MemoryAccount.UNLIMITED));
    for (int to = claimed.getAndIncrement();
        to < graph.nodeCount();
        to = claimed.getAndIncrement()) {
      for (Least least : Least.values()) {
        columnsOf(least)[to] = search.run(true, least, new int[] {to}, TreeSearch.FROM_ZERO);
      }
      done.incrementAndGet();
    }
  }

  private PathTree[] columnsOf(Least least) {
    return columns[least == Least.OBJECTIVE ? 0 : 1];
  }

  @Override
  public PathTree column(Least least, int to, Limits limits) {
    return columnsOf(least)[to];
  }

  @Override
  public Row row(Least least, int from, Limits limits) {
    PathTree[] trees = columnsOf(least);
    return new Row() {
      @Override
      public double objective(int to) {
        return trees[to].objective[from];
      }

      @Override
      public double budget(int to) {
        return trees[to].budget[from];
      }

      @Override
      public int[] edges(int to) {
        return trees[to].edgesFrom(graph, from);
      }
    };
  }

  @Override
  public long sizeInBytes() {
    return fullSizeInBytes(graph.nodeCount());
  }

  @Override
  public boolean isFull() {
    return true;
  }

  @Override
  public void clearCache() {}

  @Override
  public void close() {}
}
