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
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.graph.Graph;
import kor.graph.Penalties;
import kor.search.ItineraryItem;
import kor.search.Masks;
import kor.search.Order;
import kor.search.Query;
import kor.search.Route;
import kor.search.Stop;
import kor.search.StopChoices;
import kor.search.StopConstraints;
import kor.testing.ItineraryBruteForce;
import kor.testing.RandomItinerary;
import kor.testing.RandomPreferences;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;
import org.neo4j.values.storable.CoordinateReferenceSystem;

/**
 * Seeded itineraries, half of them with points, attached places and closed relationships and half
 * with preferences, stored and asked over Bolt, on the nights when the clocks change.
 */
class StoredItinerariesAgainstBruteForceTest {
  private static final int UNIT_MINUTES = 10;
  private static final int MOST_UNITS = 300;

  /** Between nodes, so that a point or a place has just one within reach. */
  private static final double SPACING = 1000;

  private static final List<ZonedDateTime> STARTS =
      List.of(
          ZonedDateTime.parse("2026-03-29T01:30+02:00[Europe/Helsinki]"),
          ZonedDateTime.parse("2026-10-25T02:10+03:00[Europe/Helsinki]"));

  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void theBestRouteAndTheExplanation(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ZonedDateTime start = STARTS.get(random.nextInt(2));
    RandomItinerary plain = RandomItinerary.of(seed, 12, 4);
    RandomItinerary drawn = random.nextBoolean() ? plain : plain.withRestrictions(seed);
    Map<Integer, Map<String, Object>> properties = new HashMap<>();
    RandomItinerary daily = withDailyHours(drawn, start, random, properties);
    double[] assumed = daily.placeTimes().hours(0, 0);
    Object unknownHours = assumed == null ? "closed" : properties.get(0).get("hours");
    RandomItinerary trip =
        random.nextBoolean()
            ? daily
            : new RandomPreferences(daily, seed)
                .assuming(assumed == null ? new double[0] : assumed)
                .applied();
    TestDatabase db = TestDatabase.empty();
    db.run(
        "CREATE (n:Place {stay: 0, hours: '', at: 0})-[:ROAD {shut: true, kind: ''}]->(n) DETACH DELETE n");
    StoredGraph stored = StoredGraph.write(db, trip.graph(), properties.size(), Map.of());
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
            "hours",
            "pointProperty",
            "at",
            "attach",
            Map.of("nodeLabels", "Place"),
            "relationshipKeywordProperties",
            List.of("shut", "kind")));
    parameters.put("source", end(base.sources(), trip, stored, random));
    parameters.put("target", base.endAnywhere() ? null : end(base.targets(), trip, stored, random));
    parameters.put(
        "items",
        trip.items().stream()
            .map(itineraryItem -> itemOf(itineraryItem, stored, unknownHours))
            .toList());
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
            "budgetPrice",
            base.scoring().budgetPrice(),
            "penalties",
            penalties(base.scoring().penalties(), db),
            "avoidRelationships",
            closed(trip, db, random),
            "avoid",
            base.restrictions().avoid().stream()
                .flatMapToInt(Arrays::stream)
                .mapToObj(stored::elementId)
                .toList()));
    String arguments = "($graph, $source, $target, $items, $budget, $config)";

    List<Record> rows = db.run("CALL kor.optimalRoute" + arguments, parameters);
    Record why = db.run("CALL kor.explain" + arguments, parameters).get(0);

    ItineraryBruteForce rules = new ItineraryBruteForce(withoutLostPlaces(trip));
    List<ItineraryBruteForce.Score> best = rules.best();
    assertThat(rows).hasSameSizeAs(best);
    assertThat(why.get("feasible").asBoolean()).isEqualTo(!best.isEmpty());
    for (Record row : rows) {
      ItineraryBruteForce.assertSameScore(rules.replay(routeOf(row, trip)), best.get(0));
      assertThat(row.get("rewardBound")).isEqualTo(row.get("reward"));
      assertThat(row.get("lowerBound")).isEqualTo(row.get("score"));
      assertThat(row.get("objectiveScore").asDouble())
          .isEqualTo(Route.along(trip.graph(), 0, StoredGraph.walkOf(row).edges()).objective());
      assertThat(row.get("reward").asDouble()).isCloseTo(best.get(0).reward(), within(1e-9));
      assertThat(
              Duration.between(start, row.get("finishAt").asZonedDateTime()).toMillis() / 60_000.0)
          .isCloseTo(UNIT_MINUTES * row.get("budgetScore").asDouble(), within(1e-3));
    }
  }

  private static Object end(
      int[] nodes, RandomItinerary trip, StoredGraph stored, SplittableRandom random) {
    List<Object> members = new ArrayList<>();
    for (int node : nodes) {
      int[] places = trip.placeTimes().attachments().placesAt(node);
      if (!isPassable(trip.graph(), node)) {
        members.add(stored.elementId(node));
      } else if (random.nextBoolean()) {
        members.add(stored.elementId(places[random.nextInt(places.length)]));
      } else {
        members.add(
            Values.point(
                CoordinateReferenceSystem.CARTESIAN.getCode(), SPACING * node + 300, -300));
      }
    }
    return members.size() == 1 ? members.get(0) : members;
  }

  /** By element id, or by a keyword that they are given here. */
  private static List<String> closed(
      RandomItinerary trip, TestDatabase db, SplittableRandom random) {
    List<Integer> edges =
        IntStream.range(0, trip.graph().edgeCount())
            .filter(trip.base().restrictions()::closes)
            .boxed()
            .toList();
    String naming =
        random.nextBoolean() ? "RETURN elementId(r)" : "SET r.shut = true RETURN 'shut'";
    return db
        .run("MATCH ()-[r]->() WHERE r.edge IN $edges " + naming, Map.of("edges", edges))
        .stream()
        .map(row -> row.get(0).asString())
        .toList();
  }

  /** Each factor gets a keyword of its own. */
  private static Map<String, Double> penalties(Penalties penalties, TestDatabase db) {
    Map<String, Double> factors = new HashMap<>();
    Map<String, String> kinds = new HashMap<>();
    for (int edge : penalties == null ? new int[0] : penalties.edges().get(0)) {
      double factor = penalties.factors().applyAsDouble(edge);
      factors.put("times " + factor, factor);
      kinds.put(String.valueOf(edge), "times " + factor);
    }
    db.run("MATCH ()-[r]->() SET r.kind = $kinds[toString(r.edge)]", Map.of("kinds", kinds));
    return factors;
  }

  /** Nothing is attached to a node that routes cannot both enter and leave. */
  private static RandomItinerary withoutLostPlaces(RandomItinerary trip) {
    IntPredicate isKept =
        place ->
            place < trip.graph().nodeCount()
                || isPassable(trip.graph(), trip.placeTimes().attachments().nodeOf(place));
    List<ItineraryItem> itineraryItems =
        trip.items().stream()
            .map(
                itineraryItem ->
                    new ItineraryItem(
                        itineraryItem.choices().keeping((place, choice) -> isKept.test(place)),
                        itineraryItem.count(),
                        itineraryItem.after()))
            .toList();
    return new RandomItinerary(trip.graph(), trip.base(), itineraryItems, trip.placeTimes());
  }

  private static boolean isPassable(Graph graph, int node) {
    return Stream.of(graph.forward(), graph.backward())
        .allMatch(
            arcs ->
                Arrays.stream(arcs.neighbour, arcs.first[node], arcs.first[node + 1])
                    .anyMatch(other -> other != node));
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
    for (int node = 0;
        node < ((RandomItinerary.Table) drawn.placeTimes()).anchors().size();
        node++) {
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
      stays.add(drawn.placeTimes().stay(node));
      hours.add(keepsHours ? open.toDoubleArray() : null);
      properties.put(
          node,
          Map.of(
              "stay",
              stays.get(node),
              "hours",
              keepsHours ? text : "",
              "at",
              org.neo4j.values.storable.Values.pointValue(
                  CoordinateReferenceSystem.CARTESIAN,
                  SPACING * drawn.placeTimes().attachments().nodeOf(node),
                  node)));
    }
    Query base = drawn.base().withBudget(Math.min(drawn.base().budget() * 1.5, MOST_UNITS));
    return new RandomItinerary(
        drawn.graph(),
        base,
        drawn.items(),
        new RandomItinerary.Table(
            stays, hours, ((RandomItinerary.Table) drawn.placeTimes()).anchors()));
  }

  private static Map<String, Object> itemOf(
      ItineraryItem itineraryItem, StoredGraph stored, Object unknownHours) {
    StopChoices choices = itineraryItem.choices();
    boolean hasMaps = choices.constraints().size() > 1;
    Map<String, Object> item =
        hasMaps ? new HashMap<>() : keysOf(choices.constraints().get(0), unknownHours);
    List<Object> at = new ArrayList<>();
    for (int place : choices.places()) {
      choices.forEachAt(
          place,
          choice -> {
            Map<String, Object> map = keysOf(choices.constraints().get(choice), unknownHours);
            map.put("at", stored.elementId(place));
            at.add(hasMaps ? map : stored.elementId(place));
          });
    }
    item.put("at", at);
    item.put("name", "item " + choices.item());
    item.put(
        "after",
        Arrays.stream(Masks.members(itineraryItem.after()))
            .mapToObj(other -> "item " + other)
            .toList());
    item.put("count", itineraryItem.count());
    return item;
  }

  private static Map<String, Object> keysOf(StopConstraints constraints, Object unknownHours) {
    Map<String, Object> item = new HashMap<>();
    item.put("cost", constraints.cost());
    item.put("unknownHours", constraints.ownTimes() == null ? null : unknownHours);
    item.put("stay", constraints.stay());
    item.put("earliest", constraints.earliest());
    item.put("latest", constraints.latest());
    item.put("reward", constraints.reward() > 0 ? constraints.reward() : null);
    return item;
  }

  private static Route routeOf(Record row, RandomItinerary trip) {
    Route walk = StoredGraph.walkOf(row);
    List<Stop> stops = new ArrayList<>();
    for (Value stop : row.get("stops").values()) {
      int keyword =
          trip.items().stream()
              .limit(stop.get("item").asInt())
              .mapToInt(ItineraryItem::count)
              .sum();
      double arrival = stop.get("budgetScore").asDouble();
      stops.add(
          new Stop(
              keyword,
              stop.get("place").get("id").asInt(),
              0,
              stop.get("position").asInt(),
              arrival,
              arrival + stop.get("wait").asDouble(),
              stop.get("stay").asDouble(),
              stop.get("cost").asDouble(),
              stop.get("reward").asDouble()));
    }
    Route route =
        new Route(
            walk.source(),
            walk.edges(),
            stops,
            row.get("score").asDouble(),
            row.get("budgetScore").asDouble());
    Penalties penalties = trip.base().scoring().penalties();
    // The score that breaks ties is in no column.
    return trip.base().minimizesBudget()
        ? trip.base()
            .scoring()
            .rescored(penalties == null ? trip.graph() : trip.graph().with(penalties), route)
        : route;
  }
}
