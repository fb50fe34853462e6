package kor.search.corridor;

import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Masks;
import kor.search.Query;
import kor.search.Route;
import kor.search.Selection;
import kor.search.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and edges that lie on some walk from the source to the target within the budget,
 * keywords aside, renumbered densely.
 */
public final class Corridor {
  public final Subgraph part;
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
    graph = part.graph();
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
            .solve(corridor.graph, corridor.query, selection)
            .map(route -> route.restored(corridor.part));
  }

  /** Whether some place makes a route wait, or turns it away. */
  public boolean mindsClock() {
    return feasibleStops != null && feasibleStops.timed() != 0;
  }

  /** The shortest stays for all keywords together. */
  public double leastStay() {
    return feasibleStops == null ? 0 : feasibleStops.leastStay(query.allKeywords());
  }

  /** What a stop at one of the keyword's nodes takes beyond the keyword's shortest stay. */
  public double extraStay(int keyword, int node) {
    return feasibleStops == null
        ? 0
        : feasibleStops.extraStay(keyword, feasibleStops.visitsAt(keyword, node));
  }

  /** A walk from the source whose scores count these stays, and no waits. */
  public Route route(int[] edges, double stays) {
    Route walk = Route.along(graph, query.source(), edges);
    double objective = walk.objective() + (query.minimizesBudget() ? stays : 0);
    return new Route(walk.source(), edges, objective, walk.budget() + stays);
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
