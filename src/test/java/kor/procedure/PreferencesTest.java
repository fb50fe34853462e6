package kor.procedure;

import static kor.procedure.Shops.explain;
import static kor.procedure.Shops.places;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/**
 * Choices, costs, rewards, assumed hours and {@code budgetPrice} among the {@link Shops}. A round
 * trip from A takes 2 minutes to B, and 4 to M or Z. 2 March 2026 is a Monday.
 */
class PreferencesTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Shops.database();
  }

  private static String call(String procedure, String arguments) {
    return Shops.MATCH
        + "CALL kor.%s(%s) YIELD path, objectiveScore, budgetScore, stops, missingKeywords, optimal,"
            .formatted(procedure, arguments)
        + " lowerBound, warnings, reward, score, rewardBound, startSlack RETURN *";
  }

  private static String roundTrip(String graph, String arguments) {
    return call("optimalRoute", "'" + graph + "', a, a, " + arguments);
  }

  private static List<String> warnings(Record row) {
    return row.get("warnings").asList(warning -> warning.asString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          bare | [{at: 'shop', cost: 3}], 99                                       | B  | 5   | 2 | 2
          bare | [[{at: b, cost: 3}, m]], 99                                       | M  | 4   | 4 | 4
          bare | [[{at: b, cost: 3}, m]], 3                                        | B  | 5   | 2 | 2
          bare | [[{AT: elementId(b), Cost: 1.5}, {at: elementId(m)}]], 99         | B  | 3.5 | 2 | 2
          bare | [{at: [b, {at: m, cost: 0}], cost: 3}], 99                        | M  | 4   | 4 | 4
          bare | [{at: [{at: b}, {at: m, cost: 2}], cost: 3, stay: 7}], 99         | B  | 5   | 2 | 9
          bare | [{at: [{at: b, stay: 50}, m], stay: 7}], 20                       | M  | 4   | 4 | 11
          bare | [[{at: 'shop', cost: 9}, {at: b, cost: 1}]], 99                   | B  | 3   | 2 | 2
          bare | [{at: [{at: 'shop', cost: 9}, {at: b, cost: 1}], count: 2}], 99   | .. | 14  | 4 | 4
          bare | [[{at: b, stay: 5}], [{at: b, stay: 5}]], 99                      | BB | 2   | 2 | 12
          bare | [{at: [{at: m, earliest: 10}], latest: 12}], 99                   | M  | 4   | 4 | 12
          bare | [[{at: m, latest: 1}, {at: m, earliest: 20, latest: 30}]], 99     | M  | 4   | 4 | 22
          bare | [[{at: m, latest: 2, cost: 1}, {at: m, earliest: 20}]], 21        | M  | 5   | 4 | 4
          bare | [[{at: 'club', cost: 1}, {at: 'club', cost: 2}], {at: m, after: 'club'}], 99 | ZM | 7 | 6 | 6
          day  | [[{at: b, cost: 1}, {at: m, cost: 1}]], 99                        | B  | 3   | 2 | 62
          day  | ['shop'], 99, {budgetPrice: 0.5}                                  | M  | 21  | 4 | 34
          day  | [[{at: b, cost: 1}, {at: m, cost: 50}]], 99, {minimize: 'budget'} | M  | 34  | 4 | 34
          bare | [[{at: z, cost: 2}, {at: m, cost: 1}]], 99, {minimize: 'budget'}  | M  | 4   | 4 | 4
          bare | [[{at: z, cost: 1}, {at: m, cost: 2}]], 99, {minimize: 'budget'}  | Z  | 4   | 4 | 4
          day  | [m], 99, {startAt: '2026-03-02T10:30', unknownHours: '11:00-12:00'} | M | 4  | 4 | 62
          day  | [{at: m, unknownHours: 'open'}], 99, {startAt: '2026-03-02T10:30', unknownHours: '11:00-12:00'} | M | 4 | 4 | 34
          day  | [{at: [{at: m}], unknownHours: ['Mo 11:00-12:00']}], 99, {startAt: '2026-03-02T10:30'} | M | 4 | 4 | 62
          day  | [{at: [{at: m, unknownHours: '10:40-12:00'}], unknownHours: 'closed'}], 99, {startAt: '2026-03-02T10:30'} | M | 4 | 4 | 42
          day  | [{at: b, unknownHours: '15:00-16:00'}], 99, {startAt: '2026-03-02T10:30'} | B | 2 | 2 | 62
          day  | [{at: m, unknownHours: 'PH 10:00-12:00'}], 99, {startAt: '2026-03-02T10:30', holidays: ['2026-03-02']} | M | 4 | 4 | 34
          """)
  void findsTheLeastScore(
      String graph,
      String arguments,
      String places,
      double score,
      double objective,
      double budget) {
    Record row = db.one(roundTrip(graph, arguments));

    assertThat(places(row)).matches(places);
    assertThat(row.asMap())
        .containsEntry("score", score)
        .containsEntry("lowerBound", score)
        .containsEntry("objectiveScore", objective)
        .containsEntry("budgetScore", budget)
        .containsEntry("rewardBound", 0.0)
        .containsEntry("optimal", true);
    assertThat(warnings(row)).isEmpty();
  }

  /** Any two places take 4 minutes if B is one of them, and M with Z takes 6. */
  @ParameterizedTest
  @CsvSource({"1, '', 0, 1", "2, B, 1, 1", "4, BZ, 6, 0", "99, MZ, 8, 0"})
  void takesUpToCountOfTheRewards(int budget, String places, double reward, int missing) {
    String item = "{at: [b, {at: m, reward: 3}, {at: z, reward: 5}], reward: 1, count: 2}";
    Record row = db.one(roundTrip("bare", "[" + item + "], " + budget));

    assertThat(places(row).toCharArray()).containsExactlyInAnyOrder(places.toCharArray());
    assertThat(row.asMap()).containsEntry("reward", reward).containsEntry("rewardBound", reward);
    assertThat(row.get("missingKeywords").asList(asked -> asked.get("at").size()))
        .hasSize(missing)
        .allMatch(choices -> choices == 3);
  }

  @Test
  void aStopShowsTheChoiceThatItWasMadeUnder() {
    String item = "[{at: 'shop', cost: 1, reward: 2}, {at: 'market', cost: 4, reward: 3}]";
    Record row = db.one(roundTrip("bare", "[" + item + "], 99") + ", stops[0] AS stop");

    assertThat(row.get("stop").asMap())
        .containsAllEntriesOf(
            Map.of("keyword", "market", "cost", 4.0, "reward", 3.0, "objectiveScore", 2.0))
        .containsEntry("name", null);
    assertThat(row.get("score").asDouble()).isEqualTo(8);
  }

  @Test
  void aPlainListThatRepeatsItsWordHasNoName() {
    Record row = db.one(roundTrip("bare", "[['club', 'club']], 99"));

    assertThat(row.get("stops").get(0).asMap()).containsEntry("name", null);
  }

  @Test
  void assumedHoursAreNotKnownOnes() {
    Record row =
        db.one(
            roundTrip(
                "day", "[m], 99, {startAt: '2026-03-02T10:30', unknownHours: '11:00-12:00'}"));

    assertThat(row.get("stops").get(0).asMap())
        .containsAllEntriesOf(Map.of("hoursKnown", false, "wait", 28.0));
    assertThat(row.get("startSlack").asDouble()).isEqualTo(28);
  }

  @Test
  void geoJsonKeepsThePlacesCostBesideTheStops() {
    db.run("MATCH (n:Place) SET n.lat = 50, n.lon = 8, n.cost = 'cheap'");
    String geoJson =
        db.one(
                roundTrip("bare", "[{at: b, cost: 2, reward: 3}], 9")
                    + ", kor.geoJson(path, stops, {properties: 'cost'}) AS map")
            .get("map")
            .asString();
    JsonObject stop =
        JsonParser.parseString(geoJson)
            .getAsJsonObject()
            .getAsJsonArray("features")
            .get(1)
            .getAsJsonObject()
            .getAsJsonObject("properties");

    assertThat(stop.get("cost").getAsString()).isEqualTo("cheap");
    assertThat(stop.get("stopCost").getAsDouble()).isEqualTo(2);
    assertThat(stop.get("reward").getAsDouble()).isEqualTo(3);
  }

  @Test
  void ranksAndTheCurveAreOnTheScore() {
    String arguments = "'bare', a, a, [[{at: b, cost: 5}, {at: m, cost: 2}, {at: z, cost: 4}]], 99";

    assertThat(db.run(call("topKRoutes", arguments + ", 3, {differBy: 'stops'}")))
        .extracting(row -> places(row) + row.get("score").asInt())
        .containsExactly("M6", "B7", "Z8");
    assertThat(db.run(call("tradeOffs", arguments)))
        .extracting(row -> places(row) + row.get("score").asInt())
        .containsExactly("B7", "M6");
  }

  /** B opens at 10:00, and is a minute away. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          optimalRoute | b | '2026-03-02T08:58'                     | 61 | waits 61 minutes for opening hours. Waiting adds nothing to the score unless you set budgetPrice.
          optimalRoute | b | '2026-03-02T08:58', minimize: 'budget' | 61 | already counts waiting, so budgetPrice would not shorten the trip.
          tradeOffs    | b | '2026-03-02T08:58'                     | 61 | call kor.optimalRoute with budgetPrice.
          optimalRoute | b | '2026-03-02T08:59'                     | 60 |
          optimalRoute | b | '2026-03-02T08:58', budgetPrice: 1     | 61 |
          optimalRoute | {at: b, earliest: '11:00'} | '2026-03-02T08:58' | 121 |
          """)
  void warnsOfALongWaitForOpeningHours(
      String procedure, String item, String config, double slack, String warning) {
    Record row =
        db.one(call(procedure, "'day', a, a, [%s], 999, {startAt: %s}".formatted(item, config)));

    assertThat(row.get("startSlack").asDouble()).isEqualTo(slack);
    assertThat(warnings(row)).hasSize(warning == null ? 0 : 1).allMatch(w -> w.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          bare ; [[i IN range(1, 500) | {at: b, cost: null}]], 99                   ; 1 ; cost is null in 500 of the choices of keywords[0]
          bare ; [[i IN range(1, 500) | {at: b, reward: null}]], 99                 ; 1 ; so the item is required
          bare ; [[i IN range(1, 500) | {at: b, latest: 1000 + i}]], 99             ; 1 ; latest of keywords[0][0] is 1001
          bare ; [[i IN range(1, 500) | {at: b, stay: duration({seconds: i})}]], 99 ; 1 ; stay is a duration
          bare ; [[i IN range(1, 500) | {at: b, unknownHours: 'closed'}]], 99       ; 1 ; unknownHours has no effect without startAt
          bare ; [[i IN range(1, 500) | {at: 'word' + i}] + b], 99                  ; 6 ; 'word1', which no node has
          day  ; [[{at: m, unknownHours: 'closed'}, a]], 99, {startAt: '2026-03-02T12:00'} ; 1 ; none of the places asked for has readable opening hours
          day  ; [{at: m, unknownHours: '08:00-20:00'}], 99, {startAt: '2026-03-02T12:00Z'} ; 1 ; opening hours are read in UTC
          """)
  void aSlipInManyChoicesIsNamedOnce(String graph, String arguments, int count, String first) {
    assertThat(warnings(db.one(roundTrip(graph, arguments))))
        .hasSize(count)
        .first()
        .asString()
        .contains(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [[{at: b, cost: 9}, m]], 99, {budgetPrice: 2, penalties: {WAY: 3}} |  | 34 | it needs a budget of 34.
          [[{at: b, stay: 5, cost: 99}, m]], 6              | BUDGET_TOO_SMALL | 7 | the least that would do is 7.
          [[{at: 'shpo', cost: 1}]], 99                     | UNKNOWN_KEYWORD  |   | Did you mean 'shop'?
          [{at: [{at: b}, {at: b, cost: 1}], count: 2}], 99 | TOO_FEW_PLACES   |   | keywords[0] asks for 2 different places, and the graph has only 1.
          [[{at: m, cost: 1}, z]], 99, {avoid: [m, z]}      | UNREACHABLE      |   | passes a choice of keywords[0], whatever
          [[{at: m, latest: 1}, {at: z, latest: 1}]], 99    | TIMES_CONFLICT   |   | keywords[0] cannot be reached by its latest time
          [{at: 'market', unknownHours: '14:00-16:00'}], 99, {startAt: '2026-03-02T10:00'} | CLOSED | 272 | It next opens on Monday, 2026-03-02T14:00. Where its own hours are unknown, those in unknownHours are assumed.
          [[{at: m, unknownHours: 'closed'}]], 99, {startAt: '2026-03-02T10:00'} | CLOSED | | With unknownHours: 'closed'
          """)
  void explains(String arguments, String reason, Double minimumBudget, String message) {
    Record row = db.one(explain("'day', a, a, " + arguments));

    assertThat(row.get("reason").asObject()).isEqualTo(reason);
    assertThat(row.get("minimumBudget").asObject()).isEqualTo(minimumBudget);
    assertThat(row.get("message").asString()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          [a, {at: b, cost: -1}], 9                      ; cost of keywords[1] must be a number from 0
          [a, {at: b, after: 1}], 9                      ; after of keywords[1] must be a name
          [a, {at: {at: b, cost: 1}}], 9                 ; at of keywords[1] must be a string, a node, a point, or a list
          [a, [b, 7]], 9                                 ; keywords[1][1] must be a string, a node, a point, or a map
          [a, {at: [{at: b}, null]}], 9                  ; keywords[1].at[1] must be
          [a, [b, {cost: 1}]], 9                         ; at of keywords[1][1] must be one string, node or point, but is null
          [a, [b, {at: [m]}]], 9                         ; at of keywords[1][1] must be one string
          [a, {at: [b, {at: m, cost: 0.0 / 0}]}], 9      ; cost of keywords[1].at[1] must be
          [a, [b, {at: m, cost: '1'}]], 9                ; cost of keywords[1][1] must be
          [a, [b, {at: m, reward: 0}]], 9                ; reward of keywords[1][1] must be a number above 0
          [a, [b, {at: m, stay: -1}]], 9                 ; stay of keywords[1][1] must be
          [a, [b, {at: m, latest: 'noon'}]], 9           ; latest of keywords[1][1] must be
          [a, [b, {at: m, unknownHours: 'shut'}]], 9     ; unknownHours of keywords[1][1] must be
          [a, [b, {at: m, count: 2}]], 9                 ; Unknown key 'count' in the choice keywords[1][1]
          [a, [b, {lat: 50, lon: 8, cost: 1}]], 9        ; keywords[1][1] has 'cost' beside its coordinates
          [a, [b, {at: {lat: 99, lon: 8}}]], 9           ; at of keywords[1][1] (latitude 99, longitude 8) is no usable point
          [a, [b, {at: {lat: 50, lon: 8}}]], 9           ; A point of keywords[1][1] (latitude 50, longitude 8)
          [{at: [{at: m, earliest: 5}], latest: 4}], 9   ; latest of keywords[0].at[0] is before its earliest. Swap them, or give both
          [[{at: m, reward: 1}, b]], 9                   ; keywords[0][1] has no reward, but keywords[0][0] has one
          [[{at: m, reward: 1}, {at: b, reward: 1e13}]], 9 ; keywords[0][1] is over a billion times the smallest, that of keywords[0][0]
          [[b, {at: elementId(m) + '999999'}]], 9        ; at of keywords[0][1] ('4:
          [[b, {at: '4:00000000-0000-0000-0000-000000000000:' + split(elementId(m), ':')[2]}]], 9 ; is not a node of this database
          [[i IN range(1, 100000) | 'pub'] + {at: b}], 9 ; keywords[0] has 100001 choices, and the limit is 100000
          [], 9, {budgetPrice: -1}                       ; budgetPrice must be a number from 0
          [], 9, {penalties: ['WAY']}                    ; penalties must be a map
          [], 9, {penalties: {WAY: 0.5}}                 ; The factor for 'WAY' in penalties must be a number from 1
          [[{at: z, cost: 1}]], 9, {algorithm: 'osScaling'}      ; does not support cost.
          [], 9, {algorithm: 'bucketBound', budgetPrice: 1}      ; does not support budgetPrice.
          [], 9, {algorithm: 'greedy1', penalties: {WAY: 2}}     ; does not support penalties.
          """)
  void refusesBadInputAndSaysWhereItIs(String arguments, String message) {
    db.assertRefused(roundTrip("day", arguments)).hasMessageContaining(message);
  }

  @Test
  void refusesAChoiceThatTheQueryHasDeleted() {
    db.assertRefused(
            "MATCH (a {name: 'A'}), (z {name: 'Z'}) DETACH DELETE z WITH a, z"
                + " CALL kor.optimalRoute('bare', a, a, [[{at: a}, {at: z}]], 9) YIELD score RETURN score")
        .hasMessageContainingAll("at of keywords[0][1]", "is not a node of this database");
  }

  @Test
  void theCurveRefusesAPriceOnTheBudget() {
    db.assertRefused(call("tradeOffs", "'bare', a, a, [], 9, {budgetPrice: 1}"))
        .hasMessageContaining("kor.tradeOffs does not support budgetPrice");
  }

  @Test
  void aListWithoutMapsHasNoLimit() {
    assertThat(places(db.one(roundTrip("bare", "[[i IN range(0, 100000) | 'club']], 9"))))
        .isEqualTo("Z");
  }
}
