package kor.procedure;

import static kor.procedure.Shops.explain;
import static kor.procedure.Shops.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

class QueryWarningsTest {
  private static final String WAYS =
      "{" + Shops.CONFIG + ", relationshipTypes: 'WAY', nodeLabels: 'Place'}";
  private static final String OTHERS = "MATCH (island {name: 'I'}), (stranger:Person) ";

  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Shops.database();
    db.run("CREATE (:Place {name: 'I', keywords: 'market, beach'}), (:Person)");
    db.run("CALL kor.preprocess('ways', " + WAYS + ")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [], 9, {avoid: 'markett'}                 | avoid has the word 'markett', which no node has. Did you mean 'market'?
          [], 9, {avoid: 'way'}                     | avoid has the word 'way', which only relationships have. Move it to avoidRelationships.
          [['club', 'pbu']], 9                      | keywords has the word 'pbu', which no node has. Did you mean 'pub'?
          [{at: 'zoo', reward: 1}], 9               | keywords has the word 'zoo'
          [[stranger, z]], 9                        | keywords[0] skips what lies outside the snapshot: node 4:
          ['market'], 9                             | 1 of the 2 places for 'market' cannot be reached, having no WAY relationship.
          [[island, z]], 9                          | 1 of the 2 places for [node
          [{at: [], reward: 1}], 9                  | keywords[0] asks for 1 of only 0 places.
          [{at: 'pub', count: 3, reward: 1}], 9     | keywords[0] asks for 3 of only 2 places.
          [], duration('PT20M')                     | budget is a duration and counts as 1200 seconds
          [{at: z, stay: duration('PT1S')}], 9      | stay is a duration
          [], 9, {unknownHours: 'closed'}           | unknownHours has no effect without startAt
          """)
  void aLikelyMistakeIsOneWarningOnTheRouteAndTheExplanation(String arguments, String warning) {
    for (String call :
        List.of(route("'ways', a, z, " + arguments), explain("'ways', a, z, " + arguments))) {
      assertThat(db.one(OTHERS + call).get("warnings").asList(Value::asString))
          .singleElement()
          .asString()
          .contains(warning);
    }
  }

  @Test
  void onlyAConfigMapRepeatsTheWarningsOfItsSnapshot() {
    assertThat(db.one(route("'ways', a, z, ['pub'], 9")).get("warnings").asList()).isEmpty();
    assertThat(db.one(route(WAYS + ", a, z, ['pub'], 9")).get("warnings").asList())
        .isNotEmpty()
        .isEqualTo(db.one("CALL kor.list('ways')").get("warnings").asList());
  }

  @ParameterizedTest
  @CsvSource({"name, cannot be read or judged", "minutes, all hours are unknown"})
  void aConfigMapWarnsOfItsHoursOnlyWithAStart(String property, String warning) {
    String graph =
        "{%s, nodeLabels: 'Place', budgetUnit: 'minutes', openingHoursProperty: '%s'}"
            .formatted(Shops.CONFIG, property);
    String arguments = graph + ", a, z, ['pub'], 9";
    List<String> timed =
        db.one(route(arguments + ", {startAt: '2026-03-02T10:00'}"))
            .get("warnings")
            .asList(Value::asString);

    assertThat(timed).hasSize(2).first().asString().contains(warning);
    for (String call : List.of(route(arguments), explain(arguments))) {
      assertThat(db.one(call).get("warnings").asList()).containsExactly(timed.get(1));
    }
  }

  @Test
  void closingUnknownHoursWhereNoneAreKnownIsNamed() {
    String call = "'day', a, z, [m], 99, {startAt: '2026-03-02T10:00', unknownHours: 'closed'}";

    assertThat(db.one(explain(call)).get("warnings").asList(Value::asString))
        .singleElement()
        .asString()
        .contains("openingHoursProperty");
  }

  @Test
  void aWindowThatIsOverIsNamed() {
    String call =
        "'day', a, z, [{at: 'club', latest: localdatetime('2026-03-01T10:00')}], 9, {startAt: '2026-03-02T10:00'}";

    assertThat(db.one(explain(call)).get("warnings").asList(Value::asString))
        .containsExactly("latest of 'club' is before startAt, so that stop cannot be made.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[]]",
        "[[stranger]]",
        "['pub', [n IN [b, z] WHERE n.rating > 4]]",
        "[{at: [stranger]}]"
      })
  void choicesWithoutAPlaceMeanNoRoute(String keywords) {
    assertThat(db.run(OTHERS + route("'ways', a, z, " + keywords + ", 99"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          island, z, []      | The source is cut off: this node has no WAY relationship
          a, island, []      | The target is cut off: this node has no WAY relationship
          a, z, ['beach']    | Its place is cut off: this node has no WAY relationship
          """)
  void aNodeWithoutRelationshipsIsNamedAsTheCause(String arguments, String message) {
    assertThat(db.one(OTHERS + explain("'ways', " + arguments + ", 99")).get("message").asString())
        .contains(message)
        .doesNotContain("orientation");
  }

  @Test
  void anExplanationSaysWhenItIsStale() {
    db.run("CALL kor.preprocess('manual', {" + Shops.CONFIG + ", refresh: 'manual'})");
    assertThat(db.one(explain("'manual', a, z, ['new'], 9")).get("stale").asBoolean()).isFalse();

    db.run("MATCH (a {name: 'A'}) SET a.keywords = 'new'");

    Record row = db.one(explain("'manual', a, z, ['new'], 9"));
    assertThat(row.get("feasible").asBoolean()).isFalse();
    assertThat(row.get("stale").asBoolean()).isTrue();
  }
}
