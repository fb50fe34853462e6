package kor.search.itinerary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import kor.graph.Graph;
import kor.search.Answer;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Query;
import kor.search.Selection;
import kor.search.SetSolver;
import kor.search.Solver;
import kor.snapshot.read.Estimate;

/** Solves each set of stops as a query of its own, which suits any number of places. */
public final class SubsetSolver implements SetSolver, SetSolver.Estimate {
  private final Graph graph;
  private final Query query;
  private final Selection selection;
  private final Solver solver;

  public SubsetSolver(Graph graph, Query query, Selection selection, Solver solver) {
    this.graph = graph;
    this.query = query;
    this.selection = selection;
    this.solver = solver;
  }

  @Override
  public Answer best(int set, double cap) {
    return solve(set, selection.below(cap));
  }

  @Override
  public Answer any(int set) {
    return solve(set, Selection.ANY);
  }

  private Answer solve(int set, Selection wanted) {
    return solver.solve(graph, query.only(set), wanted).map(route -> route.withStopsIn(set));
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
