package kor.it;

import static org.apache.commons.lang3.StringUtils.substringAfter;
import static org.apache.commons.lang3.StringUtils.substringBetween;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kor.testing.FullRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cookbook's results that are not tables. */
@FullRun.Only
class CookbookIT extends OnEachRelease {

  @Test
  void theApplicationCompilesAndPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    String fromJava = substringAfter(page(), "```java");
    Path source =
        Files.writeString(folder.resolve("Walk.java"), substringBetween(fromJava, "\n", "```"));
    loadTown();

    try (JavaProcess walk =
        JavaProcess.start(List.of(source.toString(), server.boltUri().toString(), PASSWORD))) {
      assertThat(walk.outputOnExit(0)).contains(substringBetween(fromJava, "```text\n", "```"));
    }
  }

  @Test
  void theGeoJsonIsWhatThePageShows() throws IOException {
    String section = substringAfter(page(), "## Draw it on a map");
    loadTown();
    run(Example.in(page()).get(0).script());

    String geoJson = single(Example.in(section).get(0).script()).get(0).asString();

    assertThat(JsonParser.parseString(geoJson.replaceAll("\"4:[^\"]+", "\"4:…")))
        .isEqualTo(JsonParser.parseString(substringBetween(section, "```json", "```")));
  }

  private static String page() throws IOException {
    return Files.readString(Path.of("docs/cookbook.md")).replace("\r\n", "\n");
  }
}
