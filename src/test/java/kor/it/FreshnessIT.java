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

  private boolean isStale() {
    return single("CALL kor.list('g')").get("stale").asBoolean();
  }
}
