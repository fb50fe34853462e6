package kor.search.itinerary;

import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import kor.graph.Graph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Itinerary;
import kor.search.Query;
import kor.search.Rewards;
import kor.search.Selection;
import kor.search.Solver;

/**
 * The top k of an itinerary whose hard part is the choice of its places. Sets of places are taken
 * in the order of their best routes, and each gets a top-k search of the streets, until no further
 * set can hold one of the k best.
 */
public final class TopKByPlaces {

  private final Graph graph;
  private final Query whole;
  private final Selection selection;
  private final Solver solver;
  private final Limits limits;
  private final Ranking ranking;
  private final PriorityQueue<PlacePartition> parts;

  public TopKByPlaces(Graph graph, Query whole, Selection selection, Solver solver, Limits limits) {
    this.graph = graph;
    this.whole = whole;
    this.selection = selection;
    this.solver = solver;
    this.limits = limits;
    ranking = new Ranking(graph, whole, selection, limits);
    parts = new PriorityQueue<>((one, other) -> whole.compare(one.route(), other.route()));
  }

  public Answer run() {
    Answer best = solver.solve(graph, whole, Selection.BEST);
    if (best.routes().isEmpty() || best.stoppedBy() != null) {
      return best;
    }
    Itinerary itinerary = Objects.requireNonNull(whole.itinerary());
    int leftToTheStreets =
        whole.allKeywords() & ~itinerary.withSiblings() & ~itinerary.withVariedRewards();
    PlacePartition all = new PlacePartition(whole, leftToTheStreets, best.routes().get(0).route());
    return ranking.afterRunning(() -> search(all));
  }

  private void search(PlacePartition all) {
    try {
      ranking.settleUpTo(all.route());
      add(all);
      while (!parts.isEmpty() && ranking.hasRoomFor(parts.element().route())) {
        PlacePartition part = parts.element();
        ranking.settleUpTo(part.route());
        Query agreeing = part.split(/* byReward= */ true, (smaller, settled) -> limits.check());
        ranking.record(solver.solve(graph, agreeing, selection.below(capFor(agreeing))));
        parts.remove().split(/* byReward= */ true, this::solve);
        limits.release(part.sizeInBytes());
      }
    } catch (LimitReached reached) {
      parts.forEach(part -> ranking.offer(part.route()));
      throw reached;
    }
  }

  private void solve(Query part, int settled) {
    limits.check();
    double cap = capFor(part);
    if (cap > 0) {

      Answer answer = solver.solve(graph, part, Selection.BEST.below(cap));
      answer.routes().forEach(row -> add(new PlacePartition(part, settled, row.route())));
      ranking.record(answer.withRoutes(List.of()));
    }
  }

  /** Its route is kept even if its memory is refused. */
  private void add(PlacePartition part) {
    parts.add(part);
    limits.reserve(part.sizeInBytes());
  }

  private double capFor(Query part) {
    return ranking.capFor(Rewards.most(part));
  }
}
