package kor.tools.soak;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import kor.search.Algorithm;
import kor.tools.soak.KnownTrip.Option;
import kor.tools.soak.View.Kind;
import org.neo4j.driver.Query;
import org.neo4j.driver.Record;

/** Asks for random routes, and checks every answer. */
record RouteClient(Caller caller, World world, Random random) {
  static final String PROVEN = "answers equal to the known optimum";

  private static final List<Algorithm> ALGORITHMS = List.of(Algorithm.values());

  void askKnown() {
    View view = world.anyView(random);
    RouteRequest request = knownRequest(view);
    Cancellation cancellation = Cancellation.sometimesEarly(random);
    try {
      if (random.nextInt(10) == 0) {
        explain(view, request, cancellation);
      } else {
        route(view, request, cancellation);
      }
    } catch (Fault e) {
      throw new Fault("%s: %s on %s".formatted(e.getMessage(), request, view.graph()));
    }
  }

  /** A search too large to finish: all 32 rare keywords, a huge budget, mostly 1,000 routes. */
  void askHopeless(Cancellation cancellation) {
    View view = world.anyView(random);
    Site site = view.site();
    KnownTrip ends = site.trips.get(random.nextInt(site.trips.size()));
    KnownTrip trip =
        new KnownTrip(ends.source(), ends.target(), District.RARE, 1e8, Option.NONE, 0, List.of());
    Algorithm algorithm = anyAlgorithm(view);
    int k = algorithm.isGreedy() || random.nextInt(4) == 0 ? 1 : 1000;
    String source = site.nodeIds.get(trip.source());
    RouteRequest request =
        new RouteRequest(
            trip, source, site.nodeIds.get(trip.target()), false, algorithm, k, Map.of());
    caller.tally().count("hopeless calls");
    send(request.statement(), view, request, cancellation)
        .ifPresent(
            records -> {
              Fault.unless(!records.isEmpty() || algorithm.isGreedy(), "no row: " + request);
              new RouteAudit(request, 0, 0, false)
                  .checkWalks(records.stream().map(RouteRow::of).toList());
              caller.tally().count("hopeless calls with checked routes");
            });
  }

  private RouteRequest knownRequest(View view) {
    Site site = view.site();
    int number = random.nextInt(site.trips.size());
    KnownTrip trip = site.trips.get(number);
    boolean fromPier = view.kind() != Kind.ROADS_ONLY && random.nextBoolean();
    Algorithm algorithm = anyAlgorithm(view);
    int k = algorithm.isGreedy() || random.nextInt(3) > 0 ? 1 : KnownTrip.RANKS;
    Map<String, Object> tuning = Map.of();
    if (algorithm.isGreedy() && random.nextBoolean()) {
      tuning = Map.of("keep", "budget");
    } else if (algorithm == Algorithm.EXACT && k > 1 && random.nextInt(3) == 0) {
      tuning = Map.of("maxOverlap", 0.7);
    }
    String source = fromPier ? site.pierIds.get(number) : site.nodeIds.get(trip.source());
    return new RouteRequest(
        trip, source, site.nodeIds.get(trip.target()), fromPier, algorithm, k, tuning);
  }

  private Algorithm anyAlgorithm(View view) {
    return !world.allowsMatrices(view) || random.nextBoolean()
        ? Algorithm.EXACT
        : ALGORITHMS.get(random.nextInt(ALGORITHMS.size()));
  }

  private void route(View view, RouteRequest request, Cancellation cancellation) {
    long tollBefore = view.site().tollCommitted.get();
    Optional<List<Record>> answer = send(request.statement(), view, request, cancellation);
    if (answer.isEmpty()) {
      return;
    }
    List<RouteRow> rows = answer.get().stream().map(RouteRow::of).toList();
    RouteAudit audit = audit(view, request, tollBefore);
    audit.checkWalks(rows);
    audit.checkAgainstKnown(rows);
    caller.tally().count("answers checked, " + request.algorithm().key());
    if (!rows.isEmpty() && rows.get(0).claims().optimal()) {
      caller.tally().count(PROVEN);
    }
    if (rows.isEmpty() && !request.algorithm().isGreedy() && !request.trip().best().isEmpty()) {
      caller.tally().count("answers from a scan that missed a ferry being replaced");
    }
  }

  private void explain(View view, RouteRequest request, Cancellation cancellation) {
    long tollBefore = view.site().tollCommitted.get();
    String statement = "CALL kor.explain($graph, $source, $target, $keywords, $budget, $config)";
    Optional<List<Record>> answer = send(statement, view, request, cancellation);
    if (answer.isEmpty()) {
      return;
    }
    ExplainRow verdict = ExplainRow.of(answer.get().get(0));
    audit(view, request, tollBefore).checkVerdict(verdict);
    caller
        .tally()
        .count("answers checked, kor.explain" + (verdict.givesRange() ? " with a range" : ""));
  }

  private static RouteAudit audit(View view, RouteRequest request, long tollBefore) {
    return new RouteAudit(request, tollBefore, view.site().tollOffered.get(), view.kind().mayLag());
  }

  private Optional<List<Record>> send(
      String statement, View view, RouteRequest request, Cancellation cancellation) {
    Query query =
        new Query(statement, request.parameters(view.graph(), cancellation.queryConfig()));
    return caller.send(query, new Call(view, request.fromPier(), request.isHeavy(), cancellation));
  }
}
