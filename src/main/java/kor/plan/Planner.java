package kor.plan;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import kor.distance.Matrices;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.Method;
import kor.search.Query;
import kor.search.Route;
import kor.search.Selection;
import kor.search.greedy.GreedySearch;
import kor.search.scaling.ScalingSearch;
import kor.search.topk.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Answers queries on one version of a graph, for any number of threads at once. The planner for a
 * later version comes from {@link #next}.
 */
public final class Planner {
  /** Room for about sixteen rows of the matrices. */
  private static final long CACHE_BYTES_PER_NODE = 320;

  private final Graph graph;
  private final Matrices matrices;

  private final MemoryAccount memory;
  private final FlatCopy flatCopy;
  private final @Nullable SpeedUpIndex index;

  /** A planner without a speed-up index. */
  public Planner(Graph graph, Matrices matrices) {
    this(graph, matrices, MemoryAccount.UNLIMITED, 0, null);
  }

  public Planner(Graph graph, Matrices matrices, MemoryAccount memory) {
    this(graph, matrices, memory, line -> {});
  }

  /**
   * On a large graph this one builds a speed-up index, if {@code memory} has room for it.
   *
   * @param memory pays for the index, and for what later versions keep for the paper's algorithms
   * @param log is told of the index's builds, their progress and their failures, on any thread and
   *     for as long as any later version lives, so it should hold on to no version itself
   */
  public Planner(Graph graph, Matrices matrices, MemoryAccount memory, Consumer<String> log) {
    this(graph, matrices, memory, 0, new SpeedUpIndex(graph, memory, SpeedUpIndex.BACKGROUND, log));
  }

  Planner(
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
   * The planner for this graph again, or for one that a {@link kor.graph.GraphEditor} derived from
   * it. It takes constant time. The two share the speed-up index, which lives until the last such
   * planner is closed, so call this before {@link #close}, and close each planner once.
   *
   * @param rowCacheBytes The same graph keeps its matrices. An edited one gets lazy matrices when
   *     one of the paper's algorithms first runs on it, and they may cache this much.
   */
  public Planner next(Graph edited, long rowCacheBytes) {
    if (index != null) {
      index.follow(edited);
    }
    Matrices kept = edited == graph ? matrices : Matrices.lazy(edited, 0, memory);
    return new Planner(edited, kept, memory, rowCacheBytes, index);
  }

  /**
   * Running out of time or memory is no exception: the answer says so, and holds what was found.
   */
  public Answer plan(Query query, Selection selection, Method method, Limits limits) {
    return plan(query, selection, method, reader(limits), limits);
  }

  Answer plan(
      Query query,
      Selection selection,
      Method method,
      @Nullable IndexReader reader,
      Limits limits) {
    SupportedOptions.require(query, selection, method.algorithm());
    Selection asked = withRoomForReverses(query, selection);
    BiFunction<Query, Selection, Answer> search =
        (one, wanted) -> answer(one, wanted, method, reader, limits);
    Answer answer =
        query.minimizesBudget() && !selection.limitsOverlap()
            ? new EarliestFinish(graph, query, asked, search).run()
            : search.apply(query, asked);
    return selection.tellsApartByMore() ? distinct(answer, selection) : answer;
  }

  private Answer answer(
      Query query,
      Selection selection,
      Method method,
      @Nullable IndexReader reader,
      Limits limits) {
    long mark = limits.reserved();
    try {
      Attempt indexed =
          reader != null && method.algorithm() == Algorithm.EXACT
              ? searchIndexed(query, selection, reader, limits)
              : Attempt.FRUITLESS;
      Answer answer =
          indexed.orElse(
              () ->
                  query.terrain().isOpen() && !query.endAnywhere() && !selection.limitsOverlap()
                      ? search(query, selection, method, limits)
                      : searchDerived(query, selection, method, limits));
      return query.itinerary() == null ? answer.map(route -> withStops(query, route)) : answer;
    } catch (LimitReached reached) {
      return Answer.empty(reached.limit());
    } finally {
      limits.releaseTo(mark);
    }
  }

  /** At most every second sequence of nodes is the reverse of an earlier one. */
  private static Selection withRoomForReverses(Query query, Selection selection) {
    boolean mayReturn =
        query.endAnywhere()
            || Arrays.stream(query.sources())
                .anyMatch(node -> SortedNodes.contains(query.targets(), node));
    return selection.differBy() == DifferBy.NODES && mayReturn && !selection.limitsOverlap()
        ? selection.withK(2 * selection.k() - 1)
        : selection;
  }

  private Answer distinct(Answer answer, Selection selection) {
    Set<Object> seen = new HashSet<>();
    return answer.withRoutes(
        answer.routes().stream()
            .filter(row -> seen.add(selection.differBy().keyOf(graph, row.route())))
            .limit(selection.k())
            .toList());
  }

  private Route withStops(Query query, Route route) {
    Route ended = query.endAnywhere() ? new Trace(graph, query, route).toLastStop() : route;
    return ended.stoppingOnPassing(graph, query);
  }

  /** One of the query's feasible routes of least budget, whose objective means nothing. */
  public Answer leastBudgetRoute(Query query, Limits limits) {
    return answer(
        query.minimizingBudget(true),
        Selection.BEST,
        Method.of(Algorithm.EXACT),
        reader(limits),
        limits);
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
    return nodes < IndexPolicy.MIN_NODES ? 0 : Hierarchy.buildBytes(nodes, edges);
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

  private Attempt searchIndexed(
      Query query, Selection selection, IndexReader reader, Limits limits) {
    if (!IndexPolicy.canServe(query, selection) || !reader.pays(query)) {
      return Attempt.FRUITLESS;
    }
    long mark = limits.reserved();
    Attempt attempt = IndexedSearch.run(graph, reader, query, selection, limits);
    if (!attempt.isFinal()) {
      limits.releaseTo(mark);
    }
    return attempt;
  }

  private @Nullable IndexReader reader(Limits limits) {
    return index == null ? null : index.readerAt(graph, limits);
  }

  private Answer searchDerived(Query query, Selection selection, Method method, Limits limits) {
    // A greedy route may exceed the budget.
    double radius = method.algorithm().isGreedy() ? Double.POSITIVE_INFINITY : query.budgetLimit();
    Subgraph derived = ReachableGraph.of(graph, query, radius, limits);
    if (derived == null) {
      return Answer.empty(null);
    }
    // Only Greedy-2 asks for the same rows again and again.
    long cacheBytes =
        method.algorithm() == Algorithm.GREEDY_2
            ? CACHE_BYTES_PER_NODE * derived.graph().nodeCount()
            : 0;
    limits.reserve(cacheBytes);
    return on(derived.graph(), cacheBytes)
        .search(query.on(derived, limits), selection, method, limits)
        .map(route -> route.restored(derived));
  }

  /** A planner for a graph that lives as long as one query. */
  private Planner on(Graph other, long cacheBytes) {
    return new Planner(other, Matrices.lazy(other, cacheBytes, MemoryAccount.UNLIMITED));
  }

  private Answer search(Query query, Selection selection, Method method, Limits limits) {
    if (graph.isEdited() && method.algorithm() != Algorithm.EXACT) {
      FlatCopy.Flat flat = flatCopy.get(limits);
      return new Planner(flat.whole().graph(), flat.matrices())
          .search(query, selection, method, limits)
          .map(route -> route.restored(flat.whole()));
    }
    return switch (method.algorithm()) {
      case EXACT -> searchExactly(query, selection, limits);
      case OS_SCALING, BUCKET_BOUND ->
          ScalingSearch.run(graph, matrices, query, selection, method, limits);
      case GREEDY_1, GREEDY_2 -> GreedySearch.run(graph, matrices, query, method, limits);
    };
  }

  private Answer searchExactly(Query query, Selection selection, Limits limits) {
    return selection.limitsOverlap()
        ? Alternatives.find(graph, query, selection, limits)
        : IndexedSearch.withoutIndex(query.scoring(graph), query, selection, limits);
  }
}
