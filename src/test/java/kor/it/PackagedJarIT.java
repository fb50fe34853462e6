package kor.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** Every procedure, function and setting, as a client of a real server meets them. */
class PackagedJarIT extends OnEachRelease {
  private static final String HOME = "MATCH (home {name: 'home'}) ";
  private static final String TRIP = "home, home, ['CAFE'], 10";
  private static final String ROUND_TRIP = HOME + "CALL kor.optimalRoute('g', " + TRIP + ") ";

  /** The café is at a dead end, so the round trip crosses each street twice. */
  @BeforeEach
  void createStreets() {
    run(
        """
        CREATE (:Place {name: 'home', lat: 54.0, lon: 3.0})
          -[:STREET {name: 'first', objective: 1, budget: 2}]->(:Place {name: 'corner', lat: 54.1, lon: 3.0})
          -[:LANE {name: 'second', objective: 3, budget: 1}]->(:Place {name: '"Café" <b>',
            keywords: ['café'], location: point({latitude: 54.1, longitude: 3.2})});
        CALL kor.preprocess('g', {orientation: 'UNDIRECTED'});
        """);
  }

  @Test
  void theServerHasOnlyTheJarAndLogsItsVersion() {
    assertThat(server.log())
        .contains("kor " + System.getProperty("kor.version") + " is installed.");
    assertThat(server.home().resolve("plugins").toFile().list()).hasSize(1);
    assertThat(
            single(
                    "CALL dbms.components() YIELD name, versions WHERE name = 'Neo4j Kernel' RETURN versions[0]")
                .get(0)
                .asString())
        .isEqualTo(release.version());
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "osScaling", "bucketBound", "greedy1", "greedy2"})
  void eachAlgorithmFillsTheRow(String algorithm) {
    Record route =
        single(
            HOME
                + "CALL kor.optimalRoute('g', %s, {algorithm: '%s'})".formatted(TRIP, algorithm)
                + " YIELD index, objectiveScore, budgetScore, stops, feasible, missingKeywords,"
                + " lowerBound, stoppedBy, stale, stats RETURN *");

    assertThat(route.asMap())
        .containsEntry("index", 0L)
        .containsEntry("objectiveScore", 8.0)
        .containsEntry("budgetScore", 6.0)
        .containsEntry("feasible", true)
        .containsEntry("missingKeywords", List.of())
        .containsEntry("stoppedBy", null)
        .containsEntry("stale", false);
    assertThat(route.get("lowerBound").asDouble()).isBetween(0.0, 8.0);
    assertThat(route.get("stats").get("algorithm").asString()).isEqualTo(algorithm);
    assertThat(route.get("stops").get(0).asMap())
        .containsEntry("keyword", "CAFE")
        .containsEntry("position", 2L)
        .containsEntry("budgetScore", 3.0);
  }

  @Test
  void topKRanksWalks() {
    String call = "CALL kor.topKRoutes('g', " + TRIP + ", 2, {loops: true}) YIELD objectiveScore";

    assertThat(run(HOME + call + " RETURN objectiveScore"))
        .map(row -> row.get(0).asDouble())
        .containsExactly(8.0, 10.0);
  }

  @Test
  void explainNamesTheLeastBudgetAndTheNearestKeyword() {
    String explain = HOME + "CALL kor.explain('g', home, home, %s, 5) YIELD %s RETURN *";

    assertThat(single(explain.formatted("['café']", "reason, minimumBudget")).asMap())
        .containsEntry("reason", "BUDGET_TOO_SMALL")
        .containsEntry("minimumBudget", 6.0);
    assertThat(single(explain.formatted("['caffe']", "message")).get("message").asString())
        .contains("caffe", "café");
  }

  @Test
  void snapshotsAreEstimatedListedAndDropped() {
    assertThat(single("CALL kor.preprocess.estimate({})").get("nodeCount").asInt()).isEqualTo(3);
    assertThat(single("CALL kor.keywords('g', 'ca')").asMap())
        .isEqualTo(Map.of("keyword", "café", "nodeCount", 1L, "routableCount", 1L));
    assertThat(single("CALL kor.list('g')").asMap())
        .containsEntry("nodeCount", 3L)
        .containsEntry("stale", false);
    assertThat(single("CALL kor.drop('g')").get("sizeInBytes").asLong()).isPositive();
    assertThat(run("CALL kor.list()")).isEmpty();
  }

  @Test
  void projectTakesComputedWeights() {
    run(
        """
        MATCH (a)-[r]->(b)
        RETURN kor.project('g', a, b, {relationship: r, objective: 10 * r.objective,
          budget: r.budget, targetKeywords: b.keywords, undirected: true})
        """);

    assertThat(objective()).isEqualTo(80);
    run("MATCH ()-[lane:LANE]->() DELETE lane");
    assertRefused(ROUND_TRIP + "YIELD path RETURN path", "'g'");
  }

  @Test
  void aTripStartsAtAPointAndPassesAnAttachedPlace() {
    run(
        """
        MATCH (home {name: 'home'}), (corner {name: 'corner'})
        SET home.location = point({latitude: 54.0, longitude: 3.0}), corner.location = point({latitude: 54.1, longitude: 3.0})
        CREATE (home)-[:STEPS {objective: 0, budget: 0}]->(corner),
          (home)-[:LANE {objective: 0, budget: 0, toll: true}]->(corner),
          (home)-[:LANE {name: 'shut', objective: 0, budget: 0}]->(corner),
          (:Kiosk {name: 'kiosk', keywords: 'news', location: point({latitude: 54.1001, longitude: 3.0})});
        CALL kor.preprocess('g', {orientation: 'UNDIRECTED', pointProperty: 'location',
          attach: {nodeLabels: 'Kiosk'}, relationshipKeywordProperties: 'toll'});
        """);
    String trip =
        HOME
            + """
        MATCH ()-[shut {name: 'shut'}]->()
        CALL kor.optimalRoute('g', [point({latitude: 54.001, longitude: 3.0})], home, ['news'], 10,
          {avoidRelationships: ['STEPS', 'toll', shut]}) YIELD stops, objectiveScore
        RETURN [stops[0].place.name, stops[0].node.name, objectiveScore]
        """;

    assertThat(single(trip).get(0).asList()).containsExactly("kiosk", "corner", 2.0);
    run("MATCH (kiosk:Kiosk) SET kiosk.location = point({latitude: 54.1, longitude: 3.2001})");
    assertThat(single(trip).get(0).asList()).containsExactly("kiosk", "\"Café\" <b>", 8.0);
  }

  @Test
  void geoJsonKeepsNamesAsText() {
    String text =
        single(ROUND_TRIP + "YIELD path, stops RETURN kor.geoJson(path, stops)").get(0).asString();

    JsonArray features = JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("features");
    assertThat(features.get(0).getAsJsonObject().getAsJsonObject("geometry").get("coordinates"))
        .isEqualTo(JsonParser.parseString("[[3,54],[3,54.1],[3.2,54.1],[3,54.1],[3,54]]"));
    assertThat(
            features
                .get(1)
                .getAsJsonObject()
                .getAsJsonObject("properties")
                .get("name")
                .getAsString())
        .isEqualTo("\"Café\" <b>");
  }

  @Test
  void aQuerySeesTheLastCommit() {
    String builtAt = "CALL kor.list('g') YIELD createdAt RETURN createdAt";
    Record before = single(builtAt);
    run("MATCH (place {name: 'home'}) SET place.visitors = 7");
    assertThat(objective()).isEqualTo(8);
    assertThat(single(builtAt)).as("an unrelated write causes no rebuild").isEqualTo(before);

    run("MATCH ()-[lane:LANE]->() SET lane.objective = 4");
    assertThat(objective()).isEqualTo(10);
  }

  @Test
  void aManualSnapshotSaysThatItIsStale() {
    run("CALL kor.preprocess('g', {orientation: 'UNDIRECTED', refresh: 'manual'})");
    run(
        "MATCH (a {name: 'home'}), (b:Place) WHERE b.keywords IS NOT NULL CREATE (a)-[:LANE {objective: 0, budget: 0}]->(b)");

    assertThat(single(ROUND_TRIP + "YIELD objectiveScore, stale RETURN *").asMap())
        .containsEntry("objectiveScore", 8.0)
        .containsEntry("stale", true);
  }

  @Test
  void aConfigMapNeedsNoSetUpEvenAfterARestart() {
    String graph = "{orientation: 'UNDIRECTED', objectiveProperty: 'budget'}";
    String query = ROUND_TRIP.replace("'g'", graph) + "YIELD objectiveScore RETURN objectiveScore";
    assertThat(single(query).get(0).asDouble()).isEqualTo(6);

    server.restart();

    assertThat(run("CALL kor.list()")).isEmpty();
    assertThat(single(query).get(0).asDouble()).isEqualTo(6);
  }

  @Test
  void theSnapshotMemorySettingHolds() {
    run("UNWIND range(1, 4000) AS i CREATE ()-[:LANE {objective: 1, budget: 1}]->()");

    assertRefused(
        "CALL kor.preprocess('g', {matrices: 'full'})",
        "dbms.kor.snapshots.max_memory",
        (SNAPSHOT_MEMORY >> 20) + ".0 MiB",
        "lazy");
    assertThat(objective()).as("the old snapshot still answers").isEqualTo(8);
  }

  @Test
  void aPercentSignInAMistakeStaysText() {
    assertRefused("CALL kor.preprocess('g', {`100%s`: 1})", "100%s");
    assertRefused(
        "MATCH path = ({name: 'home'}) RETURN kor.geoJson(path, [], {`100%s`: 1})", "100%s");
    assertRefused("MATCH (a)-->(b) RETURN kor.project('p', a, b, {`100%s`: 1})", "100%s");
  }

  private double objective() {
    return single(ROUND_TRIP + "YIELD objectiveScore RETURN objectiveScore").get(0).asDouble();
  }
}
