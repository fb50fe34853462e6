package kor.plan;

import static kor.testing.ItineraryChecks.assertRows;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kor.graph.Attachments;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.Places;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.DifferBy;
import kor.search.ItineraryItem;
import kor.search.PlaceTimes;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.search.StopConstraints;
import kor.search.StoredPlaceTimes;
import kor.testing.ItineraryBruteForce;
import kor.testing.ItineraryBruteForce.Score;
import kor.testing.ItineraryChecks;
import kor.testing.RandomCase;
import kor.testing.RandomItinerary;
import kor.tools.measure.CountingAccount;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(tries = 2000, shrinking = ShrinkingMode.OFF)
class ItinerariesAgainstBruteForceTest {
  @Property(seed = "1", tries = 4000)
  void bestOnSmallGraphs(@ForAll long seed) {
    assertBest(RandomItinerary.of(seed, 12, 5));
  }

  /** Large enough that the label limit is reached and the tables grow. */
  @Property(seed = "2", tries = 400)
  void bestOnLargerGraphs(@ForAll long seed) {
    assertBest(RandomItinerary.of(seed, 60, 1, 5, 5));
  }

  @Property(seed = "3", tries = 150)
  void manyStopsWithFewPlaces(@ForAll long seed) {
    assertBest(RandomItinerary.of(seed, 14, 8, 9, 2));
  }

  @Property(seed = "4")
  void topK(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int k, @ForAll boolean loops) {
    assertTop(RandomItinerary.of(seed, 6, 3), Selection.top(k, loops));
  }

  @Property(seed = "5", tries = 200)
  void topKOnLargerGraphs(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int k) {
    assertTop(RandomItinerary.of(seed, 16, 4), Selection.top(k, false));
  }

  @Property(seed = "11", tries = 1500)
  void listsOfEndsClosedEdgesAndAttachedPlaces(@ForAll long seed) {
    assertBest(RandomItinerary.of(seed, 20, 4).withRestrictions(seed));
  }

  @Property(seed = "12", tries = 60)
  void theSameWithManyStops(@ForAll long seed) {
    assertBest(RandomItinerary.of(seed, 10, 8, 8, 2).withRestrictions(seed));
  }

