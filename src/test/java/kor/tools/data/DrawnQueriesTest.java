package kor.tools.data;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.testing.Grid;
import kor.tools.data.DataSet.KnownQuery;
import org.junit.jupiter.api.Test;

class DrawnQueriesTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private final Graph grid = Grid.of(6, () -> random.nextInt(10, 100));

  @Test
  void theSameQueriesComeEveryTimeAndEveryTenthHasNoRoute() {
    DataSet town = town(grid, 12);

    List<KnownQuery> queries = DrawnQueries.addTo(town).queries();

    assertThat(queries.stream().collect(groupingBy(query -> query.keywords().size(), counting())))
        .isEqualTo(Map.of(0, 20L, 2, 20L, 4, 20L, 6, 20L, 8, 20L, 10, 20L));
    assertThat(queries).filteredOn(query -> Double.isInfinite(query.optimum())).hasSize(12);
    assertThat(queries)
        .filteredOn(query -> query.source() == query.target())
        .hasSizeGreaterThanOrEqualTo(20);
    assertThat(DrawnQueries.addTo(town).queries()).isEqualTo(queries);
  }

  @Test
  void aGraphThatCannotCarryThemIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DrawnQueries.addTo(town(grid, 9)))
        .withMessage("town has 9 kinds of place, and the queries need 10.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DrawnQueries.addTo(town(new GraphBuilder().build(30), 10)))
        .withMessageContaining("hardly any route");
  }

  private DataSet town(Graph graph, int kinds) {
    Map<String, int[]> postings = new HashMap<>();
    Grid.keywords(graph, kinds, 2, random).forEach(it -> postings.put("k" + postings.size(), it));
    return new DataSet("town", graph, postings);
  }
}
