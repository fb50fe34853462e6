package kor.search.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kor.distance.Matrices;
import kor.distance.TestMatrices;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Answer;
import kor.search.Method;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Selection;
import kor.search.greedy.GreedySearch;
import kor.testing.ReferenceData;
import kor.testing.RouteChecks;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's algorithms against known optima, up to the graph of 264,346 nodes. */
class ReferenceGraphsTest {

  @ParameterizedTest
  @CsvSource({
    "flickr-melbourne, true, 60",
    "foursquare-nyc, false, 30",
    "osm-london, false, 20",
    "dimacs-ny, false, 2"
  })
  void meetTheirPromises(String name, boolean full, int queries) {
    ReferenceData.require();
    DataSet data = DataSet.load(name);
    Matrices matrices = full ? TestMatrices.full(data.graph()) : TestMatrices.lazy(data.graph());
    for (KnownQuery known : data.queries().stream().limit(queries).toList()) {
      Query query = data.query(known);
      for (Algorithm algorithm : List.of(Algorithm.OS_SCALING, Algorithm.BUCKET_BOUND)) {
        Method method = Method.of(algorithm);
        Answer answer =
            ScalingSearch.run(data.graph(), matrices, query, Selection.BEST, method, Limits.none());
        assertThat(answer.routes())
            .as(known.id())
            .hasSize(Double.isFinite(known.optimum()) ? 1 : 0);
        double beta = algorithm == Algorithm.BUCKET_BOUND ? method.beta() : 1;
        for (RankedRoute found : answer.routes()) {
          RouteChecks.assertFeasible(data.graph(), query, found.route());
          assertThat(known.optimum())
              .as(known.id())
              .isBetween(found.lowerBound(), found.route().objective())
              .isGreaterThanOrEqualTo(found.route().objective() * (1 - method.epsilon()) / beta);
        }
      }
      if (Double.isFinite(known.optimum())) {
        Method greedy = Method.of(Algorithm.GREEDY_2);
        Answer answer = GreedySearch.run(data.graph(), matrices, query, greedy, Limits.none());
        Query anyBudget = query.withBudget(Double.POSITIVE_INFINITY);
        RouteChecks.assertFeasible(data.graph(), anyBudget, answer.routes().get(0).route());
      }
    }
  }
}
