package kor.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.List;
import kor.testing.FullRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.Neo4jException;

/** What commonly goes wrong for people who route in Neo4j. {@link RecipesIT} has their models. */
@FullRun.Only
class UserCasesIT extends OnEachRelease {
  private static final String ENDS = "MATCH (a:Stop {name: 'a'}), (b:Stop {name: 'b'}) ";
  private static final String COLUMNS =
      " YIELD path, relationships, objectiveScore, budgetScore, stoppedBy, optimal, stats RETURN *";
  private static final String PREPROCESS = "CALL kor.preprocess('g')";

  @BeforeEach
  void createStops() {
    run("CREATE (:Stop {name: 'a'}), (:Stop {name: 'b', keywords: ['Café', 'pub']})");
  }

  @Test
  void ofParallelRelationshipsTheOneUsedIsReturned() {
    link("(a)-[:BUS {objective: 1, budget: 9}]->(b), (a)-[:TAXI {objective: 8, budget: 2}]->(b)");
    run(PREPROCESS);

    assertThat(types(single(route("a, b, [], 9")))).containsExactly("BUS");
    Record hurried = single(route("a, b, [], 8"));
    assertThat(types(hurried)).containsExactly("TAXI");
    assertThat(hurried.get("relationships").get(0).get("objective").asInt()).isEqualTo(8);
    assertThat(run(ENDS + "CALL kor.topKRoutes('g', a, b, [], 9, 5)" + COLUMNS))
        .flatMap(UserCasesIT::types)
        .containsExactly("BUS", "TAXI");
  }

  @ParameterizedTest
  @CsvSource({"NATURAL, 1, 0", "REVERSE, 0, 1", "UNDIRECTED, 1, 1"})
  void aOneWayStreetFollowsTheOrientation(String orientation, int along, int against) {
    link("(a)-[:ROAD {objective: 1, budget: 1}]->(b)");
    run("CALL kor.preprocess('g', {orientation: '" + orientation + "'})");

    assertThat(run(route("a, b, [], 5"))).hasSize(along);
    assertThat(run(route("b, a, [], 5"))).hasSize(against);
  }

  @Test
  void aRoundTripIsALoopOrStaysPut() {
    link("(a)-[:OUT {objective: 1, budget: 1}]->(b)-[:BACK {objective: 2, budget: 1}]->(a)");
    run(PREPROCESS);

    assertThat(types(single(route("a, a, ['pub'], 5")))).containsExactly("OUT", "BACK");
    assertThat(single(route("a, a, [], 5")).get("path").asPath().length()).isZero();
  }

