package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Consumer;
import kor.testing.FullRun;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.internal.id.IdController;

/** Neo4j hands the id of a deleted relationship to a new one. */
@FullRun.Only
class ReusedIdsTest {
  private static final String A_TO_B =
      "MATCH (a:A), (b:B) CALL kor.optimalRoute('p', a, b, [], 9) YIELD objectiveScore RETURN objectiveScore";
  private static final String MANUAL = "CALL kor.preprocess('p', {refresh: 'manual'})";

  /** Its own database, where few other ids are free to be taken first. */
  @AutoClose private static final TestDatabase db = new TestDatabase(settings -> {});

  @Timeout(120)
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | true  | (a)-[r:R {objective: 1, budget: 1}]->(b)
          true  | true  | (a)-[r:R {objective: 1, budget: 1}]->(b)
          false | false | (a)-[r:R {objective: 2, budget: 1}]->(b)
          true  | false | (a)-[r:R {objective: 2, budget: 1}]->(b)
          false | false | (a)-[r:OTHER {objective: 1, budget: 1}]->(b)
          false | false | (b)-[r:R {objective: 1, budget: 1}]->(a)
          false | false | (a)-[r:R {objective: 1, budget: 1}]->(a)
          """)
  void anOldSnapshotNeverYieldsTheNewRelationship(
      boolean projected, boolean heard, String replacement) {
    db.clear();
    Consumer<String> write = heard ? db::run : db::runUnheard;
    String id =
        db.one("CREATE (:A)-[r:R {objective: 1, budget: 1}]->(:B) RETURN elementId(r)")
            .get(0)
            .asString();
    db.run(projected ? ProjectTest.PROJECT : MANUAL);
    assertThat(db.run(A_TO_B)).hasSize(1);

    write.accept("MATCH ()-[r]->() DELETE r");
    db.assertRefused(A_TO_B).hasMessageContainingAll("has been deleted", "Preprocess it again");

    while (db.run("MATCH ()-[r]->() WHERE elementId(r) = $id RETURN r", Map.of("id", id))
        .isEmpty()) {
      db.dependency(IdController.class).maintenance();
      write.accept("MATCH (a:A), (b:B) UNWIND range(1, 50) AS i CREATE " + replacement);
    }
    db.assertRefused(A_TO_B).hasMessageContainingAll("has been deleted", "Preprocess it again");
  }
}
