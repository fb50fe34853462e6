package kor.search.exact;

import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Masks;
import kor.search.Query;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and edges that lie on some walk from the source to the target within the budget,
 * keywords aside, renumbered densely.
 */
public final class Corridor {
  final Subgraph part;
  final Graph graph;
  final Query query;

  /** Null for a query that is no itinerary. */
  final @Nullable Agenda agenda;

  final int[] keywordsAt;
  final double[] budgetFromSource;
  final double[] budgetToTarget;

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
    agenda =
        local.itinerary() == null
            ? null
            : new Agenda(local, budgetFromSource, budgetToTarget, limits);
    query = agenda == null ? local : agenda.query;
    limits.reserve(8L * graph.nodeCount());
    keywordsAt = Masks.byNode(query, graph.nodeCount());
  }

  /** The budget that bounds prune by: finite, and wide enough for their rounding. */
  public static double budgetCeiling(Query query) {
    return Math.min(query.budgetLimit() * (1 + 10 * Route.ROUNDING), Double.MAX_VALUE);
  }

  /** The same, less the stays that every route makes. */
  public static double travelCeiling(Query query) {
    return budgetCeiling(query) - query.leastStay();
  }

  public Subgraph part() {
    return part;
  }

  /** The query in the corridor's numbers, without the places that no route can use. */
  public Query query() {
    return query;
  }

  /** The shortest stays for all keywords together. */
  double leastStay() {
    return agenda == null ? 0 : agenda.leastStay(query.allKeywords());
  }

  /** What a stop at one of the keyword's nodes takes beyond the keyword's shortest stay. */
  double extraStay(int keyword, int node) {
    return agenda == null ? 0 : agenda.extraStay(keyword, agenda.visitsAt(keyword, node));
  }

  /** A walk from the source whose scores count these stays, and no waits. */
  Route route(int[] edges, double stays) {
    Route walk = Route.along(graph, query.source(), edges);
    double objective = walk.objective() + (query.minimizesBudget() ? stays : 0);
    return new Route(walk.source(), edges, objective, walk.budget() + stays);
  }

  int nodeCount() {
    return graph.nodeCount();
  }

  /** The keywords that a route has not covered at its end. */
  int missedBy(Route route) {
    int covered = query.cover(0, keywordsAt[route.source()]);
    for (int edge : route.edges()) {
      covered = query.cover(covered, keywordsAt[graph.head(edge)]);
    }
    return query.allKeywords() & ~covered;
  }

  /** The edges from a node that lead where this one does, itself among them. */
  int[] parallelTo(int edge, int tail) {
    int[] first = graph.forward().first;
    return IntStream.range(first[tail], first[tail + 1])
        .filter(other -> graph.head(other) == graph.head(edge))
        .toArray();
  }

  boolean fits(Route route) {
    return route.budget() <= query.budgetLimit();
  }
}
