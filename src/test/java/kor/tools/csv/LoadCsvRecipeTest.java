package kor.tools.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kor.procedure.TestDatabase;
import kor.tools.server.CypherScript;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipe for LOAD CSV, on files that are not as tidy as its samples. */
class LoadCsvRecipeTest {
  private static final String EDGES = "source,target,objective,budget\n1,2.0,1,1\n2,1,1,1\n";

  private final TestDatabase database = TestDatabase.empty();
  @TempDir Path folder;

  @AfterEach
  void leaveTheSharedServerAsItWas() {
    database.run("DROP CONSTRAINT place_id IF EXISTS");
  }

  @Test
  void ordinaryFilesLoadInFull() throws IOException {
    Files.writeString(
        folder.resolve("nodes.csv"),
        "id,latitude,longitude,keywords\n1.0,54,3,\"café, bakery\"\n2,54,4,museum | pub;bar\n");
    Files.writeString(folder.resolve("edges.csv"), EDGES);

    assertThat(problems()).isEmpty();
    assertThat(database.run("CALL kor.keywords('roads')"))
        .map(row -> row.get("keyword").asString())
        .containsExactlyInAnyOrder("café", "bakery", "museum", "pub", "bar");
    assertThat(database.run("MATCH (a)-->(b) RETURN a.id + b.id + ' at ' + a.location.longitude"))
        .map(row -> row.get(0).asString())
        .containsExactlyInAnyOrder("12 at 3.0", "21 at 4.0");
  }

  @Test
  void whatIsLostIsReported() throws IOException {
    Files.writeString(
        folder.resolve("nodes.csv"), "id,lat,lon,keywords\n1,54,3,café\n2,,,museum\n", ISO_8859_1);
    Files.writeString(folder.resolve("edges.csv"), EDGES + "2,3,1,1\n");

    assertThat(problems())
        .containsExactlyInAnyOrder(
            "not UTF-8: save the file as CSV UTF-8",
            "no location in lat and lon",
            "not loaded: source or target is not an id in nodes.csv");
  }

  private List<String> problems() throws IOException {
    String recipe = Files.readString(Path.of("cypher/recipes/load-csv.cypher"));
    return CypherScript.of(recipe.replace("file:///", folder.toUri().toString()))
        .statements()
        .stream()
        .flatMap(statement -> database.run(statement).stream())
        .filter(row -> row.containsKey("problem"))
        .map(row -> row.get("problem").asString())
        .toList();
  }
}
