package kor.procedure;

import static kor.procedure.Shops.explain;
import static kor.procedure.Shops.places;
import static kor.procedure.Shops.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Zones, holidays, and the day that a time of day means. 2 March 2026 is a Monday. */
class ClocksTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Shops.database();
  }

  private static void assertWarns(String arguments, String warning) {
    List<String> warnings = db.one(explain(arguments)).get("warnings").asList(Value::asString);
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          09:00 | latest: '08:55'                                | means the next day: 2026-03-03T08:55.
          09:00 | earliest: 5, latest: localtime('08:55')        | 2026-03-03T08:55
          09:00 | earliest: '2026-03-02T08:00', latest: '08:55'  | 2026-03-03T08:55
          14:05 | earliest: '12:00', latest: '14:00'             | 2026-03-03T14:00
          22:00 | earliest: '08:00', latest: '09:00'             | 2026-03-03T09:00
          01:05 | earliest: '23:00', latest: '01:00'             | 2026-03-03T01:00
          09:00 | latest: '09:00'                                |
          09:00 | latest: '00:00'                                |
          09:00 | earliest: '08:00', latest: '10:00'             |
          09:00 | earliest: '23:00', latest: '01:00'             |
          09:00 | earliest: '2026-03-03T07:00', latest: '08:00'  |
          22:00 | latest: '01:00'                                |
          23:00 | earliest: '00:30', latest: '06:00'             |
          """)
  void aTimeOfDayThatHasPassedIsWarnedOf(String start, String window, String warning) {
    assertWarns(
        "'day', a, a, [{at: m, %s}], 9999, {startAt: '2026-03-02T%s'}".formatted(window, start),
        warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          latest: 1772445600    | 120  | is 1772445600, far beyond the budget of 120. A number counts budget units
          earliest: 1772445600  | 120  | earliest of
          latest: 1230          | 'PT2H' | far beyond the budget of 120
          latest: 1772445600    | 1e9  | far beyond
          latest: 1772445600    | null | looks like a timestamp
          latest: 480           | 120  |
          latest: 99999         | null |
          latest: 1.0 / 0       | 120  |
          latest: 0             | 0    |
          latest: 2e9           | 3e9  |
          """)
  void aNumberFarBeyondTheBudgetIsWarnedOf(String window, String budget, String warning) {
    assertWarns("'day', a, a, [{at: m, %s}], %s".formatted(window, budget), warning);
  }

  /** The stay at A comes first, and may end at midnight but no later. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          09:00 | latest: '24:00'                                  | 900
          00:00 | latest: '24:00:00'                               | 1440
          09:00 | latest: '2026-03-02T24:00'                       | 900
          09:00 | earliest: '10:00', latest: '24:00'               | 900
          09:00 | earliest: '10:00', latest: '00:00'               | 900
          09:00 | earliest: '08:00', latest: localtime('00:00')    | 900
          00:00 | earliest: '23:00', latest: '00:00'               | 1440
          00:00 | earliest: '00:00', latest: '00:00'               | 1440
          00:00 | latest: '00:00'                                  | 0
          09:00 | earliest: '2026-03-03T10:00', latest: '24:00'    | 2340
          09:00+02:00 | latest: '24:00Z'                           | 1020
          """)
  void midnightEndsTheDay(String start, String window, int minutesLeft) {
    String call =
        "'day', a, a, [{at: a, stay: %d}, {at: a, %s}], null, {ordered: true, startAt: '2026-03-02T%s'}";

    assertThat(db.one(route(call.formatted(minutesLeft, window, start))).get("warnings").asList())
        .isEmpty();
    assertThat(db.run(route(call.formatted(minutesLeft + 1, window, start)))).isEmpty();
  }

  /** B opens at 10:00, and the trip ends 61 minutes after the stay there begins. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          '2026-03-02T00:30:00.000Z'          | 'Asia/Tokyo'       | 91 | 2026-03-02T11:01+09:00[Asia/Tokyo]
          datetime('2026-03-01T19:30-05:00')  | 'asia/tokyo'       | 91 | 2026-03-02T11:01+09:00[Asia/Tokyo]
          '2026-03-02T09:30'                  | 'Asia/Tokyo'       | 91 | 2026-03-02T11:01+09:00[Asia/Tokyo]
          '2026-03-02T00:30Z'                 | '+09:00'           | 91 | 2026-03-02T11:01+09:00
          '2026-03-02T00:30Z'                 | 'UTC+9'            | 91 | 2026-03-02T11:01+09:00
          '2026-03-02T09:30Z'                 | 'UTC'              | 91 | 2026-03-02T11:01Z[UTC]
          """)
  void theTimetableIsInTheTimeZone(String start, String zone, double minutes, String finish) {
    Record row =
        db.one(route("'day', a, a, [b], null, {startAt: %s, timeZone: %s}".formatted(start, zone)));

    assertThat(row.get("budgetScore").asDouble()).isEqualTo(minutes);
    assertThat(row.get("finishAt").asZonedDateTime()).hasToString(finish);
    assertThat(row.get("warnings").asList()).isEmpty();
  }

  /** From Sunday 00:01 to Monday 10:00, less the hour that the clocks skip. */
  @Test
  void aWaitSpansTheChangeOfTheClocks() {
    Record row =
        db.one(
            route(
                "'day', a, a, [b], null, {startAt: '2026-03-29T00:00', timeZone: 'Europe/Helsinki'}"));

    assertThat(row.get("budgetScore").asDouble()).isEqualTo(2041);
    assertThat(row.get("finishAt").asZonedDateTime())
        .hasToString("2026-03-30T11:01+03:00[Europe/Helsinki]");
    assertThat(row.get("warnings").asList())
        .singleElement()
        .asString()
        .contains("waits 1979 minutes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'shop'                      | startAt: '2026-03-02T12:00:00.000Z'           | so opening hours are read in UTC too. Set timeZone
          'shop'                      | startAt: datetime('2026-03-02T12:00[UTC]')    | Set timeZone
          {at: m, latest: '13:00'}    | startAt: '2026-03-02T12:00Z'                  | so the times in earliest and latest are read in UTC
          {at: m, latest: '13:00Z'}   | startAt: '2026-03-02T12:00Z'                  |
          m                           | startAt: '2026-03-02T12:00Z'                  |
          'shop'                      | startAt: '2026-03-02T12:00'                   |
          'shop'                      | startAt: '2026-03-02T12:00+09:00'             |
          'shop'                      | startAt: '2026-03-02T12:00[Europe/London]'    |
          'shop'                      | timeZone: 'Asia/Tokyo'                        | timeZone has no effect without startAt
          """)
  void aStartInUtcIsWarnedOfWhereItMatters(String item, String config, String warning) {
    assertWarns("'day', a, a, [%s], 99, {%s}".formatted(item, config), warning);
  }

  /** B is the better shop, but closed on holidays. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          localdatetime('2026-03-02T08:00')  | null               | M
          '2026-03-02T23:00-05:00'           | null               | M
          '2026-03-02T00:00:00.000Z'         | 'America/New_York' | M
          '2026-03-01T15:00:00.000Z'         | 'Asia/Tokyo'       | M
          '2026-03-02T15:00:00.000Z'         | 'Asia/Tokyo'       | B
          """)
  void aHolidayMayBeADateTime(String holiday, String zone, String shop) {
    String call =
        "'day', a, a, ['shop'], 99, {startAt: '2026-03-02T12:00', holidays: [%s], timeZone: %s}";

    assertThat(places(db.one(route(call.formatted(holiday, zone))))).isEqualTo(shop);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [], 9, {timeZone: 'Asia/Tokio'}                                | Did you mean 'Asia/Tokyo'?
          [], 9, {timeZone: 9}                                           | timeZone must be a zone
          [], 9, {holidays: ['12:00']}                                   | Each of holidays must be a date
          [{at: m, latest: '24:01'}], 9, {startAt: '2026-03-02T12:00'}   | but is '24:01'
          [{at: m, latest: '24:00:01'}], 9, {startAt: '2026-03-02T12:00'} | but is '24:00:01'
          [{at: m, latest: '24:00'}], 9                                  | is the time '24:00', which needs startAt
          [{at: m, latest: '+999999999-12-31T24:00'}], 9                 | latest of keywords[0] must be
          """)
  void refusesBadInput(String arguments, String message) {
    db.assertRefused(route("'day', a, a, " + arguments)).hasMessageContaining(message);
  }
}
