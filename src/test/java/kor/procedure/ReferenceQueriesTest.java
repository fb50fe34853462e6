package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kor.search.Route;
import kor.testing.ReferenceData;
import kor.testing.RouteChecks;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Every query with a known optimum, through the procedures and over Bolt. */
class ReferenceQueriesTest {
  private static final String LARGEST = "dimacs-ny";

  @TestFactory
  Stream<DynamicTest> findsTheListedOptima() {
    return ReferenceData.forEach(
        () -> DataSet.names().stream().filter(name -> !name.equals(LARGEST)).toList(),
        name -> assertOptima(TestDatabase.empty(), DataSet.load(name)));
  }

  @Test
  void findsTheListedOptimaOfTheLargestSet() {
    ReferenceData.require();
    // Its own database, since deleting it would take longer than the queries.
    try (TestDatabase db = new TestDatabase(settings -> {})) {
      assertOptima(db, DataSet.load(LARGEST));
    }
  }

  private static void assertOptima(TestDatabase db, DataSet set) {
    StoredGraph stored = StoredGraph.write(db, set.graph(), set.postings());
    db.run("CALL kor.preprocess('g', {keywordMatch: 'exact'})");
    assertThat(set.queries()).isNotEmpty();
    for (KnownQuery known : set.queries()) {
      List<Record> rows =
          db.run(
              "CALL kor.optimalRoute('g', $source, $target, $keywords, $budget, {timeoutMillis: 300000})",
              Map.of(
                  "source", stored.elementId(known.source()),
                  "target", stored.elementId(known.target()),
                  "keywords", known.keywords(),
                  "budget", known.budget()));
      assertThat(rows).as(known.id()).hasSize(Double.isFinite(known.optimum()) ? 1 : 0);
      for (Record row : rows) {
        Route route = StoredGraph.routeOf(row);
        assertThat(route.objective()).as(known.id()).isEqualTo(known.optimum());
        assertThat(row.get("optimal").asBoolean()).as(known.id()).isTrue();
        assertThat(keywordsOnPath(row)).as(known.id()).containsAll(known.keywords());
        RouteChecks.assertFeasible(set.graph(), set.query(known), route);
      }
    }
  }

  private static List<String> keywordsOnPath(Record row) {
    List<String> keywords = new ArrayList<>();
    row.get("path")
        .asPath()
        .nodes()
        .forEach(node -> keywords.addAll(node.get("keywords").asList(Value::asString, List.of())));
    return keywords;
  }
}
