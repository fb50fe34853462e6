package kor.search.orienteering;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Plan;
import kor.search.Query;
import kor.search.Route;
import kor.search.Technique;
import kor.search.orienteering.Relaxation.Measure;

/**
 * Proves first the highest reward and then the least score, among all options that can matter. Each
 * round runs a wider {@link BeamSearch}, which may also find a better route. The {@link
 * Relaxation}s are tuned further whenever those searches have cost half as much as the last tuning.
 */
final class Proof {
  private static final int WIDENING = 4;
  private static final double SEARCH_PER_TUNING = 0.5;

  /** If the best route uses less of the budget, a bound on the time rules out little. */
  private static final double TIGHT = 0.8;

  private final Pool pool;
  private final Shortlist shortlist;
  private final BestTour best;
  private final Effort effort;
  private final Plan plan;
  private final Limits limits;
  private final Map<Measure, Relaxation> relaxations = new EnumMap<>(Measure.class);

  /** Those in use, as the last tuning has left them. */
  private final List<BeamSearch.Bound> bounds = new ArrayList<>();

  private boolean aimsAtScore;
  private long width;
  private long stepsUntilTuning;
  private double lowerBound;
  private long labels;

  Proof(Pool pool, Shortlist shortlist, BestTour best, Effort effort, Plan plan, Limits limits) {
    this.pool = pool;
    this.shortlist = shortlist;
    this.best = best;
    this.effort = effort;
    this.plan = plan;
    this.limits = limits;
    width = effort.firstWidth();
  }

  /** One more round. True once no route can be better than the best, if there is one. */
  boolean advance() {
    if (!aimsAtScore && best.isRewardSettled()) {
      aimsAtScore = true;
      width = Math.max(effort.firstWidth(), width / WIDENING / WIDENING);
      stepsUntilTuning = 0;
    }
    plan.add(aimsAtScore ? Technique.SCORE_PROOF : Technique.REWARD_PROOF);
    long start = limits.steps();
    if (stepsUntilTuning <= 0) {
      tune();
      stepsUntilTuning = (long) (SEARCH_PER_TUNING * (limits.steps() - start));
      start = limits.steps();
    }
    if (!isAimReached()) {
      search();
    }
    stepsUntilTuning -= limits.steps() - start;
    width = Math.min(Integer.MAX_VALUE, WIDENING * width);
    return aimsAtScore ? isAimReached() : best.rewardBound() < 0;
  }

  private boolean isAimReached() {
    return aimsAtScore ? lowerBound >= best.ceiling() : best.isRewardSettled();
  }

  private void tune() {
    bounds.clear();
    if (!aimsAtScore) {
      best.boundReward(
          -addBound(Measure.LOSS, best.nextReward(), () -> Math.nextUp(-best.nextReward())));
      return;
    }
    double reward = best.reward() * (1 - 2 * Route.TIE);
    lowerBound = Math.max(lowerBound, addBound(Measure.SCORE, reward, best::ceiling));
    if (isAimReached()) {
      return;
    }
    double budget = pool.query.budgetCeiling();
    Route known = best.route();
    if (timeLimitsReward()) {
      addBound(Measure.LOSS, reward, () -> Math.nextUp(-reward));
    } else if (budget < Graph.MAX_WEIGHT
        && !pool.query.minimizesBudget()
        && (known == null || known.budget() > TIGHT * budget)) {
      addBound(Measure.TIME, reward, () -> Math.nextUp(budget));
    }
  }

  private boolean timeLimitsReward() {
    return Query.compareRewards(best.reward(), shortlist.mostReward) < 0;
  }

  /** Returns its bound on the whole routes that earn at least {@code reward}. */
  private double addBound(Measure measure, double reward, DoubleSupplier ceiling) {
    Relaxation relaxation =
        relaxations.computeIfAbsent(measure, fresh -> new Relaxation(pool, measure, limits));
    Layering layers =
        measure != Measure.TIME && (timeLimitsReward() || pool.hasWindows())
            ? Layering.byClock(pool, relaxation.tunings(), limits)
            : null;
    if (layers != null) {
      plan.add(Technique.CLOCK_LAYERS);
    }
    bounds.add(new BeamSearch.Bound(relaxation, ceiling));
    return relaxation.tune(
        layers != null ? layers : Layering.byStops(pool, shortlist.fewestStopsFor(reward), limits),
        reward,
        ceiling.getAsDouble());
  }

  private void search() {
    BeamSearch search = new BeamSearch(pool, best, aimsAtScore, bounds, (int) width, limits);
    try {
      double leftOut = search.run();
      if (aimsAtScore) {
        lowerBound = Math.max(lowerBound, leftOut);
      } else {
        best.boundReward(-leftOut);
      }
    } finally {
      labels += search.labels();
    }
  }

  /** On the score of the routes that earn as much as the best, once its reward is proven. */
  double lowerBound() {
    return lowerBound;
  }

  long labels() {
    return labels;
  }
}
