package kor.plan;

import static kor.testing.RouteChecks.assertFeasible;
import static kor.testing.RouteChecks.assertLoopFree;
import static kor.testing.RouteChecks.assertSameScore;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.exact.WorkspacePool;
import kor.testing.BruteForce;
import kor.testing.Grid;
import kor.testing.RandomCase;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SpeedUpIndexTest {
  private static final Graph ROADS = Grid.of(20, () -> 1);

  private final CountingAccount memory = new CountingAccount(Long.MAX_VALUE);

  @Property(seed = "1", tries = 2500, shrinking = ShrinkingMode.OFF)
  void theOverlayGivesTheOptimumOfBruteForce(@ForAll long seed, @ForAll boolean withOrder) {
    RandomCase random = RandomCase.of(seed, 100, 4);
    Graph graph = random.graph();
    Query query = withOrder ? random.withOptions().withOptions(List.of(), false) : random.query();
    Hierarchy hierarchy = Hierarchy.build(graph, Limits.none());

    List<RankedRoute> rows =
        IndexedSearch.onOverlay(graph, hierarchy, query, new WorkspacePool(), Limits.none())
            .routes();

    double optimum = BruteForce.optimum(graph, query);
    assertThat(rows).hasSize(Double.isFinite(optimum) ? 1 : 0);
    for (RankedRoute row : rows) {
      assertFeasible(graph, query, row.route());
      assertLoopFree(graph, query, row.route());
      assertSameScore(row.route().objective(), optimum);
      assertThat(row.optimal()).isTrue();
    }
  }

  @Test
  void isBuiltOnlyAfterSeveralLongTripsAndHoldsOnlyItsOwnSize() {
    SpeedUpIndex index = new SpeedUpIndex(ROADS, memory, Runnable::run);
    index.noteLongTrip();
    assertThat(index.hierarchy()).isNull();

    demand(index);
    assertThat(memory.used).isEqualTo(index.hierarchy().sizeInBytes());
  }

  @Test
  void givesItsMemoryBackAndReturnsOnlyUntilClosed() {
    SpeedUpIndex index = demand(new SpeedUpIndex(ROADS, memory, Runnable::run));
    index.clear();
    assertThat(memory.used).isZero();
    assertThat(demand(index).hierarchy()).isNotNull();

    index.close();
    assertThat(demand(index).hierarchy()).isNull();
    assertThat(memory.used).isZero();
  }

  @Test
  void aBuildThatOutlivesItsSnapshotKeepsNothing() {
    List<Runnable> waiting = new ArrayList<>();
    Executor later = waiting::add;
    SpeedUpIndex index = demand(new SpeedUpIndex(ROADS, memory, later));
    index.close();
    assertThat(waiting).hasSize(1);

    waiting.get(0).run();

    assertThat(index.hierarchy()).isNull();
    assertThat(memory.used).isZero();
  }

  @Test
  void isLeftOutWhenMemoryIsShort() {
    demand(new SpeedUpIndex(ROADS, memory, Runnable::run));
    CountingAccount small = new CountingAccount(memory.peak - 1);

    assertThat(demand(new SpeedUpIndex(ROADS, small, Runnable::run)).hierarchy()).isNull();
    assertThat(small.used).isZero();
  }

  @Test
  void isAbandonedOnADenseGraph() {
    GraphBuilder complete = new GraphBuilder();
    for (int pair = 0; pair < 30 * 30; pair++) {
      complete.addEdge(pair / 30, pair % 30, 1, 1);
    }
    SpeedUpIndex index = demand(new SpeedUpIndex(complete.build(30), memory, Runnable::run));

    assertThat(index.isAbandoned()).isTrue();
    assertThat(memory.used).isZero();
  }

  private static SpeedUpIndex demand(SpeedUpIndex index) {
    for (int i = 0; i < 100; i++) {
      index.noteLongTrip();
    }
    return index;
  }
}
