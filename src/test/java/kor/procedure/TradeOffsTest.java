package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

class TradeOffsTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Village.database();
  }

  /** Each row is its index, budget score and objective score. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          work, [], 1.0 / 0                             | [[0, 2.0, 10.0], [1, 10.0, 2.0]]
          work, [], 99, {TOLERANCE: 100}                | [[0, 2.0, 10.0], [1, 10.0, 2.0]]
          work, [], 99, {algorithm: 'exact', minimize: 'objective', loops: null} | [[0, 2.0, 10.0], [1, 10.0, 2.0]]
          work, [], 9, null                             | [[0, 2.0, 10.0]]
          work, [], 1                                   | []
          work, ['beach'], 99                           | []
          work, [], 99, {avoid: 'pub'}                  | [[0, 10.0, 2.0]]
          null, ['food'], 99, {endAnywhere: true}       | [[0, 1.0, 5.0], [1, 7.0, 3.0]]
          work, [{at: 'food', stay: 3}], 99             | [[0, 5.0, 10.0], [1, 17.0, 6.0]]
          work, [{at: 'food', earliest: 20}], 99        | [[0, 21.0, 10.0], [1, 27.0, 6.0]]
          """)
  void yieldsTheCurveByRisingBudget(String arguments, String expected) {
    List<Record> rows = db.run(tradeOffs(arguments));

    assertThat(rows.stream().map(row -> row.get("row").asList()).toList()).hasToString(expected);
    assertThat(rows).allMatch(row -> row.get("optimal").asBoolean());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [], 9, {tolerance: -0.1}              | tolerance must be a finite number, at least 0, but is -0.1
          [], 9, {tolerance: 0.0 / 0}           | tolerance must be a finite number
          [], 9, {tolerance: '1%'}              | tolerance must be a finite number
          [], 9, {tolerence: 0}                 | Did you mean 'tolerance'?
          [], 9, {algorithm: 'osScaling'}       | does not support the algorithm 'osScaling'
          [], 9, {minimize: 'budget'}           | does not support minimize: 'budget'
          [], 9, {maxOverlap: 0.5, loops: true} | does not support loops, maxOverlap
          [], 9, {epsilon: 0.1}                 | does not support epsilon
          [{at: 'pub', reward: 1}], 9           | does not support optional items
          """)
  void refusesWhatMakesNoSenseForACurve(String arguments, String message) {
    db.assertRefused(tradeOffs("work, " + arguments)).hasMessageContaining(message);
  }

  @Test
  void otherSearchesHaveNoTolerance() {
    db.assertRefused(Village.route("'v', home, work, [], 9, {tolerance: 0}"))
        .hasMessageContaining("Unknown key 'tolerance'");
  }

  private static String tradeOffs(String arguments) {
    return Village.MATCH
        + "CALL kor.tradeOffs('v', home, "
        + arguments
        + ") YIELD index, budgetScore, objectiveScore, optimal"
        + " RETURN [index, budgetScore, objectiveScore] AS row, optimal";
  }
}
