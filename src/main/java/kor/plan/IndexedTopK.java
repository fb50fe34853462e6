package kor.plan;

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
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.exact.Corridor;
import kor.search.exact.ExactSearch;
import kor.search.exact.NearBestTable;
import org.jspecify.annotations.Nullable;

/**
 * The k best routes with the index, for a query that is no itinerary. An overlay has no second-best
 * paths, so they are enumerated in a {@link Band} of the real graph, widened until it holds enough.
 */
final class IndexedTopK {
  /** For the first band, in mean edges of the best route. On roads it mostly holds ten routes. */
  private static final double FIRST_SLACK = 0.15;

  private static final int WIDENING = 4;

  /** The widest band reaches this share above the best objective. */
  private static final double MARGIN = 0.02;

  /** A band with more states than one for this many nodes saves too little. */
  private static final int NODES_PER_STATE = 4;

  private static final int FEW_STATES = 4096;

  private final Graph graph;
  private final IndexReader index;
  private final Overlay overlay;
  private final Subgraph part;
  private final Query query;
  private final Selection selection;
  private final Limits limits;

  /** The best routes so far. */
  private Answer known = Answer.empty(null);

  /** The graph and the part of the overlay have the objective that the query minimizes. */
  IndexedTopK(
      Graph graph,
      IndexReader index,
      Overlay overlay,
      Subgraph part,
      Query query,
      Selection selection,
      Limits limits) {
    this.graph = graph;
    this.index = index;
    this.overlay = overlay;
    this.part = part;
    this.query = query;
    this.selection = selection;
    this.limits = limits;
  }

  Attempt run() {
    NearBestTable nearBest = NearBestTable.of(part.graph(), query.on(part, limits), MARGIN, limits);
    if (nearBest == null) {
      return Attempt.ending(known);
    }
    try {
      return !nearBest.search() || widenUntilEnough(nearBest)
          ? Attempt.ending(known)
          : new Attempt(soFar(nearBest, null), false);
    } catch (LimitReached reached) {
      return Attempt.ending(soFar(nearBest, reached.limit()));
    }
  }

  private boolean widenUntilEnough(NearBestTable nearBest) {
    Route best = Objects.requireNonNull(nearBest.best()).route().restored(part);
    double slack = FIRST_SLACK * best.objective() / Math.max(1, best.edges().length);
    for (int round = 0; slack > 0 && best.objective() + slack < nearBest.ceiling(); round++) {
      double reach = best.objective() + slack;
      double last = searchBand(query, nearBest, reach, reach);
      if (Double.isNaN(last)) {
        return false;
      }
      if (last <= reach * (1 + Route.ROUNDING)
          || (round == 0 && Double.isInfinite(last) && searchAllThatFit())) {
        return true;
      }
      slack = Math.min(last - best.objective(), WIDENING * slack);
    }
    return false;
  }

  /** Few routes close to the best are the sign of a tight budget, whose own band is narrow. */
  private boolean searchAllThatFit() {
    long mark = limits.reserved();
    Query byBudget = query.minimizingBudget(true);
    NearBestTable nearBest =
        NearBestTable.of(
            part.graph().withBudgetAsObjective(), byBudget.on(part, limits), MARGIN, limits);
    double budget = Corridor.budgetCeiling(query);
    boolean isDone =
        nearBest != null
            && nearBest.search()
            && budget < nearBest.ceiling()
            && !Double.isNaN(searchBand(byBudget, nearBest, budget, Double.POSITIVE_INFINITY));
    limits.releaseTo(mark);
    return isDone;
  }

  /**
   * Searches the band of the routes that score at most {@code score} for {@code scored}, which
   * holds all whose objective is at most {@code reach}.
   *
   * @return the objective of its k-th route, infinity if it has fewer, or NaN if there is no band
   */
  private double searchBand(Query scored, NearBestTable nearBest, double score, double reach) {
    long mark = limits.reserved();
    Subgraph real = band(scored, nearBest, score);
    if (real == null) {
      return Double.NaN;
    }
    Answer answer =
        ExactSearch.run(real.graph(), query.on(real, limits), selection, limits)
            .map(route -> route.restored(real));
    limits.releaseTo(mark);
    List<RankedRoute> rows =
        answer.routes().stream()
            .map(row -> RankedRoute.above(Math.min(row.lowerBound(), reach), row.route()))
            .toList();
    if (answer.stoppedBy() == null || rows.size() > known.routes().size()) {
      known = answer.withRoutes(rows);
    }
    if (answer.stoppedBy() != null) {
      throw new LimitReached(answer.stoppedBy());
    }
    return rows.size() < selection.k()
        ? Double.POSITIVE_INFINITY
        : rows.get(rows.size() - 1).route().objective();
  }

  /** Null if it is too wide, or the hierarchy has moved on. */
  private @Nullable Subgraph band(Query scored, NearBestTable nearBest, double score) {
    double perObjective = scored.minimizesBudget() ? 0 : 1;
    double perBudget = nearBest.budgetPrice() + (1 - perObjective);
    int maxStates = FEW_STATES + graph.nodeCount() / NODES_PER_STATE;
    return index.readAgain(
        hierarchy -> {
          UnaryOperator<IntToDoubleFunction> extension =
              overlay.extension(hierarchy, perObjective, perBudget, limits);
          return extension == null
              ? null
              : new Band(graph, scored, part, nearBest, extension, limits).upTo(score, maxStates);
        });
  }

  private Answer soFar(NearBestTable nearBest, @Nullable Limit limit) {
    RankedRoute best = nearBest.best();
    boolean hasBest = !known.routes().isEmpty() && known.routes().get(0).optimal();
    RankedRoute first =
        hasBest || best == null ? null : IndexedSearch.unpacked(graph, part, query, best);
    return new Answer(first == null ? known.routes() : List.of(first), limit, known.counters());
  }
}
