package kor.procedure;

import static kor.procedure.Village.names;
import static kor.procedure.Village.objective;
import static kor.procedure.Village.route;
import static kor.procedure.Village.topK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.graphdb.Transaction;

class ProjectTest {
  static final String PROJECT =
      """
      MATCH (a)-[r]->(b) RETURN kor.project('p', a, b, {relationship: r, objective: 10 * r.objective,
        budget: r.budget, sourceKeywords: a.keywords, targetKeywords: b.keywords, undirected: true})
      """;

  private TestDatabase db;

  @BeforeEach
  void load() {
    db = TestDatabase.empty();
    db.run(Village.CREATE);
  }

  @Test
  void routesOverComputedWeights() {
    assertThat(db.one(PROJECT).get(0).asMap())
        .containsEntry("graphName", "p")
        .containsEntry("nodeCount", 5L)
        .containsEntry("relationshipCount", 5L)
        .containsEntry("keywordCount", 5L)
        .containsEntry("sizeInBytes", db.memory().snapshots.pool().used());

    Record row = db.one(route("'p', work, home, ['cafe'], 20"));
    assertThat(names(row)).containsExactly("work", "park", "cafe", "park", "home");
    assertThat(objective(row)).isEqualTo(60);
    assertThat(row.get("stale").asBoolean()).isFalse();
  }

  @Test
  void aCommitBeforeTheFirstRowMakesItStale() {
    projectAround("MATCH ()-[r {objective: 1}]->() SET r.objective = 100");

    Record row = db.one(route("'p', home, work, [], 20"));
    assertThat(objective(row)).isEqualTo(2);
    assertThat(row.get("stale").asBoolean()).isTrue();

    db.run("MATCH (n {name: 'park'}) SET n.open = true");
    assertThat(objective(db.one(route("'p', home, work, [], 20")))).isEqualTo(2);
  }

  @Test
  void whatTheQueryWritesAfterARowIsRead() {
    db.run("MATCH (n:Place) SET n.stay = 'unusable'");
    db.run(
        """
        MATCH (a)-[r]->(b) SET a.stay = 30, b.stay = coalesce(toInteger(b.stay), 1)
        RETURN kor.project('p', a, b, {relationship: r, objective: r.objective, budget: 1,
          targetKeywords: b.keywords, undirected: b.name = 'cafe'}, {stayProperty: 'stay'})
        """);

    assertThat(db.one("CALL kor.list('p')").asMap())
        .containsEntry("relationshipCount", 5L)
        .containsEntry("stale", false)
        .containsEntry("sizeInBytes", db.memory().snapshots.pool().used());
    assertThat(objective(db.one(route("'p', home, work, ['café'], 99")))).isEqualTo(6);
    assertThat(db.run(route("'p', work, home, [], 99"))).isEmpty();
  }

  @Test
  void aStayThatALaterRowSetsCounts() {
    db.run("MATCH (n:Place) SET n.stay = 1");
    db.run(
        """
        MATCH (a:Place)-[r]->(b) WITH a, r, b ORDER BY a.name SET a.stay = 30
        RETURN kor.project('p', a, b, {relationship: r, objective: 1, budget: 1,
          targetKeywords: b.keywords}, {stayProperty: 'stay'})
        """);

    Record row = db.one(route("'p', home, work, [{at: 'pub'}], 99"));

    assertThat(row.get("budgetScore").asDouble()).isEqualTo(32);
    assertThat(row.get("stale").asBoolean()).isFalse();
  }

  @Test
  void aDeletionBeforeTheFirstRowIsNamed() {
    assertThatThrownBy(() -> projectAround("MATCH (n {name: 'park'}) DETACH DELETE n"))
        .hasMessageContaining("deleted before its row reached kor.project");
  }

  @Test
  void soIsThatOfARelationshipAlone() {
    assertThatThrownBy(() -> projectAround("MATCH ({name: 'park'})-[r]-() DELETE r"))
        .hasMessageContaining("deleted before its row reached kor.project");
  }

