package kor.search.bound;

import kor.search.Route;

/** A cheaper route over the budget and a shorter one within it. The best λ lies between them. */
public record Bracket(Route cheaper, Route shorter) {
  public static final double LONGEST_STEP = 3;

  Bracket narrowedBy(Route route, boolean fits) {
    if (fits) {
      return route.objective() < shorter.objective() ? new Bracket(cheaper, route) : this;
    }
    return route.budget() < cheaper.budget() ? new Bracket(route, shorter) : this;
  }

  /** The λ at which the two weigh the same. */
  public double lambda() {
    return (shorter.objective() - cheaper.objective()) / (cheaper.budget() - shorter.budget());
  }

  /** No λ gives a higher bound than this. */
  public double highestLowerBound(double budgetLimit) {
    return cheaper.objective() + lambda() * (cheaper.budget() - budgetLimit);
  }

  /** The first routes lie far apart, and the λ that they suggest overshoots. */
  public static double atMostAStepAbove(double last, double wanted) {
    return last > 0 ? Math.min(wanted, LONGEST_STEP * last) : wanted;
  }
}
