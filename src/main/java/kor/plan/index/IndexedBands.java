package kor.plan.index;

import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import kor.distance.hierarchy.Overlay;
import kor.graph.Graph;
import kor.graph.Subgraph;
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
import kor.search.exact.BoundPolicy;
import kor.search.exact.NearBestTable;
import org.jspecify.annotations.Nullable;

/**
 * The best routes with the index, where an overlay will not do: it has no second-best paths, and
 * would be too large with a common keyword. They are searched in a {@link Band} of the real graph,
 * widened until it holds enough. The band follows the best routes of a <i>guide</i>: the query
 * itself, or one that passes only its rare keywords.
 */
final class IndexedBands {
  /** For the first band, in mean edges of the best route. On roads it mostly holds ten routes. */
  private static final double FIRST_SLACK = 0.15;

  /** The same where the guide lacks keywords, which each need a small detour. */
  private static final double FIRST_SLACK_FOR_STOPS = 5;

  private static final int WIDENING = 4;

  /** The widest band reaches this share above the best score. */
  private static final double MARGIN = 0.02;

  private static final double MARGIN_FOR_STOPS = 0.1;

  /** A band with more states than one for this many nodes saves too little. */
  private static final int NODES_PER_STATE = 4;

  private static final int FEW_STATES = 4096;

  private final Graph graph;
  private final IndexReader index;
  private final Overlay overlay;
  private final Subgraph part;
  private final Query query;
  private final Query guide;
  private final boolean isRelaxed;

  /** What the stays add to the score of every route, and the guide lacks. */
  private final double ofStays;

  private final Selection selection;
  private final Solver solver;
  private final BoundPolicy policy;
  private final Plan plan;
  private final Limits limits;

  /** The best routes so far. */
  private Answer known = Answer.empty(null);

  /** Why there was no band, the last time that there was none. */
  private Fallback obstacle = Fallback.BAND_TOO_WIDE;

  IndexedBands(
      Graph graph,
      IndexReader index,
      Overlay overlay,
      Query query,
      Query guide,
      Selection selection,
      Solver solver,
      BoundPolicy policy,
      Plan plan,
      Limits limits) {
    this.graph = graph;
    this.index = index;
    this.overlay = overlay;
    this.part = Objects.requireNonNull(overlay.part());
    this.query = query;
    this.guide = guide;
    isRelaxed = query.itinerary() != null || guide.keywords().size() < query.keywords().size();
    ofStays = query.scoring().of(0, query.leastStay());
    this.selection = selection;
    this.solver = solver;
    this.policy = policy;
    this.plan = plan;
    this.limits = limits;
  }

  IndexedSearch.Attempt run() {
    NearBestTable nearBest = tableFor(guide);
    try {
      return nearBest == null || !nearBest.search() || widenUntilEnough(nearBest)
          ? new IndexedSearch.Attempt(known, null)
          : new IndexedSearch.Attempt(soFar(nearBest, null), obstacle);
    } catch (LimitReached reached) {
      return new IndexedSearch.Attempt(
          soFar(Objects.requireNonNull(nearBest), reached.limit()), null);
    }
  }

  private @Nullable NearBestTable tableFor(Query scored) {
    return NearBestTable.of(
        part.graph(),
        scored.on(part, limits),
        isRelaxed ? MARGIN_FOR_STOPS : MARGIN,
        policy,
        plan,
        limits);
  }

  private boolean widenUntilEnough(NearBestTable nearBest) {
    Route best = Objects.requireNonNull(nearBest.best()).route().restored(part);
    double least = query.scoreOf(best);
    double slack =
        (isRelaxed ? FIRST_SLACK_FOR_STOPS : FIRST_SLACK)
            * least
            / Math.max(1, best.edges().length);
    for (int round = 0; slack > 0 && least + slack < nearBest.ceiling(); round++) {
      double reach = least + slack;
      if (!searchBand(guide, nearBest, reach + Route.TIE * ofStays, reach + ofStays)) {
        return false;
      }
      double last = kthScore() - ofStays;
      if (kthScore() <= (reach + ofStays) * (1 + Route.ROUNDING)
          || (round == 0 && Double.isInfinite(last) && searchAllThatFit())) {
        return true;
      }
      slack = Math.min(last - least, WIDENING * slack);
    }
    return false;
  }

