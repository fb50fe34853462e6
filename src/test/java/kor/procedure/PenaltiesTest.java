package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/**
 * From A to B lead a cobbled, steep lane of length 2 and a road of length 10. Two stalls stand by
 * B, and one by A.
 */
class PenaltiesTest {
  private static final String ENDS = "MATCH (a {name: 'A'}), (b {name: 'B'}) ";

  private TestDatabase db;

  @BeforeEach
  void load() {
    db = TestDatabase.empty();
    db.run(
        """
        CREATE (a:Corner {name: 'A', at: point({x: 0, y: 0})}),
          (b:Corner {name: 'B', at: point({x: 50, y: 0})}),
          (a)-[:LANE {length: 2, surface: 'cobblestone', steep: true}]->(b),
          (a)-[:ROAD {length: 10}]->(b),
          (:Stall {name: 'near', price: 9, at: point({x: 1, y: 0})}),
          (:Stall {name: 'dear', price: 3, at: point({x: 50, y: 1})}),
          (:Stall {name: 'cheap', price: 1, at: point({x: 50, y: 2})})
        """);
    db.run(
        """
        CALL kor.preprocess('read', {orientation: 'UNDIRECTED', objectiveProperty: 'length',
          budgetProperty: 'length', relationshipKeywordProperties: ['surface', 'steep'],
          pointProperty: 'at', attach: {nodeLabels: 'Stall'}})
        """);
    db.run(
        """
        MATCH (a)-[r]->(b)
        RETURN kor.project('projected', a, b, {relationship: r, objective: r.length, budget: r.length},
          {relationshipKeywordProperties: ['surface', 'steep']})
        """);
  }

  private Record route(String arguments) {
    return db.one(
        ENDS
            + "CALL kor.optimalRoute("
            + arguments
            + ") YIELD score, objectiveScore, stops, warnings RETURN *");
  }

  private Record across(String graph, String penalties) {
    return route("'%s', a, b, [], 99, {penalties: %s}".formatted(graph, penalties));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {LANE: 3}                             | 6  | 2
          {Cobblestone: 2, steep: null}         | 4  | 2
          {cobblestone: 2, steep: 1.5, lane: 1.5} | 9  | 2
          {cobblestone: 2, steep: 3}            | 10 | 10
          {LANE: 100, ROAD: 2}                  | 20 | 10
          """)
  void factorsOfTypesAndKeywordsAreMultiplied(String penalties, double score, double objective) {
    for (String graph : new String[] {"read", "projected"}) {
      Record row = across(graph, penalties);

      assertThat(row.asMap())
          .containsEntry("score", score)
          .containsEntry("objectiveScore", objective);
      assertThat(row.get("warnings").asList()).isEmpty();
    }
  }

  @Test
  void theyFollowWrites() {
    assertThat(across("read", "{cobblestone: 6}").get("score").asDouble()).isEqualTo(10);

    db.run("MATCH ()-[road:ROAD]->() SET road.surface = 'cobblestone'");
    assertThat(across("read", "{cobblestone: 6}").get("score").asDouble()).isEqualTo(12);

    db.run(ENDS + "CREATE (a)-[:FERRY {length: 1}]->(b)");
    assertThat(across("read", "{cobblestone: 6, FERRY: 7}").get("score").asDouble()).isEqualTo(7);
  }

  @Test
  void aWordThatMatchesNothingIsWarnedOf() {
    Record row = across("read", "{coblestone: 6}");

    assertThat(row.get("score").asDouble()).isEqualTo(2);
    assertThat(row.get("warnings").asList())
        .singleElement()
        .asString()
        .contains("penalties has the word 'coblestone'", "Did you mean 'cobblestone'?");
  }

  @ParameterizedTest
  @CsvSource({"1, cheap, 5", "3, near, 9"})
  void theyAreWeighedAgainstTheCostsOfAttachedPlaces(int factor, String stall, double score) {
    Record row =
        route(
            "'read', a, a, [COLLECT { MATCH (s:Stall) RETURN {at: s, cost: s.price} }], 99, {penalties: {LANE: %d}}"
                .formatted(factor));

    assertThat(row.get("stops").get(0).get("place").get("name").asString()).isEqualTo(stall);
    assertThat(row.get("score").asDouble()).isEqualTo(score);
  }

  @Test
  void aChoiceOutsideTheSnapshotIsSkippedWithAWarning() {
    Record row =
        route(
            "'projected', a, b, [COLLECT { MATCH (n) WHERE n.name IN ['near', 'B'] RETURN {at: n, cost: 1} }], 99");

    assertThat(row.get("score").asDouble()).isEqualTo(3);
    assertThat(row.get("warnings").asList())
        .singleElement()
        .asString()
        .contains("keywords[0] skips what lies outside the snapshot");
  }
}
