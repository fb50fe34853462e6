package kor.search.orienteering;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.Visit;
import kor.search.bound.Subgradient;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on one measure of the routes that earn enough, from a {@link WalkTable}. A walk
 * there may break the rules that the table cannot see: one stop to a slot, the counts of the
 * groups, the budget, and the reward. Each of those has a price, which is tuned until the lightest
 * walk all but keeps them (Lagrangian relaxation).
 */
final class Relaxation {
  private static final int ROUNDS_BEFORE_HALVING = 8;
  private static final int FIRST_ROUNDS = 30;
  private static final int LATER_ROUNDS = 60;
  private static final double MOST_RISE = 0.1;

  /** What is bounded from below. */
  enum Measure {
    SCORE,
    TIME,
    /** Minus the reward. */
    LOSS
  }

  // The groups of prices. Those of time and reward are for about one stop's worth of each.
  private static final int SLOTS = 0;
  private static final int GROUPS = 1;
  private static final int TIME_AND_REWARD = 2;

  private final Pool pool;
  private final Measure measure;
  private final double timeUnit;
  private final double rewardUnit;
  private final double[] stopWeight;
  private final Limits limits;
  private @Nullable WalkTable table;
  private int tunings;
  private double[][] prices;
  private double leastReward;

  // What the present prices come to.
  private double perScore;
  private double perTime;
  private double perReward;
  private double refund;

  Relaxation(Pool pool, Measure measure, Limits limits) {
    this.pool = pool;
    this.measure = measure;
    this.limits = limits;
    timeUnit = pool.query.budgetCeiling() / pool.query.keywords().size();
    rewardUnit =
        Arrays.stream(pool.visit)
            .mapToDouble(Visit::reward)
            .filter(reward -> reward > 0)
            .average()
            .orElse(1);
    stopWeight = new double[pool.ends];
    prices =
        new double[][] {new double[pool.slotCount], new double[pool.groups.length], new double[2]};
  }

  int tunings() {
    return tunings;
  }

  /**
   * Raises the bound on the whole routes that earn at least {@code reward}, and returns it. It goes
   * on from the prices that it has, and stops early once the bound is above {@code goal}.
   */
  double tune(Layering layers, double reward, double goal) {
    limits.release(table == null ? 0 : table.sizeInBytes());
    table = new WalkTable(pool, layers, limits);
    int rounds = tunings++ == 0 ? FIRST_ROUNDS : LATER_ROUNDS;
    leastReward = reward;
    Subgradient ascent = new Subgradient(ROUNDS_BEFORE_HALVING, prices);
    for (int round = 0; round < rounds; round++) {
      ascent.record(boundAt(ascent.multipliers()));
      double best = ascent.best();
      if (best > goal || best == Double.POSITIVE_INFINITY) {
        return best;
      }
      double reach =
          Math.min(
              goal + 0.01 * Math.abs(goal),
              best
                  + MOST_RISE
                      * Math.max(
                          Math.abs(best), Math.abs(goal) < Graph.MAX_WEIGHT ? Math.abs(goal) : 1));
      if (!ascent.step(reach, breaches(table().lightestWalk()))) {
        break;
      }
    }
    return prices == ascent.bestMultipliers() ? ascent.best() : boundAt(ascent.bestMultipliers());
  }

  private boolean pricesTime() {
    return measure != Measure.TIME && timeUnit > 0 && timeUnit < Graph.MAX_WEIGHT;
  }

  private double boundAt(double[][] others) {
    prices = others;
    // A negative price on a limit would give no lower bound.
    for (int kind : new int[] {SLOTS, TIME_AND_REWARD}) {
      double[] some = prices[kind];
      Arrays.setAll(some, each -> Math.max(0, some[each]));
    }
    double lambda = pricesTime() ? prices[TIME_AND_REWARD][0] / timeUnit : 0;
    double mu = prices[TIME_AND_REWARD][1] / rewardUnit;
    perScore = measure == Measure.SCORE ? 1 : 0;
    perTime = lambda + (measure == Measure.TIME ? 1 : 0);
    perReward = mu + (measure == Measure.LOSS ? 1 : 0);
    double slots = Arrays.stream(prices[SLOTS]).sum();
    double size =
        slots
            + Query.MAX_KEYWORDS * Arrays.stream(prices[GROUPS]).map(Math::abs).sum()
            + lambda * pool.query.budgetCeiling()
            + mu * leastReward;
    // The prices cancel out, but their rounding does not.
    refund = lambda * pool.query.budgetCeiling() - mu * leastReward + size * Route.ROUNDING / 10;
    for (int option = 0; option < pool.ends; option++) {
      Visit visit = pool.visit[option];
      stopWeight[option] =
          weigh(visit.score(pool.query.scoring()), visit.stay(), visit.reward())
              + slotPrice(pool.slot[option])
              + prices[GROUPS][pool.group[option]];
    }
    return table().fill(perScore, perTime, stopWeight) - slots - refundAfter(0);
  }

  /** By how much a walk breaks each rule, where its price can follow. */
  private double[][] breaches(IntArrayList walk) {
    double[][] slopes = {new double[pool.slotCount], new double[pool.groups.length], new double[2]};
    Arrays.fill(slopes[SLOTS], -1);
    double time = 0;
    double reward = 0;
    int last = pool.ends;
    for (int option : walk) {
      slopes[SLOTS][pool.slot[option]]++;
      slopes[GROUPS][pool.group[option]]++;
      time += pool.time[last][option] + pool.visit[option].stay();
      reward += pool.visit[option].reward();
      last = option;
    }
    slopes[TIME_AND_REWARD][0] =
        pricesTime()
            ? (time + pool.time[last][pool.ends] - pool.query.budgetCeiling()) / timeUnit
            : 0;
    slopes[TIME_AND_REWARD][1] = measure == Measure.LOSS ? 0 : (leastReward - reward) / rewardUnit;
    for (int kind : new int[] {SLOTS, TIME_AND_REWARD}) {
      for (int each = 0; each < slopes[kind].length; each++) {
        slopes[kind][each] =
            prices[kind][each] > 0 ? slopes[kind][each] : Math.max(0, slopes[kind][each]);
      }
    }
    for (int group = 0; group < pool.groups.length; group++) {
      double over = slopes[GROUPS][group] - pool.groups[group].room(0);
      double under = slopes[GROUPS][group] - pool.groups[group].lacking(0);
      double price = prices[GROUPS][group];
      slopes[GROUPS][group] =
          price > 0 || (price == 0 && over > 0) ? over : price < 0 ? under : Math.min(0, under);
    }
    return slopes;
  }

  double slotPrice(int slot) {
    return prices[SLOTS][slot];
  }

  /** What the prices of all rules but the slots' may add to a route that has made these stops. */
  double refundAfter(int made) {
    double sum = refund;
    for (int group = 0; group < pool.groups.length; group++) {
      double price = prices[GROUPS][group];
      sum += price * (price > 0 ? pool.groups[group].room(made) : pool.groups[group].lacking(made));
    }
    return sum;
  }

  double weigh(double score, double time, double reward) {
    return perScore * score + perTime * time - perReward * reward;
  }

  /**
   * The least weight of a route's stop at an option and of all that follows. With the weight up to
   * its arrival, less the refunds of the rules and of the open slots, that is a lower bound.
   *
   * @param stops how many the route has made with this one
   * @param departure when it ends at the earliest
   */
  double ahead(int previous, int option, int stops, double departure) {
    return table().from(option, stops, departure, previous);
  }

  private WalkTable table() {
    return Objects.requireNonNull(table);
  }
}
