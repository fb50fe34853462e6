package kor.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import kor.distance.TestMatrices.Account;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.search.Route;
import kor.testing.Heap;
import kor.testing.RandomCase;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MatricesTest {
  private static final double NO_PATH = Double.POSITIVE_INFINITY;

  private final Graph line = TestMatrices.line(200);
  private final long treeBytes = PathTree.sizeInBytes(line.nodeCount());

  @Property(tries = 150, seed = "1")
  void matchFloydWarshall(@ForAll long seed) {
    Graph graph = withWholeWeights(RandomCase.of(seed, 20, 0).graph());
    List<Matrices> kinds =
        List.of(Matrices.full(graph, 3, () -> {}, done -> {}), TestMatrices.lazy(graph));
    for (Least least : Least.values()) {
      double[][][] expected = floydWarshall(graph, least);
      for (Matrices matrices : kinds) {
        for (int from = 0; from < graph.nodeCount(); from++) {
          Row row = matrices.row(least, from, Limits.none());
          for (int to = 0; to < graph.nodeCount(); to++) {
            PathTree column = matrices.column(least, to, Limits.none());
            double[] scores = expected[from][to];
            assertThat(new double[] {row.objective(to), row.budget(to)}).isEqualTo(scores);
            assertThat(new double[] {column.objective[from], column.budget[from]})
                .isEqualTo(scores);
            if (scores[0] < NO_PATH) {
              assertPath(graph, from, to, row.edges(to), scores);
              assertPath(graph, from, to, column.edgesFrom(graph, from), scores);
            }
          }
        }
      }
    }
  }

  @Test
  void givesThePathsOfSection31() {
    for (Matrices matrices : TestMatrices.both(PaperFigure.GRAPH)) {
      int[] tau = matrices.row(Least.OBJECTIVE, 0, Limits.none()).edges(7);
      int[] sigma = matrices.row(Least.BUDGET, 0, Limits.none()).edges(7);
      assertPath(PaperFigure.GRAPH, 0, 7, tau, new double[] {4, 7});
      assertPath(PaperFigure.GRAPH, 0, 7, sigma, new double[] {9, 5});
      assertThat(matrices.column(Least.BUDGET, 7, Limits.none()).budget[6]).isEqualTo(7);
    }
  }

  @Test
  void leastOfColumnsAddsTheSurcharge() {
    PathTree tree =
        TestMatrices.lazy(line)
            .leastOfColumns(Least.BUDGET, new int[] {0, 10}, to -> to / 2.0, Limits.none());
    assertThat(Arrays.copyOfRange(tree.budget, 6, 12)).containsExactly(6, 7, 7, 6, 5, 6);
  }

  @Test
  void sizesMatchTheHeap() {
    long graphBytes = Heap.sizeOf(line);
    Matrices lazy = TestMatrices.lazy(line);
    assertThat(lazy.sizeInBytes()).isZero();
    IntStream.range(0, 50).forEach(node -> lazy.row(Least.BUDGET, node, Limits.none()));
    for (Matrices matrices : List.of(TestMatrices.full(line), lazy)) {
      assertThat(Heap.sizeOf(matrices) - graphBytes)
          .isCloseTo(matrices.sizeInBytes(), withinPercentage(3));
    }
    assertThat(Matrices.fullSizeInBytes(Integer.MAX_VALUE)).isBetween(1L << 59, 1L << 61);
  }

  @Test
  void reportsProgressOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    List<Integer> progress = new ArrayList<>();
    Runnable onCaller = () -> assertThat(Thread.currentThread()).isSameAs(caller);
    Matrices.full(
        line,
        4,
        onCaller,
        done -> {
          onCaller.run();
          progress.add(done);
        });
    assertThat(progress).isSorted().endsWith(line.nodeCount());
    assertThat(TestMatrices.full(new GraphBuilder().build(0)).sizeInBytes()).isZero();
  }

  @Test
  void cancellingAbandonsTheBuild() {
    AtomicInteger checks = new AtomicInteger();
    Runnable secondCheckCancels =
        () -> {
          if (checks.incrementAndGet() > 1) {
            throw new CancellationException("by the caller");
          }
        };
    // Its matrices would take 400 GB, so only workers that stop let this test end.
    Graph huge = TestMatrices.line(100_000);
    assertThatThrownBy(() -> Matrices.full(huge, 2, secondCheckCancels, done -> {}))
        .hasMessage("by the caller");
  }

  @Test
  void cacheKeepsTheRecentlyUsedWithinItsBound() {
    Account account = new Account(Long.MAX_VALUE);
    Matrices matrices = Matrices.lazy(line, 7 * treeBytes / 2, account);
    PathTree used = matrices.column(Least.BUDGET, 0, Limits.none());
    PathTree unused = matrices.column(Least.BUDGET, 1, Limits.none());
    for (int node = 2; node < 10; node++) {
      matrices.column(Least.BUDGET, node, Limits.none());
      assertThat(matrices.column(Least.BUDGET, 0, Limits.none())).isSameAs(used);
    }
    assertThat(matrices.column(Least.BUDGET, 1, Limits.none())).isNotSameAs(unused);
    assertThat(matrices.sizeInBytes()).isBetween(3 * treeBytes, 7 * treeBytes / 2);
    assertThat(account.used).hasValue(matrices.sizeInBytes());
    matrices.clearCache();
    assertThat(account.used).hasValue(0);
  }

  @Test
  void answersWithoutCachingWhenRefusedOrClosed() {
    Account account = new Account(Long.MAX_VALUE);
    Matrices closed = Matrices.lazy(line, Long.MAX_VALUE, account);
    closed.row(Least.BUDGET, 0, Limits.none());
    closed.close();
    for (Matrices matrices : List.of(closed, Matrices.lazy(line, Long.MAX_VALUE, new Account(0)))) {
      assertThat(matrices.row(Least.BUDGET, 0, Limits.none()).budget(9)).isEqualTo(9);
      assertThat(matrices.sizeInBytes()).isZero();
    }
    assertThat(account.used).hasValue(0);
  }

  @Test
  void concurrentUseKeepsTheAccountRight() {
    Account account = new Account(Long.MAX_VALUE);
    Matrices matrices = Matrices.lazy(line, 5 * treeBytes, account);
    IntStream.range(0, 4000)
        .parallel()
        .forEach(
            i -> {
              assertThat(matrices.column(Least.BUDGET, i % 7, Limits.none()).budget[0])
                  .isEqualTo(i % 7);
              if (i % 100 == 0) {
                matrices.clearCache();
              }
            });
    assertThat(account.used).hasValue(matrices.sizeInBytes());
    assertThat(matrices.sizeInBytes()).isLessThanOrEqualTo(5 * treeBytes);
  }

  @Test
  void lazyRowsCountAgainstTheQuery() {
    Matrices matrices = TestMatrices.lazy(line);
    Limits limits = Limits.none();
    matrices.column(Least.BUDGET, 0, limits);
    matrices.column(Least.BUDGET, 0, limits);
    assertThat(limits.reserved()).isEqualTo(2 * treeBytes);
    for (Limits tight : List.of(new Account(100).limits(), TestMatrices.endingAfter(0))) {
      assertThatThrownBy(() -> matrices.row(Least.BUDGET, 1, tight))
          .isInstanceOf(LimitReached.class);
    }
  }

  private static void assertPath(Graph graph, int from, int to, int[] edges, double[] scores) {
    Route route = Route.along(graph, from, edges);
    int[] nodes = route.nodes(graph);
    int[] first = graph.forward().first;
    for (int i = 0; i < edges.length; i++) {
      assertThat(edges[i]).isBetween(first[nodes[i]], first[nodes[i] + 1] - 1);
    }
    assertThat(nodes).endsWith(to);
    assertThat(new double[] {route.objective(), route.budget()}).isEqualTo(scores);
  }

  /** Whole numbers add exactly, so that ties are ties in any order of summing. */
  private static Graph withWholeWeights(Graph graph) {
    Adjacency arcs = graph.forward();
    return Graph.of(
        new Adjacency(
            arcs.first,
            arcs.neighbour,
            Arrays.stream(arcs.objective).map(weight -> Math.floor(4 * weight)).toArray(),
            Arrays.stream(arcs.budget).map(weight -> Math.floor(4 * weight)).toArray()));
  }

  /** The objective and budget of the best path between each pair. */
  private static double[][][] floydWarshall(Graph graph, Least least) {
    int nodes = graph.nodeCount();
    double[][][] best = new double[nodes][nodes][];
    for (int from = 0; from < nodes; from++) {
      Arrays.fill(best[from], new double[] {NO_PATH, NO_PATH});
      best[from][from] = new double[2];
      for (int edge = graph.forward().first[from]; edge < graph.forward().first[from + 1]; edge++) {
        improve(best[from], graph.head(edge), graph.objective(edge), graph.budget(edge), least);
      }
    }
    for (int via = 0; via < nodes; via++) {
      for (double[][] row : best) {
        for (int to = 0; to < nodes; to++) {
          improve(row, to, row[via][0] + best[via][to][0], row[via][1] + best[via][to][1], least);
        }
      }
    }
    return best;
  }

  private static void improve(
      double[][] row, int to, double objective, double budget, Least least) {
    double[] scores = {objective, budget};
    int main = least == Least.OBJECTIVE ? 0 : 1;
    if (scores[main] < row[to][main]
        || (scores[main] == row[to][main] && scores[1 - main] < row[to][1 - main])) {
      row[to] = scores;
    }
  }
}
