package kor.search.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kor.graph.Graph;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Fallback;
import kor.search.Plan;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Solver;
import kor.search.Technique;
import kor.search.corridor.Corridor;
import kor.search.corridor.CorridorCut;
import org.jspecify.annotations.Nullable;

/**
 * The routes that no other beats on both scores, by rising budget, for a query without optional
 * stops. After a search for each end, a {@link CurveWalk} finds the rest. {@link Probes} take a
 * share of its time, so that rows are spread if it is cut short, and do all the work for an
 * itinerary or where the walk lacks memory.
 */
public final class TradeOffSearch {
  /** Generous, so that a curve that fits can also be turned into rows. */
  private static final long BYTES_PER_EDGE = 24;

  private static final long BYTES_PER_ROW = 512;

  /** The first probes matter most to a spread, so their share of the work falls to its least. */
  private static final double FIRST_PROBE_SHARE = 0.5;

  private static final double LEAST_PROBE_SHARE = 0.15;
  private static final double PROBE_SHARE_DECAY = 0.9;

  /** Some milliseconds. A walk that ends within them is not held up by probes. */
  private static final long HEAD_START_STEPS = 200_000;

  private final Graph graph;
  private final Query query;
  private final Solver solver;
  private final Plan plan;
  private final Limits limits;
  private final Curve curve;
  private @Nullable Limit stoppedBy;
  private long labels;
  private long searches;
  private long probeDue;
  private double probeShare = FIRST_PROBE_SHARE;

  public TradeOffSearch(
      Graph graph, Query query, double tolerance, Solver solver, Plan plan, Limits limits) {
    this.solver = solver;
    this.plan = plan;
    this.graph = graph;
    this.query = query;
    this.limits = limits;
    curve = new Curve(tolerance, limits);
  }

  /** The memory that each of a curve's routes is counted for. */
  public static long bytesAsRow(Route route) {
    return BYTES_PER_ROW * (1 + route.stops().size()) + BYTES_PER_EDGE * route.edges().length;
  }

  /**
   * A row is optimal if it is proven to be a point of the curve. Its lower bound is on the
   * objective of the routes that need no more budget.
   */
  public Answer run() {
    long start = limits.steps();
    RankedRoute cheapest = limits.inHalfTheTime(() -> search(query));
    if (cheapest == null && stoppedBy == null) {
      return answer(List.of());
    }
    Query fitting =
        cheapest == null
            ? query
            : query.withBudget(Math.min(query.budget(), cheapest.route().budget()));
    RankedRoute leastBudget = search(fitting.minimizingBudget(true));
    Route shortest = leastBudget == null ? null : leastBudget.route();
    if (cheapest != null && stoppedBy == null) {
      probeDue = start + (long) ((limits.steps() - start) / probeShare) + HEAD_START_STEPS;
      try {
        fill(fitting, shortest == null ? cheapest.route() : shortest, cheapest.route());
      } catch (LimitReached reached) {
        stoppedBy = reached.limit();
      }
    }
    List<RankedRoute> rows = new ArrayList<>();
    curve.thinned().forEach(route -> rows.add(RankedRoute.proven(route)));
    if (stoppedBy != null) {
      addUnprovenEnds(rows, shortest, cheapest);
    }
    return answer(rows);
  }

  private void fill(Query fitting, Route shortest, Route cheapest) {
    if (!Route.isBelow(cheapest.objective(), shortest.objective())) {
      curve.add(shortest, Double.POSITIVE_INFINITY, null);
    } else if (!Route.isBelow(shortest.budget(), cheapest.budget())) {
      curve.add(cheapest, Double.POSITIVE_INFINITY, null);
    } else {
      Probes probes = new Probes(curve, shortest, cheapest, this::bestUpTo);
      if (query.itinerary() == null) {
        tryWalk(fitting, shortest, cheapest, probes);
      }
      while (probes.addPoint()) {
        limits.check();
      }
    }
  }

  private void tryWalk(Query fitting, Route shortest, Route cheapest, Probes probes) {
    long mark = limits.reserved();
    try {
      Corridor corridor = CorridorCut.of(graph, fitting, Selection.BEST, limits);
      if (corridor != null) {
        plan.add(Technique.CURVE_WALK);
        CurveWalk walk =
            new CurveWalk(corridor, shortest, cheapest, () -> probeIfDue(probes), limits);
        follow(walk, shortest, cheapest);
      }
    } catch (LimitReached reached) {
      if (reached.limit() != Limit.MEMORY) {
        throw reached;
      }
      plan.add(Fallback.CURVE_WALK_OUT_OF_MEMORY);
      stoppedBy = null;
    } finally {
      limits.releaseTo(mark + curve.sizeInBytes());
    }
  }

  private void follow(CurveWalk walk, Route shortest, Route cheapest) {
    try {
      double lowerBoundBefore = Double.POSITIVE_INFINITY;
      Route row = walk.shortestBelow(CurveWalk.ceilingFor(shortest));
      while (row != null) {
        curve.add(row, lowerBoundBefore, null);
        lowerBoundBefore = Math.max(curve.ceilingAfter(row), CurveWalk.ceilingFor(cheapest));
        row = row.objective() < lowerBoundBefore ? null : walk.shortestBelow(lowerBoundBefore);
      }
    } finally {
      labels += walk.labels();
    }
  }

  /** Returns false once the probes have left no gap for the walk. */
  private boolean probeIfDue(Probes probes) {
    for (long start = limits.steps(); start >= probeDue; start = limits.steps()) {
      if (!probes.addPoint()) {
        return false;
      }
      probeDue += (long) ((limits.steps() - start) / probeShare);
      probeShare = Math.max(LEAST_PROBE_SHARE, probeShare * PROBE_SHARE_DECAY);
    }
    return true;
  }

  private @Nullable Route bestUpTo(double limit) {
    plan.add(Technique.CURVE_PROBES);
    RankedRoute best = search(query.upTo(limit));
    if (stoppedBy != null) {
      throw new LimitReached(stoppedBy);
    }
    return best == null ? null : best.route();
  }

  private @Nullable RankedRoute search(Query one) {
    Answer answer = solver.solve(graph, one, Selection.BEST_SCORE);
    searches++;
    labels += answer.labels();
    stoppedBy = stoppedBy == null ? answer.stoppedBy() : stoppedBy;
    return answer.routes().isEmpty() ? null : answer.routes().get(0);
  }

  /** Each joins the rows unless one of them is as good on both scores. */
  private static void addUnprovenEnds(
      List<RankedRoute> rows, @Nullable Route shortest, @Nullable RankedRoute cheapest) {
    double lowerBound = cheapest == null ? 0 : cheapest.lowerBound();
    if (shortest != null && (rows.isEmpty() || isShorter(shortest, rows.get(0).route()))) {
      double least = rows.isEmpty() ? lowerBound : rows.get(0).lowerBound();
      rows.add(0, new RankedRoute(shortest, false, Math.min(least, shortest.objective())));
    }
    if (cheapest == null) {
      return;
    }
    Route route = cheapest.route();
    if (rows.isEmpty()
        || Route.isBelow(route.objective(), rows.get(rows.size() - 1).route().objective())) {
      rows.removeIf(row -> !isShorter(row.route(), route));
      rows.add(new RankedRoute(route, false, lowerBound));
    }
  }

  private static boolean isShorter(Route one, Route other) {
    return Route.isBelow(one.budget(), other.budget());
  }

  private Answer answer(List<RankedRoute> rows) {
    return new Answer(rows, stoppedBy, Map.of("labels", labels, "searches", searches));
  }
}
