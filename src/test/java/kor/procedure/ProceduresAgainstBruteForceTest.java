package kor.procedure;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertLoopFree;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.search.Order;
import kor.search.Query;
import kor.search.Route;
import kor.testing.BruteForce;
import kor.testing.CurveChecks;
import kor.testing.RandomCase;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Seeded multigraphs, stored and queried over Bolt with every option mixed. */
class ProceduresAgainstBruteForceTest {
  private static final String ARGUMENTS = "{}, $source, $target, $keywords, $budget, ";

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void theBestRouteAndTheExplanation(@ForAll long seed) {
    Asked asked = new Asked(RandomCase.of(seed, 25, 4));
    double optimum = BruteForce.optimum(asked.graph, asked.trip);
    double leastBudget = BruteForce.leastBudget(asked.graph, asked.trip);

    List<Record> rows = asked.call("optimalRoute(" + ARGUMENTS + "$config)");
    Record explained = asked.call("explain(" + ARGUMENTS + "$config)").get(0);

    asked.assertScores(rows, Double.isFinite(optimum) ? List.of(optimum) : List.of());
    assertThat(explained.get("feasible").asBoolean()).isEqualTo(Double.isFinite(optimum));
    if (Double.isFinite(leastBudget)) {
      assertSameScore(explained.get("minimumBudget").asDouble(), leastBudget);
    } else {
      assertThat(explained.get("reason").asString()).isEqualTo("UNREACHABLE");
    }
    if (asked.trip.order() == Order.ANY) {
      Collections.reverse(asked.keywords);
      asked.keywords.addAll(List.copyOf(asked.keywords));
      assertThat(routes(asked.call("optimalRoute(" + ARGUMENTS + "$config)")))
          .isEqualTo(routes(rows));
    }
  }

  @Property(tries = 400, seed = "2", shrinking = ShrinkingMode.OFF)
  void theBestFive(@ForAll long seed, @ForAll boolean loops) {
    Asked asked = new Asked(RandomCase.small(seed));
    asked.config.put("loops", loops);

    List<Record> rows = asked.call("topKRoutes(" + ARGUMENTS + "5, $config)");

    asked.assertScores(rows, BruteForce.topObjectives(asked.graph, asked.trip, 5, loops));
    assertThat(routes(rows)).doesNotHaveDuplicates();
    if (!loops) {
      routes(rows).forEach(route -> assertLoopFree(asked.graph, asked.trip, route));
    }
  }

  @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
  void alternativesOverlapNoMoreThanAllowed(@ForAll long seed) {
    Asked asked = new Asked(RandomCase.of(seed, 15, 3));
    asked.config.put("maxOverlap", 0.6);
    double optimum = BruteForce.optimum(asked.graph, asked.trip);

    List<Record> rows = asked.call("topKRoutes(" + ARGUMENTS + "3, $config)");

    asked.assertScores(
        rows.stream().limit(1).toList(), Double.isFinite(optimum) ? List.of(optimum) : List.of());
    List<Route> routes = routes(rows);
    for (int rank = 1; rank < routes.size(); rank++) {
      Route route = routes.get(rank);
      assertFeasible(asked.graph, asked.trip, route);
      for (Route better : routes.subList(0, rank)) {
        double common =
            IntStream.of(route.edges())
                .distinct()
                .filter(edge -> IntStream.of(better.edges()).anyMatch(other -> other == edge))
                .mapToDouble(asked.graph::budget)
                .sum();
        assertThat(common).isLessThanOrEqualTo(0.6 * route.budget() * (1 + 1e-9));
      }
    }
  }

