package kor.search.tour;

import java.util.Objects;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Itinerary;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Query;
import kor.search.Route;
import kor.search.SetSolver;
import kor.snapshot.read.Estimate;

/**
 * The best route of an itinerary that has many stops and few places. Cover tables double with each
 * such stop. Here the streets are searched once for the legs between the places, and the rest is a
 * travelling salesman problem with time windows, precedence and a choice of candidates.
 */
public final class Tours implements SetSolver {
  private static final int TUNING_ROUNDS = 60;

  private final CandidateGraph candidates;
  private final Itinerary itinerary;
  private final Limits limits;
  private final double[][] times;
  private final TreeBound time;
  private final TreeBound score;
  private final double rewardUnit;
  private final double[] rewards;

  public Tours(Graph graph, Query query, Limits limits) {
    this.candidates = new CandidateGraph(graph, query, limits);
    this.itinerary = Objects.requireNonNull(query.itinerary());
    this.limits = limits;
    times = candidates.costs(/* inTime= */ true);
    time = new TreeBound(times);
    score = new TreeBound(candidates.costs(query.minimizesBudget()));
    rewardUnit =
        itinerary.reward(query.allKeywords()) / Math.max(1, Integer.bitCount(itinerary.optional()));
    rewards =
        IntStream.range(0, query.keywords().size())
            .mapToDouble(
                keyword ->
                    Masks.has(itinerary.optional(), keyword)
                        ? itinerary.reward(1 << keyword) / rewardUnit
                        : 0)
            .toArray();
  }

  @Override
  public Answer best(int set, double cap) {
    return new TourSearch(candidates, set, cap, limits).best();
  }

  @Override
  public Answer any(int set) {
    return new TourSearch(candidates, set, Double.POSITIVE_INFINITY, limits).any();
  }

  @Override
  public boolean needsChecks() {
    return candidates.hasWindows || candidates.query.order() != Order.ANY;
  }

  @Override
  public Estimate estimate() {
    return new TreeEstimate(time.potentials(), score.potentials());
  }

  private final class TreeEstimate implements Estimate {
    private TreeBound.Potentials onTime;
    private TreeBound.Potentials onScore;

    TreeEstimate(TreeBound.Potentials onTime, TreeBound.Potentials onScore) {
      this.onTime = onTime;
      this.onScore = onScore;
    }

    @Override
    public boolean mayEarn(int chosen, int open, double reward) {
      if (candidates.query.budgetCeiling() == Double.MAX_VALUE) {
        return true;
      }
      time.startFrom(onTime);
      boolean may = mayStayWithin(time, chosen, open, reward, candidates.query.budgetCeiling());
      onTime = time.potentials();
      return may;
    }

    @Override
    public boolean mayBeat(int chosen, int open, double reward, double cap) {
      score.startFrom(onScore);
      boolean may = mayStayWithin(score, chosen, open, reward, cap);
      onScore = score.potentials();
      return may;
    }

    private boolean mayStayWithin(
        TreeBound bound, int chosen, int open, double reward, double most) {
      limits.check();
      double total = itinerary.reward(chosen | open);
      double mostLost = (total * (1 + 100 * Route.ROUNDING) - reward) / rewardUnit;
      int needed = chosen;
      for (int keyword : Masks.members(open)) {
        needed |= rewards[keyword] > mostLost ? 1 << keyword : 0;
      }
      return needed == 0
          || bound.tune(needed, open & ~needed, rewards, mostLost, most, TUNING_ROUNDS) <= most;
    }

    /** The one furthest from all that is chosen, for its reward: either choice then costs much. */
    @Override
    public int hardest(int chosen, int open) {
      int ends = rewards.length;
      int hardest = Integer.numberOfTrailingZeros(open);
      double most = 0;
      for (int keyword : Masks.members(open)) {
        double detour = times[ends][keyword] + times[keyword][ends];
        for (int other : Masks.members(chosen)) {
          detour = Math.min(detour, times[other][keyword] + times[keyword][other]);
        }
        if (detour * rewards[keyword] > most) {
          most = detour * rewards[keyword];
          hardest = keyword;
        }
      }
      return hardest;
    }

    @Override
    public Estimate copy() {
      return new TreeEstimate(onTime, onScore);
    }
  }
}
