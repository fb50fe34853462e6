package kor.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import kor.graph.Graph;
import kor.search.Query;
import kor.search.Route;

/** Checks a route against the graph itself. */
public final class RouteChecks {
  private RouteChecks() {}

  /** The route is a walk that meets every demand of the query, and its scores are its sums. */
  public static void assertFeasible(Graph graph, Query query, Route route) {

    assertThat(route.source()).isEqualTo(query.source());
    int node = route.source();
    int covered = BruteForce.cover(query, 0, node);
    double objective = 0;
    double budget = 0;
    assertThat(BruteForce.avoids(query, node)).isFalse();
    for (int edge : route.edges()) {
      if (query.endAnywhere()) {
        assertThat(Integer.bitCount(covered)).as("goes on").isLessThan(query.keywords().size());
      }
      assertThat(graph.hasEdge(edge)).isTrue();
      assertThat(graph.tail(edge)).isEqualTo(node);
      node = graph.head(edge);
      assertThat(BruteForce.avoids(query, node)).isFalse();
      covered = BruteForce.cover(query, covered, node);
      objective += graph.objective(edge);
      budget += graph.budget(edge);
    }
    if (!query.endAnywhere()) {
      assertThat(node).isEqualTo(query.target());
    }
    assertThat(Integer.bitCount(covered)).as("covered").isEqualTo(query.keywords().size());
    assertThat(route.objective()).isEqualTo(objective);
    assertThat(route.budget()).isEqualTo(budget).isLessThanOrEqualTo(query.budget() * (1 + 1e-9));
  }

  /** The route never returns to a node without having covered a further keyword. */
  public static void assertLoopFree(Graph graph, Query query, Route route) {
    List<List<Integer>> states = new ArrayList<>();
    int covered = 0;
    for (int node : route.nodes(graph)) {
      covered = BruteForce.cover(query, covered, node);
      states.add(List.of(node, covered));
    }
    assertThat(states).doesNotHaveDuplicates();
  }

  public static void assertSameScore(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-10 * expected));
  }
}