  @Property(tries = 80, seed = "14", shrinking = ShrinkingMode.OFF)
  void theTradeOffCurve(@ForAll long seed, @ForAll boolean isThinned) {
    Asked asked = new Asked(RandomCase.of(seed, 25, 4));
    double tolerance = isThinned ? 0.2 : 0;
    asked.config.put("tolerance", tolerance);

    List<Record> rows =
        asked.call("tradeOffs({}, $source, $target, $keywords, 3 * $budget, $config)");

    Query trip = asked.trip.withBudget(3 * asked.trip.budget());
    routes(rows).forEach(route -> assertFeasible(asked.graph, trip, route));
    CurveChecks.assertCurve(
        routes(rows).stream().map(CurveChecks.Scores::of).toList(),
        trip.budget(),
        tolerance,
        budget -> BruteForce.optimum(asked.graph, trip.withBudget(budget)));
  }

  private static List<Route> routes(List<Record> rows) {
    return rows.stream().map(StoredGraph::routeOf).toList();
  }

  /** A trip in a user's terms: each set of nodes as a word, a choice of words, or nodes. */
  private static final class Asked {
    final TestDatabase db = TestDatabase.empty();
    final Graph graph;
    final Query trip;
    final List<Object> keywords = new ArrayList<>();
    final Map<String, Object> config = new HashMap<>();
    private final StoredGraph stored;
    private final Random random;

    Asked(RandomCase sample) {
      graph = sample.graph();
      trip = sample.withOptions();
      random = new Random(sample.seed());
      List<int[]> sets = new ArrayList<>(trip.keywords());
      sets.addAll(trip.restrictions().avoid());
      Map<String, int[]> postings = new HashMap<>();
      for (int i = 0; i < sets.size(); i++) {
        postings.put("Word " + i, sets.get(i));
      }
      IntStream.range(0, graph.nodeCount()).forEach(n -> postings.put("only " + n, new int[] {n}));
      stored = StoredGraph.write(db, graph, postings);
      List<Object> avoid = new ArrayList<>();
      for (int i = 0; i < sets.size(); i++) {
        List<String> choices = choices(i, sets.get(i));
        if (i >= trip.keywords().size()) {
          avoid.addAll(choices);
        } else {
          keywords.add(choices.size() == 1 ? choices.get(0) : choices);
        }
      }
      config.putAll(
          Map.of(
              "ordered",
              trip.order() == Order.IN_TURN,
              "endAnywhere",
              trip.endAnywhere(),
              "avoid",
              avoid));
    }

    private List<String> choices(int index, int[] nodes) {
      if (random.nextBoolean()) {
        return List.of("WORD_" + index);
      }
      return IntStream.of(nodes)
          .mapToObj(node -> random.nextBoolean() ? "only " + node : stored.elementId(node))
          .toList();
    }

    List<Record> call(String procedure) {

      Map<String, Object> parameters = new HashMap<>();
      parameters.put("source", stored.elementId(trip.source()));
      parameters.put("target", trip.endAnywhere() ? null : stored.elementId(trip.target()));
      parameters.putAll(Map.of("keywords", keywords, "budget", trip.budget(), "config", config));
      return db.run("CALL kor." + procedure, parameters);
    }

    void assertScores(List<Record> rows, List<Double> expected) {
      assertThat(rows).hasSameSizeAs(expected);
      for (int rank = 0; rank < rows.size(); rank++) {
        Record row = rows.get(rank);
        Route route = StoredGraph.routeOf(row);
        assertFeasible(graph, trip, route);
        assertSameScore(route.objective(), expected.get(rank));
        assertThat(row.get("optimal").asBoolean()).isTrue();
        assertThat(row.get("feasible").asBoolean()).isTrue();
        assertStopsLieOn(route, row.get("stops"));
      }
    }

    private void assertStopsLieOn(Route route, Value stops) {
      assertThat(stops.asList(stop -> stop.get("position").asInt())).isSorted();
      for (Value stop : stops.values()) {
        int position = stop.get("position").asInt();
        Route soFar = Route.along(graph, route.source(), Arrays.copyOf(route.edges(), position));
        assertThat(stop.get("node").get("id").asInt()).isEqualTo(route.nodes(graph)[position]);
        assertThat(stop.get("objectiveScore").asDouble()).isEqualTo(soFar.objective());
        assertThat(stop.get("budgetScore").asDouble()).isEqualTo(soFar.budget());
      }
    }
  }
}
