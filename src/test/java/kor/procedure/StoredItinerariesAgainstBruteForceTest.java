package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Query;
import kor.search.Route;
import kor.search.Stop;
import kor.search.Terms;
import kor.search.Wish;
import kor.testing.ItineraryBruteForce;
import kor.testing.RandomItinerary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Seeded itineraries, stored and asked over Bolt, on the nights when the clocks change. */
class StoredItinerariesAgainstBruteForceTest {
  private static final int UNIT_MINUTES = 10;
  private static final int MOST_UNITS = 300;
  private static final List<ZonedDateTime> STARTS =
      List.of(
          ZonedDateTime.parse("2026-03-29T01:30+02:00[Europe/Helsinki]"),
          ZonedDateTime.parse("2026-10-25T02:10+03:00[Europe/Helsinki]"));

  @Property(tries = 250, seed = "1", shrinking = ShrinkingMode.OFF)
  void theBestRouteAndTheExplanation(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ZonedDateTime start = STARTS.get(random.nextInt(2));
    RandomItinerary drawn = RandomItinerary.of(seed, 12, 4);
    Map<Integer, Map<String, Object>> properties = new HashMap<>();
    RandomItinerary trip = withDailyHours(drawn, start, random, properties);
    TestDatabase db = TestDatabase.empty();
    db.run("CREATE (n {stay: 0, hours: ''}) DELETE n");
    StoredGraph stored = StoredGraph.write(db, trip.graph(), Map.of());
    stored.set(properties);
    Query base = trip.base();
    Map<String, Object> parameters = new HashMap<>();
    parameters.put(
        "graph",
        Map.of(
            "budgetUnit",
            Duration.ofMinutes(UNIT_MINUTES),
            "stayProperty",
            "stay",
            "openingHoursProperty",
            "hours"));
    parameters.put("source", stored.elementId(base.source()));
    parameters.put("target", base.endAnywhere() ? null : stored.elementId(base.target()));
    parameters.put("items", trip.wishes().stream().map(wish -> itemOf(wish, stored)).toList());
    parameters.put("budget", base.budget());
    parameters.put(
        "config",
        Map.of(
            "startAt",
            start,
            "ordered",
            base.order() != Order.ANY,
            "endAnywhere",
            base.endAnywhere(),
            "minimize",
            base.minimizesBudget() ? "budget" : "objective",
            "avoid",
            base.terrain().avoid().stream()
                .flatMapToInt(Arrays::stream)
                .mapToObj(stored::elementId)
                .toList()));
    String arguments = "($graph, $source, $target, $items, $budget, $config)";

    List<Record> rows = db.run("CALL kor.optimalRoute" + arguments, parameters);
    Record why = db.run("CALL kor.explain" + arguments, parameters).get(0);

    ItineraryBruteForce rules = new ItineraryBruteForce(trip);
    List<ItineraryBruteForce.Score> best = rules.best();
    assertThat(rows).hasSameSizeAs(best);
    assertThat(why.get("feasible").asBoolean()).isEqualTo(!best.isEmpty());
    for (Record row : rows) {
      ItineraryBruteForce.assertSameScore(rules.replay(routeOf(row, trip)), best.get(0));
      assertThat(row.get("reward").asDouble()).isCloseTo(best.get(0).reward(), within(1e-9));
      assertThat(
              Duration.between(start, row.get("finishAt").asZonedDateTime()).toMillis() / 60_000.0)
          .isCloseTo(UNIT_MINUTES * row.get("budgetScore").asDouble(), within(1e-3));
    }
  }

  /** Reads the clock on the wall minute by minute, to see when a daily span is open. */
  private static RandomItinerary withDailyHours(
      RandomItinerary drawn,
      ZonedDateTime start,
      SplittableRandom random,
      Map<Integer, Map<String, Object>> properties) {
    int[] wall =
        IntStream.rangeClosed(0, UNIT_MINUTES * MOST_UNITS + 1)
            .map(minute -> start.plusMinutes(minute - 1L).get(ChronoField.MINUTE_OF_DAY))
            .toArray();
    List<Double> stays = new ArrayList<>();
    List<double[]> hours = new ArrayList<>();
    for (int node = 0; node < drawn.graph().nodeCount(); node++) {
      int opens = 30 * random.nextInt(2, 11);
      int closes = opens + 30 * random.nextInt(1, 8);
      boolean keepsHours = random.nextBoolean();
      DoubleArrayList open = new DoubleArrayList();
      for (int i = 0; i <= wall.length; i++) {
        boolean isOpen = i < wall.length && wall[i] >= opens && wall[i] < closes;
        if (isOpen != (open.size() % 2 == 1)) {
          open.add(60.0 * Math.max(0, i - 1) / (60.0 * UNIT_MINUTES));
        }
      }
      String text =
          "%s-%s".formatted(LocalTime.MIN.plusMinutes(opens), LocalTime.MIN.plusMinutes(closes));
      stays.add(drawn.venues().stay(node));
      hours.add(keepsHours ? open.toDoubleArray() : null);
      properties.put(node, Map.of("stay", stays.get(node), "hours", keepsHours ? text : ""));
    }
    Query base = drawn.base().withBudget(Math.min(drawn.base().budget() * 1.5, MOST_UNITS));
    return new RandomItinerary(
        drawn.graph(),
        base,
        drawn.wishes(),
        new RandomItinerary.Table(
            stays, hours, ((RandomItinerary.Table) drawn.venues()).anchors()));
  }

  private static Map<String, Object> itemOf(Wish wish, StoredGraph stored) {
    Terms terms = wish.terms();
    Map<String, Object> item = new HashMap<>();
    item.put("at", Arrays.stream(wish.places()).mapToObj(stored::elementId).toList());
    item.put("name", "item " + terms.item());
    item.put(
        "after",
        Arrays.stream(Masks.members(wish.after())).mapToObj(other -> "item " + other).toList());
    item.put("count", wish.count());
    item.put("stay", terms.stay());
    item.put("earliest", terms.earliest());
    item.put("latest", terms.latest());
    item.put("reward", terms.reward() > 0 ? terms.reward() : null);
    return item;
  }

  private static Route routeOf(Record row, RandomItinerary trip) {
    Route walk = StoredGraph.walkOf(row);
    List<Stop> stops = new ArrayList<>();
    for (Value stop : row.get("stops").values()) {
      int keyword =
          trip.wishes().stream().limit(stop.get("item").asInt()).mapToInt(Wish::count).sum();
      double arrival = stop.get("budgetScore").asDouble();
      stops.add(
          new Stop(
              keyword,
              stop.get("node").get("id").asInt(),
              stop.get("position").asInt(),
              arrival,
              arrival + stop.get("wait").asDouble(),
              stop.get("stay").asDouble()));
    }
    return new Route(
        walk.source(), walk.edges(), stops, walk.objective(), row.get("budgetScore").asDouble());
  }
}
