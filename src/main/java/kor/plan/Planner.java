package kor.plan;

import kor.distance.Matrices;
import kor.graph.Graph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.Selection;
import kor.search.exact.ExactSearch;
import kor.search.exact.WorkspacePool;

/** Answers trips on one graph, for any number of threads at once. */
public final class Planner {
  private final Graph graph;
  private final WorkspacePool pool;

  public Planner(Graph graph, Matrices matrices) {
    this(graph, new WorkspacePool());
  }

  private Planner(Graph graph, WorkspacePool pool) {
    this.graph = graph;
    this.pool = pool;
  }

  /**
   * Running out of time or memory is no exception: the answer says so, and holds what was found.
   */
  public Answer plan(Trip trip, Selection selection, Method method, Limits limits) {
    requireSupported(selection, method.algorithm());
    if (trip.avoid().isEmpty() && !trip.endAnywhere() && !selection.limitsOverlap()) {
      return search(trip.query(), selection, method, limits);
    }
    long mark = limits.reserved();
    try {
      // A greedy route may exceed the budget.
      double reach =
          method.algorithm().isGreedy() ? Double.POSITIVE_INFINITY : trip.query().budgetLimit();
      TripGraph derived = TripGraph.of(graph, trip, reach, limits);
      if (derived == null) {
        return Answer.empty(null);
      }
      Selection wanted = trip.endAnywhere() ? selection.endingAtLastStop() : selection;
      return derived.restore(on(derived.graph()).search(derived.query(), wanted, method, limits));
    } catch (LimitReached reached) {
      return Answer.empty(reached.limit());
    } finally {
      limits.releaseTo(mark);
    }
  }

  /** The least budget that any route needs; infinite if none exists. May throw LimitReached. */
  public double minimumBudget(Trip trip, Limits limits) {
    Query unlimited = trip.query().withBudget(Double.POSITIVE_INFINITY);
    Answer answer =
        on(graph.withBudgetAsObjective())
            .plan(
                new Trip(unlimited, trip.avoid(), trip.endAnywhere()),
                Selection.BEST,
                Method.of(Algorithm.EXACT),
                limits);
    if (answer.stoppedBy() != null) {
      throw new LimitReached(answer.stoppedBy());
    }
    return answer.routes().isEmpty()
        ? Double.POSITIVE_INFINITY
        : answer.routes().get(0).route().budget();
  }

  /** A planner for a graph that lives as long as one query, so its rows are not worth caching. */
  private Planner on(Graph other) {
    return new Planner(other, pool);
  }

  private Answer search(Query query, Selection selection, Method method, Limits limits) {
    return switch (method.algorithm()) {
      case EXACT ->
          selection.limitsOverlap()
              ? Alternatives.find(graph, query, selection, pool, limits)
              : ExactSearch.run(graph, query, selection, pool, limits);
      default -> throw new UnsupportedOption("Only the exact algorithm is available.");
    };
  }

  private static void requireSupported(Selection selection, Algorithm algorithm) {
    if (algorithm.isGreedy() && selection.k() > 1) {
      throw new UnsupportedOption(
          "The algorithm '%s' finds one route and has no top-k. Use 'exact', 'osScaling' or 'bucketBound'."
              .formatted(algorithm.key()));
    }
    if (algorithm != Algorithm.EXACT && selection.limitsOverlap()) {
      throw new UnsupportedOption(
          "The algorithm '%s' does not support maxOverlap. Use 'exact', or leave maxOverlap out."
              .formatted(algorithm.key()));
    }
  }
}
