package kor.search.diagram;

import java.util.Arrays;
import kor.distance.EvenPrice;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.bound.Bracket;
import kor.search.bound.Incumbent;
import kor.search.corridor.Corridor;

/**
 * Turns tours into routes on both sides of the budget. Those within it are offered to the
 * incumbent, and together they say which λ to try next.
 */
final class LambdaTuner {
  private static final int ROUTES_PER_TOUR = 6;

  /** Another λ means new sweeps, so it must promise to raise the lower bound by this share. */
  private static final double WORTHWHILE_GAIN = 0.005;

  /** Where objectives tie, as on streets without tolls, this keeps a leg from wandering. */
  private static final double TRACE_OF_BUDGET = 1e-9;

  private static final double LEAP = 8;
  private static final double FAR_WORSE = 1.1;

  /** If a route needs less than this share of the budget, the budget alone rules out little. */
  private static final double TIGHT = 0.99;

  private final Corridor corridor;
  private final Incumbent incumbent;
  private final LegRouter router;
  private final Hull found;

  private final double evenLambda;

  private int tours;

  LambdaTuner(Corridor corridor, Incumbent incumbent, Limits limits) {
    this.corridor = corridor;
    this.incumbent = incumbent;
    router = new LegRouter(corridor, limits);
    found = new Hull(corridor.query.budgetLimit());
    evenLambda = EvenPrice.of(corridor.graph);
  }

  /** 0 where the budget is unlikely to bind, or is the objective itself. */
  double firstLambda() {
    Adjacency arcs = corridor.graph.forward();
    double farthest =
        Arrays.stream(corridor.budgetFromSource).filter(Double::isFinite).max().orElse(0);
    boolean isAmple = corridor.query.budget() > corridor.query.keywords().size() * farthest;
    return isAmple || Arrays.equals(arcs.objective, arcs.budget) ? 0 : evenLambda;
  }

  /** {@code known} is the λ of the candidates' weights. */
  void tryTour(int[] tour, CandidateMatrix candidates, double known) {
    tours++;
    Hull own = new Hull(corridor.query.budgetLimit());
    double lambda = known;
    for (int step = 0; step < ROUTES_PER_TOUR; step++) {
      Route route =
          router.along(
              tour, candidates, known, lambda == 0 ? TRACE_OF_BUDGET * evenLambda : lambda);
      incumbent.offer(route);
      found.add(route);
      own.add(route);
      double next = own.bestLambda();
      if (next == lambda || corridor.query.minimizesBudget()) {
        return;
      }
      lambda = step == 0 ? stepFrom(lambda, next) : next;
    }
  }

  /** The same λ if no other is worth trying. */
  double lambdaAfter(double lambda) {
    Route best = incumbent.route();
    if (best != null) {
      found.add(best);
    }
    double wanted = found.bestLambda();
    if (corridor.query.minimizesBudget() || Double.isInfinite(corridor.query.budget())) {
      return lambda;
    }
    if (Double.isInfinite(wanted)) {
      // Only the budget alone can show that there is no route, but a higher λ often finds one.
      double higher = lambda == 0 ? evenLambda : Math.min(Graph.MAX_WEIGHT, LEAP * lambda);
      return tours == 1 ? higher : wanted;
    }
    if (wanted > 0
        && incumbent.ceiling() > FAR_WORSE * incumbent.toBeat()
        && found.leastBudget() > TIGHT * corridor.query.budget()) {
      // Top-k looks this far if the budget lets few routes through, which no finite λ can show.
      return Double.POSITIVE_INFINITY;
    }
    if (Double.isFinite(lambda)
        && found.lowerBoundAt(wanted) - found.lowerBoundAt(lambda)
            <= WORTHWHILE_GAIN * found.lowerBoundAt(wanted)) {
      return lambda;
    }
    return wanted == 0 ? 0 : stepFrom(lambda, wanted);
  }

  private double stepFrom(double lambda, double wanted) {
    if (lambda == 0 || Double.isInfinite(lambda)) {
      return Double.isFinite(wanted) ? wanted : evenLambda;
    }
    double next = Bracket.atMostAStepAbove(lambda, Math.min(wanted, Graph.MAX_WEIGHT));
    return Math.max(lambda / Bracket.LONGEST_STEP, next);
  }
}
