package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/**
 * A street of 1,000 nodes, 10 apart. Stairs lead from s1 to a terrace of t0 and t1, where a kiosk
 * is attached, and from s9 to u0. Other stairs part the street's last 200 nodes from the rest.
 */
class CutOffByAvoidingTest {
  private static final String NO_STAIRS = "avoidRelationships: 'STAIRS'";
  private static final String MATCH =
      "MATCH (s0 {name: 's0'}), (s1 {name: 's1'}), (s5 {name: 's5'}), (far {name: 's900'}), (t0 {name: 't0'}),"
          + " (u0 {name: 'u0'}), (kiosk:Kiosk), (island {name: 'island'}) ";

  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = TestDatabase.empty();
    db.run(
        """
        UNWIND range(0, 999) AS i CREATE (n {name: 's' + i, at: point({x: 10 * i, y: 0})})
        WITH collect(n) AS s
        FOREACH (i IN [i IN range(1, 999) WHERE i <> 800] |
          FOREACH (a IN [s[i - 1]] | FOREACH (b IN [s[i]] | CREATE (a)-[:WAY]->(b))))
        WITH s[1] AS s1, s[9] AS s9, s[799] AS below, s[800] AS above
        CREATE (below)-[:STAIRS]->(above), (s9)-[:STAIRS]->({name: 'u0'}),
          (s1)-[:STAIRS]->({name: 't0', keywords: 'gate', at: point({x: 10, y: 5})})
            -[:WAY]->({name: 't1', at: point({x: 20, y: 5})}),
          (:Kiosk {keywords: 'news', at: point({x: 20, y: 6})}),
          ({name: 'island'})-[:WAY]->()
        """);
    db.run(
        """
        CALL kor.preprocess('g', {orientation: 'UNDIRECTED', objectiveProperty: null, defaultObjective: 1,
          budgetProperty: null, defaultBudget: 1, pointProperty: 'at', attach: {nodeLabels: 'Kiosk'}})
        """);
  }

  private static List<Record> routes(String ends, String config) {
    return db.run(
        MATCH
            + "CALL kor.optimalRoute('g', %s, null, {%s}) YIELD path RETURN path"
                .formatted(ends, config));
  }

  private static String explanation(String ends, String config) {
    assertThat(routes(ends, config)).isEmpty();
    return db.one(
            MATCH
                + "CALL kor.explain('g', %s, null, {%s}) YIELD message RETURN message"
                    .formatted(ends, config))
        .get(0)
        .asString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {x: 20, y: 4}, s0, []                    |                              | t1 t0 s1 s0
          {x: 20, y: 4}, s0, []                    | avoidRelationships: 'STAIRS' | s2 s1 s0
          s0, {x: 20, y: 4}, []                    | avoid: 'gate'                | s0 s1 s2
          s0, [{x: 20, y: 4}, {x: 50, y: 0}], []   | avoid: 'gate'                | s0 s1 s2
          s0, {x: 10, y: 5}, []                    | avoid: t0                    | s0 s1
          s0, s0, [{x: 20, y: 4}]                  | avoidRelationships: 'STAIRS' | s0 s1 s2 s1 s0
          s0, s0, [{at: [{x: 10, y: 5}], stay: 1}] | avoid: 'gate'                | s0 s1 s0
          """)
  void aPointStandsForANodeThatTheQueryMayUse(String ends, String config, String walk) {
    assertThat(routes(ends, config == null ? "" : config))
        .map(row -> String.join(" ", Village.names(row)))
        .containsExactly(walk);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          t0, s5, []               | source | 2 nodes
          s5, u0, []               | target | 1 node
          kiosk, s5, []            | source | 2 nodes
          s5, far, []              | target | 200 nodes
          {x: 9000, y: 0}, s5, []  | source | 200 nodes
          s0, s5, ['news']         | stop   | 2 nodes
          t0, t0, [s5]             | source | 2 nodes
          """)
  void explainNamesWhatIsStillCutOff(String ends, String party, String size) {
    assertThat(explanation(ends, NO_STAIRS))
        .endsWith(
            "whatever the budget. The %s is cut off by avoidRelationships, in a part of the graph with %s. Try avoiding less."
                .formatted(party, size));
  }

  @Test
  void bothEndsMayBeCutOff() {
    assertThat(explanation("t0, u0, []", NO_STAIRS))
        .contains("The source is cut off", "The target is cut off");
  }

  @Test
  void aPointWithNoUsableNodeInReachIsNoError() {
    assertThat(explanation("s0, {x: 20, y: 5}, []", "avoid: 'gate', maxSnapDistance: 1"))
        .contains("The target is cut off by avoid, in a part of the graph with 1 node.");
    assertThat(explanation("s0, s0, [{x: 10, y: 5}]", "avoid: 'gate', maxSnapDistance: 1"))
        .contains("passes the point at x 10, y 5", "The stop is itself to be avoided.");
  }

  @Test
  void avoidingIsNotBlamedWhereNothingJoinsTheEnds() {
    assertThat(explanation("s0, island, []", NO_STAIRS))
        .endsWith("They lie in parts of the graph that nothing joins.");
  }
}