  @Test
  void noRouteOnALargeGraphIsNoRowsAndNoTimeout() {
    createGrid(150);
    link("(b)-[:ROAD {objective: 1, budget: 1}]->(a)");
    run(PREPROCESS);

    assertThat(run(route("a, b, ['k1', 'k2', 'k3', 'k4', 'k5', 'k6'], 1e9"))).isEmpty();
    assertThat(run(route("a, a, [i IN range(0, 31) | 'k' + i], 100"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          12                  | 12
          12.0                | 12
          '12'                | 12
          ' 1.5 '             | 1.5
          '1e3'               | 1000
          duration('PT1M12S') | 72
          """)
  void weightsOfAnyNumericFormAgree(String weight, double expected) {
    link("(a)-[:ROAD {objective: %s, budget: %s}]->(b)".formatted(weight, weight));
    run(PREPROCESS);

    assertThat(single(route("a, b, ['pub'], 1000")).asMap())
        .containsEntry("objectiveScore", expected)
        .containsEntry("budgetScore", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          '1,200'   | '1,200'
          '5 km'    | '5 km'
          ''        | ''
          0.0 / 0.0 | NaN
          1.0 / 0.0 | Infinity
          -3        | -3
          [1, 2]    | [1, 2]
          """)
  void aBadWeightIsNamed(String weight, String shown) {
    link("(a)-[:ROAD {objective: 1, metres: " + weight + "}]->(b)");
    String id = single("MATCH ()-[road]->() RETURN elementId(road)").get(0).asString();

    assertRefused(
        "CALL kor.preprocess('g', {budgetProperty: 'metres'})", id, "ROAD", "metres", shown);
  }

  @Test
  void aTypeWithoutWeightsPointsToTheDefaults() {
    link("(a)-[:RIDE {objective: 1, budget: 1}]->()-[:TRANSFER]->(b)");

    assertRefused(PREPROCESS, "TRANSFER", "defaultObjective", "defaultBudget");
    run("CALL kor.preprocess('g', {defaultObjective: 0, defaultBudget: 4})");
    assertThat(single(route("a, b, [], 5")).asMap())
        .containsEntry("objectiveScore", 1.0)
        .containsEntry("budgetScore", 5.0);
  }

  @Test
  void oneWeightServesAsBoth() {
    link("(a)-[:ROAD {length: 7}]->(b)");
    run("CALL kor.preprocess('g', {objectiveProperty: 'length', budgetProperty: 'length'})");

    assertThat(single(route("a, b, [], 7")).get("objectiveScore").asDouble()).isEqualTo(7);
    assertThat(run(route("a, b, [], 6.9"))).isEmpty();
  }

  @Test
  void anUnknownGraphListsTheKnownOnesAndTheCallToMake() {
    link("(a)-[:ROAD {objective: 1, budget: 1}]->(b)");
    String query = ENDS + "CALL kor.optimalRoute('citty', a, b, [], 5)" + COLUMNS;

    assertRefused(query, "'citty'", "kor.preprocess(");
    run("CALL kor.preprocess('city'); \n CALL kor.preprocess('suburbs')");
    assertRefused(query, "Did you mean 'city'?", "suburbs", "kor.preprocess(");
  }

  @Test
  void aSourceOutsideTheSnapshotOrNullIsNamed() {
    link("(a)-[:ROAD {objective: 1, budget: 1}]->(b)");
    String outsider = single("CREATE (n:Person) RETURN elementId(n)").get(0).asString();
    run("CALL kor.preprocess('g', {nodeLabels: 'Stop'})");

    assertRefused(
        route("'" + outsider + "', b, [], 5"), "source", outsider, "outside the snapshot");
    assertRefused(route("null, b, [], 5"), "source", "null");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'park', 'café'", "'café', 'park', 'café'", "'PARK', 'Cafe'"})
  void orderRepeatsAndCaseOfKeywordsChangeNothing(String keywords) {
    link(
        "(a)-[:ONE {objective: 1, budget: 1}]->(b)-[:TWO {objective: 1, budget: 1}]->"
            + "({keywords: 'park'})-[:THREE {objective: 1, budget: 1}]->(a),"
            + " (b)-[:SHORTCUT {objective: 1, budget: 1}]->(a)");
    run(PREPROCESS);

    assertThat(types(single(route("a, a, [" + keywords + "], 9"))))
        .containsExactly("ONE", "TWO", "THREE");
  }

  @Test
  void aReusedIdNeverGivesAWrongPath() throws InterruptedException {
    link(
        "(a)-[:ROAD {objective: 1, budget: 1}]->(b), (a)-[:DETOUR {objective: 5, budget: 5}]->(b)");
    run("CALL kor.preprocess('manual', {refresh: 'manual'}); \n" + PREPROCESS);
    Value id =
        single("MATCH ()-[road:ROAD]->() WITH road, elementId(road) AS id DELETE road RETURN id")
            .get(0);

    // Ids are freed in the background, and earlier tests have left many others to be reused first.
    String reused = "MATCH ()-[r]->() WHERE elementId(r) = '" + id.asString() + "' RETURN r";
    for (int round = 0; round < 200 && run(reused).isEmpty(); round++) {
      Thread.sleep(200);
      run(
          "UNWIND range(1, 5000) AS i "
              + ENDS
              + "CREATE (b)-[:ROAD {objective: 1, budget: 1}]->(a)");
    }

    assertThat(run(reused)).as("the id was reused").hasSize(1);
    assertRefused(route("a, b, [], 9").replace("'g'", "'manual'"), "kor.preprocess");
    assertThat(types(single(route("a, b, [], 9")))).containsExactly("DETOUR");
  }

  @Test
  void aHopelessQueryStopsAndTheServerLives() {
    createGrid(60);
    run(PREPROCESS);
    // The budget binds, and what a street saves in one weight it costs in the other.
    String hopeless = route("a, a, [i IN range(0, 31) | 'k' + i], 4000, {timeoutMillis: 3600000}");
    TransactionConfig halfASecond =
        TransactionConfig.builder().withTimeout(Duration.ofMillis(500)).build();

    try (Session session = server.driver().session()) {
      assertThatExceptionOfType(Neo4jException.class)
          .isThrownBy(
              () -> session.run("UNWIND range(1, 1000) AS i " + hopeless, halfASecond).list())
          .satisfies(error -> assertThat(error.code()).contains("TransactionTimedOut"));
    }
    assertThat(single(hopeless).asMap())
        .containsEntry("stoppedBy", "memory")
        .containsEntry("optimal", false);
    assertThat(single(route("a, a, ['k1'], 1e9")).get("optimal").asBoolean()).isTrue();
  }

  /** Two-way streets with 32 keywords on one node each, joined to the stop a. */
  private void createGrid(int side) {
    run(
        """
        UNWIND range(0, SIDE * SIDE - 1) AS i
        CREATE (corner:Corner) WITH collect(corner) AS corners
        MATCH (a:Stop {name: 'a'})
        FOREACH (first IN [corners[0]] |
          CREATE (a)-[:ROAD {objective: 1, budget: 1}]->(first)-[:ROAD {objective: 1, budget: 1}]->(a))
        FOREACH (k IN range(0, 31) |
          FOREACH (corner IN [corners[(k * k * 7919 + k * 104729) % size(corners)]] |
            SET corner.keywords = coalesce(corner.keywords, []) + ('k' + k)))
        WITH corners UNWIND range(0, size(corners) - 1) AS i
        UNWIND CASE WHEN (i + 1) % SIDE = 0 THEN [i + SIDE] ELSE [i + 1, i + SIDE] END AS j
        WITH corners[i] AS p, corners[j] AS q, 1 + (i * i + 31 * j) % 17 AS weight WHERE q IS NOT NULL
        CREATE (p)-[:ROAD {objective: weight, budget: 18 - weight}]->(q)
          -[:ROAD {objective: weight, budget: 18 - weight}]->(p)
        """
            .replace("SIDE", String.valueOf(side)));
  }

  private void link(String pattern) {
    run(ENDS + "CREATE " + pattern);
  }

  private static String route(String arguments) {
    return ENDS + "CALL kor.optimalRoute('g', " + arguments + ")" + COLUMNS;
  }

  private static List<String> types(Record route) {
    return route.get("relationships").asList(value -> value.asRelationship().type());
  }
}
