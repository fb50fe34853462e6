package kor.procedure;

import static kor.procedure.Village.objective;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** How relationships become edges. */
class WeightsTest {
  private TestDatabase db;

  @BeforeEach
  void empty() {
    db = TestDatabase.empty();
  }

  private List<Record> routes(String config, String from, String to, String keywords) {
    return db.run(
        "MATCH (a:%s), (b:%s) CALL kor.topKRoutes(%s, a, b, %s, 1e9, 9, {loops: false}) YIELD objectiveScore, budgetScore RETURN *"
            .formatted(from, to, config, keywords));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "12 | 12",
        "1.5 | 1.5",
        "-0.0 | 0",
        "'12' | 12",
        "' 1.5 ' | 1.5",
        "'1e3' | 1000",
        "'+.5' | 0.5",
        "duration('PT1M30.5S') | 90.5",
        "duration('P1D') | 86400"
      })
  void readsAWeight(String stored, double expected) {
    db.run("CREATE (:A)-[:R {objective: %s, budget: 1}]->(:B)".formatted(stored));

    assertThat(routes("{}", "A", "B", "[]")).map(Village::objective).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'1,200'",
        "'5 km'",
        "'5d'",
        "'0x10'",
        "'100%'",
        "''",
        "'NaN'",
        "NaN",
        "Infinity",
        "-1",
        "1.0E101",
        "[1, 2]",
        "true"
      })
  void refusesAWeightByName(String stored) {
    String id =
        db.one(
                "CREATE ()-[r:R {objective: 1, budget: %s}]->() RETURN elementId(r)"
                    .formatted(stored))
            .get(0)
            .asString();

    db.assertRefused("CALL kor.preprocess('g')")
        .hasMessageContaining("relationship %s of type R has budget = %s.", id, stored);
  }

  @Test
  void refusesADurationInMonths() {
    db.run("CREATE ()-[:R {objective: 1, budget: duration('P1M')}]->()");

    db.assertRefused("CALL kor.preprocess('g')").hasMessageContainingAll("P1M", "without months");
  }

  @Test
  void countsMissingWeightsAndPointsToTheDefaults() {
    db.run("UNWIND range(1, 12) AS i CREATE ()-[:WALK {budgett: 1}]->()");

    db.assertRefused("CALL kor.preprocess('g')")
        .hasMessageContainingAll(
            "12 relationships have no usable weight",
            "of type WALK has no property 'objective' and has no property 'budget'",
            "and 7 more",
            "defaultObjective",
            "defaultBudget",
            "Did you mean 'budgett'?");
  }

  @Test
  void aMissingPropertyThatServesAsBothWeightsIsNamedOnce() {
    db.run("CREATE (a)-[:R {length: 1}]->(b), (b)-[:R]->(a)");

    db.assertRefused(
            "CALL kor.preprocess('g', {objectiveProperty: 'length', budgetProperty: 'length'})")
        .message()
        .containsOnlyOnce("has no property 'length'")
        .containsOnlyOnce("For a missing 'length'")
        .contains("set defaultObjective and defaultBudget");
  }

  @Test
  void followsTheOrientation() {
    db.run("CREATE (:A)-[:R {objective: 1, budget: 1}]->(:B)");

    assertThat(routes("{}", "B", "A", "[]")).isEmpty();
    assertThat(routes("{orientation: 'reverse'}", "A", "B", "[]")).isEmpty();
    assertThat(routes("{orientation: 'reverse'}", "B", "A", "[]")).hasSize(1);
    assertThat(routes("{ORIENTATION: 'Undirected'}", "B", "A", "[]")).hasSize(1);
  }

  @Test
  void anUndirectedSelfLoopIsOneWayRound() {
    db.run("CREATE (a:A)-[:R {objective: 1, budget: 1}]->(a)");

    assertThat(
            db.run(
                """
                MATCH (a:A) CALL kor.topKRoutes({orientation: 'UNDIRECTED'}, a, a, [], 2, 9, {loops: true})
                YIELD objectiveScore RETURN objectiveScore
                """))
        .map(Village::objective)
        .containsExactly(0.0, 1.0, 2.0);
  }

  @Test
  void eachTypeHasItsOwnRuleOverTheCommonOne() {
    db.run(
        "CREATE (a:A)-[:R {length: 7}]->(:B), ({keywords: 'shop'})-[:NEAR]->(a), (a)-[:OTHER]->()");
    String config =
        """
        {objectiveProperty: 'length', budgetProperty: 'length', relationshipTypes:
          {R: null, NEAR: {orientation: 'UNDIRECTED', defaultObjective: 0, defaultBudget: 0.5}}}
        """;

    assertThat(routes(config, "A", "B", "['shop']"))
        .map(row -> List.of(objective(row), row.get("budgetScore").asDouble()))
        .containsExactly(List.of(7.0, 8.0));
  }

  @Test
  void aNullPropertyCountsHops() {
    db.run("CREATE (:A)-[:R {objective: 9, budget: 1}]->()-[:R {objective: 9, budget: 1}]->(:B)");

    assertThat(routes("{objectiveProperty: null, defaultObjective: 1}", "A", "B", "[]"))
        .map(Village::objective)
        .containsExactly(2.0);
  }

  @Test
  void nodeLabelsLeaveOutRelationshipsToOtherNodes() {
    db.run(
        """
        CREATE (a:A)-[:R {objective: 5, budget: 1}]->(b:B:A2), (a)-[:R]->(:C)-[:R]->(b)
        """);

    Record built = db.one("CALL kor.preprocess('g', {nodeLabels: ['A', 'B', 'A2']})");

    assertThat(built.get("nodeCount").asInt()).isEqualTo(2);
    assertThat(built.get("relationshipCount").asInt()).isEqualTo(1);
  }

  @Test
  void popularityIsTheLogOfAllTripsOverOwnTrips() {
    db.run(
        """
        CREATE (a:A)-[:R {trips: 6}]->(b:B), (a)-[:R {trips: '2'}]->(b), (a)-[:R]->(b)
        """);
    String config =
        """
        {objectiveProperty: 'trips', objectiveTransform: 'popularity', orientation: 'UNDIRECTED',
          defaultObjective: 50, defaultBudget: 1}
        """;

    assertThat(routes(config, "A", "B", "[]").stream().mapToDouble(Village::objective).toArray())
        .containsExactly(new double[] {Math.log(8.0 / 6), Math.log(4), 50}, within(1e-12));

    db.run("MATCH ()-[r {trips: 6}]->() SET r.trips = 0");
    db.assertRefused("CALL kor.preprocess('g', " + config + ")")
        .hasMessageContainingAll("trips = 0", "must be above 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {relationshipType: 'STREET'}                        | Did you mean 'relationshipTypes'?
          {relationshipTypes: 'STRET'}                        | type 'STRET', which this database does not have. Did you mean 'STREET'?
          {relationshipTypes: []}                             | relationshipTypes is empty
          {relationshipTypes: [1]}                            | must be a name or a list of names
          {relationshipTypes: {STREET: 'UNDIRECTED'}}         | must be a map
          {relationshipTypes: {STREET: {orientaton: 1}}}      | type 'STREET'. Did you mean 'orientation'?
          {nodeLabels: 'place'}                               | Did you mean 'Place'?
          {nodeLabels: []}                                    | nodeLabels is empty
          {objectiveProperty: 'objetive', defaultObjective: 1} | Did you mean 'objective'?
          {budgetProperty: null}                              | defaultBudget must be given
          {defaultBudget: -1}                                 | defaultBudget must be a number from 0
          {keywordProperties: 'keyword'}                      | Did you mean 'keywords'?
          {keywordRelationships: [{property: 'name'}]}        | needs a type
          {keywordRelationships: [{type: 'STREETS'}]}         | Did you mean 'STREET'?
          {orientation: 'undirect'}                           | Did you mean 'UNDIRECTED'?
          {matrices: true}                                    | matrices must be one of 'auto', 'full', 'lazy'
          {maxStaleMillis: -1}                                | maxStaleMillis must be a whole number
          """)
  void refusesABadConfig(String config, String message) {
    db.run(Village.CREATE);

    db.assertRefused("CALL kor.preprocess('g', " + config + ")").hasMessageContaining(message);
    db.assertRefused("CALL kor.preprocess.estimate(" + config + ")").hasMessageContaining(message);
  }
}
