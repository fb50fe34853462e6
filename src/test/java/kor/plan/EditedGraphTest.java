package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import kor.distance.Matrices;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.testing.BruteForce;
import kor.testing.Edits;
import kor.testing.Grid;
import kor.testing.RandomCase;
import kor.testing.RandomItinerary;
import kor.tools.data.LeastBudget;
import kor.tools.measure.CountingAccount;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Queries on a line of versions, against brute force and against graphs built from nothing. */
class EditedGraphTest {
  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void everyAlgorithmAnswersAsOnAFreshGraph(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    CountingAccount memory = new CountingAccount(random.nextBoolean() ? 0 : Long.MAX_VALUE);
    Edits version = Edits.startingFrom(RandomCase.of(seed, 60, 0).graph());
    PreparedGraph prepared =
        new PreparedGraph(
            version.graph(), Matrices.lazy(version.graph(), 0, memory), memory, line -> {});
    for (int i = 0; i < 25; i++) {
      version = version.next(random);
      PreparedGraph last = prepared;
      prepared = last.next(version.graph(), 1 << 20);
      last.close();
      Planner planner = new Planner(prepared);
      Graph fresh = version.fresh();
      Query plain = trip(version, fresh, random);
      Query query = plain.withOptions(List.of(version.someNodes(random, 1)), random.nextBoolean());
      assertOptimal(
          version, query, planner.plan(query, Selection.BEST, Plans.EXACT, Limits.none()));
      assertThat(LeastBudget.of(planner, plain))
          .isEqualTo(LeastBudget.of(Plans.planner(fresh), plain));
      for (Algorithm algorithm : Algorithm.values()) {
        Selection selection = Selection.BEST.withK(algorithm.isGreedy() ? 1 : 2);
        Method method = Method.of(algorithm);
        Answer found = planner.plan(plain, selection, method, Limits.none());
        Answer expected = Plans.planner(fresh).plan(plain, selection, method, Limits.none());
        assertThat(walks(version.graph(), found)).isEqualTo(walks(fresh, expected));
      }
    }
    prepared.close();
    assertThat(memory.used).isZero();
  }

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void theIndexGivesTheOptimumOnAnyVersionThatItMovesTo(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph start =
        random.nextBoolean()
            ? RandomCase.of(seed, 100, 0).graph()
            : Grid.of(random.nextInt(4, 9), () -> random.nextInt(1, 6));
    List<Edits> versions = new ArrayList<>(List.of(Edits.startingFrom(start)));
    versions.add(versions.get(0).next(random));
    Hierarchy hierarchy = Hierarchy.build(versions.get(random.nextInt(2)).graph(), Limits.none());
    for (int i = 0; i < 50; i++) {
      int parent = random.nextInt(10) == 0 ? random.nextInt(versions.size()) : versions.size() - 1;
      Edits version = versions.get(parent).next(random);
      versions.add(version);
      hierarchy.moveTo(version.graph(), Integer.MAX_VALUE);
      hierarchy.repair(Long.MAX_VALUE, Limits.none());
      assertThat(hierarchy.isAt(version.graph())).isTrue();
      Query query =
          trip(version, version.fresh(), random)
              .withOptions(
                  random.nextBoolean() ? List.of() : List.of(version.someNodes(random, 2)),
                  random.nextInt(4) == 0);

      // Another query moves it on, and is cut short, while this one runs.
      Runnable another =
          () -> {
            if (random.nextBoolean()) {
              hierarchy.moveTo(version.next(random).graph(), Integer.MAX_VALUE);
              hierarchy.repair(random.nextInt(100), Limits.none());
            }
          };
      assertOptimal(
          version,
          query,
          Plans.indexed(
              version.graph(), Plans.readerOf(hierarchy, another), query, Selection.BEST));
    }
  }

  @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
  void anItineraryIsPlannedAsOnAFreshGraph(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RandomItinerary trip = RandomItinerary.of(seed, 30, 4);
    Edits version = Edits.startingFrom(trip.graph()).next(random).next(random);
    Graph fresh = version.fresh();

    assertThat(walks(version.graph(), Plans.exact(version.graph(), trip.query(), Selection.BEST)))
        .isEqualTo(walks(fresh, Plans.exact(fresh, trip.query(), Selection.BEST)));
  }

  @Test
  void aShortTripNeedsLittleMemoryOnALargeGraphWithAnyOption() {
    int side = 700;
    Graph large = Edits.reweigh(Grid.of(side, () -> 1), 100, new SplittableRandom(1));
    int home = side * side / 2 + side / 2;
    Query trip = new Query(home, home + 2, List.of(new int[] {home + side}), 12, false);
    List<int[]> avoided = List.of(new int[] {home + 1});
    Selection distinct = Selection.top(3, false, 0.3);
    for (Query query : List.of(trip, trip.withOptions(avoided, true))) {
      for (Selection selection : List.of(Selection.BEST, distinct)) {
        CountingAccount memory = new CountingAccount(Long.MAX_VALUE);
        Limits limits = new Limits(Long.MAX_VALUE, () -> {}, memory);

        assertThat(Plans.planner(large).plan(query, selection, Plans.EXACT, limits).routes())
            .isNotEmpty();
        assertThat(memory.peak).isLessThan(large.nodeCount());
      }
    }
  }

  private static Query trip(Edits version, Graph fresh, SplittableRandom random) {
    List<int[]> keywords =
        Stream.generate(() -> version.someNodes(random, 3)).limit(random.nextInt(3)).toList();
    int nodes = version.nodes();
    Query query = new Query(random.nextInt(nodes), random.nextInt(nodes), keywords, 0, false);
    double least = BruteForce.leastBudget(fresh, query);
    return query.withBudget(Double.isFinite(least) ? least * random.nextDouble(0.95, 1.6) : 10);
  }

  private static void assertOptimal(Edits version, Query query, Answer answer) {
    double optimum = BruteForce.optimum(version.fresh(), query);
    assertThat(answer.routes()).hasSize(Double.isFinite(optimum) ? 1 : 0);
    for (var row : answer.routes()) {
      assertFeasible(version.graph(), query, row.route());
      assertSameScore(row.route().objective(), optimum);
    }
  }

  private static List<List<Object>> walks(Graph graph, Answer answer) {
    return answer.routes().stream()
        .map(RankedRoute::route)
        .map(it -> List.<Object>of(Arrays.toString(it.nodes(graph)), it.objective(), it.budget()))
        .toList();
  }
}
