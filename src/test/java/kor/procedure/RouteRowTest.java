package kor.procedure;

import static kor.procedure.Village.names;
import static kor.procedure.Village.objective;
import static kor.procedure.Village.route;
import static kor.procedure.Village.topK;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import kor.plan.Strategy;
import kor.search.Technique;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Relationship;

class RouteRowTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Village.database();
  }

  @Test
  void fillsEveryColumn() {
    Record row = db.one(route("'v', home, work, ['CAFE', 'park'], 20"));

    assertThat(names(row)).containsExactly("home", "park", "cafe", "park", "work");
    assertThat(row.get("index").asObject()).isEqualTo(0L);
    assertThat(row.get("objectiveScore").asObject()).isEqualTo(6.0);
    assertThat(row.get("budgetScore").asObject()).isEqualTo(14.0);
    assertThat(row.get("stops").asList(RouteRowTest::describeStop))
        .containsExactly("park park 1 1.0 5.0", "CAFE cafe 2 3.0 7.0");
    assertThat(row.get("feasible").asBoolean()).isTrue();
    assertThat(row.get("missingKeywords").asList()).isEmpty();
    assertThat(row.get("optimal").asBoolean()).isTrue();
    assertThat(row.get("lowerBound").asDouble()).isEqualTo(6);
    assertThat(row.get("stoppedBy").isNull()).isTrue();
    assertThat(row.get("stale").asBoolean()).isFalse();
    assertThat(row.get("stats").asMap()).containsEntry("algorithm", "exact").containsKey("labels");
    assertThat(row.get("stats").get("plan").asList())
        .containsExactly(Strategy.LABELS.text(), Technique.COVER_TABLES.text());
    assertThat(row.get("stats").get("computeMillis").asObject()).isInstanceOf(Double.class);
  }

  private static String describeStop(Value stop) {
    return "%s %s %s %s %s"
        .formatted(
            stop.get("keyword").asObject(),
            stop.get("node").get("name").asString(),
            stop.get("position"),
            stop.get("objectiveScore"),
            stop.get("budgetScore"));
  }

  @Test
  void aRepeatedRelationshipCrossesBoltIntact() {
    Record row = db.one(route("'v', home, home, ['café'], 20"));

    List<Relationship> inPath = new ArrayList<>();
    row.get("path").asPath().relationships().forEach(inPath::add);
    List<Relationship> listed = row.get("relationships").asList(Value::asRelationship);
    assertThat(names(row)).containsExactly("home", "park", "cafe", "park", "home");
    assertThat(inPath)
        .map(RouteRowTest::describe)
        .isEqualTo(listed.stream().map(RouteRowTest::describe).toList());
    assertThat(inPath).map(street -> street.get("budget").asInt()).containsExactly(5, 2, 2, 5);
  }

  private static List<Object> describe(Relationship street) {
    return List.of(
        street.elementId(),
        street.type(),
        street.startNodeElementId(),
        street.endNodeElementId(),
        street.asMap());
  }

  @Test
  void cypherCanUseAWalkThatRepeatsRelationships() {
    Record row =
        db.one(
            Village.MATCH
                + """
                CALL kor.optimalRoute('v', home, home, ['café'], 20) YIELD path, relationships
                RETURN [r IN relationships | r.budget] AS budgets, length(path) AS length,
                  [n IN nodes(path) | n.name] AS names
                """);

    assertThat(row.get("budgets").asList()).containsExactly(5L, 2L, 2L, 5L);
    assertThat(row.get("length").asInt()).isEqualTo(4);
    assertThat(row.get("names").asList()).containsExactly("home", "park", "cafe", "park", "home");
  }

  @Test
  void aTighterBudgetChangesTheRouteAndThenLeavesNone() {
    assertThat(names(db.one(route("'v', home, work, [], 10")))).contains("park");
    assertThat(names(db.one(route("'v', home, work, [], 9.9")))).contains("pub");
    assertThat(db.run(route("'v', home, work, [], 1.9"))).isEmpty();
  }

  @Test
  void aRoundTripWithoutKeywordsStaysPut() {
    assertThat(names(db.one(route("'v', island, island, [], 0")))).containsExactly("island");
  }

  @Test
  void anUnknownKeywordIsNoError() {
    assertThat(db.run(route("'v', home, work, ['100% zoo'], 99"))).isEmpty();
  }

  @Test
  void takesElementIdsDurationsAndAnInfiniteBudget() {
    String ends = "'v', elementId(home), elementId(work), [], ";
    assertThat(objective(db.one(route(ends + "duration({seconds: 9})")))).isEqualTo(10);
    assertThat(objective(db.one(route(ends + "duration({minutes: 1})")))).isEqualTo(2);
    assertThat(objective(db.one(route(ends + "1.0 / 0.0")))).isEqualTo(2);
  }

  @Test
  void repeatedKeywordsMakeOneStop() {
    Record row = db.one(route("'v', home, work, ['Café', 'cafe', ['CAFE'], 'Café'], 20"));

    assertThat(row.get("stops").asList(RouteRowTest::describeStop))
        .containsExactly("Café cafe 2 3.0 7.0");
  }

  @Test
  void aStopShowsTheChoiceTakenAndNoKeywordForANode() {
    Record row = db.one(route("'v', home, work, [['zoo', 'pub', 'cafe'], park], 20"));

    assertThat(row.get("stops").asList(RouteRowTest::describeStop))
        .containsExactly("null park 1 1.0 5.0", "cafe cafe 2 3.0 7.0");
  }

  @Test
  void anElementIdStandsForItsNodeInKeywordsAndAvoid() {
    assertThat(names(db.one(route("'v', home, work, [elementId(pub)], 20")))).contains("pub");
    assertThat(names(db.one(route("'v', home, work, [], 20, {avoid: [elementId(park)]}"))))
        .contains("pub");
  }

  @Test
  void topKRanksFromZero() {
    List<Record> rows = db.run(topK("'v', home, work, [], 20, 5"));

    assertThat(rows).map(Village::objective).containsExactly(2.0, 10.0);
    assertThat(rows).map(row -> row.get("index").asInt()).containsExactly(0, 1);
    assertThat(db.run(topK("'v', home, work, [], 20, 3, {LOOPS: true}")))
        .map(Village::objective)
        .containsExactly(2.0, 4.0, 4.0);
  }
}
