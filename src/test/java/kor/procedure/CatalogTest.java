package kor.procedure;

import static kor.procedure.Village.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kor.testing.FullRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class CatalogTest {
  private TestDatabase db;

  @BeforeEach
  void load() {
    db = Village.database();
  }

  @Test
  void listsWhatWasBuilt() {
    Record listed = db.one("CALL kor.list('v')");

    assertThat(listed.asMap())
        .containsEntry("graphName", "v")
        .containsEntry("nodeCount", 6L)
        .containsEntry("relationshipCount", 5L)
        .containsEntry("keywordCount", 6L)
        .containsEntry("matrices", "full")
        .containsEntry("stale", false)
        .containsEntry("sizeInBytes", db.memory().snapshots.pool().used());
    assertThat(listed.get("config").asMap())
        .containsEntry("relationshipTypes", List.of("STREET"))
        .containsEntry("orientation", "UNDIRECTED")
        .containsEntry("refresh", "auto");
    assertThat(listed.get("createdAt").asZonedDateTime()).isNotNull();
    assertThat(db.run("CALL kor.list('other')")).isEmpty();
  }

  @Test
  void aListedConfigCanBePassedBack() {
    db.run("CALL kor.preprocess('v', {relationshipTypes: {STREET: {defaultBudget: 2}}})");
    db.run(
        "CALL kor.list('v') YIELD config CALL kor.preprocess('w', config) YIELD nodeCount RETURN 1");

    assertThat(db.one("CALL kor.list('w')").get("config"))
        .isEqualTo(db.one("CALL kor.list('v')").get("config"));
  }

  @Test
  void preprocessReplacesButAFailureLeavesTheOldSnapshot() {
    db.assertRefused("CALL kor.preprocess('v', {budgetProperty: 'name'})");
    assertThat(db.run(route("'v', work, home, [], 99"))).hasSize(1);

    Record replaced = db.one("CALL kor.preprocess('v', {matrices: 'lazy'})");

    assertThat(replaced.get("matrices").asString()).isEqualTo("lazy");
    assertThat(db.run(route("'v', work, home, [], 99"))).isEmpty();
    assertThat(db.memory().snapshots.pool().used()).isEqualTo(replaced.get("sizeInBytes").asLong());
  }

  @Test
  void dropFreesEverything() {
    long size = db.one("CALL kor.list()").get("sizeInBytes").asLong();

    assertThat(db.one("CALL kor.drop('v')").values())
        .map(value -> value.asObject())
        .containsExactly("v", size);
    assertThat(db.memory().snapshots.pool().used()).isZero();
    assertThat(db.listeners()).isEmpty();
    assertThat(db.run("CALL kor.drop('v', false)")).isEmpty();
    db.assertRefused("CALL kor.drop('v')").hasMessageContaining("You have no graphs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "' '", "'config:x'"})
  void refusesABadName(String name) {
    db.assertRefused("CALL kor.preprocess(" + name + ")").hasMessageContaining("graphName must be");
  }

  @Test
  void anEstimateBuildsNothing() {
    db.run("CALL kor.drop('v')");

    assertThat(db.one("CALL kor.preprocess.estimate()").get("nodeCount").asInt()).isEqualTo(6);
    assertThat(db.run("CALL kor.list()")).isEmpty();
    assertThat(db.memory().snapshots.pool().used()).isZero();
  }

  @Test
  void anEmptyDatabaseMakesAnEmptySnapshot() {
    db.clear();

    assertThat(db.one("CALL kor.preprocess('g')").get("nodeCount").asInt()).isZero();
  }

  @Test
  void equalConfigMapsShareOneSnapshot() {
    long reads =
        db.readsDuring(
            () -> {
              db.run(route("{relationshipTypes: 'STREET'}, home, work, [], 9"));
              db.run(route("{refresh: 'AUTO', RelationshipTypes: ['STREET']}, home, work, [], 9"));
            });

    assertThat(reads).isEqualTo(1);
    assertThat(db.run("CALL kor.list()"))
        .map(row -> row.get("graphName").asString())
        .satisfiesExactly(
            name -> assertThat(name).startsWith("config:"),
            name -> assertThat(name).isEqualTo("v"));
  }

  @Test
  @FullRun.Only
  void aUserHasAtMost4096NamedSnapshots() {
    db.run(
        "UNWIND range(2, 4096) AS i CALL kor.preprocess('g' + i, {matrices: 'lazy'})"
            + " YIELD nodeCount RETURN count(*)");

    db.assertRefused("CALL kor.preprocess('more')").hasMessageContainingAll("4096", "kor.drop");
    db.assertRefused(ProjectTest.PROJECT).hasMessageContaining("4096 named snapshots");
    assertThat(db.run("CALL kor.preprocess('v')")).hasSize(1);
    assertThat(db.run("CALL kor.keywords({})")).isNotEmpty();
  }

  @Test
  void atMost256ConfigMapsAreCached() {
    db.run(
        "UNWIND range(1, 300) AS i CALL kor.keywords({defaultBudget: i}) YIELD keyword RETURN count(*)");

    assertThat(db.run("CALL kor.list()")).hasSize(256 + 1);
  }
}
