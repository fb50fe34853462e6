package kor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.index.IndexReader;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Plan;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.testing.CurveChecks;
import kor.testing.ItineraryBruteForce;
import kor.testing.ItineraryBruteForce.Score;
import kor.testing.ItineraryChecks;
import kor.testing.RandomItinerary;

/**
 * A small random query with the thresholds, the index and the mishaps that steer it to a method.
 * Each check compares with brute force, and returns the plans that it has so confirmed.
 */
record ForcedCase(
    RandomItinerary trip,
    Selection selection,
    Tuning tuning,
    Function<Hierarchy, IndexReader> index) {

  /** Refuses one request for memory, as when another query holds it for a moment. */
  private static final class Hiccup implements MemoryAccount {
    private final long refused;
    long requests;
    long used;

    Hiccup(long refused) {
      this.refused = refused;
    }

    @Override
    public boolean tryReserve(long bytes) {
      boolean granted = requests++ != refused;
      used += granted ? bytes : 0;
      return granted;
    }

    @Override
    public void release(long bytes) {
      used -= bytes;
    }
  }

  static ForcedCase of(RandomItinerary trip) {
    return new ForcedCase(trip, Selection.BEST, Tuning.USUAL, null);
  }

  ForcedCase wanting(Selection other) {
    return new ForcedCase(trip, other, tuning, index);
  }

  ForcedCase tuned(UnaryOperator<Tuning> change) {
    return new ForcedCase(trip, selection, change.apply(tuning), index);
  }

  ForcedCase indexed() {
    return indexed(hierarchy -> Plans.readerOf(hierarchy, () -> {}));
  }

  ForcedCase indexed(Function<Hierarchy, IndexReader> reader) {
    return new ForcedCase(trip, selection, tuning.with(Plans.ALWAYS_INDEXED), reader);
  }

  /** Keywords with more than this share of the nodes count as common. */
  ForcedCase indexedWithCommon(double share) {
    return indexed()
        .tuned(forced -> forced.with(new Tuning.Index(0, 0, 0, 0, Integer.MAX_VALUE, 0, share, 0)));
  }

  List<Plan> check() {
    Answer answer = solve(planner(), MemoryAccount.UNLIMITED);

    try {
      return check(answer, expected(answer)) ? List.of(answer.plan()) : List.of();
    } catch (AssertionError e) {
      throw new AssertionError(answer.plan() + ": " + e.getMessage(), e);
    }
  }

  /** The same with memory refused at one moment after another. */
  List<Plan> checkWithHiccups() {
    Planner planner = planner();
    Hiccup none = new Hiccup(-1);
    List<Score> expected = expected(solve(planner, none));
    List<Plan> plans = new ArrayList<>();
    for (long request = 0; request < none.requests; request += 1 + none.requests / 25) {
      Hiccup memory = new Hiccup(request);
      Answer answer = solve(planner, memory);
      assertThat(memory.used).isZero();
      if (check(answer, expected)) {
        plans.add(answer.plan());
      }
    }
    return plans;
  }

  /** The paper's algorithms promise a ratio at most. */
  List<Plan> checkWithin(double ratio, Algorithm algorithm) {
    Answer answer = planner().plan(trip.query(), selection, Method.of(algorithm), Limits.none());
    double optimum = optimumWithin(trip.base().budget());
    List<Route> feasible =
        answer.routes().stream()
            .map(RankedRoute::route)
            .filter(
                route ->
                    route.budget() <= trip.base().budgetLimit()
                        && route.stopSet() == trip.query().allKeywords())
            .toList();
    assertThat(algorithm.isGreedy() || feasible.isEmpty() == Double.isInfinite(optimum)).isTrue();
    for (Route route : feasible) {
      assertThat(new ItineraryBruteForce(trip).replay(route).score())
          .isBetween(optimum * (1 - 1e-10), algorithm.isGreedy() ? ratio : ratio * optimum);
    }
    return feasible.isEmpty() ? List.of() : List.of(answer.plan());
  }

  private Planner planner() {
    Graph graph = trip.graph();
    return Plans.planner(
        graph, index == null ? null : index.apply(Hierarchy.build(graph, Limits.none())), tuning);
  }

  private Answer solve(Planner planner, MemoryAccount memory) {
    return planner.plan(
        trip.query(selection),
        selection,
        Plans.EXACT,
        new Limits(Long.MAX_VALUE, () -> {}, memory));
  }

  private List<Score> expected(Answer whole) {
    return selection.k() == 1 || selection.limitsOverlap()
        ? new ItineraryBruteForce(trip).best()
        : ItineraryChecks.expected(trip, selection, whole);
  }

  /** False if that showed little: there is no route, or brute force gave up. */
  private boolean check(Answer answer, List<Score> expected) {
    if (expected == null) {
      return false;
    }
    answer.routes().forEach(row -> new ItineraryBruteForce(trip).replay(row.route()));
    if (selection.isCurve()) {
      checkCurve(answer);
    } else if (answer.stoppedBy() != null) {
      ItineraryChecks.assertHonest(trip, answer, expected);
    } else {
      // Later alternatives are heuristic.
      int proven = selection.limitsOverlap() ? 1 : selection.k();
      ItineraryChecks.assertRows(
          trip, answer.withRoutes(answer.routes().stream().limit(proven).toList()), expected);
    }
    return !answer.routes().isEmpty();
  }

  private void checkCurve(Answer answer) {
    if (answer.stoppedBy() == null) {
      CurveChecks.assertCurve(
          CurveChecks.Scores.of(answer),
          trip.base().budget(),
          selection.tolerance(),
          this::optimumWithin);
    } else {
      answer.routes().stream()
          .filter(RankedRoute::optimal)
          .forEach(
              row ->
                  CurveChecks.assertPoint(CurveChecks.Scores.of(row.route()), this::optimumWithin));
    }
  }

  private double optimumWithin(double budget) {
    List<Score> best = new ItineraryBruteForce(trip.with(trip.base().withBudget(budget))).best();
    return best.isEmpty() ? Double.POSITIVE_INFINITY : best.get(0).score();
  }
}
