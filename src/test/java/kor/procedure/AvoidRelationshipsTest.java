package kor.procedure;

import static kor.procedure.Shops.explain;
import static kor.procedure.Shops.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import kor.testing.FullRun;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.internal.id.IdController;

/** The shops, with stairs from B to Z. Without them the way from A to Z takes 7. */
class AvoidRelationshipsTest {
  private static final String KEYWORDS = "relationshipKeywordProperties: ['surface', 'toll']";
  private static final String STAIRS = "MATCH ()-[stairs:STEPS]->() ";

  /** Its own database, where few other ids are free to be taken first. */
  @AutoClose private static final TestDatabase db = new TestDatabase(settings -> {});

  @BeforeEach
  void load() {
    db.clear();
    db.run(
        """
        CREATE (a {name: 'A'})-[:WAY {minutes: 1, toll: false}]->(b {name: 'B'})
            -[:STEPS {minutes: 1, surface: 'Cobbles; moss', toll: true}]->(z {name: 'Z'}),
          (b)-[:WAY {minutes: 1}]->({name: 'M'})-[:WAY {minutes: 5, surface: 'tar'}]->(z)
        """);
    db.run("CALL kor.preprocess('read', {%s, %s})".formatted(Shops.CONFIG, KEYWORDS));
    db.run(
        "MATCH (a)-[r]->(b) RETURN kor.project('projected', a, b, {relationship: r, objective: r.minutes,"
            + " budget: r.minutes, undirected: true}, {"
            + KEYWORDS
            + "})");
  }

  private static Record avoiding(String graph, String avoided) {
    return db.one(
        STAIRS + route("'%s', a, z, [], 99, {avoidRelationships: %s}".formatted(graph, avoided)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stairs",
        "[elementId(stairs)]",
        "'STEPS'",
        "['steps']",
        "['cobbles']",
        "['toll', 'moss']"
      })
  void eachWayOfNamingClosesBothDirections(String avoided) {
    for (String graph : List.of("read", "projected")) {
      Record row = avoiding(graph, avoided);
      assertThat(Village.objective(row)).isEqualTo(7);
      assertThat(row.get("warnings").asList()).isEmpty();
      String back = "'%s', z, a, [], 5, {avoidRelationships: %s}".formatted(graph, avoided);
      assertThat(db.one(STAIRS + explain(back)).get("minimumBudget").asDouble()).isEqualTo(7);
    }
  }

  @Test
  void typesNeedNoConfig() {
    db.run("CALL kor.preprocess('read', {" + Shops.CONFIG + "})");

    assertThat(Village.objective(avoiding("read", "['STEPS']"))).isEqualTo(7);
  }

  @Test
  void keywordsFollowWrites() {
    db.run(
        "MATCH ()-[way:WAY {minutes: 5}]->() "
            + STAIRS
            + "SET way.toll = true, stairs.toll = false");

    assertThat(
            db.readsDuring(
                () -> assertThat(Village.objective(avoiding("read", "'toll'"))).isEqualTo(2)))
        .isZero();
    assertThat(
            db.one(explain("'read', a, z, [], 99, {avoidRelationships: ['toll', 'moss']}"))
                .get("message")
                .asString())
        .contains("keeps clear of", "Try avoiding less");
  }

  @Test
  void whatClosesNothingIsWarnedOf() {
    String gone =
        db.one("CREATE ()-[r:WAY]->() WITH r, elementId(r) AS id DELETE r RETURN id")
            .get(0)
            .asString();

    Record row = avoiding("read", "['cobles', 'STEP', '" + gone + "']");

    assertThat(Village.objective(row)).isEqualTo(2);
    assertThat(row.get("warnings").asList(Value::asString))
        .containsExactly(
            "avoidRelationships has the word 'cobles', which no relationship of the graph has. Did you mean 'Cobbles'?",
            "avoidRelationships has the word 'STEP', which no relationship of the graph has. Did you mean 'STEPS'?",
            "avoidRelationships skips what is deleted or lies outside the snapshot: '"
                + gone
                + "'.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[b]", "[elementId(b)]", "[7]", "[null]", "[['toll']]"})
  void anythingElseIsRefused(String avoided) {
    db.assertRefused(route("'read', a, z, [], 99, {avoidRelationships: " + avoided + "}"))
        .hasMessageContaining("Each of avoidRelationships must be a relationship");
  }

  @Test
  void aPropertyThatTheDatabaseLacksIsRefused() {
    db.assertRefused("CALL kor.preprocess('read', {relationshipKeywordProperties: 'surfase'})")
        .hasMessageContaining("Did you mean 'surface'?");
  }

  /** The old snapshot still wants the deleted stairs, which shows that nothing closed them. */
  @Timeout(120)
  @Test
  @FullRun.Only
  void aNewRelationshipUnderAReusedIdClosesNothing() {
    String id =
        db.one(STAIRS + "WITH stairs, elementId(stairs) AS id DELETE stairs RETURN id")
            .get(0)
            .asString();
    while (db.run("MATCH ()-[r]->() WHERE elementId(r) = $id RETURN r", Map.of("id", id))
        .isEmpty()) {
      db.dependency(IdController.class).maintenance();
      db.run(Shops.MATCH + "UNWIND range(1, 50) AS i CREATE (b)-[:FERRY]->(z)");
    }

    for (String avoided : List.of(id, "FERRY")) {
      db.assertRefused(route("'projected', a, z, [], 99, {avoidRelationships: '" + avoided + "'}"))
          .hasMessageContaining("has been deleted");
    }
  }
}
