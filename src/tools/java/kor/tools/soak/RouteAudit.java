package kor.tools.soak;

import java.util.ArrayList;
import java.util.List;
import kor.search.Algorithm;
import kor.search.Method;
import kor.tools.soak.KnownTrip.Option;
import kor.tools.soak.RouteRow.Claims;
import kor.tools.soak.RouteRow.Leg;
import kor.tools.soak.RouteRow.Place;

/**
 * Judges the rows of one call, and throws a {@link Fault} at the first thing wrong. All weights are
 * whole numbers, so sums are compared exactly.
 *
 * @param tollBefore the toll that was committed when the call began
 * @param tollAfter the highest that could have been when it ended
 * @param mayLag whether the snapshot may be older than the call, if it says so
 */
record RouteAudit(RouteRequest request, long tollBefore, long tollAfter, boolean mayLag) {
  private static final double ROUNDING = 1e-6;

  /** Checks each row against its own path, which needs no known answer. */
  void checkWalks(List<RouteRow> rows) {
    Fault.unless(rows.size() <= request.k(), "more than k rows");
    Fault.unless(
        rows.stream().map(row -> row.legs().stream().map(Leg::id).toList()).distinct().count()
            == rows.size(),
        "the same route twice");
    for (RouteRow row : rows) {
      row.checkJoined(request.source());
      checkSums(row);
      checkDemands(row);
    }
  }

  void checkAgainstKnown(List<RouteRow> rows) {
    List<Double> best = request.trip().best();
    if (rows.isEmpty()) {
      Fault.unless(
          best.isEmpty() || request.algorithm().isGreedy() || mayLackFerry(),
          "no row, though a route exists");
    } else if (request.algorithm() == Algorithm.EXACT
        && !request.limitsOverlap()
        && !rows.get(0).claims().stopped()) {
      Fault.unless(rows.size() == Math.min(request.k(), best.size()), "wrong number of rows");
      Fault.unless(rows.stream().allMatch(row -> row.claims().optimal()), "a row is not proven");
    }
    for (int rank = 0; rank < (request.limitsOverlap() ? 1 : rows.size()); rank++) {
      if (rank < rows.size() && rows.get(rank).claims().feasible()) {
        Fault.unless(rank < best.size(), "a route where none exists");
        checkScore(rows.get(rank).claims(), best.get(rank) + toll(rows.get(rank)));
      }
    }
  }

  void checkVerdict(ExplainRow verdict) {
    if (verdict.deniesEveryRoute() && mayLackFerry()) {
      return;
    }
    KnownTrip trip = request.trip();
    Fault.unless(verdict.feasible() != trip.best().isEmpty(), "wrong verdict: " + verdict);
    Fault.unless(
        verdict.agreesWith(trip.leastBudget()),
        "the least budget is %s: %s".formatted(trip.leastBudget(), verdict));
  }

  /**
   * Neo4j reads are not isolated from commits: a scan that overlaps the replacement of a ferry can
   * miss both the old and the new one.
   */
  private boolean mayLackFerry() {
    return request.fromPier() && (mayLag || tollAfter > tollBefore);
  }

  private void checkScore(Claims claims, double best) {
    String scores = " (%s, where the best is %s)".formatted(claims.objective(), best);
    Fault.unless(claims.objective() >= best, "better than possible" + scores);
    Fault.unless(!claims.optimal() || claims.objective() == best, "not optimal" + scores);
    Fault.unless(claims.lowerBound() <= best + ROUNDING, "lowerBound is too high" + scores);
    Fault.unless(
        claims.stopped()
            || request.algorithm().isGreedy()
            || claims.objective() <= guarantee() * best + ROUNDING,
        "outside the algorithm's guarantee" + scores);
  }

  private double guarantee() {
    Method method = Method.of(request.algorithm());
    return switch (request.algorithm()) {
      case OS_SCALING -> 1 / (1 - method.epsilon());
      case BUCKET_BOUND -> method.beta() / (1 - method.epsilon());
      default -> 1;
    };
  }

  private void checkSums(RouteRow row) {
    Fault.unless(
        row.claims().budget() == roads(row).stream().mapToDouble(Leg::budget).sum(),
        "budgetScore is not the sum along the path");
    double toll = toll(row);
    if (roads(row).size() == row.legs().size()) {
      Fault.unless(toll == 0, "objectiveScore is not the sum along the path");
      return;
    }
    long least = mayLag && row.claims().stale() ? 1 : tollBefore;
    Fault.unless(
        least <= toll && toll <= tollAfter,
        "the toll is %s, not from %s to %s".formatted(toll, least, tollAfter));
  }

  private void checkDemands(RouteRow row) {
    KnownTrip trip = request.trip();
    List<String> missing = new ArrayList<>(trip.keywords());
    for (Place place : row.places()) {
      Fault.unless(
          trip.option() != Option.AVOID || !place.keywords().contains(District.CLOSED),
          "passes an avoided node");
      Fault.unless(
          trip.option() != Option.END_ANYWHERE || !missing.isEmpty(), "goes past its last stop");
      if (trip.option() != Option.ORDERED) {
        missing.removeAll(place.keywords());
      }
      while (!missing.isEmpty() && place.keywords().contains(missing.get(0))) {
        missing.remove(0);
      }
    }
    Fault.unless(
        trip.option() == Option.END_ANYWHERE || row.end().equals(request.target()), "wrong end");
    boolean feasible = missing.isEmpty() && row.claims().budget() <= trip.budget();
    Fault.unless(feasible == row.claims().feasible(), "the feasible column is wrong");
    Fault.unless(feasible || request.algorithm().isGreedy(), "an infeasible route");
  }

  /** The ferry's own property may have moved on since the snapshot was read. */
  private double toll(RouteRow row) {
    return row.claims().objective() - roads(row).stream().mapToDouble(Leg::objective).sum();
  }

  private List<Leg> roads(RouteRow row) {
    List<Leg> legs = row.legs();
    return request.fromPier() && !legs.isEmpty() ? legs.subList(1, legs.size()) : legs;
  }
}
