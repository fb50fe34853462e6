package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

class ExplainTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Village.database();
  }

  private static Record explain(String arguments) {
    return db.one(
        Village.MATCH
            + "CALL kor.explain("
            + arguments
            + ") YIELD feasible, reason, message, minimumBudget, unknownKeywords, suggestions RETURN *");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'v', home, work, ['cafe'], 14                    |                  | 14 | A route exists
          'v', home, work, ['cafe'], 14, {tolerance: 0.05} |                  | 14 | A route exists
          'v', home, work, ['cafe'], 13.5                  | BUDGET_TOO_SMALL | 14 | budget of 13.5 is too small: the least that would do is 14.
          'v', home, null, ['cafe'], 1, {endAnywhere: true} | BUDGET_TOO_SMALL | 7 | is 7.
          'v', home, work, ['caffe'], 99                   | UNKNOWN_KEYWORD  |    | No node has the keyword 'caffe'. Did you mean 'Café'?
          'v', home, work, ['pbu'], 99                     | UNKNOWN_KEYWORD  |    | Did you mean 'pub'?
          'v', home, work, [], 99, {avoid: [park, pub]}    | UNREACHABLE      |    | Try avoiding less.
          'v', home, island, [], 99                        | UNREACHABLE      |    | No route from the source to the target exists
          'v', home, work, ['pub', 'beach'], 99            | UNREACHABLE      |    | passes 'beach'
          'v', home, work, ['cafe'], 99, {avoid: 'park'}   | UNREACHABLE      |    | keeps clear of avoid passes 'cafe'
          'v', home, work, [], 99, {avoid: work}           | UNREACHABLE      |    | The target is itself to be avoided
          {}, home, work, ['pub', 'park'], 99              | UNREACHABLE      |    | though each can be reached
          """)
  void givesTheReason(String arguments, String reason, Double minimumBudget, String message) {
    Record row = explain(arguments);

    assertThat(row.get("feasible").asBoolean()).isEqualTo(reason == null);
    assertThat(row.get("reason").asObject()).isEqualTo(reason);
    assertThat(row.get("minimumBudget").asObject()).isEqualTo(minimumBudget);
    assertThat(row.get("message").asString()).contains(message);
  }

  @Test
  void listsUnknownChoicesEvenWhereAnotherWillDo() {
    Record row = explain("'v', home, work, [['pub', 'outdor', 'xylophone']], 99");

    assertThat(row.get("feasible").asBoolean()).isTrue();
    assertThat(row.get("unknownKeywords").asList()).containsExactly("outdor", "xylophone");
    assertThat(row.get("suggestions").asMap())
        .isEqualTo(Map.of("outdor", List.of("outdoors"), "xylophone", List.of()));
  }
}
