package kor.search.itinerary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Query;
import kor.search.Selection;
import kor.search.SetSolver;
import kor.search.exact.ExactSearch;
import kor.search.tour.Tours;
import kor.snapshot.read.Estimate;

/**
 * Solves each set of stops by the exact search on the streets, which suits any number of places.
 */
final class StreetSolver implements SetSolver, SetSolver.Estimate {
  private final Graph graph;
  private final Query query;
  private final Selection selection;
  private final Limits limits;

  StreetSolver(Graph graph, Query query, Selection selection, Limits limits) {
    this.graph = graph;
    this.query = query;
    this.selection = selection;
    this.limits = limits;
  }

  @Override
  public Answer best(int set, double cap) {
    List<Query> choices = PlaceChoices.of(query.only(set));
    Answer answer =
        choices.size() == 1 ? solve(choices.get(0), cap) : bestOf(choices, query.only(set), cap);
    return answer.map(route -> route.withStopsIn(set));
  }

  /** A set of the stops, or one choice of places, may suit a tour where the whole does not. */
  private Answer solve(Query choice, double cap) {
    if (selection.k() > 1 || !Tours.suits(choice)) {
      return ExactSearch.below(cap, graph, choice, selection, limits);
    }
    long mark = limits.reserved();
    try {
      return new Tours(graph, choice, limits).best(choice.allKeywords(), cap);
    } finally {
      limits.releaseTo(mark);
    }
  }

  private Answer bestOf(List<Query> choices, Query whole, double cap) {
    Ranking ranking = new Ranking(graph, whole, selection, limits);
    return ranking.afterRunning(
        () ->
            choices.forEach(
                choice -> ranking.record(solve(choice, Math.min(cap, ranking.capFor(0))))));
  }

  @Override
  public Answer any(int set) {
    Answer answer = Answer.empty(null);
    for (Query choice : PlaceChoices.of(query.only(set))) {
      if (answer.routes().isEmpty() && answer.stoppedBy() == null) {
        answer = ExactSearch.any(graph, choice, limits);
      }
    }
    return answer.map(route -> route.withStopsIn(set));
  }

  @Override
  public boolean needsChecks() {
    return true;
  }

  @Override
  public Estimate estimate() {
    return this;
  }

  @Override
  public boolean mayEarn(int chosen, int open, double reward) {
    return true;
  }

  @Override
  public boolean mayBeat(int chosen, int open, double reward, double cap) {
    return true;
  }

  @Override
  public int hardest(int chosen, int open) {
    Itinerary itinerary = Objects.requireNonNull(query.itinerary());
    return Arrays.stream(Masks.members(open))
        .boxed()
        .max(Comparator.comparingDouble(keyword -> itinerary.reward(1 << keyword)))
        .orElseThrow();
  }

  @Override
  public Estimate copy() {
    return this;
  }
}
