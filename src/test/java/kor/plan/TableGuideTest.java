package kor.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.search.Answer;
import kor.search.Query;
import kor.search.Selection;
import kor.testing.Grid;
import kor.tools.data.LeastBudget;
import org.junit.jupiter.api.Test;

class TableGuideTest {
  private static final int WIDTH = 3;
  private static final int NODES = 150 * WIDTH;

  /** It makes some 6,000 labels, and 70,000 if the budget's table lags behind the others. */
  @Test
  void aTightBudgetTracksEveryKeywordEvenIfItLeavesANarrowGraphOpen() {
    SplittableRandom random = new SplittableRandom(22);
    Graph strip = strip(random);
    Query open =
        new Query(
            0, NODES - 1, Grid.keywords(strip, 5, 1, random), Double.POSITIVE_INFINITY, false);
    Query tight = open.withBudget(LeastBudget.of(Plans.planner(strip), open));

    Answer top = Plans.exact(strip, tight, Selection.top(10, false));

    assertThat(top.routes()).isNotEmpty();
    assertThat(top.counters().get("labels")).isLessThan(20_000);
  }

  /** A long and narrow grid whose budgets are close to its objectives. */
  private static Graph strip(SplittableRandom random) {
    GraphBuilder builder = new GraphBuilder();
    for (int node = 0; node < NODES; node++) {
      for (int next : new int[] {node % WIDTH == WIDTH - 1 ? NODES : node + 1, node + WIDTH}) {
        if (next < NODES) {
          int objective = random.nextInt(1, 100);
          int budget = objective + random.nextInt(10);
          builder.addEdge(node, next, objective, budget).addEdge(next, node, objective, budget);
        }
      }
    }
    return builder.build(NODES);
  }
}
