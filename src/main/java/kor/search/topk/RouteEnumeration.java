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
import kor.limit.Limits;
import kor.search.RankedRoute;
import kor.search.Route;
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
      RouteSpace.@Nullable Forks parent,
      int shared,
      IntSet bannedEdges,
      boolean mustMove,
      @Nullable Route route) {}

  private final RouteSpace space;
  private final int k;
  private final double ratio;
  private final Limits limits;

  private final PriorityQueue<Part> parts =
      new PriorityQueue<>(
          Comparator.comparingDouble(Part::key).thenComparing(part -> part.route == null));
  private final DoubleHeapPriorityQueue bestScores =
      new DoubleHeapPriorityQueue(DoubleComparators.OPPOSITE_COMPARATOR);
  private final List<RankedRoute> taken = new ArrayList<>();
  private @Nullable Route offered;
  private double lowerBound;

  public RouteEnumeration(RouteSpace space, int k, double ratio, Limits limits) {
    this.space = space;
    this.k = k;
    this.ratio = ratio;
    this.limits = limits;
    parts.add(new Part(0, null, 0, IntSet.of(), false, null));
  }

  /** Finds routes until there are k or no more. */
  public void fill() {
    while (taken.size() < k && !parts.isEmpty()) {
      limits.check();
      Part part = parts.remove();
      lowerBound = Math.max(lowerBound, part.key / ratio);
      if (part.route == null) {
        solve(part);
      } else {
        taken.add(RankedRoute.above(lowerBound, part.route));
        if (taken.size() < k) {
          split(part, part.route);
        }
      }
    }
  }

  /** Adds the best route of a solver that was interrupted. */
  public void offer(Route route) {
    offered = space.tidied(route);
  }

  /** The same, with a lower bound that the solver has proven under every route. */
  public void offer(Route route, double provenLowerBound) {
    offer(route);
    lowerBound = Math.max(lowerBound, provenLowerBound);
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
            .limit(k)
            .toList();
    List<RankedRoute> ranked = new ArrayList<>();
    for (Route route : routes) {
      int rank = ranked.size();
      ranked.add(
          RankedRoute.above(
              rank < taken.size() ? taken.get(rank).lowerBound() : lowerBound, route));
    }
    return ranked;
  }

  private void solve(Part part) {
    Route found =
        part.parent == null
            ? space.solve(ceiling())
            : part.parent.solve(part.shared, part.bannedEdges, part.mustMove, ceiling());
    if (found == null) {
      return;
    }
    Route route = space.tidied(found);
    parts.add(
        new Part(route.objective(), null, part.shared, part.bannedEdges, part.mustMove, route));
    bestScores.enqueue(route.objective());
    if (bestScores.size() > k) {
      bestScores.dequeueDouble();
    }
    limits.reserve(BYTES_PER_PART + (long) Integer.BYTES * route.edges().length);
  }

  private void split(Part part, Route route) {
    int[] edges = route.edges();
    RouteSpace.Forks forks = space.forksOf(route);
    for (int shared = part.shared; shared <= forks.last(); shared++) {
      boolean inherits = shared == part.shared;
      IntSet banned = inherits ? part.bannedEdges : IntSet.of();
      if (shared < edges.length) {
        banned = with(banned, edges[shared]);
      }
      boolean mustMove = shared == edges.length || (inherits && part.mustMove);
      double key = Math.max(part.key, ratio * forks.lowerBound(shared, banned, mustMove));
      if (key < ceiling()) {
        limits.reserve(BYTES_PER_PART);
        parts.add(new Part(key, forks, shared, banned, mustMove, null));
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

  /** Once k routes are known, nothing worse than the last of them matters. */
  private double ceiling() {
    return bestScores.size() < k ? Double.POSITIVE_INFINITY : bestScores.firstDouble();
  }
}
