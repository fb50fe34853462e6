package kor.hours;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import kor.input.PrintedList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hours from Google, schema.org and people, against the same hours in OpenStreetMap's syntax. */
class ApplicationHoursTest {
  private static final List<String> DAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

  private final WallClock clock = new WallClock(ZonedDateTime.parse("2026-03-02T00:00Z"), Set.of());

  /** ␣ and · stand for the narrow spaces of Google's strings, and ¶ for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
          Monday - Friday 9am - 5pm > Mo-Fr 09:00-17:00
          Mon-Fri: 9 a.m. to 5 p.m. > Mo-Fr 09:00-17:00
          9am-5pm, Mon-Fri > Mo-Fr 09:00-17:00
          09:00-17:00, Mo-Fr > Mo-Fr 09:00-17:00
          M-F 9a-5p > Mo-Fr 09:00-17:00
          MONDAY THRU FRIDAY 0900—1700 > Mo-Fr 09:00-17:00
          Daily 10-18 > 10:00-18:00
          Open 7 days a week from 7-22:30 > 07:00-22:30
          Tues-Thurs 9am-5pm > Tu-Th 09:00-17:00
          Monday,Tuesday,Friday 09:00-17:00 > Mo,Tu,Fr 09:00-17:00
          Mon/Wed/Fri 930am-5.30pm > Mo,We,Fr 09:30-17:30
          Sat. and Sun. 10am to 12 noon > Sa,Su 10:00-12:00
          Mon.-Fri. noon-midnight > Mo-Fr 12:00-24:00
          Weekdays 9-5pm, weekends 1-4pm > Mo-Fr 09:00-17:00, Sa,Su 13:00-16:00
          Mon-Fri 11:30am-2pm, 5-10pm > Mo-Fr 11:30-14:00,17:00-22:00
          Mon-Fri 9am-5pm Sat 10am-2pm Sun closed > Mo-Fr 09:00-17:00, Sa 10:00-14:00
          9am-5pm (Mon-Fri); 10am-2pm (Sat & Sun) > Mo-Fr 09:00-17:00, Sa,Su 10:00-14:00
          Monday¶9am-5pm¶Tuesday¶Closed > Mo 09:00-17:00
          Mo-Fr 09:00-17:00¶Sa 10:00-14:00 > Mo-Fr 09:00-17:00, Sa 10:00-14:00
          9am-5pm, Sun closed > Mo-Sa 09:00-17:00
          Closed Mon, Tue-Sun 10am-6pm > Tu-Su 10:00-18:00
          Tu-Su 10:00-18:00 closed Mo > Tu-Su 10:00-18:00
          Every day except Monday 10am-6pm > Tu-Su 10:00-18:00
          Mon-Sun 09:00-21:00, Sun 10:00-16:00 > Mo-Sa 09:00-21:00, Su 10:00-16:00
          Mon-Sat 11am-3pm, Fri-Sat 6pm-10pm > Mo-Sa 11:00-15:00, Fr-Sa 18:00-22:00
          Mon 9am-12pm; Mon 2pm-5pm > Mo 09:00-12:00,14:00-17:00
          Fri 6pm-2am; Sat 10am-2pm > Fr 18:00-02:00, Sa 10:00-14:00
          Mon-Fri 09:00-17:00; Wed 12:00-13:00 off > Mo-Fr 09:00-17:00; We 12:00-13:00 off
          Monday: 5:00 - 10:00 PM > Mo 17:00-22:00
          Open 24 hours > 24/7
          Open 24 hours, 7 days a week > 24/7
          24/7 except Sunday > Mo-Sa 00:00-24:00
          Permanently closed > off
          Temporarily Closed > off
          CLOSED_PERMANENTLY > off
          12:00 – 2:30 PM, 5:00 – 10:00 PM > 12:00-14:30,17:00-22:00
          Monday: Closed | Tuesday: 5–10 PM > Tu 17:00-22:00
          Friday: 18:00–02:00; Saturday: 10:00–14:00 > Fr 18:00-02:00, Sa 10:00-14:00
          ['Friday: 6:00␣PM·–·2:00␣AM', 'Saturday: 10:00 AM – 2:00 PM', 'Sunday: Closed'] > Fr 18:00-02:00, Sa 10:00-14:00
          ["Saturday: 6:00\\u202fPM\\u2009\\u2013\\xa02:00 AM","Sunday: Closed"] > Sa 18:00-02:00
          ['Mo-Fr 09:00-18:00', 'Sa 11:00-18:00'] > Mo-Fr 09:00-18:00, Sa 11:00-18:00
          [Mo-Fr 09:00-18:00, Sa 11:00-18:00] > Mo-Fr 09:00-18:00, Sa 11:00-18:00
          ["Mo 09:00-12:00","Mo 14:00-18:00",""] > Mo 09:00-12:00,14:00-18:00
          ['Su 08:00-09:00', 'Sa-Su 10:00-18:00; Su 12:00-14:00'] > Sa 10:00-18:00, Su 08:00-09:00,12:00-14:00
          ['Mo-Su 18:00-02:00', 'Su off'] > Mo-Sa 18:00-02:00
          ['Mo-Fr 00:00-24:00', 'Saturday: Open 24 hours', 'Sunday: Open 24 hours'] > 24/7
          ['Mo-Fr off', 'Saturday: Closed', 'Sunday: Closed'] > off
          """)
  void aValueMeansWhatItsWriterMeant(String value, String meant) {
    String stored = value.replace('␣', '\u202f').replace('·', '\u2009').replace('¶', '\n');

    assertThat(open(read(stored))).isEqualTo(open(OpenTimes.known(meant)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sunday: Closed",
        "Closed Mondays",
        "Closed now",
        "Daily",
        "Open until 10pm",
        "Not open Monday 9am-5pm",
        "Mon-Fri 9-5",
        "Mon-Fri 09:00-05:00",
        "Mon-Fri 5-10pm",
        "Mon-Fri 5pm-12pm",
        "Mon-Fri 12pm-12pm",
        "Mon-Fri 17:00-11:00",
        "Daily 18:00-12:00",
        "Monday 8:00 - 9:00pm",
        "Mon–Sat 8:00 – 9:00 PM",
        "Daily 7:00 – 10:00 PM",
        "Mon-Fri 9am-late",
        "Mon-Fri 18:00-22:00+",
        "Daily 8-9",
        "Daily 10:00-10:00",
        "Mon-Wed-Fri 9am-5pm",
        "Mon Fri 9am-5pm",
        "1st Sunday 10am-2pm",
        "Mon-Fri 9am-5pm by appointment",
        "Mon-Fri 9am-5pm (closed 12pm-1pm)",
        "Mon-Fri 9am-12pm; 2pm-5pm",
        "9am-5pm Mon-Fri, Sat 10am-2pm",
        "9am-5pm, Mon-Fri, Sun closed",
        "Closed Mon, Tue-Sun, 10am-6pm",
        "Open daily, Mon-Fri 9am-5pm",
        "Daily 5pm-10pm, Sun 11am-3pm",
        "Mon-Fri 9am-5pm, Fri-Sat 10am-6pm",
        "[]",
        "['Mo-Fr 09:00-18:00', 'ask']",
        "['Mo-Fr 09:00-18:00', 9]",
        "['Mo', 'Tu 09:00-18:00']",
        "['Mo-Sa 09:00-18:00', 'Su 00:00-00:00']",
        "['Mo-Fr 09:00-18:00', 'Mo 12:00-13:00 off']",
        "['Saturday: Closed', 'Sunday: Closed']",
        "['09:00-17:00', 'Closed']",
        "[09:00-17:00, Closed]",
        "Mo-Fr 09:00-17:00, closed",
        "['Mo-Sa 9:00-18:00', 'Su 0:00-0:00']",
        "[Mo-Sa 09:00-18:00, Su 00:00-00:00]",
        "['9-17', '9-17', '9-17', '9-20', '9-14']"
      })
  void whatHasTwoReadingsIsUnknown(String value) {
    assertThat(read(value)).isNull();
  }

  @Test
  void anyWeekAsGoogleWritesItIsRead() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<String> week = new ArrayList<>();
      StringJoiner meant = new StringJoiner(", ").setEmptyValue("off");
      for (String day : DAYS) {
        StringJoiner spans = new StringJoiner(", ").setEmptyValue("Closed");
        for (int opens = 30 * random.nextInt(56); opens < Day.MINUTES; ) {
          int closes = opens + 30 * (1 + random.nextInt(23));
          spans.add(googles(opens, closes));
          meant.add(day.substring(0, 2) + " " + clock(opens) + "-" + clock(closes));
          opens = closes + 30 * (12 + random.nextInt(20));
        }
        week.add(day + ": " + spans);
      }
      double[] expected = open(OpenTimes.known(meant.toString()));

      assertThat(open(OpeningHours.parse(week))).as("%s", week).isEqualTo(expected);
      assertThat(open(OpenTimes.known(String.join("; ", week)))).isEqualTo(expected);
    }
  }

  @Test
  void aListsLengthIsBounded() {
    String entry = "Mo 09:00-17:00  ";
    int most = OpeningHours.MAX_LIST_LENGTH / entry.length();

    assertThat(OpeningHours.parse(Collections.nCopies(most, entry))).isNotNull();
    assertThat(OpeningHours.parse(Collections.nCopies(most + 1, entry))).isNull();
  }

  @Test
  void anyJumbleOfWordsIsUnknownOrGivesAscendingSpans() {
    String[] pieces =
        "Mon|Sunday|daily|holidays|closed|except|open|and|to|-|,|;|.|:|9am-5pm|22-02|24h|9|pm|[|]|'|\\"
            .split("\\|", -1);
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 8_000; round++) {
      StringBuilder value = new StringBuilder();
      for (int i = random.nextInt(6); i >= 0; i--) {
        value.append(pieces[random.nextInt(pieces.length)]).append(random.nextBoolean() ? " " : "");
      }
      OpeningHours hours = OpeningHours.parse(value.toString());
      if (hours != null) {
        read++;
        assertThat(open(hours)).as("%s", value).isSorted();
      }
    }
    assertThat(read).isGreaterThan(250);
  }

  private static OpeningHours read(String value) {
    List<String> entries = PrintedList.items(value);
    return entries == null ? OpeningHours.parse(value) : OpeningHours.parse(entries);
  }

  private static String googles(int opens, int closes) {
    String first = half(opens).equals(half(closes)) ? "" : half(opens);
    return dial(opens) + first + "\u2009–\u2009" + dial(closes) + half(closes);
  }

  private static String dial(int minutes) {
    return String.format(Locale.ROOT, "%d:%02d", (minutes / 60 + 11) % 12 + 1, minutes % 60);
  }

  private static String half(int minutes) {
    return minutes / 720 % 2 == 0 ? "\u202fAM" : "\u202fPM";
  }

  private static String clock(int minutes) {
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }

  private double[] open(OpeningHours hours) {
    assertThat(hours).isNotNull();
    return clock.openSeconds(hours, 14 * 86_400);
  }
}
