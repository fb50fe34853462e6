package kor.plan;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import kor.distance.Matrices;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.index.IndexReader;
import kor.plan.index.IndexState;
import kor.plan.index.SpeedUpIndex;
import kor.search.Algorithm;
import kor.search.Answer;
import org.jspecify.annotations.Nullable;

/**
 * One version of a graph with what is kept for its queries: the paper's matrices, and the speed-up
 * index. It answers for their lifetime and their memory.
 */
public final class PreparedGraph {
  /** Room for about sixteen rows of the matrices. */
  private static final long CACHE_BYTES_PER_NODE = 320;

  private final Graph graph;
  private final Matrices matrices;
  private final MemoryAccount memory;
  private final FlatCopy flatCopy;
  private final @Nullable SpeedUpIndex index;

  /**
   * A large graph gets a speed-up index, if {@code memory} has room for it.
   *
   * @param memory pays for the index, and for what later versions keep for the paper's algorithms
   * @param log is told of the index's builds, their progress and their failures, on any thread and
   *     for as long as any later version lives, so it should hold on to no version itself
   */
  public PreparedGraph(Graph graph, Matrices matrices, MemoryAccount memory, Consumer<String> log) {
    this(graph, matrices, memory, 0, new SpeedUpIndex(graph, memory, SpeedUpIndex.BACKGROUND, log));
  }

  PreparedGraph(
      Graph graph,
      Matrices matrices,
      MemoryAccount memory,
      long rowCacheBytes,
      @Nullable SpeedUpIndex index) {
    this.graph = graph;
    this.matrices = matrices;
    this.memory = memory;
    this.flatCopy = new FlatCopy(graph, rowCacheBytes, memory);
    this.index = index;
  }

  /**
   * This graph again, or one that a {@link kor.graph.GraphEditor} derived from it. It takes
   * constant time. The two share the speed-up index, which lives until the last such version is
   * closed, so call this before {@link #close}, and close each version once.
   *
   * @param rowCacheBytes The same graph keeps its matrices. An edited one gets lazy matrices when
   *     one of the paper's algorithms first runs on it, and they may cache this much.
   */
  public PreparedGraph next(Graph edited, long rowCacheBytes) {
    if (index != null) {
      index.follow(edited);
    }
    Matrices kept = edited == graph ? matrices : Matrices.lazy(edited, 0, memory);
    return new PreparedGraph(edited, kept, memory, rowCacheBytes, index);
  }

  Graph graph() {
    return graph;
  }

  /** Null if the graph has no index, and is not going to get one. */
  @Nullable IndexReader indexReader(Limits limits) {
    return index == null || index.isAbandoned() ? null : index.readerAt(graph, limits);
  }

  /** Runs one of the paper's algorithms on this graph, or on one that its query has derived. */
  Answer withMatrices(
      Graph searched,
      Algorithm algorithm,
      Limits limits,
      BiFunction<Graph, Matrices, Answer> search) {
    if (searched != graph) {
      // Only Greedy-2 asks for the same rows again and again.
      long cacheBytes =
          algorithm == Algorithm.GREEDY_2 ? CACHE_BYTES_PER_NODE * searched.nodeCount() : 0;
      limits.reserve(cacheBytes);
      return search.apply(searched, Matrices.lazy(searched, cacheBytes, MemoryAccount.UNLIMITED));
    }
    if (!graph.isEdited()) {
      return search.apply(graph, matrices);
    }
    FlatCopy.Flat flat = flatCopy.get(limits);
    return search
        .apply(flat.whole().graph(), flat.matrices())
        .map(route -> route.restored(flat.whole()));
  }

  /** The heap that the speed-up index holds, for all versions together; 0 while there is none. */
  public long indexSizeInBytes() {
    return index == null ? 0 : index.sizeInBytes();
  }

  public IndexState indexState() {
    return index == null ? IndexState.NONE : index.state();
  }

  /** The free memory that a build of the index asks for; 0 for a graph too small to get one. */
  public static long indexBuildBytes(long nodes, long edges) {
    return nodes < Tuning.USUAL.index().fewestNodes() ? 0 : Hierarchy.buildBytes(nodes, edges);
  }

  /** The heap that this version keeps for the paper's algorithms, if its graph is edited. */
  public long flatCopySizeInBytes() {
    return flatCopy.sizeInBytes();
  }

  /** Gives back the memory of the flat copy, which may be made again later. */
  public void clearFlatCopy() {
    flatCopy.clear();
  }

  /** Gives back the memory of the speed-up index, which may be built again later. */
  public void clearIndex() {
    if (index != null) {
      index.clear();
    }
  }

  /** Gives this version's memory back for good, and the index's if it is the last. Queries work. */
  public void close() {
    if (flatCopy.close() && index != null) {
      index.release(graph);
    }
  }
}
