package kor.hours;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WallClockTest {
  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;

  /** Helsinki skips from 03:00 to 04:00 on 29 March, and repeats that hour on 25 October. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-03-07T11:00+02:00 | Sa 10:00-18:00                 | 0 7
          2026-03-07T18:00+02:00 | Sa 10:00-18:00                 | 0 0
          2026-03-08T00:00+02:00 | Sa 10:00-24:00                 | 0 0
          2026-03-07T20:00+02:00 | Sa 22:00-24:00; Su 00:00-02:00 | 2 6
          2026-03-07T12:00+02:00 | Su 00:00-02:00                 | 12 14
          2026-03-29T00:00+02:00 | Su 10:00-12:00                 | 9 11
          2026-03-29T00:00+02:00 | Sa 22:00-05:00                 | 0 4
          2026-03-29T00:00+02:00 | Sa 22:00-03:30                 | 0 3
          2026-03-29T00:00+02:00 | Su 03:30-05:00                 | 3 4
          2026-03-29T00:00+02:00 | Su 03:15-03:45,06:00-07:00     | 5 6
          2026-03-29T04:00+03:00 | Sa 22:00-03:00                 | 0 0
          2026-10-25T00:00+03:00 | Su 10:00-12:00                 | 11 13
          2026-10-25T00:00+03:00 | Sa 22:00-03:00                 | 0 3
          2026-10-25T00:00+03:00 | Sa 22:00-04:00                 | 0 5
          2026-10-25T00:00+03:00 | Sa 22:00-03:30                 | 0 3.5 4 4.5
          2026-10-25T03:45+02:00 | Su 03:30-05:00                 | 0 1.25
          """)
  void spansAreRealTimeSinceTheStart(String start, String value, String hours) {
    double[] seconds =
        Arrays.stream(hours.split(" ")).mapToDouble(h -> Double.parseDouble(h) * HOUR).toArray();

    assertThat(open(start + "[Europe/Helsinki]", value, 12 * HOUR)).containsExactly(seconds);
  }

  @Test
  void aStartMayHaveAFractionOfASecond() {
    assertThat(open("2026-03-07T09:59:59.75Z", "Sa 10:00-10:01", 60)).containsExactly(0.25, 60.25);
    assertThat(open("2026-03-07T10:01:00.25Z", "Sa 10:00-10:01", 60)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"24/7", "open", "00:00-00:00", "Mo-Su 06:00-06:00", "Mo-Su,PH 00:00-24:00"})
  void aPlaceThatNeverClosesIsOpenForever(String value) {
    assertThat(open("2026-03-07T11:00Z", value, HOUR)).containsExactly(0, POSITIVE_INFINITY);
  }

  @Test
  void hoursAreFollowedForAYearAtMost() {
    String start = "2026-03-07T00:00Z";

    assertThat(open(start, "24/7; 2028 off", POSITIVE_INFINITY))
        .containsExactly(0, WallClock.DAYS_AHEAD * DAY);
    assertThat(open(start, "2027 Mar 07-09 00:00-24:00", POSITIVE_INFINITY))
        .containsExactly(365 * DAY, 366 * DAY);
    assertThat(open(start, "off", POSITIVE_INFINITY)).isEmpty();
  }

  /** Clocks that change by an hour, by half of one, at midnight, and by a whole day. */
  @ParameterizedTest
  @CsvSource({
    "Europe/Helsinki, 2026-03-28",
    "Europe/Helsinki, 2026-10-24",
    "Australia/Lord_Howe, 2026-04-04",
    "America/Santiago, 2022-04-02",
    "America/Santiago, 2022-09-10",
    "Pacific/Apia, 2011-12-29"
  })
  void aPlaceIsOpenWhenTheWallClockShowsAnOpenMinute(ZoneId zone, LocalDate eve) {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      LocalTime opens = quarterHour(random);
      LocalTime closes = quarterHour(random);
      ZonedDateTime start = eve.atTime(quarterHour(random)).atZone(zone);
      double[] open = open(start.toString(), opens + "-" + closes, 2 * DAY);

      assertThat(open).isSorted();
      for (long second = 450; second < 2 * DAY; second += 900) {
        LocalTime shown = start.plusSeconds(second).toLocalTime();
        boolean expected =
            opens.isBefore(closes)
                ? shown.isAfter(opens) && shown.isBefore(closes)
                : shown.isAfter(opens) || shown.isBefore(closes);
        assertThat(contains(open, second))
            .as("%s-%s, %d s after %s", opens, closes, second, start)
            .isEqualTo(expected);
      }
    }
  }

  private static LocalTime quarterHour(Random random) {
    return LocalTime.MIDNIGHT.plusMinutes(15L * random.nextInt(96));
  }

  private static boolean contains(double[] spans, long second) {
    return IntStream.range(0, spans.length / 2)
        .anyMatch(i -> spans[2 * i] <= second && second <= spans[2 * i + 1]);
  }

  private static double[] open(String start, String value, double until) {
    return new WallClock(ZonedDateTime.parse(start), Set.of())
        .openSeconds(OpenTimes.known(value), until);
  }
}
