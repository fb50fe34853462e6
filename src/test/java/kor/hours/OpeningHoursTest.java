package kor.hours;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Random;
import java.util.Set;
import kor.testing.FullRun;
import kor.testing.Heap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpeningHoursTest {
  private static final Set<LocalDate> MAY_DAY = Set.of(LocalDate.of(2026, 5, 1));

  /** 2026-03-08 is a Sunday, and the one holiday a Friday. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          Mo-Fr 09:00-12:00,13:00-17:00 > 2026-03-06 > 09:00-12:00 13:00-17:00
          Mo-Fr 09:00-12:00,13:00-17:00 > 2026-03-07 > closed
          Fr-Mo 10:00-12:00 > 2026-03-08 > 10:00-12:00
          Fr-Mo 10:00-12:00 > 2026-03-10 > closed
          Sa-Su 24/7 > 2026-03-08 > 00:00-24:00
          Mo 10:00-12:00, 24/7 > 2026-03-08 > 00:00-24:00
          24/7; Su off > 2026-03-08 > closed
          Mo-Su 08:00-20:00; Su 12:00-13:00 off > 2026-03-08 > 08:00-12:00 13:00-20:00
          Mo-Su 08:00-20:00; Su 21:00-22:00 > 2026-03-08 > 21:00-22:00
          Mo-Su 08:00-20:00, Su 19:00-22:00 > 2026-03-08 > 08:00-22:00
          Su 08:00-10:00; 12:00-14:00 > 2026-03-08 > 08:00-10:00 12:00-14:00
          08:00-10:00; 12:00-14:00 > 2026-03-08 > 12:00-14:00
          Su 08:00-10:00 || 09:00-12:00 > 2026-03-08 > 08:00-12:00
          Su 08:00-10:00 || closed > 2026-03-08 > 08:00-10:00
          Su 08:00-10:00 || Sa 11:00-12:00, Su off > 2026-03-08 > 08:00-10:00
          Sa 22:00-03:00 > 2026-03-08 > 00:00-03:00
          Sa 22:00-27:00 > 2026-03-08 > 00:00-03:00
          Sa 10:00-10:00 > 2026-03-08 > 00:00-10:00
          Sa-Su 22:00-03:00 > 2026-03-08 > 00:00-03:00 22:00-24:00
          Sa 22:00-03:00; Su 12:00-18:00 > 2026-03-08 > 12:00-18:00
          Sa 22:00-03:00; Su off > 2026-03-08 > closed
          Sa 22:00-03:00, Su 12:00-18:00 > 2026-03-08 > 00:00-03:00 12:00-18:00
          Su 12:00-18:00; Sa 22:00-03:00 > 2026-03-08 > 00:00-03:00 12:00-18:00
          22:00-03:00; Sa off > 2026-03-08 > 00:00-03:00 22:00-24:00
          Nov-Feb 10:00-12:00 > 2028-02-29 > 10:00-12:00
          Nov-Feb 10:00-12:00 > 2027-03-01 > closed
          Feb 29 10:00-12:00 > 2028-02-29 > 10:00-12:00
          Feb 29 10:00-12:00 > 2027-03-01 > closed
          24/7; Dec 24-Jan 02 off > 2027-01-02 > closed
          24/7; Dec 24-Jan 02 off > 2027-01-03 > 00:00-24:00
          24/7; Dec 24-26,31 off > 2026-12-31 > closed
          24/7; Dec 24-26,31 off > 2026-12-27 > 00:00-24:00
          Dec 31 20:00-04:00 > 2027-01-01 > 00:00-04:00
          2026 Dec 20-2027 Jan 05 10:00-12:00 > 2027-01-05 > 10:00-12:00
          2026 Dec 20-2027 Jan 05 10:00-12:00 > 2026-01-05 > closed
          2026 Jun-Aug 10:00-12:00 > 2026-08-31 > 10:00-12:00
          2026 Jun-Aug 10:00-12:00 > 2027-08-31 > closed
          2020-2030/2 10:00-12:00 > 2026-03-08 > 10:00-12:00
          2020-2030/2 10:00-12:00 > 2027-03-08 > closed
          2027+ 10:00-12:00 > 2031-03-08 > 10:00-12:00
          week 53 10:00-12:00 > 2027-01-03 > 10:00-12:00
          week 02-52/2 Su 10:00-12:00 > 2026-03-08 > 10:00-12:00
          week 02-52/2 Su 10:00-12:00 > 2026-03-15 > closed
          Su[2] 10:00-12:00 > 2026-03-08 > 10:00-12:00
          Su[1,3-5] 10:00-12:00 > 2026-03-08 > closed
          Su[-1] 10:00-12:00 > 2026-03-29 > 10:00-12:00
          Sa[-1] +1 day 10:00-12:00 > 2026-03-01 > 10:00-12:00
          Jan,Feb Sa[1] 10:00-12:00 > 2026-01-03 > 10:00-12:00
          Jan,Feb Sa[1] 10:00-12:00 > 2026-01-10 > closed
          Mar Su[-1]-Oct Su[-1] 10:00-12:00 > 2026-10-25 > 10:00-12:00
          Mar Su[-1]-Oct Su[-1] 10:00-12:00 > 2026-03-28 > closed
          easter 10:00-12:00 > 2038-04-25 > 10:00-12:00
          easter 10:00-12:00 > 2049-04-18 > 10:00-12:00
          easter -2 days 10:00-12:00 > 2027-03-26 > 10:00-12:00
          easter-Oct 31 10:00-12:00 > 2026-04-04 > closed
          Mo-Fr 10:00-12:00; PH off > 2026-05-01 > closed
          Mo-Fr 10:00-12:00; PH off > 2026-05-08 > 10:00-12:00
          Su,PH 10:00-12:00 > 2026-05-01 > 10:00-12:00
          PH,Su 10:00-12:00 > 2026-05-03 > 10:00-12:00
          PH Su 10:00-12:00 > 2026-05-01 > closed
          PH Fr 10:00-12:00 > 2026-05-01 > 10:00-12:00
          PH -1 day 20:00-02:00 > 2026-05-01 > 00:00-02:00
          PH +1 day 10:00-12:00 > 2026-05-02 > 10:00-12:00
          Su 10:00-12:00 open "brunch, 9-5" > 2026-03-08 > 10:00-12:00
          sun 9am-5pm; > 2026-03-08 > 09:00-17:00
          Su 9-5pm > 2026-03-08 > 09:00-17:00
          Su 9.30 – 17.00 > 2026-03-08 > 09:30-17:00
          Sa 18-2 > 2026-03-08 > 00:00-02:00
          Mo-Su 06:00-0030 > 2026-03-08 > 00:00-00:30 06:00-24:00
          Mo-Su 06:00-2030 > 2026-03-08 > 06:00-20:30
          Mo-Su 09:00:00-17:00:00 > 2026-03-08 > 09:00-17:00
          Mo-Su 9h30-17h > 2026-03-08 > 09:30-17:00
          Mo-Su > 2026-03-08 > 00:00-24:00
          Mo-Su off > 2026-03-08 > closed
          Di-So 10-18 > 2026-03-08 > 10:00-18:00
          Mo-Fr 6:00-18:00; Su 6:00-11:00 > 2026-03-08 > 06:00-11:00
          Su 18:00-24:00,00:00-02:00 > 2026-03-08 > 00:00-02:00 18:00-24:00
          Mar 1-9 Sun 12pm-12am > 2026-03-08 > 12:00-24:00
          Daily 9am-5pm, closed on public holidays > 2026-05-01 > closed
          Daily 9am-5pm except holidays > 2026-05-01 > closed
          Daily 9am-5pm except holidays > 2026-05-08 > 09:00-17:00
          Mon-Sat 9am-2am, Sun & holidays 10am-2pm > 2026-05-01 > 00:00-02:00 10:00-14:00
          Mon-Sat 9am-2am, Sun & holidays 10am-2pm > 2026-05-02 > 09:00-24:00
          """)
  void aValueIsOpenAtItsTimes(String value, LocalDate date, String open) {
    assertThat(OpenTimes.on(date, value, MAY_DAY)).isEqualTo(open);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ; ",
        "ask at the bar",
        "\"unclosed",
        "Mo[] 10:00-12:00",
        "Mo 99999999999:00-12:00",
        "sunrise-sunset",
        "10:00-dusk",
        "18:00+",
        "10:00-18:00+",
        "10:00",
        "10:00-16:00/30",
        "Mo-Fr 10:00-12:00; SH off",
        "Mo unknown",
        "Mo 10:00-12:00 \"if dry\"",
        "\"summer\": 10:00-12:00",
        "Mo 10:00-12:00 || \"by appointment\"",
        "9-5",
        "9:00-5:00",
        "11-10",
        "9:30-17",
        "5-11pm",
        "5pm-11",
        "24:00-02:00",
        "10:00-48:30",
        "Mo-Fr 0900-1700",
        "2000-2300",
        "Mo-Fr, 10:00-12:00",
        "24/7; Dec 25,Su off",
        "Mo 10:00-12:00 Tu 10:00-12:00",
        "Apr 31 10:00-12:00",
        "Dec 24-02 off",
        "easter-Apr 10 10:00-12:00",
        "2026 Nov-Feb 10:00-12:00",
        "2026 Jun,Aug 10:00-12:00",
        "Dec 25 -Su 10:00-12:00",
        "Jun 01+ 10:00-12:00",
        "week 50-10/2 10:00-12:00",
        "Su off",
        "Jun-Aug off",
        "PH off",
        "12:00-13:00 off",
        "Mo-Fr",
        "Jun-Aug 10-18",
        "Mo-Fr 10:00-12:00; Sa",
        "8:00 - 12:00, 1:00 - 5:00",
        "Mo-Fr 08:00-12:00,01:00-05:00",
        "Mo-Fr 9:00-18:00; Sa 1:00-5:00",
        "Mo-Fr 9:00-12:00, 13:30-5:30",
        "Tu-Su 6-10",
        "Mo-Fr 9h-5h",
        "Mo-Fr 9.5-17.5",
        "Mo-Su 06:00-3000",
        "Mo-Su 06:00-00300",
        "01.05-30.09",
        "Mardi 08:00-13:00",
        "Sa-Do 10:00-14:00"
      })
  void whatCannotBeJudgedIsUnknown(String value) {
    assertThat(OpeningHours.parse(value)).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          Fr 18:00-02:00; Sa 10:00-14:00 > true
          Sa 18:00-02:00; Su off > true
          Mo-Th 18:00-01:00; Fr-Sa 18:00-03:00 > true
          Jun-Aug Fr 18:00-02:00; Jun-Aug Sa 10:00-14:00 > true
          Fr 18:00-02:00, Sa 10:00-14:00 > false
          Sa 10:00-14:00; Fr 18:00-02:00 > false
          Fr 18:00-02:00; Su 10:00-14:00 > false
          Fr 18:00-24:00; Sa 10:00-14:00 > false
          Fr 18:00-02:00; Sa 00:00-02:00,10:00-14:00 > false
          Fr 18:00-02:00; Fr-Sa 10:00-14:00 > false
          18:00-02:00; PH off; Dec 25 off > false
          Fri 6pm-2am; Sat 10am-2pm > false
          """)
  void aNightThatIsCutOffIsNoticed(String value, boolean isCutOff) {
    assertThat(OpenTimes.known(value).cutsOffANight()).isEqualTo(isCutOff);
  }

  @Test
  void lengthIsBounded() {
    String longest = "24/7" + " ".repeat(OpeningHours.MAX_LENGTH - 4);

    assertThat(OpeningHours.parse(longest)).isNotNull();
    assertThat(OpeningHours.parse(longest + " ")).isNull();
  }

  @Test
  void anyJumbleIsUnknownOrGivesAscendingSpans() {
    String[] pieces =
        ("Mo Su PH Feb Dec easter week 2026 99999999999 01 29 31 5 [ ] [-1] - - + , , ; || : / day"
                + " off open \" \\ 24/7 10:00-12:00 22:00-03:00 00:00-48:00 pm ( é")
            .split(" ", -1);
    WallClock clock = new WallClock(ZonedDateTime.parse("2026-12-20T12:00Z"), MAY_DAY);
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 8_000; round++) {
      StringBuilder value = new StringBuilder();
      for (int i = random.nextInt(7); i >= 0; i--) {
        value.append(pieces[random.nextInt(pieces.length)]).append(random.nextBoolean() ? " " : "");
      }
      OpeningHours hours = OpeningHours.parse(value.toString());
      if (hours != null) {
        read++;
        assertThat(clock.openSeconds(hours, 80 * 86_400)).as("%s", value).isSorted();
      }
    }
    assertThat(read).isGreaterThan(250);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "24/7",
        "Mo-Fr 09:00-12:00,13:00-17:00; Sa 10:00-14:00; Su,PH off",
        "Jun-Aug Sa[1,3] 10:00-12:00; 2026 week 01-10 off; Dec 24-26,easter off"
      })
  @FullRun.Only
  void theStatedSizeIsCloseToTheRealOne(String value) {
    OpeningHours hours = OpenTimes.known(value);
    Object effects = DayRule.Effect.values(); // Shared by all values.
    long real = Heap.sizeOf(hours, effects) - Heap.sizeOf(effects);

    assertThat(hours.sizeInBytes()).isBetween(real, real * 3 / 2);
  }
}
