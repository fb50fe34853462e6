package kor.search.topk;

import it.unimi.dsi.fastutil.doubles.DoubleComparators;
import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import org.jspecify.annotations.Nullable;

/**
 * The k best routes from any single-route solver, by partitioning (Lawler 1972, Yen 1971). Taking a
 * route splits the rest of its branch by where a route first leaves it, and a branch is solved only
 * when its lower bound comes up.
 *
 * <p>If the solver is within {@code ratio} of each branch's best, every rank is within {@code
 * ratio} of that rank's best.
 */
public final class RouteEnumeration {
  private static final long BYTES_PER_PART = 160;

  /** The routes that follow {@code parent} for {@code shared} edges; solved once it has a route. */
  private record Part(
      double key,
      @Nullable Trace parent,
      int shared,
      IntSet bannedEdges,
      boolean mustMove,
      @Nullable Route route) {}

  private final Graph graph;
  private final Query query;
  private final Selection selection;
  private final BranchSolver solver;
  private final double ratio;
  private final Limits limits;

  private final PriorityQueue<Part> parts =
      new PriorityQueue<>(
          Comparator.comparingDouble(Part::key).thenComparing(part -> part.route == null));
  private final DoubleHeapPriorityQueue bestScores =
      new DoubleHeapPriorityQueue(DoubleComparators.OPPOSITE_COMPARATOR);
  private final List<RankedRoute> taken = new ArrayList<>();
  private @Nullable Route offered;
  private double floor;

  public RouteEnumeration(
      Graph graph,
      Query query,
      Selection selection,
      BranchSolver solver,
      double ratio,
      Limits limits) {
    this.graph = graph;
    this.query = query;
    this.selection = selection;
    this.solver = solver;
    this.ratio = ratio;
    this.limits = limits;
    parts.add(new Part(0, null, 0, IntSet.of(), false, null));
  }

  /** Finds routes until there are k or no more. */
  public void fill() {
    while (taken.size() < selection.k() && !parts.isEmpty()) {
      limits.check();
      Part part = parts.remove();
      floor = Math.max(floor, part.key / ratio);
      if (part.route == null) {
        solve(part);
      } else {
        taken.add(RankedRoute.above(floor, part.route));
        if (taken.size() < selection.k()) {
          split(part, new Trace(graph, query, part.route));
        }
      }
    }
  }

  /** Adds the best route of a solver that was interrupted. */
  public void offer(Route route) {
    offered = tidied(route);
  }

  /** The same, with a floor that the solver has proven under every route. */
  public void offer(Route route, double provenFloor) {
    offer(route);
    floor = Math.max(floor, provenFloor);
  }

  /** The routes taken, followed after an interruption by the best of the unproven ones. */
  public List<RankedRoute> ranked() {
    Stream<Route> waiting = parts.stream().flatMap(part -> Stream.ofNullable(part.route));
    List<Route> routes =
        Stream.concat(
                taken.stream().map(RankedRoute::route),
                Stream.concat(waiting, Stream.ofNullable(offered)))
            .distinct()
            .sorted(Comparator.comparingDouble(Route::objective))
            .limit(selection.k())
            .toList();
    List<RankedRoute> ranked = new ArrayList<>();
    for (Route route : routes) {
      int rank = ranked.size();
      ranked.add(
          RankedRoute.above(rank < taken.size() ? taken.get(rank).lowerBound() : floor, route));
    }
    return ranked;
  }

  private void solve(Part part) {
    Branch branch =
        part.parent == null
            ? Branch.whole(query)
            : part.parent.branchAt(part.shared, part.bannedEdges, part.mustMove, selection.loops());
    Route found = solver.solve(branch, ceiling());
    if (found == null) {
      return;
    }
    Route route = tidied(found);
    parts.add(
        new Part(route.objective(), null, part.shared, part.bannedEdges, part.mustMove, route));
    bestScores.enqueue(route.objective());
    if (bestScores.size() > selection.k()) {
      bestScores.dequeueDouble();
    }
    limits.reserve(BYTES_PER_PART + (long) Integer.BYTES * route.edges().length);
  }

  private void split(Part part, Trace trace) {
    int[] edges = trace.route().edges();
    limits.reserve(trace.sizeInBytes());
    int last = selection.loops() ? edges.length : edges.length - 1;
    if (query.endAnywhere()) {
      last = trace.lastStop() - 1;
    }
    for (int shared = part.shared; shared <= last; shared++) {
      boolean inherits = shared == part.shared;
      IntSet banned = inherits ? part.bannedEdges : IntSet.of();
      if (shared < edges.length) {
        banned = with(banned, edges[shared]);
      }
      boolean mustMove = shared == edges.length || (inherits && part.mustMove);
      double key = Math.max(part.key, ratio * lowerBound(trace, shared, banned, mustMove));
      if (key < ceiling()) {
        limits.reserve(BYTES_PER_PART);
        parts.add(new Part(key, trace, shared, banned, mustMove, null));
      }
    }
  }

  private static IntSet with(IntSet edges, int edge) {
    if (edges.isEmpty()) {
      return IntSet.of(edge);
    }
    IntSet more = new IntOpenHashSet(edges);
    more.add(edge);
    return more;
  }

  private double lowerBound(Trace trace, int position, IntSet banned, boolean mustMove) {
    int node = trace.node(position);
    int covered = trace.covered(position);
    if (!mustMove && node == query.target() && covered == query.allKeywords()) {
      return trace.objective(position);
    }
    double bound = Double.POSITIVE_INFINITY;
    int[] first = graph.forward().first;
    limits.step(first[node + 1] - first[node]);
    for (int edge = first[node]; edge < first[node + 1]; edge++) {
      int head = graph.head(edge);
      if (banned.contains(edge) || (!selection.loops() && trace.stepsBack(position, head))) {
        continue;
      }
      bound =
          Math.min(
              bound,
              solver.lowerBound(
                  head,
                  query.cover(covered, query.keywordsAt(head)),
                  trace.objective(position) + graph.objective(edge),
                  trace.budget(position) + graph.budget(edge)));
    }
    return bound;
  }

  /** Once k routes are known, nothing worse than the last of them matters. */
  private double ceiling() {
    return bestScores.size() < selection.k() ? Double.POSITIVE_INFINITY : bestScores.firstDouble();
  }

  private Route tidied(Route route) {
    Route ended = query.endAnywhere() ? new Trace(graph, query, route).toSink() : route;
    return selection.loops() ? ended : new Trace(graph, query, ended).withoutIdleLoops();
  }
}
