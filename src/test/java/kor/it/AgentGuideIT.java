package kor.it;

import static org.apache.commons.lang3.StringUtils.substringAfter;
import static org.apache.commons.lang3.StringUtils.substringsBetween;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kor.testing.FullRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The guide's examples take parameters, which {@link DocumentationIT} cannot give them. */
@FullRun.Only
class AgentGuideIT extends OnEachRelease {
  private String page;

  @BeforeEach
  void readThePage() throws IOException {
    page = Files.readString(Path.of("docs/agents.md")).replace("\r\n", "\n");
  }

  @Test
  void eachWishGivesItsTable() {
    loadTown();
    run(Example.in(page).get(0).script());
    List<Example> calls =
        Example.in(substringAfter(page, "### A wish").replace("```text", "```cypher"));
    String[] wishes = substringsBetween(page, "```json", "```");
    assertThat(calls).hasSize(2).hasSameSizeAs(wishes);

    for (int i = 0; i < wishes.length; i++) {
      calls.get(i).assertTableShows(server.run(calls.get(i).script(), parameters(wishes[i])));
    }
    assertThat(server.run(calls.get(0).script(), parameters(wishes[1]))).isEmpty();
  }

  private static Map<String, Object> parameters(String json) {
    return new Gson().fromJson(json, new TypeToken<Map<String, Object>>() {});
  }
}
