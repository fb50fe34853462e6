package kor.search.corridor;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import kor.graph.Chains;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.graph.TripBudgets;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Masks;
import kor.search.Query;
import kor.search.Route;
import kor.search.Scoring;
import kor.search.Selection;
import kor.search.Solver;
import kor.search.Visit;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and edges that lie on some walk from the source to the target within the budget,
 * keywords aside, renumbered densely. Dead ends and {@link Chains chains} without a keyword are
 * contracted.
 */
public final class Corridor {
  public final Subgraph part;

  /** The part's graph, with what each edge adds to the score as its objective. */
  public final Graph graph;

  /** In the corridor's numbers, without the places that no route can use. */
  public final Query query;

  /** Null for a query that is no itinerary. */
  public final @Nullable FeasibleStops feasibleStops;

  public final int[] keywordsAt;
  public final double[] budgetFromSource;
  public final double[] budgetToTarget;

  Corridor(
      Subgraph part,
      Query original,
      double[] budgetFromSource,
      double[] budgetToTarget,
      Limits limits) {
    this.part = part;
    this.budgetFromSource = budgetFromSource;
    this.budgetToTarget = budgetToTarget;
    graph = original.scoring().blend(part.graph(), limits);
    Query local = original.on(part, limits);
    feasibleStops =
        local.itinerary() == null
            ? null
            : new FeasibleStops(local, budgetFromSource, budgetToTarget, limits);
    query = feasibleStops == null ? local : feasibleStops.query;
    limits.reserve(8L * graph.nodeCount());
    keywordsAt = Masks.byNode(query, graph.nodeCount());
  }

  /** Solves a query within its corridor, and without the places that no route can use. */
  public static Answer solve(
      Graph graph, Query query, Selection selection, Limits limits, Solver solver) {
    Corridor corridor = CorridorCut.of(graph, query, selection, limits);
    return corridor == null
        ? Answer.empty(null)
        : solver
            .solve(corridor.withBudgetsKnown(), corridor.query, selection)
            .map(route -> route.restored(corridor.part));
  }

  private Graph withBudgetsKnown() {
    return part.graph()
        .withTripBudgets(
            new TripBudgets(
                query.source(),
                query.target(),
                query.travelCeiling(),
                budgetFromSource,
                budgetToTarget));
  }

  /** Whether some place makes a route wait, or turns it away. */
  public boolean mindsClock() {
    return feasibleStops != null && feasibleStops.timed() != 0;
  }

  /** The shortest stays for all keywords together. */
  public double leastStay() {
    return feasibleStops == null ? 0 : feasibleStops.leastStay(query.allKeywords());
  }

  /** What every route's stops add to its score. */
  public double leastStopScore() {
    return feasibleStops == null
        ? 0
        : query.scoring().of(feasibleStops.leastCost(query.allKeywords()), leastStay());
  }

  /**
   * What the lightest of some visits adds to {@code score + λ·budget}, or where λ is infinite to
   * the budget, beyond what every stop for its keyword adds.
   */
  public double extraWeight(int keyword, Visit[] visits, double lambda) {
    double least = Double.POSITIVE_INFINITY;
    for (Visit visit : visits) {
      least = Math.min(least, extraWeight(keyword, visit, lambda));
    }
    return least;
  }

  private double extraWeight(int keyword, Visit visit, double lambda) {
    FeasibleStops stops = Objects.requireNonNull(feasibleStops);
    Scoring scoring = query.scoring();
    return Double.isInfinite(lambda)
        ? stops.extraWeight(keyword, visit, 0, 1)
        : stops.extraWeight(keyword, visit, scoring.perObjective(), scoring.perBudget() + lambda);
  }

  /**
   * A walk from the source whose scores count stops as the bounds for this λ do, and no waits.
   *
   * @param stopNodes the node of each keyword whose stop is known
   */
  public Route route(int[] edges, Int2IntMap stopNodes, double lambda) {
    Route walk = Route.along(graph, query.source(), edges);
    if (feasibleStops == null) {
      return walk;
    }
    double score = walk.objective() + leastStopScore();
    double budget = walk.budget() + leastStay();
    for (Int2IntMap.Entry stop : stopNodes.int2IntEntrySet()) {
      int keyword = stop.getIntKey();
      Visit lightest =
          Arrays.stream(feasibleStops.visitsAt(keyword, stop.getIntValue()))
              .min(Comparator.comparingDouble(visit -> extraWeight(keyword, visit, lambda)))
              .orElseThrow();
      score += extraWeight(keyword, lightest, 0);
      budget += extraWeight(keyword, lightest, Double.POSITIVE_INFINITY);
    }
    return new Route(walk.source(), edges, score, budget);
  }

  public int nodeCount() {
    return graph.nodeCount();
  }

  /** The keywords that a route has not covered at its end. */
  public int missedBy(Route route) {
    int covered = query.cover(0, keywordsAt[route.source()]);
    for (int edge : route.edges()) {
      covered = query.cover(covered, keywordsAt[graph.head(edge)]);
    }
    return query.allKeywords() & ~covered;
  }

  /** The edges from a node that lead where this one does, itself among them. */
  public int[] parallelTo(int edge, int tail) {
    int[] first = graph.forward().first;
    return IntStream.range(first[tail], first[tail + 1])
        .filter(other -> graph.head(other) == graph.head(edge))
        .toArray();
  }

  public boolean fits(Route route) {
    return route.budget() <= query.budgetLimit();
  }
}
