package kor;

import static org.apache.commons.lang3.StringUtils.substringBetween;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleListingsTest {

  @ParameterizedTest
  @CsvSource({"js, trip.js", "python, trip.py", "java, Trip.java"})
  void thePageShowsTheProgramThatIsTested(String language, String file) throws IOException {
    String page = read(Path.of("docs/applications.md"));

    assertThat(substringBetween(page, "```" + language + "\n", "```"))
        .isEqualTo(read(Path.of("examples", file)));
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r\n", "\n");
  }
}
