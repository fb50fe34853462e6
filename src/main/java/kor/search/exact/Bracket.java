package kor.search.exact;

import kor.search.Route;

/** A cheap route over the budget and a lean one within it. The best λ lies between them. */
record Bracket(Route cheap, Route lean) {
  static final double LONGEST_STEP = 3;

  Bracket narrowedBy(Route route, boolean fits) {
    if (fits) {
      return route.objective() < lean.objective() ? new Bracket(cheap, route) : this;
    }
    return route.budget() < cheap.budget() ? new Bracket(route, lean) : this;
  }

  /** The λ at which the two weigh the same. */
  double lambda() {
    return (lean.objective() - cheap.objective()) / (cheap.budget() - lean.budget());
  }

  /** No λ gives a higher floor than this. */
  double highestFloor(double budgetLimit) {
    return cheap.objective() + lambda() * (cheap.budget() - budgetLimit);
  }

  /** The first routes lie far apart, and the λ that they suggest overshoots. */
  static double atMostAStepAbove(double last, double wanted) {
    return last > 0 ? Math.min(wanted, LONGEST_STEP * last) : wanted;
  }
}
