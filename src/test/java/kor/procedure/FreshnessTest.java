package kor.procedure;

import static kor.procedure.Village.names;
import static kor.procedure.Village.objective;
import static kor.procedure.Village.route;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class FreshnessTest {
  static final String TO_WORK = route("'v', home, work, [], 99");
  static final String SPOIL_THE_PARK = "MATCH ({name: 'park'})-[r]-() SET r.objective = 50";

  private TestDatabase db;

  @BeforeEach
  void load() {
    db = Village.database();
  }

  private long readsAfter(String write) {
    db.run(write);
    return db.readsDuring(() -> assertThat(db.one(TO_WORK).get("stale").asBoolean()).isFalse());
  }

  private boolean makesStale(String write) {
    db.run(write);
    boolean stale = isListedAsStale();
    assertThat(readsAfter("RETURN 1")).isZero();
    return stale;
  }

  private boolean isListedAsStale() {
    return db.one("CALL kor.list('v')").get("stale").asBoolean();
  }

  @Test
  void aQueryAfterACommitSeesIt() {
    db.run(SPOIL_THE_PARK);
    assertThat(isListedAsStale()).isTrue();

    assertThat(names(db.one(TO_WORK))).contains("pub");
    assertThat(isListedAsStale()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MATCH (a {name: 'pub'}), (b {name: 'cafe'}) CREATE (a)-[:STREET {objective: 1, budget: 1}]->(b)",
        "MATCH ({name: 'cafe'})-[r]-() DELETE r",
        "MATCH ({name: 'cafe'})-[r]-() SET r.budget = 3",
        "MATCH (n {name: 'cafe'}) REMOVE n.keywords",
        "MATCH (n {name: 'home'}) SET n.keywords = 'bed'",
        "CREATE ({keywords: 'zoo'})",
        "CREATE (:Place)-[:OTHER]->({keywords: 'zoo'})"
      })
  void aRelevantWriteIsFollowedWithoutAReading(String write) {
    db.run(write);
    assertThat(isListedAsStale()).isTrue();

    assertThat(readsAfter("RETURN 1")).isZero();
    assertThat(isListedAsStale()).isFalse();
  }

  @Test
  void deletingAKeywordsLastNodeRemovesTheKeyword() {
    db.run("MATCH (n {name: 'island'}) DELETE n");

    assertThat(db.run("CALL kor.keywords('v', 'beach')")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CREATE (:NeverSeenLabel {neverSeenKey: 1})-[:NEVER_SEEN_TYPE {objective: -1}]->(:Other)",
        "MATCH (n:Place) SET n.visits = 1, n:Visited",
        "MATCH ()-[r:STREET]->() SET r.surface = 'tar'",
        "CREATE INDEX visits FOR (n:Visited) ON (n.visits); DROP INDEX visits",
        "CREATE (:Log {text: 'x'}); MATCH (n:Log) DELETE n"
      })
  void anIrrelevantWriteIsNoChange(String writes) {
    for (String write : writes.split(";", -1)) {
      assertThat(makesStale(write)).isFalse();
    }
  }

  @Test
  void withNodeLabelsOnlyTheirNodesMatter() {
    db.run("CALL kor.preprocess('v', {nodeLabels: 'Place', keywordLabels: true})");

    assertThat(makesStale("CREATE (:Article {keywords: 'news'})")).isFalse();
    assertThat(makesStale("MATCH (n {name: 'pub'}) SET n:Inn")).isTrue();
    assertThat(makesStale("MATCH (n {name: 'park'}) REMOVE n:Place")).isTrue();
    assertThat(names(db.one(TO_WORK))).contains("pub");
  }

  @Test
  void aNewBareNodeIsReadOnceAQueryNamesIt() {
    db.run("CREATE (:Tent)");

    assertThat(db.run("MATCH (tent:Tent) " + route("'v', tent, tent, [], 0"))).hasSize(1);
  }

  @Test
  void aCommitThatNoListenerSawIsSeenToo() {
    db.runUnheard(SPOIL_THE_PARK);
    db.run("CREATE (:Log)");

    assertThat(isListedAsStale()).isTrue();
    assertThat(names(db.one(TO_WORK))).contains("pub");
    assertThat(readsAfter("CREATE (:Log)")).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"refresh: 'manual'", "maxStaleMillis: 3600000"})
  void aStaleSnapshotAnswersAndSaysSo(String option) {
    db.run("CALL kor.preprocess('v', {" + option + "})");
    assertThat(db.one(TO_WORK).get("stale").asBoolean()).isFalse();
    db.run(SPOIL_THE_PARK);

    Record row = db.one(TO_WORK);

    assertThat(objective(row)).isEqualTo(2);
    assertThat(row.get("stale").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void stalenessEndsAfterMaxStaleMillis(boolean heard) throws InterruptedException {
    db.run("CALL kor.preprocess('v', {maxStaleMillis: 20})");
    if (heard) {
      db.run(SPOIL_THE_PARK);
    } else {
      db.runUnheard(SPOIL_THE_PARK);
    }
    Thread.sleep(25);

    assertThat(names(db.one(TO_WORK))).contains("pub");
  }

  @Test
  void aDeletedRouteCutsTheAllowedStalenessShort() {
    db.run("CALL kor.preprocess('v', {maxStaleMillis: 3600000})");
    db.run("MATCH ({name: 'park'})-[r]-() DELETE r");

    Record row = db.one(TO_WORK);

    assertThat(names(row)).contains("pub");
    assertThat(row.get("stale").asBoolean()).isFalse();
  }

  @Test
  void aFailedRebuildIsReportedUntilTheDataIsMended() {
    db.run("MATCH ({name: 'cafe'})-[r]-() SET r.budget = -1");
    db.assertRefused(TO_WORK).hasMessageContaining("budget = -1");

    assertThat(readsAfter("MATCH ({name: 'cafe'})-[r]-() SET r.budget = 1")).isZero();
  }
}
