package kor.search.itinerary;

import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Itinerary;
import kor.search.Query;
import kor.search.Rewards;
import kor.search.Selection;
import kor.search.SetSolver;

/**
 * Chooses an itinerary's optional stops, by branch and bound. A route can always leave a stop out,
 * so a set without a route rules out all larger ones. Choices are taken in the order of the most
 * that they can earn, and only whole sets that may still be among the best are solved.
 */
public final class RewardSearch {
  private static final long BYTES_PER_CHOICE = 1200;

  /** A bound on the reward falls by at least this share of all rewards at a time. */
  private static final double LEAST_FALL = 0.005;

  /** With more optional stops than this, the search may well be cut short. */
  private static final int FEW = 8;

  /**
   * The sets that hold all {@code chosen} stops and some of the {@code open} ones.
   *
   * @param mostReward none of them earns more and has a route
   * @param isChecked the chosen stops are known to have a route
   */
  private record Choice(
      int chosen, int open, double mostReward, boolean isChecked, SetSolver.Estimate estimate) {}

  private final Query query;
  private final Itinerary itinerary;
  private final SetSolver solver;
  private final Ranking ranking;
  private final Limits limits;

  /** Every sum of rewards is a multiple of this; 0 if they are not whole numbers. */
  private final double grain;

  /** Until some set has had no route, it is a fair bet that all stops fit, and none is checked. */
  private boolean hasFailed;

  private final PriorityQueue<Choice> choices =
      new PriorityQueue<>(
          Comparator.<Choice>comparingDouble(choice -> -choice.mostReward)
              .thenComparingInt(choice -> Integer.bitCount(choice.open)));

  public RewardSearch(
      Graph graph, Query query, Selection selection, SetSolver solver, Limits limits) {
    this.query = query;
    this.itinerary = Objects.requireNonNull(query.itinerary());
    this.solver = solver;
    this.ranking = new Ranking(graph, query, selection, limits);
    this.limits = limits;
    grain = Rewards.grainOf(query);
  }

  public Answer run() {
    return ranking.afterRunning(this::search);
  }

  private void search() {
    int required = query.required();
    int optional = itinerary.optional() & ~query.withTooFewPlaces();
    boolean areMany = Integer.bitCount(optional) > FEW;
    if (areMany) {
      if (!hasRoute(required)) {
        return;
      }
      addGreedily(required, optional);
    }
    add(new Choice(required, optional, Double.MAX_VALUE, areMany, solver.estimate()));
    while (!choices.isEmpty() && ranking.capFor(choices.element().mostReward) > 0) {
      limits.check();
      Choice choice = choices.remove();
      limits.release(BYTES_PER_CHOICE);
      ranking.settleAbove(choice.mostReward);
      decide(choice);
    }
  }

  /** Gives a search that is cut short a fair route to show. */
  private void addGreedily(int chosen, int open) {
    SetSolver.Estimate estimate = solver.estimate();
    while (open != 0) {
      int keyword = firstOfItem(estimate.hardest(chosen, open), open);
      boolean fits = hasRoute(chosen | (1 << keyword));
      chosen |= fits ? 1 << keyword : 0;
      open &= ~(1 << keyword) & ~(fits ? 0 : itinerary.siblings(keyword));
    }
  }

  private void decide(Choice choice) {
    int chosen = choice.chosen;
    int open = choice.open;
    double cap = ranking.capFor(choice.mostReward);
    if (open == 0) {
      hasFailed |= !ranking.record(solver.best(chosen, cap));
      return;
    }
    SetSolver.Estimate estimate = choice.estimate;
    double level = levelToTest(choice.mostReward);
    if (level > itinerary.reward(chosen) && !estimate.mayEarn(chosen, open, level)) {
      add(new Choice(chosen, open, justBelow(level), choice.isChecked, estimate));
      return;
    }
    // With one stop open, a check could spare two searches at most.
    boolean checks =
        hasFailed && !choice.isChecked && Integer.bitCount(open) > 1 && solver.needsChecks();
    if ((level <= itinerary.reward(chosen) && !estimate.mayEarn(chosen, 0, 0))
        || (Double.isFinite(cap) && !estimate.mayBeat(chosen, open, choice.mostReward, cap))
        || (checks && !hasRoute(chosen))) {
      return;
    }
    int keyword = firstOfItem(estimate.hardest(chosen, open), open);
    int rest = open & ~(1 << keyword);
    add(new Choice(chosen | (1 << keyword), rest, choice.mostReward, false, estimate.copy()));
    add(
        new Choice(
            chosen,
            rest & ~itinerary.siblings(keyword),
            choice.mostReward,
            choice.isChecked || checks,
            estimate));
  }

  private boolean hasRoute(int set) {
    boolean found = ranking.record(solver.any(set));
    hasFailed |= !found;
    return found;
  }

  private double levelToTest(double mostReward) {
    double level = mostReward - LEAST_FALL * itinerary.reward(query.allKeywords());
    return grain == 0 ? level : grain * Math.ceil(level / grain);
  }

  private double justBelow(double level) {
    return grain == 0 ? level : level - grain;
  }

  /** The stops of an item are alike, so they are taken from the first. */
  private int firstOfItem(int keyword, int open) {
    return Integer.numberOfTrailingZeros((itinerary.siblings(keyword) | (1 << keyword)) & open);
  }

  private void add(Choice choice) {
    double most = Math.min(choice.mostReward, itinerary.reward(choice.chosen | choice.open));
    if (Query.compareRewards(most, itinerary.reward(choice.chosen)) >= 0) {
      limits.reserve(BYTES_PER_CHOICE);
      choices.add(new Choice(choice.chosen, choice.open, most, choice.isChecked, choice.estimate));
    }
  }
}
