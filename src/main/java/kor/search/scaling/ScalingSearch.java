package kor.search.scaling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import kor.distance.Matrices;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Order;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.topk.Branch;
import kor.search.topk.BranchSolver;
import kor.search.topk.PassingRoutes;
import kor.search.topk.RouteEnumeration;
import org.jspecify.annotations.Nullable;

/**
 * OSScaling and BucketBound, from sections 3.2, 3.3 and 3.5 of Cao, Chen, Cong and Xiao,
 * "Keyword-aware Optimal Route Search". Both find a route whenever one exists. At every rank,
 * OSScaling is within 1 / (1 - ε) of the best objective score and BucketBound within β / (1 - ε).
 * The work is polynomial in the graph, the budget and 1 / ε, and exponential in the keywords.
 */
public final class ScalingSearch {
  private final Problem problem;
  private final Selection selection;
  private final ScaledLabelSearch search;
  private final double ratio;

  private ScalingSearch(
      Problem problem,
      List<int[]> stops,
      Selection selection,
      Method method,
      Strategies strategies) {
    this.problem = problem;
    this.selection = selection;
    double direct = problem.cheapest.objective[problem.query.source()];
    boolean bucketed = method.algorithm() == Algorithm.BUCKET_BOUND;
    double base = Math.max(direct, problem.scaling.leastObjective());
    search =
        new ScaledLabelSearch(
            problem,
            bucketed ? Buckets.growing(base, method.beta()) : Buckets.SINGLE,
            strategies.jumps() ? Jumps.of(problem, stops) : null,
            RareKeyword.of(problem, stops, strategies.rareShare()),
            wantsAllWalks() ? selection.k() : 1);
    ratio = problem.scaling.ratioAbove(direct) * (bucketed ? method.beta() : 1);
  }

  public static Answer run(
      Graph graph,
      Matrices matrices,
      Query query,
      Selection selection,
      Method method,
      Limits limits) {
    return run(graph, matrices, query, selection, method, Strategies.BOTH, limits);
  }

  public static Answer run(
      Graph graph,
      Matrices matrices,
      Query query,
      Selection selection,
      Method method,
      Strategies strategies,
      Limits limits) {
    if (query.lacksAKeyword()) {
      return Answer.empty(null);
    }
    long mark = limits.reserved();
    try {
      Problem problem = new Problem(graph, matrices, canonical(query), method.epsilon(), limits);
      List<int[]> stops =
          strategies.equals(Strategies.NONE)
              ? problem.query.keywords()
              : problem.stopsWithinBudget();
      if (problem.query.withKeywords(stops).lacksAKeyword()) {
        return Answer.empty(null);
      }
      return new ScalingSearch(problem, stops, selection, method, strategies).answer();
    } catch (LimitReached reached) {
      return Answer.empty(reached.limit());
    } finally {
      limits.releaseTo(mark);
    }
  }

  /** Ties are broken by keyword number, so the caller's order must not reach the search. */
  private static Query canonical(Query query) {
    if (query.order() != Order.ANY) {
      return query;
    }
    Comparator<int[]> byNodes = Arrays::compare;
    List<int[]> sorted = query.keywords().stream().sorted(byNodes).toList();
    return query.withKeywords(sorted);
  }

  /** Whether k-domination applies; it cannot keep loops out or end a route at its last stop. */
  private boolean wantsAllWalks() {
    return selection.loops() && !problem.query.endAnywhere();
  }

  private Answer answer() {
    return wantsAllWalks() ? byDomination() : new Enumerated().answer();
  }

  private Answer byDomination() {
    Limit stoppedBy =
        interruptionOf(() -> search.run(Branch.whole(problem.query), Double.POSITIVE_INFINITY));
    double open = search.leastOpenLow();
    return answerOf(
        search.routes().stream()
            .map(route -> RankedRoute.above(boundFor(route, open), route))
            .toList(),
        stoppedBy);
  }

  /** Each rank has a route within the scaling error that is either found or still open. */
  private double boundFor(Route found, double leastOpenLow) {
    return Math.max(
        problem.cheapest.objective[problem.query.source()],
        problem.scaling.lowerBoundGiven(Math.min(found.objective(), leastOpenLow)));
  }

  private Answer answerOf(List<RankedRoute> routes, @Nullable Limit stoppedBy) {
    return new Answer(routes, stoppedBy, Map.of("labels", search.labelCount()));
  }

  private static @Nullable Limit interruptionOf(Runnable work) {
    try {
      work.run();
      return null;
    } catch (LimitReached reached) {
      return reached.limit();
    }
  }

  /** One single-route search for each branch of the enumeration. */
  private final class Enumerated implements BranchSolver {
    private final RouteEnumeration enumeration =
        new RouteEnumeration(
            new PassingRoutes(problem.graph, problem.query, selection, this, problem.limits),
            selection.k(),
            ratio,
            problem.limits);

    /** From the search of all routes, and often above what the ratio alone gives. */
    private double lowerBoundOfAll = Double.NaN;

    Answer answer() {
      Limit stoppedBy = interruptionOf(enumeration::fill);
      if (stoppedBy != null) {
        search.routes().forEach(enumeration::offer);
      }
      return answerOf(
          enumeration.ranked().stream()
              .map(
                  found ->
                      RankedRoute.above(
                          Math.max(lowerBoundOfAll, found.lowerBound()), found.route()))
              .toList(),
          stoppedBy);
    }

    @Override
    public @Nullable Route solve(Branch branch, double ceiling) {
      try {
        search.run(branch, ceiling);
      } finally {
        if (Double.isNaN(lowerBoundOfAll)) {
          search
              .routes()
              .forEach(route -> lowerBoundOfAll = boundFor(route, search.leastOpenLow()));
        }
      }
      return search.routes().stream().findFirst().orElse(null);
    }

    @Override
    public double lowerBound(int node, int covered, double objective, double budget) {
      return search.lowerBound(node, covered, objective, budget);
    }
  }
}
