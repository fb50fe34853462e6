package kor.procedure;

import static kor.procedure.FreshnessTest.SPOIL_THE_PARK;
import static kor.procedure.FreshnessTest.TO_WORK;
import static kor.procedure.Village.names;
import static kor.procedure.Village.route;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** A transaction sees its own uncommitted writes, and nobody else ever does. */
class OwnWritesTest {
  private TestDatabase db;
  private Session session;
  private Transaction writer;

  @BeforeEach
  void begin() {
    db = Village.database();
    session = db.session();
    writer = session.beginTransaction();
  }

  @AfterEach
  void end() {
    session.close();
  }

  private void write(String cypher) {
    writer.run(cypher).consume();
  }

  private Record inWriter(String cypher) {
    return writer.run(cypher).single();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SPOIL_THE_PARK,
        "MATCH ({name: 'park'})-[r]-() DELETE r",
        "MATCH (n {name: 'park'}) REMOVE n:Place",
        "MATCH (a {name: 'home'}), (b {name: 'work'}) CREATE (a)-[:STREET {objective: 0, budget: 0}]->(b)"
      })
  void aRolledBackWriteLeavesNoTrace(String cypher) {
    db.run("CALL kor.preprocess('v', {nodeLabels: 'Place'})");
    long memory = db.memory().snapshots.pool().used();
    write(cypher);

    assertThat(names(inWriter(TO_WORK))).doesNotContain("park");
    assertThat(names(db.one(TO_WORK))).contains("park");
    assertThat(db.readsDuring(() -> inWriter(TO_WORK))).isZero();
    writer.rollback();

    assertThat(db.readsDuring(() -> assertThat(names(db.one(TO_WORK))).contains("park"))).isZero();
    assertThat(db.memory().snapshots.pool().used()).isEqualTo(memory);
  }

  @Test
  void ownKeywordsCountAndSoDoesTakingThemBack() {
    String viaZoo = route("'v', home, work, ['zoo'], 99");
    write("MATCH (n {name: 'home'}) SET n.keywords = 'zoo'");
    assertThat(writer.run(viaZoo).list()).hasSize(1);

    write("MATCH (n {name: 'home'}) REMOVE n.keywords");
    writer.commit();

    assertThat(db.run(viaZoo)).isEmpty();
  }

  @Test
  void anIrrelevantOwnWriteCausesNoRebuild() {
    write("MATCH (n:Place) SET n.visits = 1 CREATE (n)-[:LOGGED {budget: 1}]->(:Log)");

    assertThat(
            db.readsDuring(() -> assertThat(inWriter(TO_WORK).get("stale").asBoolean()).isFalse()))
        .isZero();
  }

  @Test
  void aManualSnapshotIsStaleOnlyToTheWriter() {
    db.run("CALL kor.preprocess('v', {refresh: 'manual'})");
    write(SPOIL_THE_PARK);

    assertThat(inWriter(TO_WORK).get("stale").asBoolean()).isTrue();
    assertThat(db.one(TO_WORK).get("stale").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"CALL kor.preprocess('p', {refresh: 'manual'})", ProjectTest.PROJECT})
  void aSnapshotOfUncommittedDataIsPublishedByTheCommit(String build) {
    write(SPOIL_THE_PARK);
    write(build);
    assertThat(db.run("CALL kor.list('p')")).isEmpty();

    writer.commit();

    Record row = db.one(route("'p', home, work, [], 99"));
    assertThat(names(row)).contains("pub");
    assertThat(row.get("stale").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"CALL kor.preprocess('p', {refresh: 'manual'})", ProjectTest.PROJECT})
  void aSnapshotOfUncommittedDataGoesWithTheRollback(String build) {
    write("CREATE (:Tent)");
    write(build);
    assertThat(writer.run("CALL kor.list('p')").list()).hasSize(1);

    writer.rollback();

    assertThat(db.run("CALL kor.list('p')")).isEmpty();
  }

  @Test
  void aRollbackLeavesTheSnapshotThatWouldHaveBeenReplaced() {
    write(SPOIL_THE_PARK);
    write("CALL kor.preprocess('v', {refresh: 'manual'})");
    writer.rollback();

    assertThat(names(db.one(route("'v', work, home, [], 99")))).contains("park");
  }

  @Test
  void deletingANodeMattersOnlyIfTheSnapshotHoldsIt() {
    db.run("CREATE (:Log)");
    db.run("CALL kor.preprocess('v', {nodeLabels: 'Place'})");

    write("MATCH (n:Log) DELETE n");
    assertThat(db.readsDuring(() -> inWriter(TO_WORK))).isZero();

    write("MATCH (n {name: 'island'}) DELETE n");
    assertThat(writer.run("CALL kor.keywords('v', 'beach')").list()).isEmpty();
  }
}
