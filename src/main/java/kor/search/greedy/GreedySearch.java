package kor.search.greedy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kor.distance.Least;
import kor.distance.Matrices;
import kor.distance.PathTree;
import kor.distance.Row;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Masks;
import kor.search.Method;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * Greedy-1 and Greedy-2, from section 3.4 of Cao, Chen, Cong and Xiao, "Keyword-aware Optimal Route
 * Search". From each stop the route follows τ to the keyword node that scores best under Equation
 * 1; Greedy-2 also tries the second best. For m keywords that takes up to m or 2^m matrix rows.
 *
 * <p>The route meets the constraint that {@link Method#keep()} names and may miss the other. There
 * is no bound on its objective score, and finding no route proves nothing.
 */
public final class GreedySearch {
  private static final int NO_NODE = -1;

  /** A route from the source, as its last leg and the part before that. */
  private static final class Partial {
    final @Nullable Partial before;
    final int[] leg;
    int node;
    int covered;
    double objective;
    double budget;

    Partial(@Nullable Partial before, int[] leg) {
      this.before = before;
      this.leg = leg;
    }
  }

  private final Graph graph;
  private final Matrices matrices;
  private final Query query;
  private final Method method;
  private final Limits limits;
  private final boolean keepsBudget;
  private final double budgetLimit;
  private final int[] keywordsAt;
  private final PathTree cheapest;

  /** Only keeping the budget needs σ. */
  private final @Nullable PathTree shortest;

  private final int[] candidates;
  private @Nullable Partial best;
  private long partialRoutes;

  private GreedySearch(Graph graph, Matrices matrices, Query query, Method method, Limits limits) {
    this.graph = graph;
    this.matrices = matrices;
    this.query = query;
    this.method = method;
    this.limits = limits;
    keepsBudget = method.keep() == Method.Keep.BUDGET;
    budgetLimit = query.budgetLimit();
    limits.reserve(2L * Integer.BYTES * graph.nodeCount());
    keywordsAt = Masks.byNode(query, graph.nodeCount());
    cheapest = matrices.column(Least.OBJECTIVE, query.target(), limits);
    shortest = keepsBudget ? matrices.column(Least.BUDGET, query.target(), limits) : null;
    candidates =
        IntStream.range(0, graph.nodeCount())
            .filter(node -> keywordsAt[node] != 0 && Double.isFinite(cheapest.objective[node]))
            .toArray();
  }

  public static Answer run(
      Graph graph, Matrices matrices, Query query, Method method, Limits limits) {
    if (method.keep() == Method.Keep.KEYWORDS && query.lacksAKeyword()) {
      return Answer.empty(null);
    }
    long mark = limits.reserved();
    try {
      return new GreedySearch(graph, matrices, query, method, limits).answer();
    } catch (LimitReached reached) {
      return Answer.empty(reached.limit());
    } finally {
      limits.releaseTo(mark);
    }
  }

  private Answer answer() {
    Partial start = new Partial(null, new int[0]);
    start.node = query.source();
    start.covered = query.cover(0, keywordsAt[start.node]);
    if (Double.isInfinite(cheapest.objective[start.node]) || !leavesWayHome(start.node, 0)) {
      return Answer.empty(null);
    }
    Limit stoppedBy = null;
    try {
      extend(start);
    } catch (LimitReached reached) {
      stoppedBy = reached.limit();
    }
    if (best == null && keepsBudget) {
      finish(start);
    }
    List<RankedRoute> routes = best == null ? List.of() : List.of(ranked(best));
    return new Answer(routes, stoppedBy, Map.of("labels", partialRoutes));
  }

  private void extend(Partial partial) {
    partialRoutes++;
    if (best != null && isFeasible(best) && cannotBeat(partial, best)) {
      return;
    }
    boolean complete = partial.covered == query.allKeywords();
    List<int[]> legs = complete ? List.of() : bestLegs(partial);
    if (complete || (keepsBudget && legs.isEmpty())) {
      finish(partial);
    }
    for (int[] leg : legs) {
      extend(followedBy(partial, leg));
    }
  }

  private boolean cannotBeat(Partial partial, Partial feasible) {
    return partial.budget > budgetLimit
        || partial.objective + cheapest.objective[partial.node] >= feasible.objective;
  }

  /** The paths to the best one or two next stops. */
  private List<int[]> bestLegs(Partial partial) {
    limits.step(candidates.length);
    long mark = limits.reserved();
    Row row = matrices.row(Least.OBJECTIVE, partial.node, limits);
    int wanted = query.order().firstOf(query.allKeywords() & ~partial.covered);
    int[] stops = {NO_NODE, NO_NODE};
    double[] scores = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int node : candidates) {
      double score = (keywordsAt[node] & wanted) == 0 ? scores[1] : score(partial, row, node);
      if (score < scores[0]) {
        stops[1] = stops[0];
        scores[1] = scores[0];
        stops[0] = node;
        scores[0] = score;
      } else if (score < scores[1]) {
        stops[1] = node;
        scores[1] = score;
      }
    }
    List<int[]> legs = new ArrayList<>();
    for (int i = 0; i < (method.algorithm() == Algorithm.GREEDY_2 ? 2 : 1); i++) {
      if (stops[i] != NO_NODE) {
        legs.add(row.edges(stops[i]));
      }
    }
    limits.releaseTo(mark);
    return legs;
  }

  /** Equation 1 without the partial route's own scores, which are the same for every stop. */
  private double score(Partial partial, Row row, int stop) {
    double toStop = row.budget(stop);
    if (Double.isInfinite(toStop) || !leavesWayHome(stop, partial.budget + toStop)) {
      return Double.POSITIVE_INFINITY;
    }
    return method.alpha() * (row.objective(stop) + cheapest.objective[stop])
        + (1 - method.alpha()) * (toStop + cheapest.budget[stop]);
  }

  private boolean leavesWayHome(int node, double spent) {
    return shortest == null || spent + shortest.budget[node] <= budgetLimit;
  }

  private void finish(Partial partial) {
    Partial whole = followedBy(partial, cheapest.edgesFrom(graph, partial.node));
    if (shortest != null && whole.budget > budgetLimit) {
      whole = followedBy(partial, shortest.edgesFrom(graph, partial.node));
    }
    boolean allowed = !keepsBudget || whole.budget <= budgetLimit;
    if (allowed && (best == null || isBetter(whole, best))) {
      best = whole;
    }
  }

  /** Nearer to feasible first, then the smaller objective score. */
  private boolean isBetter(Partial one, Partial other) {
    int moreKeywords = Integer.bitCount(one.covered) - Integer.bitCount(other.covered);
    if (moreKeywords != 0) {
      return moreKeywords > 0;
    }
    if (Math.max(one.budget, other.budget) > budgetLimit && one.budget != other.budget) {
      return one.budget < other.budget;
    }
    return one.objective < other.objective;
  }

  private boolean isFeasible(Partial whole) {
    return whole.covered == query.allKeywords() && whole.budget <= budgetLimit;
  }

  /** Counts every keyword that the leg passes, not only those at its end. */
  private Partial followedBy(Partial before, int[] leg) {
    Partial next = new Partial(before, leg);
    next.node = before.node;
    next.covered = before.covered;
    next.objective = before.objective;
    next.budget = before.budget;
    for (int edge : leg) {
      next.node = graph.head(edge);
      next.covered = query.cover(next.covered, keywordsAt[next.node]);
      next.objective += graph.objective(edge);
      next.budget += graph.budget(edge);
    }
    return next;
  }

  private RankedRoute ranked(Partial whole) {
    IntArrayList edges = new IntArrayList();
    for (Partial part = whole; part != null; part = part.before) {
      edges.addElements(0, part.leg);
    }
    Route route = Route.along(graph, query.source(), edges.toIntArray());
    double lowerBound = cheapest.objective[query.source()];
    return isFeasible(whole)
        ? RankedRoute.above(lowerBound, route)
        : new RankedRoute(route, false, lowerBound);
  }
}