  @Property(seed = "13", tries = 2400)
  void routesThatDiffer(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 9) int k,
      @ForAll boolean loops,
      @ForAll DifferBy differBy,
      @ForAll boolean withRestrictions) {
    RandomItinerary trip = RandomItinerary.of(seed, 5, 1, 3, 3);
    assertTop(
        withRestrictions ? trip.withRestrictions(seed) : trip,
        Selection.top(k, loops).differingBy(differBy));
  }

  @Property(seed = "14", tries = 1200)
  void plainQueriesUnderRestrictionsThatDiffer(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int k, @ForAll DifferBy differBy) {
    RandomCase random = RandomCase.small(seed);
    Query query = random.withOptions();
    Query base =
        query
            .withKeywords(List.of())
            .withOptions(
                RandomCase.restrictions(new SplittableRandom(seed), random.graph(), query),
                query.endAnywhere());
    List<ItineraryItem> items = new ArrayList<>();
    query
        .keywords()
        .forEach(
            nodes ->
                items.add(
                    new ItineraryItem(
                        nodes,
                        1,
                        0,
                        new StopConstraints(items.size(), null, 0, Double.POSITIVE_INFINITY, 0))));
    PlaceTimes none =
        new StoredPlaceTimes(Places.NONE, Attachments.NONE, null, 1, null, Limits.none());

    assertTop(
        new RandomItinerary(random.graph(), base, items, none),
        Selection.top(k, false).differingBy(differBy));
  }

  @Example
  void ofTwoStreetsToAShutDoorTheEarliestFinishTakesTheCheaper() {
    Graph graph = new GraphBuilder().addEdge(0, 1, 100, 5).addEdge(0, 1, 1, 6).build(2);
    StopConstraints opensLater = new StopConstraints(0, null, 60, Double.POSITIVE_INFINITY, 0);
    Query query =
        new RandomItinerary(
                graph,
                new Query(0, 1, List.of(), 100, false).minimizingBudget(true),
                List.of(new ItineraryItem(new int[] {1}, 1, 0, opensLater)),
                new StoredPlaceTimes(Places.NONE, Attachments.NONE, null, 1, null, Limits.none()))
            .query();

    for (Selection selection :
        List.of(Selection.BEST, Selection.top(2, false), Selection.top(2, false, 0.5))) {
      RankedRoute first = Plans.exact(graph, query, selection).routes().get(0);
      assertThat(first.route().objective()).isEqualTo(1);
      assertThat(first.lowerBound()).isEqualTo(60);
      assertThat(first.optimal()).isTrue();
    }
  }

  @Property(seed = "15", tries = 1500)
  void routesThatFinishTogetherRankByTheirObjective(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int k, @ForAll DifferBy differBy) {
    RandomItinerary trip = RandomItinerary.of(seed, 6, 1, 3, 3).withRestrictions(seed);
    assertTop(
        trip.with(trip.base().minimizingBudget(true)),
        Selection.top(k, false).differingBy(differBy));
  }

  @Property(seed = "6", tries = 800)
  void theOverlayOfTheIndex(@ForAll long seed, @ForAll boolean withRestrictions) {
    RandomItinerary drawn = RandomItinerary.of(seed, 40, 4);
    RandomItinerary trip = withRestrictions ? drawn.withRestrictions(seed) : drawn;

    Answer answer = Plans.indexed(trip.graph(), trip.query(), Selection.BEST);
    assertThat(answer.routes().isEmpty() || Plans.isFromIndex(answer)).isTrue();

    assertRows(trip, answer, new ItineraryBruteForce(trip).best());
  }

  @Property(seed = "7", tries = 600)
  void alternativesAreFeasibleAndInOrder(@ForAll long seed) {
    RandomItinerary trip = RandomItinerary.of(seed, 25, 4);
    ItineraryBruteForce rules = new ItineraryBruteForce(trip);

    Answer answer = Plans.exact(trip.graph(), trip.query(), Selection.top(3, false, 0.5));

    assertRows(trip, answer.withRoutes(answer.routes().stream().limit(1).toList()), rules.best());
    List<Score> scores = answer.routes().stream().map(row -> rules.replay(row.route())).toList();
    for (int rank = 1; rank < scores.size(); rank++) {
      Score better = scores.get(rank - 1);
      assertThat(scores.get(rank).reward()).isLessThan(better.reward() + 1e-9);
      if (scores.get(rank).reward() > better.reward() - 1e-9) {
        assertThat(better.score()).isLessThanOrEqualTo(scores.get(rank).score() * (1 + 1e-10));
      }
    }
  }

  @Property(seed = "8", tries = 150)
  void whereverASearchStopsItsRowTellsTheTruth(@ForAll long seed, @ForAll boolean manyStops) {
    RandomItinerary trip =
        manyStops ? RandomItinerary.of(seed, 12, 8, 8, 2) : RandomItinerary.of(seed, 50, 5);
    ItineraryBruteForce rules = new ItineraryBruteForce(trip);
    List<Score> best = rules.best();
    Planner planner = Plans.planner(trip.graph());
    CountingAccount ample = new CountingAccount(Long.MAX_VALUE);
    planner.plan(
        trip.query(), Selection.BEST, Plans.EXACT, new Limits(Long.MAX_VALUE, () -> {}, ample));

    for (long lacking = 1; lacking < ample.peak; lacking += 1 + lacking / 2) {
      CountingAccount memory = new CountingAccount(ample.peak - lacking);
      Answer answer =
          planner.plan(
              trip.query(),
              Selection.BEST,
              Plans.EXACT,
              new Limits(Long.MAX_VALUE, () -> {}, memory));

      assertThat(memory.used).isZero();
      assertThat(answer.routes().size() == best.size() || answer.stoppedBy() != null).isTrue();
      ItineraryChecks.assertHonest(trip, answer, best);
    }
  }

  private static void assertBest(RandomItinerary trip) {
    assertRows(
        trip,
        Plans.exact(trip.graph(), trip.query(), Selection.BEST),
        new ItineraryBruteForce(trip).best());
  }

  private static void assertTop(RandomItinerary trip, Selection selection) {
    Answer answer = Plans.exact(trip.graph(), trip.query(selection), selection);
    List<Score> expected = ItineraryChecks.expected(trip, selection, answer);
    Assume.that(expected != null);
    assertRows(trip, answer, expected);
    assertThat(answer.routes())
        .extracting(row -> selection.differBy().keyOf(trip.graph(), row.route()))
        .doesNotHaveDuplicates();
  }
}
