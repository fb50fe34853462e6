package kor.hours;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.zip.GZIPInputStream;
import kor.testing.ReferenceData;
import kor.tools.data.DataSet;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** Helsinki's values, against the open minutes that the reference evaluator gives them. */
class ReferenceHoursTest {
  private static final int TWO_WEEKS = 14 * 86_400;

  private final WallClock clock = new WallClock(ZonedDateTime.parse("2026-03-02T00:00Z"), Set.of());

  @Test
  void everyCleanValueReadsAsListed() throws IOException {
    assertThat(rows("clean")).hasSizeGreaterThan(300).allSatisfy(this::assertReadsAsListed);
  }

  @Test
  void nineSloppyValuesInTenAreReadAndNoneDifferently() throws IOException {
    List<CSVRecord> sloppy = rows("sloppy");
    assertThat(sloppy)
        .filteredOn(row -> OpeningHours.parse(row.get("value")) != null)
        .hasSizeGreaterThanOrEqualTo((int) Math.ceil(0.9 * sloppy.size()))
        .allSatisfy(this::assertReadsAsListed);
  }

  @Test
  void theRestIsUnknown() throws IOException {
    for (String status : List.of("unsure", "unreadable")) {
      assertThat(rows(status))
          .isNotEmpty()
          .allSatisfy(row -> assertThat(OpeningHours.parse(row.get("value"))).isNull());
    }
  }

  private void assertReadsAsListed(CSVRecord row) {
    OpeningHours hours = OpeningHours.parse(row.get("value"));
    assertThat(hours).as(row.get("value")).isNotNull();
    double[] open = clock.openSeconds(hours, TWO_WEEKS);
    StringJoiner minutes = new StringJoiner(" ");
    for (int i = 0; i < open.length; i += 2) {
      int opens = (int) open[i];
      int closes = (int) Math.min(open[i + 1], TWO_WEEKS);
      if (opens < closes) {
        minutes.add(opens / 60 + "-" + closes / 60);
      }
    }
    assertThat(minutes.toString()).as(row.get("value")).isEqualTo(row.get("open"));
  }

  private static List<CSVRecord> rows(String status) throws IOException {
    ReferenceData.require();
    Path file = DataSet.ROOT.resolve("trips/helsinki/hours.csv.gz");
    try (var text = new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8)) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(text).stream()
          .filter(row -> row.get("status").equals(status))
          .toList();
    }
  }
}
