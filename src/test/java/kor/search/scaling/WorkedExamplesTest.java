package kor.search.scaling;

import static kor.distance.PaperFigure.GRAPH;
import static kor.distance.PaperFigure.Keyword.T1;
import static kor.distance.PaperFigure.Keyword.T2;
import static kor.distance.PaperFigure.Keyword.T2_OF_SECTION_2;
import static kor.distance.PaperFigure.Keyword.T3;
import static kor.distance.PaperFigure.Keyword.T4;
import static kor.distance.PaperFigure.edge;
import static kor.distance.PaperFigure.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import kor.distance.Matrices;
import kor.distance.TestMatrices;
import kor.limit.Limits;
import kor.search.Algorithm;
import kor.search.Method;
import kor.search.Query;
import kor.search.Route;
import kor.search.Selection;
import kor.search.topk.Branch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkedExamplesTest {
  private final Matrices matrices = TestMatrices.full(GRAPH);

  @ParameterizedTest
  @EnumSource(names = {"OS_SCALING", "BUCKET_BOUND"})
  void answersSection2AndExample2(Algorithm algorithm) {
    assertBest(algorithm, query(8, T1, T2_OF_SECTION_2, T3), 4, 7, 0, 3, 4, 7);
    assertBest(algorithm, query(6, T1, T2_OF_SECTION_2, T3), 9, 5, 0, 3, 5, 7);
    assertBest(algorithm, query(10, T1, T2), 6, 10, 0, 2, 3, 4, 7);
    assertBest(algorithm, query(8, T1, T2), 8, 8, 0, 3, 5, 4, 7);
    assertBest(algorithm, query(7, T1, T2), 9, 5, 0, 3, 5, 7);
  }

  @Test
  void example1ScalesByTwentyAndOneLabelDominates() {
    Query query = query(10, T1, T2, T4);
    assertThat(1 / Scaling.of(GRAPH, query, 0.5).factor()).isCloseTo(0.05, within(1e-9));
    Labels labels = labels(query);
    int first = label(labels, 2, 3, 4);
    int second = label(labels, 2, 6, 5, 4);
    assertThat(contents(labels, first)).containsExactly(0b111, 100, 5, 7);
    assertThat(contents(labels, second)).containsExactly(0b111, 120, 6, 11);

    Fronts fronts = new Fronts(labels, 1, problem(query));
    assertThat(fronts.add(second)).isTrue();
    assertThat(fronts.add(first)).isTrue();
    assertThat(fronts.isDominated(second)).isTrue();
    assertThat(fronts.add(label(labels, 2, 6, 5, 4))).isFalse();
  }

  @Test
  void makesTheLabelsOfTable1() {
    Labels labels = labels(query(10, T1, T2));
    assertThat(contents(labels, Labels.START)).containsExactly(0b00, 0, 0, 0);
    assertThat(contents(labels, label(labels, 1))).containsExactly(0b00, 80, 4, 1);
    assertThat(contents(labels, label(labels, 3, 1))).containsExactly(0b01, 60, 3, 4);
    assertThat(contents(labels, label(labels, 2))).containsExactly(0b10, 20, 1, 3);
    assertThat(contents(labels, label(labels, 3))).containsExactly(0b01, 40, 2, 2);
    assertThat(contents(labels, label(labels, 2, 3))).containsExactly(0b11, 80, 4, 5);
    assertThat(contents(labels, label(labels, 3, 4))).containsExactly(0b01, 60, 3, 4);
    assertThat(contents(labels, label(labels, 3, 5))).containsExactly(0b11, 100, 5, 4);
    assertThat(contents(labels, label(labels, 2, 6))).containsExactly(0b11, 40, 2, 4);
  }

  @Test
  void ordersLabelsByDefinition8() {
    Labels labels = labels(query(10, T1, T2));
    List<Integer> inOrder =
        List.of(
            label(labels, 2, 6),
            label(labels, 2, 3),
            label(labels, 2),
            label(labels, 3),
            label(labels, 3, 1),
            label(labels, 3, 4),
            label(labels, 1));
    LabelQueue queue = new LabelQueue(labels, Limits.none());
    for (int position : new int[] {6, 3, 5, 0, 4, 2, 1}) {
      queue.add(inOrder.get(position), 0);
    }
    inOrder.forEach(label -> assertThat(queue.poll()).isEqualTo(label));
  }

  private Problem problem(Query query) {
    return new Problem(GRAPH, matrices, query, 0.5, Limits.none());
  }

  private Labels labels(Query query) {
    Labels labels = new Labels(problem(query));
    labels.restart(Branch.whole(query));
    return labels;
  }

  /** The label of the path from v0 through these nodes. */
  private static int label(Labels labels, int... nodes) {
    int label = Labels.START;
    for (int node : nodes) {
      label = labels.extend(label, edge(labels.node[label], node));
    }
    return label;
  }

  private static double[] contents(Labels labels, int label) {
    return new double[] {
      labels.covered[label], labels.scaled[label], labels.objective[label], labels.budget[label]
    };
  }

  private void assertBest(
      Algorithm algorithm, Query query, double objective, double budget, int... nodes) {
    Route route =
        ScalingSearch.run(
                GRAPH, matrices, query, Selection.BEST, Method.of(algorithm), Limits.none())
            .routes()
            .get(0)
            .route();
    assertThat(route.nodes(GRAPH)).containsExactly(nodes);
    assertThat(route.objective()).isEqualTo(objective);
    assertThat(route.budget()).isEqualTo(budget);
  }
}
