package kor.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kor.testing.FullRun;
import kor.testing.ReferenceData;
import kor.tools.csv.CsvGraph;
import kor.tools.csv.CsvLoader;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** Reference graphs, from their CSV folders through the server to their known answers. */
@FullRun.Only
class RealCitiesIT extends OnEachRelease {

  @BeforeEach
  void requireData() {
    ReferenceData.require();
  }

  @Test
  void londonGivesItsKnownOptima() {
    List<String> nodes = load("osm-london");
    run("CALL kor.preprocess('london', {keywordMatch: 'exact'})");

    for (KnownQuery query : DataSet.queries("osm-london", "queries.tsv")) {
      if (query.keywords().size() <= 6) {
        List<Record> routes =
            server.run(
                """
                CALL kor.optimalRoute('london', $source, $target, $keywords, $budget, {timeoutMillis: 600000})
                YIELD relationships, objectiveScore, optimal WHERE optimal
                RETURN objectiveScore, reduce(sum = 0.0, r IN relationships | sum + r.objective)
                """,
                Map.of(
                    "source", nodes.get(query.source()),
                    "target", nodes.get(query.target()),
                    "keywords", query.keywords(),
                    "budget", query.budget()));
        assertThat(
                routes.stream()
                    .flatMap(row -> row.values().stream())
                    .map(v -> v.asDouble())
                    .toList())
            .as(query.id())
            .isEqualTo(
                Double.isFinite(query.optimum())
                    ? List.of(query.optimum(), query.optimum())
                    : List.of());
      }
    }
  }

  /** The sets' objectives are 1000 ln(all trips / trips), rounded. */
  @ParameterizedTest
  @ValueSource(strings = {"flickr-melbourne", "foursquare-nyc"})
  void popularityOfTheTripsIsTheKnownObjective(String set) {
    load(set);
    List<List<Long>> trips = new ArrayList<>();
    DataSet.forEachRow(
        set, "trips.csv.gz", row -> trips.add(row.stream().map(Long::valueOf).toList()));
    server.run(
        """
        UNWIND $trips AS row
        MATCH (source:Place {id: row[0]}) MATCH (source)-[road:ROAD]->(target) WHERE target.id = row[1]
        SET road.trips = row[2]
        """,
        Map.of("trips", trips));
    run(
        """
        CALL kor.preprocess('popular', {objectiveProperty: 'trips', objectiveTransform: 'popularity',
          budgetProperty: null, defaultBudget: 1})
        """);

    // A budget of one hop leaves only the road itself. One road for each count of trips is enough.
    List<Record> roads =
        run(
            """
            MATCH (:Place)-[road:ROAD]->() WITH road.trips AS trips, collect(road)[0] AS road
            CALL kor.optimalRoute('popular', startNode(road), endNode(road), [], 1) YIELD objectiveScore
            RETURN 1000 * objectiveScore AS actual, road.objective AS expected
            """);

    assertThat(roads)
        .hasSize((int) trips.stream().map(row -> row.get(2)).distinct().count())
        .allSatisfy(
            road ->
                assertThat(road.get("actual").asDouble())
                    .isCloseTo(road.get("expected").asDouble(), within(0.5)));
  }

  private List<String> load(String set) {
    return CsvLoader.load(CsvGraph.read(DataSet.ROOT.resolve(set)), server);
  }
}
