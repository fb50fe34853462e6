package kor.search.exact;

import java.util.Objects;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.bound.Incumbent;
import kor.search.bound.Metric;
import kor.search.bound.TableGuide;
import kor.search.corridor.Corridor;
import kor.search.corridor.CorridorCut;
import org.jspecify.annotations.Nullable;

/**
 * The best route of a query that is no itinerary, and one cover table that tells which nodes the
 * routes close to it can pass. The table weighs an edge as its score plus {@link #lambda()} times
 * its budget.
 */
public final class NearBestTable {
  /** A table whose lower bound is within this share of the best objective is good enough. */
  private static final double CLOSE = 0.002;

  /** No level is added after one that took more than this many sweeps of the corridor. */
  private static final int MAX_SWEEPS_PER_LEVEL = 4;

  private final Corridor corridor;
  private final Incumbent incumbent;
  private final ExactSolver solver;
  private @Nullable Metric metric;
  private boolean isProven;

  private NearBestTable(
      Corridor corridor, double margin, BoundPolicy policy, Plan plan, Limits limits) {
    this.corridor = corridor;

    incumbent = new Incumbent(corridor, margin, Double.POSITIVE_INFINITY, limits);
    solver = new ExactSolver(corridor, incumbent, policy, plan, limits);
  }

  /**
   * Null if it is already clear that there is no route.
   *
   * @param margin the table is complete up to this share above the best objective
   */
  public static @Nullable NearBestTable of(
      Graph graph, Query query, double margin, BoundPolicy policy, Plan plan, Limits limits) {
    // With loops wanted, the corridor keeps its dead ends.
    Corridor corridor = CorridorCut.of(graph, query, Selection.top(2, true), limits);
    return corridor == null ? null : new NearBestTable(corridor, margin, policy, plan, limits);
  }

  /**
   * False if there is no route. Only {@link #best()} may be asked before this has returned true.
   */
  public boolean search() {
    solver.findBest();
    isProven = true;
    Route best = incumbent.route();
    if (best == null) {
      return false;
    }
    TableGuide tables = solver.tables();
    while (tables.lowerBound() < best.objective() * (1 - CLOSE)
        && tables.labelLimit() < Long.MAX_VALUE
        && tables.levelWork() <= (long) MAX_SWEEPS_PER_LEVEL * corridor.graph.edgeCount()) {
      tables.tighten();
    }
    metric = tables.highest();
    return true;
  }

  /** The best route so far, also after a limit has stopped the search. */
  public @Nullable RankedRoute best() {
    Route best = incumbent.route();
    return best == null
        ? null
        : RankedRoute.above(
            isProven ? best.objective() : solver.lowerBound(), best.restored(corridor.part));
  }

  /** The table says nothing of routes whose objective is this or more. */
  public double ceiling() {
    return incumbent.ceiling();
  }

  public double lambda() {
    return metric().weighting.lambda;
  }

  /** The most that a feasible route weighs if its objective is at most this. */
  public double weightOf(double objective) {
    return metric().weighting.limit(objective);
  }

  /** Of the keywords that the table knows, what a route has covered once it passes the node. */
  public int cover(int covered, int node) {
    int inside = inCorridor(node);
    return inside == Subgraph.OUTSIDE
        ? covered
        : corridor.query.cover(covered, corridor.keywordsAt[inside]) & metric().backward.tracked();
  }

  /**
   * A lower bound on the weight of the rest of a route, or infinity if none below the ceiling
   * passes.
   */
  public double toGo(int node, int covered) {
    int inside = inCorridor(node);
    return inside == Subgraph.OUTSIDE
        ? Double.POSITIVE_INFINITY
        : metric().backward.layerFor(~covered)[inside];
  }

  private int inCorridor(int node) {
    return node == Subgraph.OUTSIDE ? node : corridor.part.numberOf(node);
  }

  private Metric metric() {
    return Objects.requireNonNull(metric);
  }
}
