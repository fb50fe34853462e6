package kor.procedure;

import static kor.procedure.Shops.explain;
import static kor.procedure.Shops.places;
import static kor.procedure.Shops.route;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

class EndsAndDifferencesTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = Shops.database();
    db.run(
        "MATCH (a {name: 'A'}), (b {name: 'B'}) CREATE (a)-[:WAY {minutes: 1.5}]->(b), (:Person)");
    db.run("CALL kor.preprocess('bare', {" + Shops.CONFIG + ", nodeLabels: 'Place'})");
  }

  private static List<Record> top(String arguments) {
    return db.run(
        Shops.MATCH
            + "CALL kor.topKRoutes('bare', "
            + arguments
            + ") YIELD path, objectiveScore, stops, optimal RETURN *");
  }

  private static String walk(Record row) {
    return String.join("", Village.names(row));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [a, m], z, []                          | 2 | ABZ;MBZ
          [a, z], [elementId(m)], ['club']       | 2 | ZBM
          a, [m, z], ['club']                    | 2 | ABZ
          [a, m], [m, z], []                     | 0 | M
          """)
  void anyMemberOfAListWillDoAsAnEnd(String arguments, double score, String walks) {
    Record row = db.one(route("'bare', " + arguments + ", 99"));

    assertThat(row.get("objectiveScore").asDouble()).isEqualTo(score);
    assertThat(walk(row)).isIn((Object[]) walks.split(";", -1));
  }

  @Test
  void aMemberOutsideTheSnapshotIsSkippedAndAnEmptyListMeansNoRoute() {
    String stranger = "MATCH (stranger:Person) ";

    assertThat(
            db.one(stranger + route("'bare', [stranger, a], z, [], 9"))
                .get("warnings")
                .asList(Value::asString))
        .singleElement()
        .asString()
        .startsWith("source skips what lies outside");
    assertThat(db.run(stranger + route("'bare', a, [stranger], [], 9"))).isEmpty();
    assertThat(db.one(explain("'bare', [], z, [], 9")).get("message").asString())
        .isEqualTo("The source is a list without a node of the snapshot.");
    db.assertRefused(route("'bare', [a, null], z, [], 9"))
        .hasMessageContaining("A member of source must be");
  }

  @Test
  void parallelRelationshipsMakeOneSequenceOfNodes() {
    assertThat(top("a, z, [], 99, 2"))
        .map(EndsAndDifferencesTest::walk)
        .containsExactly("ABZ", "ABZ");
    assertThat(top("a, z, [], 99, 9, {differBy: 'nodes'}"))
        .map(EndsAndDifferencesTest::walk)
        .containsExactly("ABZ", "ABMZ");
  }

  @Test
  void aRoundTripAndItsReverseAreOne() {
    assertThat(top("b, b, ['club'], 99, 9, {differBy: 'nodes'}"))
        .map(Village::objective)
        .containsExactly(2.0, 7.0, 12.0);
  }

  @Test
  void differingStopsGiveTheNearestPlaces() {
    assertThat(top("a, null, ['shop'], 99, 3, {endAnywhere: true, differBy: 'stops'}"))
        .map(row -> places(row) + Village.objective(row) + row.get("optimal").asBoolean())
        .containsExactly("B1.0true", "M2.0true");
  }

  @Test
  void onlyTheExactSearchTellsRoutesApartByMore() {
    db.assertRefused(
            Shops.MATCH
                + "CALL kor.topKRoutes('bare', a, z, [], 9, 2, {differBy: 'nodes', algorithm: 'osScaling'}) YIELD index RETURN index")
        .hasMessageContaining("does not support differBy");
  }
}
