package kor.procedure;

import static kor.procedure.FreshnessTest.SPOIL_THE_PARK;
import static kor.procedure.FreshnessTest.TO_WORK;
import static kor.procedure.Village.names;
import static kor.procedure.Village.objective;
import static kor.procedure.Village.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** Other plugins' listeners write to commits, hold them up, and call kor from them. */
class TriggersTest {
  private static final List<Boolean> EITHER_ORDER = List.of(false, true);
  private static final String LOG = "CREATE (:Log)";

  private final List<Record> seen = new CopyOnWriteArrayList<>();
  private TestDatabase db;

  @BeforeEach
  void load() {
    db = Village.database();
    db.run("CALL kor.preprocess('v', {nodeLabels: 'Place', orientation: 'UNDIRECTED'})");
  }

  private boolean isStale() {
    return db.one("CALL kor.list('v')").get("stale").asBoolean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SPOIL_THE_PARK,
        "MATCH ({name: 'park'})-[r]-() DELETE r",
        "MATCH (n {name: 'park'}) REMOVE n:Place",
        "MATCH (a {name: 'home'}), (b {name: 'pub'}), (c {name: 'work'}) CREATE"
            + " (a)-[:NEW {objective: 0, budget: 1}]->(b)-[:NEW {objective: 0, budget: 1}]->(c)"
      })
  void aTriggersWriteToTheStreetsIsFollowed(String triggered) {
    for (boolean comesFirst : EITHER_ORDER) {
      load();
      db.runWithTrigger(LOG, triggered, comesFirst);

      assertThat(isStale()).isTrue();
      assertThat(db.readsDuring(() -> assertThat(names(db.one(TO_WORK))).contains("pub"))).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"SET n.keywords = 'sand'", "REMOVE n.keywords", "DELETE n"})
  void soIsOneToAPlace(String write) {
    for (boolean comesFirst : EITHER_ORDER) {
      load();
      db.runWithTrigger(LOG, "MATCH (n {name: 'island'}) " + write, comesFirst);

      assertThat(db.run("CALL kor.keywords('v', 'beach')")).isEmpty();
    }
  }

  @Test
  void theCommitsOwnDeletionIsFollowedBesideATriggersWrite() {
    for (boolean comesFirst : EITHER_ORDER) {
      load();
      db.runWithTrigger("MATCH (n {name: 'island'}) DELETE n", LOG, comesFirst);

      assertThat(db.run("CALL kor.keywords('v', 'beach')")).isEmpty();
    }
  }

  @Test
  void aTriggersIrrelevantWriteIsNoChange() {
    for (boolean comesFirst : EITHER_ORDER) {
      db.runWithTrigger(LOG, "MATCH (n:Place)-[r]->() SET n.seen = 1, r.seen = 1", comesFirst);

      assertThat(isStale()).isFalse();
    }
  }

  @Test
  void aDraftLacksWhatATriggerAdds() {
    for (boolean comesFirst : EITHER_ORDER) {
      load();
      db.runWithTrigger(
          "CREATE (:Place {keywords: 'zoo'}) WITH 1 AS one"
              + " CALL kor.preprocess('v') YIELD nodeCount RETURN nodeCount",
          SPOIL_THE_PARK,
          comesFirst);

      assertThat(names(db.one(TO_WORK))).contains("pub");
    }
  }

  @Test
  void anAfterTriggerSeesItsOwnCommitWithoutWaitingForIt() {
    String hurried = route("'v', home, work, [], 99, {timeoutMillis: 1900}");

    long reads =
        db.readsDuring(() -> db.runAndHoldUp(SPOIL_THE_PARK, () -> seen.add(db.one(hurried))));

    assertThat(reads).isZero();
    assertThat(names(seen.get(0))).contains("pub");
    assertThat(seen.get(0).get("stale").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL kor.preprocess('p', {refresh: 'manual'})",
        "CALL kor.preprocess('p', {maxStaleMillis: 600000})",
        "MATCH (a)-[r]->(b) RETURN kor.project('p', a, b, {relationship: r, objective: r.objective, budget: 1})"
      })
  void aSnapshotThatMayBeStaleAnswersWhileACommitIsHeldUp(String build) {
    db.run(build);

    db.runAndHoldUp(SPOIL_THE_PARK, () -> seen.add(db.one(route("'p', home, work, [], 99"))));

    assertThat(objective(seen.get(0))).isEqualTo(2);
    assertThat(seen.get(0).get("stale").asBoolean()).isTrue();
  }

  @Test
  void aCommitWithoutAnIdDoesNotExplainAMissedOne() {
    db.runUnheard(SPOIL_THE_PARK);

    db.runAndStall(LOG, () -> seen.add(db.one("CALL kor.list('v')")));

    assertThat(seen.get(0).get("stale").asBoolean()).isTrue();
  }
}
