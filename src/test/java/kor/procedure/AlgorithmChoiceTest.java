package kor.procedure;

import static kor.procedure.Village.names;
import static kor.procedure.Village.route;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class AlgorithmChoiceTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Village.database();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "osScaling", "bucketBound", "greedy1", "greedy2"})
  void everyAlgorithmAnswersUnderItsName(String algorithm) {
    Record row =
        db.one(
            route("'v', home, work, ['pub'], 2, {algorithm: toUpper('%s')}".formatted(algorithm)));

    assertThat(names(row)).startsWith("home").contains("pub").endsWith("work");
    assertThat(row.get("stats").get("algorithm").asString()).isEqualTo(algorithm);
  }

  @Test
  void greedyReportsWhatItMisses() {
    String query = "'v', home, work, ['Cafe'], 10, {algorithm: 'greedy1', keep: '%s'}";
    Record overBudget = db.one(route(query.formatted("keywords")));
    Record incomplete = db.one(route(query.formatted("budget")));

    assertThat(overBudget.get("feasible").asBoolean()).isFalse();
    assertThat(overBudget.get("missingKeywords").asList()).isEmpty();
    assertThat(incomplete.get("feasible").asBoolean()).isFalse();
    assertThat(incomplete.get("missingKeywords").asList()).containsExactly("Cafe");
  }
}
