package kor.procedure;

import static kor.procedure.Shops.places;
import static kor.procedure.Shops.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import kor.testing.FullRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Values as JSON carries them. The shops lie 111 m apart, in the order A, B, M, Z. */
class PlainValuesTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Shops.database();
    db.run(
        """
        MATCH (n:Place) WITH n ORDER BY n.name WITH collect(n) AS places
        UNWIND range(0, 3) AS i WITH places[i] AS n, i
        SET n.at = point({latitude: 50 + i / 1000.0, longitude: 8}), n.xy = point({x: i, y: 0}),
          n.usual = ['PT0S', 'PT1H', ' 30 ', 'pt90s'][i]
        """);
    preprocess("map", "pointProperty: 'at', budgetUnit: 'PT1M', stayProperty: 'usual'");
    preprocess("plan", "pointProperty: 'xy'");
  }

  private static Record preprocess(String name, String keys) {
    return db.one("CALL kor.preprocess('%s', {%s, %s})".formatted(name, Shops.CONFIG, keys));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'day', a, a, ['shop'], 'PT1H2M'                                   | B  | 62
          'day', a, a, ['shop'], 'PT1H1M'                                   | M  | 34
          'day', a, a, ['shop'], '62'                                       | B  | 62
          'day', a, a, ['shop'], ' 61.5 '                                   | M  | 34
          'day', a, a, [{at: b, stay: 1e12}], null                          | B  | 1000000000002
          'day', a, a, [{at: b, stay: '45'}], 99                            | B  | 47
          'day', a, a, [{at: b, stay: 'PT45M'}], 99                         | B  | 47
          'day', a, a, [{at: b, stay: 'PT0.75H'}], 99                       | B  | 47
          'day', a, a, [{at: b, stay: 'P0M0DT2700S'}], 'P1W'                | B  | 47
          'day', a, a, [{at: b, earliest: 'PT10M', latest: 'PT11M'}], 99    | B  | 71
          'map', a, a, [b, m, z], 999                                       | ...| 97.5
          'map', {latitude: 50.0021, longitude: 8}, z, [], 9                |    | 2
          'map', a, {lat: 50.001, lon: '8'}, [], 9                          |    | 1
          'map', [a, {Lat: 50.001, Lng: 8, accuracy: 20}], z, [], 9         |    | 1
          'map', {srid: 4326, x: 8, y: 50.001}, z, [], 9                    |    | 1
          'plan', {x: 1.2, y: 3}, z, [], 9                                  |    | 1
          'map', a, a, [point({latitude: 50.002, longitude: 8})], 99        | M  | 34
          'map', a, a, [{lat: 50.002, lng: 8}, {lat: 50.002, lng: 8}], 99   | M  | 34
          'map', a, a, [{lat: 50.002, lng: 8}, {lat: 50.003, lng: 8}], 99   | .. | 37.5
          'map', a, a, [{at: {lat: 50.002, lng: 8}, stay: 5}], 99           | M  | 9
          'map', a, a, [['club', {lat: 50.001, lng: 8}]], 99                | B  | 62
          'map', a, a, [{at: z, after: 'x'}, {name: 'x', lat: 50.002, lng: 8}], 99 | MZ | 37.5
          """)
  void standForTheTypedOnes(String arguments, String places, double budgetScore) {
    Record row = db.one(route(arguments));

    assertThat(places(row)).matches(places == null ? "" : places);
    assertThat(row.get("budgetScore").asDouble()).isEqualTo(budgetScore);
    assertThat(row.get("warnings").asList()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'day', a, a, [], '2 hours'                          | budget must be
          'day', a, a, [], ''                                 | budget must be
          'day', a, a, [], 'PT'                               | budget must be
          'day', a, a, [], '-5'                               | budget must be
          'day', a, a, [], 'PT-5M'                            | budget must be
          'day', a, a, [], 'P1M'                              | without months
          'day', a, a, [], 'PT99999999999999999999H'          | budget must be
          'day', a, a, [{at: b, stay: 'PT5X'}], 9             | stay of keywords[0] must be
          'day', a, a, [{at: b, latest: '0900'}], 9           | latest of keywords[0] must be
          {budgetUnit: 'P1M'}, a, a, [], 9                    | budgetUnit must be
          'map', {lat: 50}, a, [], 9                          | source (latitude 50, longitude missing or no number) is no usable point
          'map', a, [{lat: 139, lng: 35}], [], 9              | seem to be swapped
          'map', {north: 50, east: 8}, a, [], 9               | or a point such as
          'map', a, a, [{lat: 50, lng: 8, stay: 5}], 9        | has 'stay' beside its coordinates
          'map', a, a, ['pub', {lat: 49.99, lng: 8}], 9       | A point of keywords[1] (latitude 49.99, longitude 8) is 1113 m from
          'day', a, a, [{lat: 50, lng: 8}], 9                 | does not know where its nodes are
          'map', a, a, [], 9, {avoid: {lat: 50, lng: 8}}      | avoid must be a list of keywords and nodes, but has a point
          """)
  void othersAreRefused(String arguments, String message) {
    db.assertRefused(route(arguments)).hasMessageContaining(message);
  }

  @Test
  void aDurationAsAStringStillNeedsAUnit() {
    assertThat(db.one(route("'bare', a, z, [], 'PT20M'")).get("warnings").asList(Value::asString))
        .singleElement()
        .asString()
        .startsWith("budget is a duration and counts as 1200 seconds");
    assertThat(preprocess("mixed", "stayProperty: 'usual'").get("warnings").toString())
        .contains("mix durations with plain numbers");
  }

  @Test
  void weightsThatAreDurationsAsStringsNeedNoUnit() {
    db.run("MATCH ()-[way:WAY]->() SET way.time = 'PT' + way.minutes + 'M'");
    db.run("CALL kor.preprocess('read', {objectiveProperty: 'minutes', budgetProperty: 'time'})");
    db.run(
        "MATCH (a)-[r]->(b) RETURN kor.project('rows', a, b, {relationship: r, objective: 1, budget: r.time})");

    for (String graph : List.of("'read'", "'rows'")) {
      Record row = db.one(route(graph + ", a, z, [], 'PT2M'"));
      assertThat(row.get("budgetScore").asDouble()).isEqualTo(120);
      assertThat(row.get("warnings").asList()).isEmpty();
    }
  }

  @Test
  void aDefaultWeightMayBeADurationAsAString() {
    String graph =
        "{objectiveProperty: 'minutes', budgetProperty: null, defaultBudget: 'PT90S', budgetUnit: 'minutes'}";

    assertThat(db.one(route(graph + ", a, z, [], 9")).get("budgetScore").asDouble()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL kor.optimalRoute(deep, a, z, [], 9) YIELD index",
        "CALL kor.optimalRoute({keywordRelationships: [deep]}, a, z, [], 9) YIELD index",
        "CALL kor.optimalRoute('day', deep, z, [], 9) YIELD index",
        "CALL kor.optimalRoute('day', a, [deep], [], 9) YIELD index",
        "CALL kor.optimalRoute('day', a, z, [deep, deep], 9) YIELD index",
        "CALL kor.optimalRoute('map', a, z, [{lat: 50, lng: 8, more: deep}], 9) YIELD index",
        "CALL kor.topKRoutes('day', a, z, [{at: b, stay: deep}], 9, 2) YIELD index",
        "CALL kor.tradeOffs('day', a, z, [], deep) YIELD index",
        "CALL kor.explain('day', a, z, [], 9, {avoid: deep}) YIELD reason",
        "CALL kor.explain('day', a, z, [], 9, {holidays: deep}) YIELD reason",
        "CALL kor.preprocess('g', {relationshipTypes: {WAY: deep}}) YIELD nodeCount",
        "CALL kor.preprocess.estimate({nodeLabels: deep}) YIELD nodeCount",
        "CALL kor.keywords(deep) YIELD keyword",
        "CALL kor.list(deep) YIELD graphName",
        "WITH kor.project('g', a, null, {sourceKeywords: deep}) AS made WHERE made IS NULL",
        "WITH kor.project('g', a, null, {}, {attach: deep}) AS made WHERE made IS NULL",
        "MATCH p = (a)--(b) WITH kor.geoJson(p, [{node: a, more: deep}]) AS map WHERE map = ''",
        "MATCH p = (a)--(b) WITH kor.geoJson(p, [], {properties: deep}) AS map WHERE map = ''"
      })
  @FullRun.Only
  void deepNestingIsRefusedInAShortMessage(String call) {
    // Much deeper, Neo4j itself fails to hand the value over.
    for (String deep :
        List.of(
            "reduce(inner = null, i IN range(1, 2000) | [inner])",
            "reduce(inner = null, i IN range(1, 500) | {at: inner})")) {
      String statement = "WITH %s AS deep %s %s RETURN 1".formatted(deep, Shops.MATCH, call);

      assertThatThrownBy(() -> db.run(statement))
          .message()
          .containsPattern("nested more than 32 deep|but is (a map|\\[{4}\\.{3}]{4})|Unknown key");
    }
  }
}