  /** Commits the write once the weights are read and before they are handed over, as in a sort. */
  private void projectAround(String write) {
    try (Transaction transaction = db.embedded().beginTx()) {
      Map<String, Object> read =
          transaction
              .execute(
                  """
                  MATCH (a)-[r]->(b) RETURN collect(
                    {a: a, b: b, data: {relationship: r, objective: r.objective, budget: 1}}) AS rows
                  """)
              .next();
      db.run(write);
      transaction
          .execute("UNWIND $rows AS row RETURN kor.project('p', row.a, row.b, row.data)", read)
          .next();
    }
  }

  @Test
  void aRelationshipGivenManyTimesIsOneEdgeEachWay() {
    db.run(
        """
        MATCH (a)-[r]-(b) UNWIND [1, 2] AS copy
        RETURN kor.project('p', a, b, {relationship: r, objective: r.objective, budget: 1, undirected: true})
        """);

    assertThat(db.one("CALL kor.list()").get("relationshipCount").asInt()).isEqualTo(5);
    assertThat(db.run(topK("'p', home, work, [], 9, 9")))
        .map(Village::objective)
        .containsExactly(2.0, 10.0);
  }

  @Test
  void eachDirectionMayHaveItsOwnWeight() {
    db.run(
        """
        MATCH (a)-[r]-(b) RETURN kor.project('p', a, b,
          {relationship: r, budget: 1, objective: CASE WHEN startNode(r) = a THEN 1 ELSE 7 END})
        """);

    assertThat(objective(db.one(route("'p', home, work, [], 9")))).isEqualTo(2);
    assertThat(objective(db.one(route("'p', work, home, [], 9")))).isEqualTo(14);
  }

  @Test
  void aRowWithoutATargetAddsANodeAndTheConfigApplies() {
    db.run(
        """
        MATCH (a) OPTIONAL MATCH (a)-[r]->(b) RETURN kor.project('p', a, b,
          {relationship: r, objective: 1, budget: 1, sourceKeywords: a.keywords}, {keywordMatch: 'exact'})
        """);

    assertThat(db.run(route("'p', island, island, ['beach'], 0"))).hasSize(1);
    assertThat(db.run(route("'p', island, island, ['Beach'], 0"))).isEmpty();
  }

  @Test
  void noRowsGiveNull() {
    assertThat(db.one("MATCH (a:Nothing) RETURN kor.project('p', a, a, {})").get(0).isNull())
        .isTrue();
  }

  @Test
  void isNeverRebuilt() {
    db.run(PROJECT);
    db.run("MATCH ()-[r]->() SET r.objective = 99");

    Record row = db.one(route("'p', home, work, [], 20"));

    assertThat(objective(row)).isEqualTo(20);
    assertThat(row.get("stale").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          kor.project('p', a, b, {relationship: r, objective: '5%', budget: 1})     | has data.objective = '5%'
          kor.project('p', a, b, {relationship: r, objective: 1})                   | has data.budget = null
          kor.project('p', a, b, {relationship: r, objectiv: 1})                    | Did you mean 'objective'?
          kor.project('p', a, b, {objective: 1, budget: 1})                         | data.relationship must be
          kor.project('p', a, a, {relationship: r, objective: 1, budget: 1})        | must join source and target
          kor.project('p', a, null, {relationship: r})                              | target is null
          kor.project('p', null, b, {})                                             | source must be a node
          kor.project(null, a, null, {})                                            | graphName must be
          kor.project(a.name, a, null, {})                                          | in every row
          kor.project('p', a, null, {sourceKeywords: [b]})                          | sourceKeywords must be a string or a list
          kor.project('p', a, b, {relationship: r, objective: i, budget: 1})        | Two rows give different weights
          i % 2 + r.budget, kor.project('p', a, null, {})                           | making 'p' twice
          kor.project('p', a, b, {relationship: r, objective: 1, budget: 1 / (2 - i)}) | / by zero
          """)
  void aFailureLeavesNothingBehind(String returned, String message) {
    db.assertRefused("UNWIND [1, 2] AS i MATCH (a)-[r]->(b) RETURN " + returned)
        .hasMessageContaining(message);

    assertThat(db.run("CALL kor.list()")).isEmpty();
    assertThat(db.memory().snapshots.pool().used()).isZero();
    assertThat(db.listeners()).isEmpty();
  }
}
