package kor.tools.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.tools.data.DataSet;
import org.junit.jupiter.api.Test;

class CityGraphTest {
  @Test
  void streetsAndSpursRunBothWaysUnlessOneWayAndWeighTenthsOfASecond() {
    City city =
        Sketch.street()
            .node(3, 1000, 400)
            .way(2, "2 3", "highway=footway", "oneway:foot=yes")
            .node(4, 0, -20, "amenity=cafe")
            .city();

    DataSet data = CityGraph.of(city);

    Graph graph = data.graph();
    assertThat(
            IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> Math.round(graph.budget(edge) / 10)))
        .containsExactlyInAnyOrder(750L, 750L, 300L, 15L, 15L);
    assertThat(data.postings()).containsOnlyKeys("cafe", "coffee");
    assertThat(data.postings().get("cafe")).containsExactly(graph.nodeCount() - 1);
  }
}
