package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/** The village is a ring of 12, with a dead end of 2 to the café. */
class StrollsProcedureTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Village.database();
  }

  /** Each row is its budget score, what it retraces, and its number of warnings. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          home, [], 12                                        | [[12.0, 0.0, 0]]
          home, [], 13, 3, {SEED: -7, loops: null}            | [[12.0, 0.0, 0]]
          home, [], 0, 1, null                                | [[0.0, 0.0, 0]]
          home, [], 1                                         | [[0.0, 0.0, 1]]
          home, ['café'], 16                                  | [[16.0, 0.125, 0]]
          home, [{at: 'pub', stay: 8}], 20                    | [[20.0, 0.0, 0]]
          home, [{at: 'pub', earliest: 11}], 12               | [[12.0, 0.0, 0]]
          home, [{at: 'pub', latest: 1}], 12                  | [[12.0, 0.0, 0]]
          home, [], 12, 1, {penalties: {STREET: 1000}}        | [[12.0, 0.0, 0]]
          home, [], 10, 1, {avoid: 'pub'}                     | [[10.0, 0.5, 0]]
          work, [], 10                                        | [[10.0, 0.0, 0]]
          work, [], 1                                         | []
          home, ['beach'], 99                                 | []
          """)
  void usesTheBudget(String arguments, String expected) {
    List<Record> rows = db.run(strolls(arguments));
    assertThat(rows.stream().map(row -> row.get("row").asList()).toList()).hasToString(expected);
    assertThat(rows).noneMatch(row -> row.get("optimal").asBoolean());
  }

  @Test
  void aWaitIsNoStroll() {
    Record row = db.one(strolls("home, [{at: 'pub', earliest: 99}], 100"));
    assertThat(row.get("row").get(0).asDouble()).isEqualTo(100);
    assertThat(row.get("warnings").toString()).containsPattern("use only 1\\d% of the budget");
  }

  @Test
  void hasTheColumnsOfARouteRowAndOneMore() {
    String call = "CALL kor.%s('v', $home, $home, [], 12)";
    Map<String, Object> home =
        Map.of("home", db.one(Village.MATCH + "RETURN elementId(home)").get(0).asString());
    List<String> columns =
        new ArrayList<>(db.run(call.formatted("optimalRoute"), home).get(0).keys());
    columns.add("retraced");
    assertThat(db.run(call.formatted("strolls"), home).get(0).keys()).isEqualTo(columns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          home, [], null                                      | needs a finite budget
          home, [], 1.0 / 0                                   | needs a finite budget
          home, [], 9, 0                                      | k must be a whole number
          home, [], 9, 1, {seed: 0.5}                         | seed must be a whole number
          home, [], 9, 1, {sead: 1}                           | Did you mean 'seed'?
          home, [], 9, 1, {maxOverlap: 2}                     | maxOverlap must be a number from 0 to 1
          home, [], 9, 1, {minimize: 'budget', loops: true}   | does not support loops, minimize
          home, [], 9, 1, {algorithm: 'greedy1'}              | does not support algorithm
          null, [], 9, 1, {endAnywhere: true}                 | does not support endAnywhere
          null, [], 9                                         | or the source again for a loop
          """)
  void refusesWhatMakesNoSense(String arguments, String message) {
    db.assertRefused(strolls(arguments)).hasMessageContaining(message);
  }

  @Test
  void otherSearchesHaveNoSeed() {
    db.assertRefused(Village.route("'v', home, work, [], 9, {seed: 0}"))
        .hasMessageContaining("Unknown key 'seed'");
  }

  private static String strolls(String arguments) {
    return Village.MATCH
        + "CALL kor.strolls('v', home, "
        + arguments
        + ") YIELD budgetScore, retraced, warnings, optimal"
        + " RETURN [budgetScore, retraced, size(warnings)] AS row, warnings, optimal";
  }
}