  /** Infinite if the last band holds fewer than k routes. */
  private double kthScore() {
    List<RankedRoute> rows = known.routes();
    return rows.size() < selection.k()
        ? Double.POSITIVE_INFINITY
        : query.scoreOf(rows.get(rows.size() - 1).route());
  }

  /** Few routes close to the best are the sign of a tight budget, whose own band is narrow. */
  private boolean searchAllThatFit() {
    if (guide.budget() > Graph.MAX_WEIGHT) {
      return false;
    }
    long mark = limits.reserved();
    Query byBudget = guide.minimizingBudget(true);
    NearBestTable nearBest = tableFor(byBudget);
    double budget = guide.budgetCeiling();
    boolean isDone =
        nearBest != null
            && nearBest.search()
            && budget < nearBest.ceiling()
            && searchBand(byBudget, nearBest, budget, Double.POSITIVE_INFINITY);
    limits.releaseTo(mark);
    return isDone;
  }

  /**
   * Searches the band of the routes that score at most {@code score} for {@code scored}, which
   * holds all that score at most {@code reach} for the query. False if there is no such band.
   */
  private boolean searchBand(Query scored, NearBestTable nearBest, double score, double reach) {
    long mark = limits.reserved();
    Subgraph real = band(scored, nearBest, score);
    if (real == null) {
      return false;
    }
    Answer answer =
        solver
            .solve(real.graph(), query.on(real, limits), selection)
            .map(route -> route.restored(real));
    limits.releaseTo(mark);
    if (answer.stoppedBy() == null || answer.routes().size() > known.routes().size()) {
      known =
          answer.withRoutes(answer.routes().stream().map(row -> row.provenUpTo(reach)).toList());
    }
    if (answer.stoppedBy() != null) {
      throw new LimitReached(answer.stoppedBy());
    }
    return true;
  }

  private @Nullable Subgraph band(Query scored, NearBestTable nearBest, double score) {
    double perObjective = scored.scoring().perObjective();
    double perBudget = scored.scoring().perBudget() + nearBest.lambda();
    int maxStates = FEW_STATES + graph.nodeCount() / NODES_PER_STATE;
    obstacle = Fallback.INDEX_MOVED_ON;
    return index.readAgain(
        hierarchy -> {
          UnaryOperator<IntToDoubleFunction> extension =
              overlay.extension(hierarchy, perObjective, perBudget, limits);
          if (extension == null) {
            return null;
          }
          obstacle = Fallback.BAND_TOO_WIDE;
          return new Band(graph, scored, part, nearBest, extension, limits).upTo(score, maxStates);
        });
  }

  private Answer soFar(NearBestTable nearBest, @Nullable Limit limit) {
    RankedRoute best = nearBest.best();
    // A row whose score meets its bound lacks at most the choice among those that finish together.
    boolean hasBest =
        known.routes().stream()
            .limit(1)
            .anyMatch(row -> row.lowerBound() >= query.scoreOf(row.route()));
    RankedRoute first =
        hasBest || isRelaxed || best == null
            ? null
            : IndexedSearch.unpacked(graph, part, query, best);
    if (first == null) {
      return new Answer(known.routes(), limit, known.counters());
    }
    // The table's route is any of those that finish first.
    boolean optimal = first.optimal() && !query.minimizesBudget();
    return new Answer(
        List.of(new RankedRoute(first.route(), optimal, first.lowerBound())),
        limit,
        known.counters());
  }
}
