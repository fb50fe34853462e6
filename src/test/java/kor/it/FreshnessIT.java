package kor.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** The parts of freshness that rest on Neo4j's internals, which differ between releases. */
class FreshnessIT extends OnEachRelease {
  private static final String PROJECT =
      "MATCH (a)-[r]->(b) RETURN kor.project('g', a, b, {relationship: r, objective: 1, budget: 1})";
  private static final String TO_THE_ZOO =
      "MATCH (a {keywords: 'pub'}) CALL kor.optimalRoute('g', a, null, ['zoo'], 9, {endAnywhere: true})"
          + " YIELD objectiveScore RETURN objectiveScore";

  @BeforeEach
  void load() {
    run("CREATE ({keywords: 'pub'})-[:WAY {objective: 1, budget: 1}]->()");
  }

  @Test
  void anUnrestrictedReadersSnapshotOutlivesAnUnrelatedWrite() {
    run("CALL kor.preprocess('g')");
    run("MATCH (n) SET n:Seen, n.seen = true");

    assertThat(isStale()).isFalse();
  }

  @Test
  void aProjectionIsStaleOnlyIfACommitFollowedTheStartOfItsTransaction() {
    run(PROJECT);
    assertThat(isStale()).isFalse();

    try (Session session = server.driver().session();
        Transaction transaction = session.beginTransaction()) {
      transaction.run("MATCH (n) RETURN count(n)").consume();
      run("MATCH ()-[r]->() SET r.budget = 2");
      transaction.run(PROJECT).consume();
    }
    assertThat(isStale()).isTrue();
  }

  @Test
  void writesAreFollowedAlsoInTheirOwnTransaction() {
    run("CALL kor.preprocess('g')");
    long readings = readings();

    run("MATCH (a)-[r]->(b) SET r.objective = 5, b.keywords = 'zoo'");
    assertThat(single(TO_THE_ZOO).get(0).asDouble()).isEqualTo(5);
    try (Session session = server.driver().session();
        Transaction transaction = session.beginTransaction()) {
      transaction.run("MATCH ()-[r]->() SET r.objective = 6").consume();
      assertThat(transaction.run(TO_THE_ZOO).single().get(0).asDouble()).isEqualTo(6);
      transaction
          .run("MATCH (a)-[r]->(b) DELETE r CREATE (a)-[:WAY {objective: 7, budget: 1}]->(b)")
          .consume();
      assertThat(transaction.run(TO_THE_ZOO).single().get(0).asDouble()).isEqualTo(7);
      transaction.run("MATCH ()-[r]->() SET r.objective = 8").consume();
      assertThat(transaction.run(TO_THE_ZOO).single().get(0).asDouble()).isEqualTo(8);
    }
    assertThat(single(TO_THE_ZOO).get(0).asDouble()).isEqualTo(5);
    run(
        "MATCH (a)-[r]->(b) DETACH DELETE b CREATE (a)-[:WAY {objective: 9, budget: 1}]->({keywords: 'zoo'})");
    assertThat(single(TO_THE_ZOO).get(0).asDouble()).isEqualTo(9);

    assertThat(readings()).isEqualTo(readings);
    assertThat(single("CALL kor.admin.list()").asMap())
        .containsEntry("owner", "neo4j")
        .containsEntry("nodeCount", 2L)
        .containsEntry("relationshipCount", 1L);
  }

  @Test
  void aLargeChangeIsReadInTheBackgroundAsTheOwner() {
    run("CALL kor.preprocess('g')");
    long readings = readings();

    run(
        "MATCH (a {keywords: 'pub'}) UNWIND range(3, 2000) AS i"
            + " CREATE (a)-[:WAY {objective: i, budget: 1}]->({keywords: 'zoo'})");

    assertThat(single(TO_THE_ZOO).get(0).asDouble()).isEqualTo(3);
    assertThat(readings()).isEqualTo(readings + 1);
    assertThat(single("CALL kor.admin.drop('neo4j', 'g')").get("graphName").asString())
        .isEqualTo("g");
  }

  @Test
  void allInternalsAreFound() {
    run("CALL kor.preprocess('g')");
    run("MATCH (a)-[r]->(b) SET r.objective = 5");

    assertThat(server.log()).doesNotContain("this Neo4j has changed", "could not follow");
  }

  private long readings() {
    return server.fullReadingsOf("g");
  }

  private boolean isStale() {
    return single("CALL kor.list('g')").get("stale").asBoolean();
  }
}
