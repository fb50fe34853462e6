package kor.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import kor.tools.server.CypherScript;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Record;

/**
 * Runs the {@code cypher} blocks of each page in order, starting from the sample town. A routing
 * call must return rows, and a table just below a block must show its real result. A comment just
 * above a block changes what is expected:
 *
 * <ul>
 *   <li>{@code <!-- test: no rows -->}
 *   <li>{@code <!-- test: fails with some words of the message -->}
 *   <li>{@code <!-- test: empty database -->} first removes all data and snapshots.
 * </ul>
 */
class DocumentationIT extends OnEachRelease {
  private static final Pattern ROUTING =
      Pattern.compile("kor\\.(optimalRoute|topKRoutes|tradeOffs|strolls)\\(");
  private static final String FAILS = "fails with ";

  @ParameterizedTest
  @MethodSource("kor.testing.Manual#pages")
  void examplesRun(Path page) throws IOException {
    String markdown = Files.readString(page);
    List<Example> examples = Example.in(markdown);
    assertThat(examples).hasSize(StringUtils.countMatches(markdown, "```cypher"));
    if (!examples.isEmpty()) {
      loadTown();
    }
    for (Example example : examples) {
      try {
        check(example);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(page + ", line " + example.line() + ": " + e.getMessage(), e);
      }
    }
  }

  private void check(Example example) {
    String directive = example.directive();
    if (directive.startsWith(FAILS)) {
      assertRefused(example.script(), directive.substring(FAILS.length()));
    } else if (directive.equals("no rows")) {
      assertThat(run(example.script())).isEmpty();
    } else {
      assertThat(directive).isIn("", "empty database");
      if (!directive.isEmpty()) {
        emptyDatabase();
      }
      checkRows(example);
    }
  }

  private void checkRows(Example example) {
    List<Record> rows = List.of();
    for (String statement : CypherScript.of(example.script()).statements()) {
      rows = server.run(statement);
      if (ROUTING.matcher(statement).find()) {
        assertThat(rows).as(statement).isNotEmpty();
      }
    }
    assertThat(server.run("CALL kor.list() YIELD warnings UNWIND warnings AS each RETURN each"))
        .isEmpty();
    if (!example.table().isEmpty()) {
      example.assertTableShows(rows);
    }
  }
}
