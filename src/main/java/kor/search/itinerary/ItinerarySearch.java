package kor.search.itinerary;

import java.util.stream.Stream;
import kor.graph.Graph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.search.SetSolver;
import kor.search.exact.Corridor;
import kor.search.exact.ExactSearch;
import kor.search.tour.Tours;

/**
 * The proven-best routes of any query. An itinerary's optional stops are chosen by a {@link
 * RewardSearch}, and each set of stops is solved on the streets or as a tour of its few places.
 */
public final class ItinerarySearch {
  private ItinerarySearch() {}

  public static Answer run(Graph graph, Query query, Selection selection, Limits limits) {
    if (query.itinerary() == null || query.lacksAKeyword()) {
      return ExactSearch.run(graph, query, selection, limits);
    }
    if (!selection.tellsApartByMore()
        && query.required() == query.allKeywords()
        && !query.itinerary().hasRivals()
        && !Tours.maySuit(query)) {
      return solve(
          query, new StreetSolver(graph, query, selection, limits), selection, graph, limits);
    }
    long mark = limits.reserved();
    try {
      Corridor corridor = ExactSearch.corridor(graph, query, selection, limits);
      return corridor == null
          ? Answer.empty(null)
          : within(corridor.part().graph(), corridor.query(), selection, limits)
              .map(route -> route.restored(corridor.part()));
    } catch (LimitReached reached) {
      return Answer.empty(reached.limit());
    } finally {
      limits.releaseTo(mark);
    }
  }

  private static Answer within(Graph graph, Query query, Selection selection, Limits limits) {
    if (selection.k() > 1 && selection.differBy() == DifferBy.STOPS) {
      return new PlaceSets(
              query, selection.k(), part -> run(graph, part, Selection.BEST, limits), limits)
          .run();
    }
    return selection.k() == 1 && ClockRelaxation.isWorthTrying(query, limits)
        ? ClockRelaxation.best(
            graph, query, () -> byToursOrStreets(graph, query, selection, limits), limits)
        : byToursOrStreets(graph, query, selection, limits);
  }

  private static Answer byToursOrStreets(
      Graph graph, Query query, Selection selection, Limits limits) {
    SetSolver streets = new StreetSolver(graph, query, selection, limits);
    if (!Tours.suits(query)) {
      return solve(query, streets, selection, graph, limits);
    }
    long mark = limits.reserved();
    Answer best = solve(query, new Tours(graph, query, limits), Selection.BEST, graph, limits);
    limits.releaseTo(mark);
    if (selection.k() == 1 || best.routes().isEmpty() || best.stoppedBy() != null) {
      return best;
    }
    // A tour knows no second-best legs, but its route stands if the streets prove too hard.
    Answer top = solve(query, streets, selection, graph, limits);
    if (!top.routes().isEmpty() && top.routes().get(0).optimal()) {
      return top;
    }
    RankedRoute first = best.routes().get(0);
    Stream<RankedRoute> others =
        top.routes().stream().filter(row -> !selection.isSame(graph, row.route(), first.route()));
    return top.withRoutes(Stream.concat(Stream.of(first), others).limit(selection.k()).toList());
  }

  private static Answer solve(
      Query query, SetSolver solver, Selection selection, Graph graph, Limits limits) {
    return query.required() == query.allKeywords()
        ? solver.best(query.allKeywords(), Double.POSITIVE_INFINITY)
        : new RewardSearch(query, solver, new Ranking(graph, query, selection, limits), limits)
            .run();
  }
}
