package kor.search.orienteering;

import java.util.List;
import kor.limit.Limits;
import kor.search.Visit;
import kor.search.tour.Leg;

/**
 * Good legs for stops in a given order: the lightest under {@code objective + λ·budget} for about
 * the least λ that is in time, and then cheaper ones where time is left.
 */
final class LegChoice {
  private static final int HALVINGS = 5;

  private final Pool pool;
  private final Limits limits;
  private int[] stops = {};
  private Leg[][] fronts = {};
  private Leg[] ways = {};
  private double lambda;

  LegChoice(Pool pool, Limits limits) {
    this.pool = pool;
    this.limits = limits;
  }

  /** Chooses legs and returns their score; infinite if none are in time. */
  double choose(int[] order) {
    stops = order;
    fronts = new Leg[stops.length + 1][];
    ways = new Leg[fronts.length];
    lambda = 0;
    if (!load(/* cheapestOnly= */ true)) {
      return Double.POSITIVE_INFINITY;
    }
    double score = scoreAt(0);
    if (score < Double.POSITIVE_INFINITY && pool.query.scoring().budgetPrice() == 0) {
      return score;
    }
    load(/* cheapestOnly= */ false);
    score = scoreAt(0);
    return score < Double.POSITIVE_INFINITY ? improved(score) : improved(scoreAtLeastLambda());
  }

  /** The price that the last choice had to put on time. */
  double lambda() {
    return lambda;
  }

  List<Leg> ways() {
    return List.of(ways);
  }

  private boolean load(boolean cheapestOnly) {
    for (int leg = 0; leg < fronts.length; leg++) {
      int from = leg == 0 ? pool.ends : stops[leg - 1];
      int to = leg == stops.length ? pool.ends : stops[leg];
      fronts[leg] = cheapestOnly ? pool.cheapest(from, to) : pool.between(from, to);
      if (fronts[leg].length == 0) {
        return false;
      }
    }
    return true;
  }

  private double scoreAtLeastLambda() {
    double dearer = 0;
    double sooner = 0;
    for (Leg[] front : fronts) {
      dearer += front[front.length - 1].objective() - front[0].objective();
      sooner += front[0].budget() - front[front.length - 1].budget();
    }
    double even = sooner > 0 ? Math.abs(dearer) / sooner : 0;
    // A share of 0 to 1 stands for a λ of 0 to infinity.
    double tooLow = 0;
    double enough = 1;
    for (int step = 0; step < HALVINGS; step++) {
      double share = (tooLow + enough) / 2;
      if (scoreAt(even * share / (1 - share)) < Double.POSITIVE_INFINITY) {
        enough = share;
      } else {
        tooLow = share;
      }
    }
    lambda = even * tooLow / (1 - tooLow);
    return scoreAt(enough == 1 ? Double.POSITIVE_INFINITY : even * enough / (1 - enough));
  }

  private double scoreAt(double price) {
    double perBudget = price + pool.query.scoring().budgetPrice();
    for (int leg = 0; leg < ways.length; leg++) {
      Leg lightest = fronts[leg][fronts[leg].length - 1];
      for (int way = 0; price < Double.POSITIVE_INFINITY && way < fronts[leg].length; way++) {
        Leg other = fronts[leg][way];
        if (other.objective() - lightest.objective()
            < perBudget * (lightest.budget() - other.budget())) {
          lightest = other;
        }
      }
      ways[leg] = lightest;
    }
    return score();
  }

  private double improved(double score) {
    for (int leg = 0; leg < ways.length && score < Double.POSITIVE_INFINITY; leg++) {
      for (int way = fronts[leg].length - 1; way >= 0; way--) {
        Leg kept = ways[leg];
        if (fronts[leg][way].objective() < kept.objective()) {
          ways[leg] = fronts[leg][way];
          double other = score();
          if (other == Double.POSITIVE_INFINITY) {
            ways[leg] = kept;
            break;
          }
          ways[leg] = other < score ? ways[leg] : kept;
          score = Math.min(score, other);
        }
      }
    }
    return score;
  }

  private double score() {
    limits.step(ways.length);
    double objective = 0;
    double time = 0;
    for (int leg = 0; leg < stops.length; leg++) {
      Visit visit = pool.visit[stops[leg]];
      objective += ways[leg].objective() + visit.cost();
      time = visit.departure(time + ways[leg].budget());
    }
    time += ways[stops.length].budget();
    return time <= pool.query.budgetCeiling()
        ? pool.query.scoring().of(objective + ways[stops.length].objective(), time)
        : Double.POSITIVE_INFINITY;
  }
}
