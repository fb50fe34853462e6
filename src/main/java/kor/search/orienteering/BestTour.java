package kor.search.orienteering;

import java.util.List;
import kor.search.Query;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/** The best route so far, and what is proven about the best of all. */
final class BestTour {
  /** The share of a grain by which rounding may lower a sum of up to 2^36 grains. */
  private static final double GRAIN_ROUNDING = 1e-3;

  /** As in {@link kor.search.Rewards#grainOf}. */
  private final double grain;

  private @Nullable Route route;
  private List<Option> options = List.of();

  /** Below 0 until there is a route, or a cap. */
  private double reward = -1;

  private double score;
  private double rewardBound;

  /** With a finite cap, only routes below it are wanted that earn {@code mostReward}. */
  BestTour(double mostReward, double grain, double cap) {
    this.grain = grain;
    rewardBound = mostReward;
    reward = Double.isFinite(cap) ? mostReward : -1;
    score = cap;
  }

  /** Keeps a route if it is better. */
  void offer(@Nullable Route found, List<Option> taken) {
    if (found != null && isBeatenBy(found.reward(), found.objective())) {
      route = found;
      options = taken;
      reward = found.reward();
      score = found.objective() * (1 - Route.ROUNDING);
    }
  }

  boolean isBeatenBy(double otherReward, double otherScore) {
    int order = Query.compareRewards(otherReward, reward);
    return order > 0 || (order == 0 && otherScore < score);
  }

  /** Whether a route within these bounds can be better, or is this one. */
  boolean mayImprove(double mostReward, double leastScore) {
    return isBeatenBy(Math.min(mostReward, rewardBound), leastScore * (1 - Route.TIE));
  }

  @Nullable Route route() {
    return route;
  }

  /** In visiting order. */
  List<Option> options() {
    return options;
  }

  /** A better route earns at least this. */
  double reward() {
    return Math.max(0, reward);
  }

  /** The least reward that is higher, less a little for rounding. */
  double nextReward() {
    return reward < 0
        ? 0
        : reward
            + Math.max(grain * (1 - GRAIN_ROUNDING), reward * 2 * Route.TIE + Double.MIN_NORMAL);
  }

  /** A better route of the same reward scores below this. */
  double ceiling() {
    return score;
  }

  double rewardBound() {
    return rewardBound;
  }

  /** Says that no route earns more than this, unless it is the best so far. */
  void boundReward(double most) {
    double whole = grain == 0 ? most : grain * Math.floor(most / grain + GRAIN_ROUNDING);
    rewardBound = most < nextReward() ? reward : Math.min(rewardBound, whole);
  }

  /** Whether only the score is left to improve. */
  boolean isRewardSettled() {
    return rewardBound <= 0 || Query.compareRewards(reward, rewardBound) >= 0;
  }
}
