package kor.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import kor.distance.Matrices;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limit;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.Selection;
import kor.search.stroll.Retracing;
import kor.testing.Grid;
import kor.testing.ItineraryBruteForce;
import kor.testing.ItineraryBruteForce.Score;
import kor.testing.RandomItinerary;
import kor.testing.RouteChecks;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class StrollsTest {
  private static final Selection THREE = Selection.top(3, false, 0.5);

  @Property(seed = "1", tries = 1000)
  void areValidAndExistWheneverARouteDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RandomItinerary trip = RandomItinerary.of(seed, 14, 3);
    trip = random.nextInt(4) == 0 ? trip.plain() : trip;
    trip = random.nextBoolean() ? trip.withRestrictions(seed) : trip;
    trip = random.nextBoolean() ? trip.withPreferences(seed) : trip;
    Query base = trip.base();
    trip =
        trip.with(
            base.withOptions(base.restrictions(), false)
                .minimizingBudget(false)
                .withBudget(Math.min(base.budget(), 1000) * random.nextInt(1, 4)));
    Answer answer = strolls(trip.graph(), trip.query(), THREE, seed, Limits.none());

    ItineraryBruteForce bruteForce = new ItineraryBruteForce(trip);
    List<Score> best = bruteForce.best();
    assertThat(answer.stoppedBy()).isNull();
    assertThat(answer.routes().isEmpty()).isEqualTo(best.isEmpty());
    for (int rank = 0; rank < answer.routes().size(); rank++) {
      RankedRoute row = answer.routes().get(rank);
      assertThat(bruteForce.replay(row.route()).reward())
          .isCloseTo(best.get(0).reward(), within(1e-9))
          .isCloseTo(answer.rewardBoundAt(rank), within(1e-9));
      assertThat(row.optimal()).isFalse();
      assertThat(row.lowerBound()).isLessThanOrEqualTo(best.get(0).score() * (1 + 1e-10));
    }
    assertSharesHold(trip.graph(), routes(answer));
  }

  /** A tree, with up to five more streets, some of them one-way. */
  @Property(seed = "2", tries = 200)
  void areValidAmongDeadEnds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    GraphBuilder builder = new GraphBuilder();
    int nodes = 30;
    for (int node = 1, end = nodes + random.nextInt(6); node < end; node++) {
      int from = node < nodes ? node : random.nextInt(nodes);
      int to = random.nextInt(Math.min(node, nodes));
      builder.addEdge(from, to, random.nextInt(4), random.nextInt(1, 4));
      if (node < nodes || random.nextBoolean()) {
        builder.addEdge(to, from, random.nextInt(4), random.nextInt(1, 4));
      }
    }
    Graph graph = builder.build(nodes);
    Query query = loop(random.nextInt(nodes), random.nextInt(10, 60));
    List<Route> routes = routes(strolls(graph, query, THREE, seed, Limits.none()));
    assertThat(routes).isNotEmpty().allMatch(route -> route.budget() > 0);
    routes.forEach(route -> RouteChecks.assertFeasible(graph, query, route));
    assertSharesHold(graph, routes);
  }

  @Example
  void goOnceRoundARingWhateverTheBudget() {
    for (boolean isOneWay : new boolean[] {true, false}) {
      GraphBuilder builder = new GraphBuilder();
      for (int node = 0; node < 12; node++) {
        builder.addEdge(node, (node + 1) % 12, 1, 1);
        if (!isOneWay) {
          builder.addEdge((node + 1) % 12, node, 1, 1);
        }
      }
      Graph ring = builder.build(12);
      for (double budget : new double[] {12, 30, 1e9, Double.MAX_VALUE}) {
        assertThat(routes(strolls(ring, loop(0, budget), THREE, 0, Limits.none())))
            .singleElement()
            .matches(route -> route.budget() == 12 && Retracing.shareOf(ring, route) == 0);
      }
    }
  }

  @Example
  void areLongLoopsUnderABudgetThatNoStrollCouldUse() {
    Graph grid = Grid.of(30, () -> 1);
    assertThat(routes(strolls(grid, loop(465, 1e9), Selection.BEST, 0, Limits.none())))
        .singleElement()
        .matches(route -> route.budget() >= 100 && Retracing.shareOf(grid, route) <= 0.1);
  }

  @Example
  void goOutAndBackAlongABadStreetRatherThanStayAtHome() {
    GraphBuilder builder = new GraphBuilder();
    for (int node = 1; node <= 50; node++) {
      double objective = node <= 20 ? 1000 : 1;
      builder.addEdge(Math.min(node - 1, 20), node, objective, 1);
      builder.addEdge(node, Math.min(node - 1, 20), objective, 1);
    }
    assertThat(routes(strolls(builder.build(51), loop(0, 42), Selection.BEST, 0, Limits.none())))
        .singleElement()
        .matches(route -> route.budget() >= 0.9 * 42);
  }

  @Example
  void takeALoopThatFitsButForRounding() {
    GraphBuilder builder = new GraphBuilder();
    for (int node = 0; node < 6; node++) {
      builder.addEdge(node, (node + 1) % 6, 1, 0.1);
    }
    assertThat(routes(strolls(builder.build(6), loop(0, 0.6), Selection.BEST, 0, Limits.none())))
        .singleElement()
        .matches(route -> route.edges().length == 6);
  }

  @Example
  void areLoopsOfTheRightLengthThatDependOnlyOnTheSeed() {
    SplittableRandom random = new SplittableRandom(1);
    Graph grid = Grid.of(30, () -> random.nextInt(5, 15));
    Query query = new Query(465, 465, List.of(new int[] {470}), 500, false);
    List<Route> routes = routes(strolls(grid, query, THREE, 0, Limits.none()));
    assertThat(routes)
        .hasSize(3)
        .allMatch(route -> route.budget() >= 470 && Retracing.shareOf(grid, route) <= 0.03)
        .isEqualTo(routes(strolls(grid, query, THREE, 0, Limits.none())))
        .isNotEqualTo(routes(strolls(grid, query, THREE, 1, Limits.none())));
    assertSharesHold(grid, routes);
  }

  @Example
  void takeNoMoreWorkInALargerGraph() {
    Limits small = Limits.none();
    Limits large = Limits.none();
    strolls(Grid.of(50, () -> 1), loop(25 * 51, 40), Selection.BEST, 0, small);
    strolls(Grid.of(300, () -> 1), loop(150 * 301, 40), Selection.BEST, 0, large);
    assertThat(large.steps()).isLessThan(2 * small.steps());
  }

  @Example
  void keepARowWhenCutShort() {
    Graph grid = Grid.of(50, () -> 1);
    Query query = loop(25 * 51, 60);
    Limits limits = Limits.none();
    Answer answer = limits.withinSteps(20_000, () -> strolls(grid, query, THREE, 0, limits));
    assertThat(answer.stoppedBy()).isEqualTo(Limit.TIME);
    assertThat(answer.routes()).isNotEmpty();
    routes(answer).forEach(route -> RouteChecks.assertFeasible(grid, query, route));
    assertThat(limits.reserved()).isZero();
  }

  /** Works out again what each row retraces, and what it has in common with each other. */
  private static void assertSharesHold(Graph graph, List<Route> routes) {
    assertThat(routes).doesNotHaveDuplicates();
    for (Route route : routes) {
      List<Set<Integer>> streets = streetsOf(graph, route);
      double travel = 0;
      double again = 0;
      for (int i = 0; i < streets.size(); i++) {
        travel += graph.budget(route.edges()[i]);
        again += streets.indexOf(streets.get(i)) < i ? graph.budget(route.edges()[i]) : 0;
      }
      assertThat(Retracing.shareOf(graph, route) * travel).isCloseTo(again, within(1e-9 * travel));
      for (Route other : routes) {
        List<Set<Integer>> theirs = other.equals(route) ? List.of() : streetsOf(graph, other);
        double common = 0;
        for (int i = 0; i < streets.size(); i++) {
          common += theirs.contains(streets.get(i)) ? graph.budget(route.edges()[i]) : 0;
        }
        assertThat(common).isLessThanOrEqualTo(travel / 2);
      }
    }
  }

  private static List<Set<Integer>> streetsOf(Graph graph, Route route) {
    List<Set<Integer>> streets = new ArrayList<>();
    for (int edge : route.edges()) {
      streets.add(new HashSet<>(List.of(graph.tail(edge), graph.head(edge))));
    }
    return streets;
  }

  private static Query loop(int start, double budget) {
    return new Query(start, start, List.of(), budget, false);
  }

  private static List<Route> routes(Answer answer) {
    return answer.routes().stream().map(RankedRoute::route).toList();
  }

  private static Answer strolls(
      Graph graph, Query query, Selection rows, long seed, Limits limits) {
    return new Planner(graph, Matrices.lazy(graph, 0, MemoryAccount.UNLIMITED))
        .strolls(query, rows, seed, limits);
  }
}
