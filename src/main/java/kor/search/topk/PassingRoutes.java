package kor.search.topk;

import it.unimi.dsi.fastutil.ints.IntSet;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.Selection;
import org.jspecify.annotations.Nullable;

/** The routes of a query whose keywords are covered by passing them, so that a walk says it all. */
public final class PassingRoutes implements RouteSpace {
  private final Graph graph;
  private final Query query;
  private final Selection selection;
  private final BranchSolver solver;
  private final Limits limits;

  public PassingRoutes(
      Graph graph, Query query, Selection selection, BranchSolver solver, Limits limits) {
    this.graph = graph;
    this.query = query;
    this.selection = selection;
    this.solver = solver;
    this.limits = limits;
  }

  @Override
  public @Nullable Route solve(double ceiling) {
    return solver.solve(Branch.whole(query), ceiling);
  }

  @Override
  public Route tidied(Route route) {
    Route ended = query.endAnywhere() ? new Trace(graph, query, route).toSink() : route;
    return selection.loops() ? ended : new Trace(graph, query, ended).withoutIdleLoops();
  }

  @Override
  public Forks forksOf(Route route) {
    Trace trace = new Trace(graph, query, route);
    limits.reserve(trace.sizeInBytes());
    return new Forks() {
      @Override
      public int last() {
        if (query.endAnywhere()) {
          return trace.lastStop() - 1;
        }
        return route.edges().length - (selection.loops() ? 0 : 1);
      }

      @Override
      public double lowerBound(int position, IntSet banned, boolean mustMove) {
        return lowerBoundOfLeaving(trace, position, banned, mustMove);
      }

      @Override
      public @Nullable Route solve(int position, IntSet banned, boolean mustMove, double ceiling) {
        return solver.solve(trace.branchAt(position, banned, mustMove, selection.loops()), ceiling);
      }
    };
  }

  private double lowerBoundOfLeaving(Trace trace, int position, IntSet banned, boolean mustMove) {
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
}
