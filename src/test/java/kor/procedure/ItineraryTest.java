package kor.procedure;

import static kor.procedure.Shops.explain;
import static kor.procedure.Shops.places;
import static kor.procedure.Shops.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/** 2 March 2026 is a Monday. */
class ItineraryTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Shops.database();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'day', a, a, [m], 99                                                    | M   | 34
          'day', a, a, ['shop'], 99                                               | B   | 62
          'day', a, a, ['shop'], 99, {minimize: 'budget'}                         | M   | 34
          'day', a, a, ['shop'], 61                                               | M   | 34
          'day', a, a, [{at: 'shop', count: 2, stay: 0}], 99                      | ..  | 4
          'day', a, a, [{at: 'shop', stay: 1}, {at: 'shop', stay: 1}], 99         | BB  | 4
          'day', a, a, ['shop', 'Shop', 'shop'], 99                               | B   | 62
          'day', a, a, [{at: b, stay: duration('PT1H30M')}], duration('PT2H')     | B   | 92
          'day', a, a, [{at: b, stay: 0, earliest: duration('PT10M')}], 99        | B   | 11
          'bare', a, a, [{at: 'club', after: 'MARKET'}, 'market'], 99             | MZ  | 6
          'bare', a, a, ['club', {at: 'market', after: 'club'}], 99               | ZM  | 6
          'bare', a, z, [{at: 'pub', after: 'pub', stay: 1}, {at: 'pub', stay: 2}], 99 | ..  | 5
          'bare', a, null, [{at: 'club', after: 'x'}, {at: m, name: 'x', reward: 1}], 3, {endAnywhere: true} | Z | 2
          'day', a, a, ['shop'], 99, {startAt: '2026-03-07T12:00'}                | M   | 34
          'day', a, a, [b], 99, {startAt: '2026-03-02T09:30'}                     | B   | 91
          'day', a, a, [b], 62, {startAt: '2026-03-02T16:59'}                     | B   | 62
          'day', a, a, ['shop'], 99, {startAt: '2026-03-02T16:59:01'}             | M   | 34
          'day', a, a, ['shop'], 99, {startAt: '2026-03-02T12:00', holidays: [date('2026-03-02')]} | M | 34
          'day', a, z, [{at: z, earliest: localtime('23:00'), latest: '01:00'}], 999, {startAt: '2026-03-02T22:00'} | Z | 60
          'day', a, z, [{at: z, earliest: localtime('23:00'), latest: '01:00'}], 999, {startAt: '2026-03-02T00:30'} | Z | 2
          'day', a, m, [{at: m, earliest: datetime('2026-03-02T09:00Z')}], 999, {startAt: '2026-03-02T10:00[Europe/Helsinki]'} | M | 90
          'day', a, m, [{at: m, earliest: localtime('05:00')}], 999, {startAt: datetime('2026-03-29T02:00[Europe/Helsinki]')} | M | 150
          """)
  void plansTheDay(String arguments, String places, double budgetScore) {
    Record row = db.one(route(arguments));

    assertThat(places(row)).matches(places);
    assertThat(row.get("budgetScore").asDouble()).isEqualTo(budgetScore);
    assertThat(row.get("optimal").asBoolean()).isTrue();
    assertThat(row.get("warnings").asList()).isEmpty();
  }

  @Test
  void itWaitsForKnownHoursIfUnknownOnesAreClosed() {
    Record row =
        db.one(
            route(
                "'day', a, a, ['shop'], 999, {startAt: '2026-03-02T00:00', unknownHours: 'closed', minimize: 'budget'}"));

    assertThat(places(row)).isEqualTo("B");
    assertThat(row.get("budgetScore").asDouble()).isEqualTo(661);
    assertThat(row.get("optimal").asBoolean()).isTrue();
    assertThat(row.get("warnings").asList())
        .singleElement()
        .asString()
        .contains("waits 599 minutes");
  }

  @Test
  void aWindowThatHasPassedIsTheNextDays() {
    Record row =
        db.one(
            route(
                "'day', a, m, [{at: m, earliest: time('09:00'), latest: time('09:30')}], 9999, {startAt: '2026-03-02T10:00'}"));

    assertThat(places(row)).isEqualTo("M");
    assertThat(row.get("budgetScore").asDouble()).isEqualTo(1410);
    assertThat(row.get("optimal").asBoolean()).isTrue();
    assertThat(row.get("warnings").asList()).singleElement().asString().contains("the next day");
  }

  @Test
  void makesTheOptionalStopsThatFitAndNamesTheOthers() {
    Record row =
        db.one(route("'bare', a, a, [n IN [b, m, z] | {at: n, reward: 1, name: n.name}], 4"));

    assertThat(places(row)).hasSize(2).contains("B");
    assertThat(row.get("reward").asDouble()).isEqualTo(2);
    assertThat(row.get("feasible").asBoolean()).isTrue();
    assertThat(row.get("missingKeywords").asList(item -> item.get("name").asString()))
        .singleElement()
        .asString()
        .isSubstringOf("MZ");
  }

  @Test
  void aStopShowsItsTimetableInTheKindOfTimeThatWasGiven() {
    String call =
        "'day', a, a, ['market', {at: 'pub', name: 'lunch', after: 'market'}], 200, {startAt: %s('2026-03-02T09:00')}";
    Record row = db.one(route(call.formatted("localdatetime")));
    LocalDateTime nine = LocalDateTime.of(2026, 3, 2, 9, 0);

    assertThat(row.get("stops").get(0).asMap())
        .containsAllEntriesOf(Map.of("item", 0L, "name", "market", "hoursKnown", false));
    assertThat(row.get("stops").get(1).asMap())
        .containsAllEntriesOf(
            Map.of(
                "item",
                1L,
                "name",
                "lunch",
                "keyword",
                "pub",
                "budgetScore",
                33.0,
                "wait",
                27.0,
                "stay",
                60.0,
                "arrival",
                nine.plusMinutes(33),
                "departure",
                nine.plusHours(2),
                "hoursKnown",
                true));
    assertThat(row.get("finishAt").asObject()).isEqualTo(nine.plusMinutes(121));
    assertThat(db.one(route(call.formatted("datetime"))).get("finishAt").asZonedDateTime())
        .isEqualTo(nine.plusMinutes(121).atZone(ZoneOffset.UTC));
  }

  @Test
  void withoutAStartThereAreNoTimes() {
    Record row = db.one(route("'day', a, a, [m], 99"));

    assertThat(row.get("finishAt").isNull()).isTrue();
    assertThat(row.get("stops").get(0).keys())
        .containsExactlyInAnyOrder(
            "keyword",
            "node",
            "place",
            "position",
            "objectiveScore",
            "budgetScore",
            "item",
            "name",
            "wait",
            "stay",
            "cost",
            "reward");
  }

  @Test
  void ofEqualWalksItTakesTheOneThatWaitsLeast() {
    for (String items :
        List.of(
            "{at: m, stay: 9}, {at: z, earliest: 20}", "{at: m, earliest: 20}, {at: z, stay: 9}")) {
      assertThat(db.one(route("'bare', a, a, [" + items + "], 99")).get("budgetScore").asDouble())
          .isEqualTo(22);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'day', a, a, [b], 99, {startAt: '2026-03-07T12:00'}            | CLOSED | 2821 | It next opens on Monday, 2026-03-09T10:00.
          'day', a, a, ['club'], 1, {startAt: '2026-03-07T12:00'}        | CLOSED | 602  | 'club' is closed
          'day', a, a, [{at: 'club', stay: 400}], 999, {startAt: '2026-03-07T22:00'} | CLOSED | | does not open long enough
          'day', a, a, ['market'], 99, {startAt: '2026-03-07T12:00', unknownHours: 'closed'} | CLOSED | | unknownHours
          'day', a, a, [b], 61, {startAt: '2026-03-02T12:00'}            | BUDGET_TOO_SMALL | 62 | the least that would do is 62.
          'day', a, a, [{at: m, earliest: 100}], 99                      | BUDGET_TOO_SMALL | 132 | is 132.
          'day', a, a, [{at: 'shop', count: 3}], 999                     | TOO_FEW_PLACES | | 'shop' asks for 3 different places, and the graph has only 2
          'day', a, a, [{at: 'shop', count: 2}], 999, {avoid: m}         | TOO_FEW_PLACES | | passes 2 different places for 'shop'
          'day', a, a, [[]], 999                                         | TOO_FEW_PLACES | | its list is empty
          'day', a, a, [{at: 'market', latest: 1}], 999                  | TIMES_CONFLICT | | 'market' cannot be reached by its latest time
          'day', a, a, [{at: 'market', latest: 3}, {at: 'club', latest: 3}], 999 | TIMES_CONFLICT | | No order of the stops
          'day', a, a, [{at: b, stay: 40}, {at: b, stay: 40}], 99, {startAt: '2026-03-02T17:00'} | TIMES_CONFLICT | 1061 | no order of them fits
          'day', a, a, [b, {at: m, stay: 70, latest: 9}], 200, {startAt: '2026-03-02T16:50'} | TIMES_CONFLICT | 1091 | no order of them fits
          'day', a, a, [{at: m, earliest: '09:00', latest: '09:30'}], 99, {startAt: '2026-03-02T10'} | BUDGET_TOO_SMALL | 1412 | 1378 is spent waiting for
          'day', a, a, [m, {at: 'nothing', reward: 1}], 99               |  | 34 | A route exists
          """)
  void explainsWhyThereIsNoRoute(
      String arguments, String reason, Double minimumBudget, String message) {
    Record row = db.one(explain(arguments));

    assertThat(row.get("reason").asObject()).isEqualTo(reason);
    assertThat(row.get("minimumBudget").asObject()).isEqualTo(minimumBudget);
    assertThat(row.get("message").asString()).contains(message);
    assertThat(db.run(route(arguments))).hasSize(reason == null ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [{at: 'shop', stey: 1}], 9                         | Unknown key 'stey' in the item keywords[0]. Did you mean 'stay'?
          [{stay: 1}], 9                                     | at of keywords[0] must be
          [{at: [['shop']]}], 9                              | keywords[0].at[0] must be
          ['shop', {at: 'pub', after: 'shpo'}], 9            | names 'shpo', but no item has that name. Did you mean 'shop'?
          [{at: 'shop', after: 'pub'}, {at: 'pub', after: 'shop'}], 9 | cycle: 'shop', 'pub' would have to come after each other
          [{at: 'shop', after: 'shop'}], 9                   | after itself
          [{at: 'shop', after: 'pub'}, 'pub'], 9, {ordered: true} | with ordered: true, makes a cycle
          [{at: 'shop', earliest: 5, latest: 4}], 9          | latest of keywords[0] is before its earliest
          [{at: 'shop', earliest: 5, latest: duration('PT4M')}], 9 | is before its earliest
          [{at: 'shop', earliest: '14:00', latest: '12:00'}], 9, {startAt: '2026-03-02T10:00'} | is before its earliest
          [{at: 'shop', stay: -1}], 9                        | stay of keywords[0] must be
          [{at: 'shop', stay: duration('P1M')}], 9           | no months
          [{at: 'shop', stay: '%s'}], 9                      | but is '%s'
          [{at: 'shop', latest: -1}], 9                      | latest of keywords[0] must be
          [{at: 'shop', latest: 'noon'}], 9                  | but is 'noon'
          [{at: 'shop', earliest: 1.0 / 0}], 9               | earliest of keywords[0] must be finite
          [{at: b, reward: 1e13}, {at: m, reward: 1}], 9     | over a billion times the smallest
          [{at: b, name: 1}], 9                              | name of keywords[0] must be a string
          [{at: 'shop', count: 0}], 9                        | count of keywords[0] must be a whole number from 1 to 32
          [{at: 'shop', count: 32}, 'pub'], 9                | asks for 33 stops with its counts, and the limit is 32
          [{at: 'shop', reward: 0}], 9                       | reward of keywords[0] must be a number above 0
          [{at: 'shop', earliest: localtime('12:00')}], 9    | needs startAt
          [], 9, {startAt: date('2026-03-02')}               | startAt must be a date with a time
          [], 9, {startAt: '2026-02-30T10:00'}               | startAt must be a date with a time
          [], 9, {startAt: localdatetime({year: 999999999})} | in the years 1 to 9999
          [], 9, {holidays: ['Easter']}                      | Each of holidays must be a date
          [], 9, {minimize: 'time'}                          | minimize must be one of 'objective', 'budget'
          [], 9, {unknownHours: 'close'}                     | Did you mean 'closed'?
          [m], 99, {algorithm: 'greedy1'}                    | 'greedy1' does not support stayProperty
          [{at: z, stay: 1, latest: 9}], 99, {algorithm: 'osScaling'} | does not support latest, stay.
          [{at: 'pub', stay: 0, count: 2, reward: 1}], 99, {algorithm: 'bucketBound'} | does not support count, reward.
          [a, 'club', {at: a, after: 'club'}], 99, {algorithm: 'greedy2'} | does not support after.
          [z], 99, {algorithm: 'greedy2', startAt: '2026-03-02T10:00'} | does not support opening hours (startAt).
          [], 99, {algorithm: 'greedy2', minimize: 'budget'} | does not support minimize.
          """)
  void refusesBadInput(String arguments, String message) {
    db.assertRefused(route("'day', a, a, " + arguments)).hasMessageContaining(message);
  }

  @Test
  void aStartNeedsAUnit() {
    db.assertRefused(route("'bare', a, a, [], 9, {startAt: '2026-03-02T10:00'}"))
        .hasMessageContainingAll("startAt", "budgetUnit");
  }

  @Test
  void thePapersAlgorithmsTakeMapsThatAskForNothingMore() {
    assertThat(
            places(
                db.one(
                    route(
                        "'day', a, a, [{at: 'market', stay: 0}], 9, {algorithm: 'osScaling', startAt: '2026-03-02T10:00'}"))))
        .isEqualTo("M");
  }
}
