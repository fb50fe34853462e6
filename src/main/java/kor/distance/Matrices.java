package kor.distance;

import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.limit.MemoryAccount;

/**
 * The objective and budget scores of the paths τ (least objective) and σ (least budget) between all
 * pairs of nodes, from section 3.1 of Cao et al., "Keyword-aware Optimal Route Search". Each entry
 * also names one edge, so that a path unpacks without a search. Thread-safe.
 */
public abstract sealed class Matrices implements AutoCloseable permits FullMatrices, LazyMatrices {
  final Graph graph;

  Matrices(Graph graph) {
    this.graph = graph;
  }

  /** The heap that {@link #full} holds; capped so that sums of sizes cannot overflow. */
  public static long fullSizeInBytes(int nodes) {
    double trees = (double) Least.values().length * nodes;
    return (long) Math.min(trees * PathTree.sizeInBytes(nodes), Long.MAX_VALUE / 8.0);
  }

  /**
   * Computes every entry now. Both callbacks run on the calling thread, and no worker outlives the
   * call.
   *
   * @param checkCancelled throws to abandon the work
   * @param rowsDone told how many of the graph's nodes are done so far
   */
  public static Matrices full(
      Graph graph, int threads, Runnable checkCancelled, IntConsumer rowsDone) {
    return FullMatrices.build(graph, threads, checkCancelled, rowsDone);
  }

  /** Computes rows and columns on first use, and caches those that the account has room for. */
  public static Matrices lazy(Graph graph, long maxCacheBytes, MemoryAccount account) {
    return new LazyMatrices(graph, maxCacheBytes, account);
  }

  /** The best paths to a node. Whatever the caller alone may keep alive is reserved in limits. */
  public abstract PathTree column(Least least, int to, Limits limits);

  /** The best paths from a node, reserved like a {@link #column}. */
  public abstract Row row(Least least, int from, Limits limits);

  /**
   * The least of several columns, each raised by {@code surcharge} on the minimised weight, for the
   * price of one search.
   */
  public final PathTree leastOfColumns(
      Least least, int[] to, IntToDoubleFunction surcharge, Limits limits) {
    return TreeSearch.once(graph, true, least, to, surcharge, limits);
  }

  /** The heap held now. */
  public abstract long sizeInBytes();

  public abstract boolean isFull();

  /** Gives back the memory of lazily computed rows. */
  public abstract void clearCache();

  /** Clears the cache and stops caching. Running queries still work. */
  @Override
  public abstract void close();
}
