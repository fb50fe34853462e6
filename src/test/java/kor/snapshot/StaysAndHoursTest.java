package kor.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kor.graph.Places;
import kor.hours.WallClock;
import kor.procedure.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.ClientException;

/** The graph config's budgetUnit, stayProperty and openingHoursProperty. */
class StaysAndHoursTest {
  private static final String PLACES = "stayProperty: 'stay', openingHoursProperty: 'hours'";
  private static final String PROJECT =
      """
      MATCH (a)-[r:WAY]->(b)
      RETURN kor.project('g', a, b, {relationship: r, objective: r.objective, budget: r.budget,
        sourceKeywords: a.keywords, targetKeywords: b.keywords}, {%s})
      """;

  private final TestDatabase db = TestDatabase.empty();

  @BeforeEach
  void load() {
    db.run(
        """
        CREATE (:P {keywords: 'inn'})-[:WAY {objective: duration('PT3M'), budget: duration('PT90S')}]->
          (:P {keywords: 'museum', stay: duration('PT1H'), hours: 'Mo-Fr 10:00-18:00'})
          -[:WAY {objective: 1, budget: duration('PT6M')}]->
          (:P {keywords: 'shop', stay: ' 15 ', hours: 'Mo-Fr 10:00-18:00'})
          -[:WAY {objective: 1, budget: duration('PT0S')}]->(:P {keywords: 'park', hours: 'ask'})
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CALL kor.preprocess('g', {%s})", PROJECT})
  void staysAndHoursAreRead(String making) {
    db.run(making.formatted(PLACES + ", budgetUnit: 'minutes'"));
    Places places = ask(Lease::places);

    assertThat(places.stay(node("museum"))).isEqualTo(60);
    assertThat(places.stay(node("shop"))).isEqualTo(15);
    assertThat(places.stay(node("inn"))).isZero();
    assertThat(places.hours(node("museum"))).isNotNull().isSameAs(places.hours(node("shop")));
    assertThat(places.hours(node("park"))).isNull();
    assertThat(places.hours(node("inn"))).isNull();
    assertThat(ask(Lease::graph).forward().budget).containsExactlyInAnyOrder(1.5, 6, 0);
    assertThat(ask(Lease::graph).forward().objective).containsExactlyInAnyOrder(3, 1, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "null|90",
        "'seconds'|90",
        "'Minutes'|1.5",
        "'hours'|0.025",
        "duration('PT0.75S')|120"
      })
  void weightsAndDefaultsAreConverted(String unit, double expected) {
    db.run("MATCH ()-[r:WAY]->() WHERE r.budget <> duration('PT90S') REMOVE r.budget");
    db.run(
        "CALL kor.preprocess('g', {defaultBudget: duration('PT90S'), budgetUnit: %s})"
            .formatted(unit));

    assertThat(ask(Lease::graph).forward().budget).containsOnly(expected);
    assertThat(ask(Lease::hasPlainBudgets)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'minute'",
        "60",
        "duration('PT0S')",
        "duration('-PT1S')",
        "duration('P1M')",
        "duration('P9999D')"
      })
  void aBadUnitIsRefused(String unit) {
    assertRefused("CALL kor.preprocess('g', {budgetUnit: " + unit + "})", "budgetUnit must be");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "'long'", "[5]", "duration('P1M')", "0.0 / 0.0"})
  void aBadStayIsRefusedAsAWeightIs(String stay) {
    String id =
        db.one("MATCH (n {keywords: 'shop'}) SET n.stay = " + stay + " RETURN elementId(n)")
            .get(0)
            .asString();

    for (String making :
        new String[] {
          "CALL kor.preprocess('g', {%s})", "CALL kor.preprocess.estimate({%s})", PROJECT
        }) {
      assertRefused(making.formatted(PLACES), "1 node has no usable stay", id + " has stay = ");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"CALL kor.preprocess('g', {%s})", PROJECT})
  void aBlankStayIsAMissingOne(String making) {
    db.run("MATCH (a {keywords: 'shop'}), (b {keywords: 'park'}) SET a.stay = '', b.stay = '  '");
    db.run(making.formatted(PLACES + ", budgetUnit: 'minutes'"));
    Places places = ask(Lease::places);

    assertThat(places.stay(node("museum"))).isEqualTo(60);
    assertThat(places.stay(node("shop"))).isZero();
    assertThat(places.stay(node("park"))).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"CALL kor.preprocess('g', {%s})", PROJECT})
  void anUnknownPropertyIsRefused(String making) {
    assertRefused(making.formatted("stayProperty: 'stayy'"), "stayProperty", "Did you mean 'stay'");
    assertRefused(making.formatted("openingHoursProperty: 'huors'"), "Did you mean 'hours'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CALL kor.preprocess('g', {%s})", PROJECT})
  void aStoredOrPrintedListOfHoursIsRead(String making) {
    db.run("MATCH (n {keywords: 'park'}) SET n.hours = ['Mo 01:00-02:00', 'Monday: 3 AM – 4 AM']");
    db.run(
        "MATCH (n {keywords: 'inn'}) SET n.hours = $printed",
        Map.of("printed", "['Mo 01:00-02:00', 'Monday: 3\\u202fAM – 4\\u202fAM']"));
    db.run(making.formatted(PLACES));
    WallClock monday = new WallClock(ZonedDateTime.parse("2026-03-02T00:00Z"), Set.of());

    for (String place : new String[] {"park", "inn"}) {
      assertThat(monday.openSeconds(ask(Lease::places).hours(node(place)), 80_000))
          .containsExactly(3600, 7200, 10_800, 14_400);
    }
  }

  @Test
  void theCountOfNightsThatAreCutOffFollowsWrites() {
    db.run("CALL kor.preprocess('g', {%s, budgetUnit: 'minutes'})".formatted(PLACES));

    db.run("MATCH (n) WHERE n.stay IS NOT NULL SET n.hours = 'Sa 20:00-03:00; Su off'");
    assertThat(ask(Lease::warnings))
        .singleElement()
        .asString()
        .contains(
            "1 node has opening hours in 'hours' that",
            "2 nodes have opening hours in 'hours' in which");
    assertThat(ask(Lease::warningsIgnoringHours)).isEmpty();

    db.run("MATCH (n) SET n.hours = ['Sa 20:00-03:00', 'Su off']");
    assertThat(ask(Lease::warnings)).isEmpty();
  }

  @Test
  void theListedConfigHasTheKeys() {
    db.run("CALL kor.preprocess('g', {%s, budgetUnit: duration('PT0.75S')})".formatted(PLACES));
    Value config = db.one("CALL kor.list()").get("config");

    assertThat(config.get("budgetUnit").asIsoDuration().nanoseconds()).isEqualTo(750_000_000);
    assertThat(config.asMap())
        .containsEntry("stayProperty", "stay")
        .containsEntry("openingHoursProperty", "hours");
  }

  @Test
  void configMapsMeetOnlyIfTheirUnitsAreEqual() {
    for (Object unit : new Object[] {"minutes", Duration.ofMinutes(1), Duration.ofMillis(750)}) {
      assertThat(Leases.ask(db, Map.of("budgetUnit", unit), Lease::isFromConfigMap)).isTrue();
    }

    assertThat(db.run("CALL kor.list()")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MATCH (n {keywords: 'inn'}) SET n.stay = 5",
        "MATCH (n {keywords: 'shop'}) REMOVE n.hours",
        "CREATE ({hours: '24/7'})"
      })
  void aWriteToThemMattersOnlyWhereTheyAreRead(String write) {
    db.run("CALL kor.preprocess('g', {%s})".formatted(PLACES));
    db.run("CALL kor.preprocess('plain')");
    db.run(write);

    assertThat(db.one("CALL kor.list('g')").get("stale").asBoolean()).isTrue();
    assertThat(db.one("CALL kor.list('plain')").get("stale").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"stay = 20", "hours = '24/7'"})
  void anEditOfThemChangesTheFingerprint(String edit) {
    db.run("CALL kor.preprocess('g', {%s})".formatted(PLACES));
    Function<Lease, Integer> fingerprint =
        lease -> lease.snapshot.contents.nodes().fingerprint(lease.keywords().nodesWith("shop")[0]);
    int before = ask(fingerprint);
    db.run("MATCH (n {keywords: 'shop'}) SET n." + edit);

    assertThat(ask(fingerprint)).isNotEqualTo(before);
  }

  @Test
  void withoutTheKeysTheyTakeNoRoom() {
    db.run("CALL kor.preprocess('g')");

    assertThat(ask(Lease::places)).isSameAs(Places.NONE);
    assertThat(db.one("CALL kor.preprocess.estimate()").get("parts").get("places").asLong())
        .isZero();
  }

  @Test
  void aLeaseKnowsHowTheGraphIsTravelled() {
    db.run("MATCH (n {keywords: 'inn'}) CREATE (n)-[:LOOP {objective: 1, budget: 2}]->(n)");

    db.run(
        "CALL kor.preprocess('g', {relationshipTypes: ['WAY', 'LOOP'], orientation: 'UNDIRECTED'})");
    assertThat(ask(Lease::describeRelationships)).isEqualTo("LOOP or WAY");
    assertThat(ask(Lease::isUndirected)).isTrue();
    assertThat(ask(Lease::isFromConfigMap)).isFalse();

    db.run("CALL kor.preprocess('g', {budgetProperty: null, defaultBudget: 1})");
    assertThat(ask(Lease::isUndirected)).isFalse();
    assertThat(ask(Lease::hasPlainBudgets)).isTrue();

    db.run(
        "CALL kor.preprocess('g', {budgetProperty: null, defaultBudget: 1, budgetUnit: 'hours'})");
    assertThat(ask(Lease::hasPlainBudgets)).isFalse();
  }

  private <T> T ask(Function<Lease, T> question) {
    return Leases.ask(db, "g", question);
  }

  private int node(String keyword) {
    return ask(Lease::keywords).nodesWith(keyword)[0];
  }

  private void assertRefused(String cypher, String... words) {
    assertThatThrownBy(() -> db.run(cypher))
        .isInstanceOf(ClientException.class)
        .hasMessageContainingAll(words);
  }
}
