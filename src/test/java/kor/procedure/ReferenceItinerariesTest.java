package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kor.testing.ReferenceData;
import kor.tools.data.DataSet;
import kor.tools.data.KnownItinerary;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.neo4j.driver.Record;

/** Every itinerary with a known answer, through the procedures and over Bolt. */
class ReferenceItinerariesTest {
  /** Deleting so many takes longer than the queries, and slows every later test of the database. */
  private static final int NODES_FOR_OWN_DATABASE = 100_000;

  @TestFactory
  Stream<DynamicTest> findsTheListedAnswers() {
    return ReferenceData.forEach(KnownItinerary::sets, ReferenceItinerariesTest::checkSet);
  }

  private static void checkSet(String name) {
    DataSet set = DataSet.load(name);
    if (set.graph().nodeCount() < NODES_FOR_OWN_DATABASE) {
      checkSet(TestDatabase.empty(), set);
      return;
    }
    try (TestDatabase own = new TestDatabase(settings -> {})) {
      checkSet(own, set);
    }
  }

  private static void checkSet(TestDatabase db, DataSet set) {
    String name = set.name();
    StoredGraph stored = StoredGraph.write(db, set.graph(), set.postings());
    Map<Integer, Map<String, Object>> places = new HashMap<>();
    KnownItinerary.forEachPlace(
        name,
        row ->
            places.put(
                Integer.valueOf(row.get("id")),
                Map.of("stay", Double.valueOf(row.get("stay")), "hours", row.get("hours"))));
    stored.set(places);
    Map<String, String> openMinutes = new HashMap<>();
    if (!places.isEmpty()) {
      DataSet.forEachRow(
          name, "hours.csv.gz", row -> openMinutes.put(row.get("value"), row.get("open")));
    }
    String visits = places.isEmpty() ? "" : ", stayProperty: 'stay', openingHoursProperty: 'hours'";
    db.run(
        "CALL kor.preprocess('g', {keywordMatch: 'exact', budgetUnit: 'seconds'" + visits + "})");

    List<KnownItinerary> trips = new ArrayList<>(KnownItinerary.of(name));
    trips.addAll(KnownItinerary.withPreferences(name));
    assertThat(trips).isNotEmpty();
    for (KnownItinerary trip : trips) {
      try {
        check(db, stored, trip, openMinutes);
      } catch (AssertionError e) {
        throw new AssertionError(trip.id() + ": " + e.getMessage(), e);
      }
    }
  }

  private static void check(
      TestDatabase db, StoredGraph stored, KnownItinerary trip, Map<String, String> openMinutes) {
    Map<String, Object> config = new HashMap<>(trip.config());
    config.put("timeoutMillis", 300_000);
    Map<String, Object> parameters =
        Map.of(
            "source", stored.elementId(trip.source()),
            "target", stored.elementId(trip.target()),
            "items", trip.items().stream().map(item -> withElementIds(item, stored)).toList(),
            "budget", trip.budgetOrInfinity(),
            "config", config);
    String arguments = "('g', $source, $target, $items, $budget, $config)";

    List<Record> rows = db.run("CALL kor.optimalRoute" + arguments, parameters);

    assertThat(rows).hasSize(trip.hasRoute() ? 1 : 0);
    for (Record row : rows) {
      assertThat(row.get("optimal").asBoolean()).isTrue();
      if (trip.optimum() != null) {
        assertThat(row.get("score").asDouble()).isEqualTo(trip.optimum());
        assertThat(row.get("lowerBound").asDouble()).isEqualTo(trip.optimum());
      }
      if (trip.objective() != null) {
        assertThat(row.get("objectiveScore").asDouble()).isEqualTo(trip.objective());
      }
      assertThat(row.get("reward").asDouble()).isEqualTo(trip.reward() == null ? 0 : trip.reward());
      new TimetableCheck(trip, openMinutes).replay(row);
    }
    if (rows.isEmpty()) {
      Record why = db.run("CALL kor.explain" + arguments, parameters).get(0);
      assertThat(why.get("reason").asString())
          .isIn("CLOSED", "BUDGET_TOO_SMALL", "TIMES_CONFLICT", "TOO_FEW_PLACES");
      assertThat(why.get("minimumBudget", Double.POSITIVE_INFINITY)).isGreaterThan(trip.budget());
    }
  }

  private static Object withElementIds(Object at, StoredGraph stored) {
    if (at instanceof List<?> members) {
      return members.stream().map(member -> withElementIds(member, stored)).toList();
    }
    if (at instanceof Map<?, ?> choice) {
      Map<Object, Object> copy = new HashMap<>(choice);
      copy.put("at", withElementIds(choice.get("at"), stored));
      return copy;
    }
    return at instanceof Number node ? stored.elementId(node.intValue()) : at;
  }
}
