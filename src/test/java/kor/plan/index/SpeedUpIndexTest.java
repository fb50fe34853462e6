package kor.plan.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import kor.distance.hierarchy.Hierarchy;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.GraphEditor;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.Plans;
import kor.search.Answer;
import kor.search.Query;
import kor.search.Selection;
import kor.testing.Edits;
import kor.testing.Grid;
import kor.tools.measure.CountingAccount;
import org.junit.jupiter.api.Test;

class SpeedUpIndexTest {
  private static final Graph ROADS = Grid.of(20, () -> 1);

  private final CountingAccount memory = new CountingAccount(Long.MAX_VALUE);
  private final List<String> log = new ArrayList<>();
  private final List<Runnable> waiting = new ArrayList<>();

  @Test
  void isBuiltOnlyAfterSeveralLongTripsAndHoldsOnlyItsOwnSize() {
    SpeedUpIndex index = index(ROADS, Runnable::run);
    assertThat(serves(index, ROADS)).isFalse();
    assertThat(index.state()).isEqualTo(IndexState.NONE);

    assertThat(demand(index).state()).isEqualTo(IndexState.READY);
    assertThat(memory.used)
        .isEqualTo(index.sizeInBytes())
        .isEqualTo(Hierarchy.build(ROADS, Limits.none()).sizeInBytes());
    assertThat(log).hasSize(2);
    assertThat(log.get(0)).startsWith("building the index");
    assertThat(log.get(1)).startsWith("built the index");
  }

  @Test
  void givesItsMemoryBackAndReturnsOnlyUntilItsLastHolderLetsGo() {
    SpeedUpIndex index = demand(index(ROADS, Runnable::run));
    index.clear();
    assertThat(memory.used).isZero();
    assertThat(index.state()).isEqualTo(IndexState.NO_MEMORY);
    assertThat(serves(demand(index), ROADS)).isTrue();

    index.follow(ROADS);
    index.release(ROADS);
    assertThat(serves(index, ROADS)).isTrue();
    index.release(ROADS);
    assertThat(serves(demand(index), ROADS)).isFalse();
    assertThat(memory.used).isZero();
  }

  @Test
  void aBuildThatOutlivesItsSnapshotKeepsNothing() {
    SpeedUpIndex index = demand(index(ROADS, waiting::add));
    assertThat(index.state()).isEqualTo(IndexState.BUILDING);
    index.release(ROADS);
    assertThat(waiting).hasSize(1);

    runWaiting();

    assertThat(index.state()).isEqualTo(IndexState.NONE);
    assertThat(memory.peak).isZero();
  }

  @Test
  void aCancelledBuildLeavesTheQueue() {
    ThreadPoolExecutor busy =
        new ThreadPoolExecutor(1, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    Semaphore gate = new Semaphore(0);
    busy.execute(gate::acquireUninterruptibly);
    try {
      SpeedUpIndex index = demand(index(ROADS, busy));
      assertThat(busy.getQueue()).hasSize(1);
      index.release(ROADS);
      assertThat(busy.getQueue()).isEmpty();
    } finally {
      gate.release();
      busy.shutdown();
    }
  }

  @Test
  void saysWhatItNeedsWhenMemoryIsShort() {
    long needed = Hierarchy.buildBytes(ROADS.nodeCount(), ROADS.edgeCount());
    CountingAccount small = new CountingAccount(needed - 1);
    SpeedUpIndex index = demand(new SpeedUpIndex(ROADS, small, Runnable::run, log::add));

    assertThat(index.state()).isEqualTo(IndexState.NO_MEMORY);
    assertThat(small.peak).isZero();
    assertThat(log)
        .hasSizeBetween(1, 3)
        .allMatch(line -> line.contains("needs " + IndexBuild.mebibytes(needed)));

    CountingAccount enough = new CountingAccount(needed);
    assertThat(demand(new SpeedUpIndex(ROADS, enough, Runnable::run, log::add)).state())
        .isEqualTo(IndexState.READY);
  }

  @Test
  void isAbandonedOnADenseGraph() {
    GraphBuilder complete = new GraphBuilder();
    for (int pair = 0; pair < 30 * 30; pair++) {
      complete.addEdge(pair / 30, pair % 30, 1, 1);
    }
    SpeedUpIndex index = demand(index(complete.build(30), Runnable::run));

    assertThat(index.state()).isEqualTo(IndexState.NONE);
    assertThat(log).as("one build, and no other on later trips").hasSize(2);
    assertThat(log.get(1)).contains("too dense");
    assertThat(memory.used).isZero();
  }

  @Test
  void isBuiltAndKeptThoughEveryTripSeesANewVersion() {
    SplittableRandom random = new SplittableRandom(1);
    Graph graph = ROADS;
    SpeedUpIndex index = index(graph, waiting::add);
    for (int trip = 0; trip < 300; trip++) {
      Graph last = graph;
      graph = Edits.reweigh(graph, 2, random);
      index.follow(graph);
      index.release(last);
      assertThat(serves(index, graph)).isEqualTo(trip > 20);
      if (trip % 20 == 0) {
        runWaiting();
      }
    }
    assertThat(serves(index, Edits.reweigh(graph, 2, random))).as("a draft").isTrue();
    assertThat(memory.used).isEqualTo(index.sizeInBytes());
  }

  @Test
  void catchesUpWithALargeEditInTheBackground() {
    SpeedUpIndex index = index(ROADS, waiting::add);
    demand(index);
    runWaiting();
    Graph edited = Edits.reweigh(ROADS, 400, new SplittableRandom(1));
    index.follow(edited);
    assertThat(serves(index, edited)).isFalse();

    runWaiting();

    assertThat(serves(index, edited)).isTrue();
    assertThat(serves(index, ROADS)).as("a version long past").isFalse();
    assertThat(log).hasSize(2);
  }

  @Test
  void aQueryThatRepairsItDrawsOnTheIndexsMemoryAndNotItsOwn() {
    Graph graph = withACore();
    Graph edited = withAnotherArcInTheCore(graph);
    SpeedUpIndex index = builtAndBehind(graph, edited);
    Limits noMemory = new Limits(Long.MAX_VALUE, () -> {}, new CountingAccount(0));

    assertThat(index.readerAt(edited, noMemory).read(Hierarchy::versionAtRest)).isSameAs(edited);
    assertThat(memory.used).isEqualTo(index.sizeInBytes());
  }

  @Test
  void isDroppedIfThereIsNoMemoryForANewCore() {
    Graph graph = withACore();
    Graph edited = withAnotherArcInTheCore(graph);
    SpeedUpIndex index = builtAndBehind(graph, edited);
    long allThatIsFree = Long.MAX_VALUE - memory.used;
    assertThat(memory.tryReserve(allThatIsFree)).isTrue();

    assertThat(index.readerAt(edited, Limits.none()).read(Hierarchy::versionAtRest)).isNull();
    runWaiting();

    assertThat(index.state()).isEqualTo(IndexState.NO_MEMORY);
    assertThat(log).last().asString().contains("no memory for its repair");
    assertThat(memory.used).isEqualTo(allThatIsFree);
  }

  @Test
  void comesBackFromALargeEditThatWasRolledBack() {
    SpeedUpIndex index = demand(index(ROADS, Runnable::run));
    Graph draft = Edits.reweigh(ROADS, 400, new SplittableRandom(1));
    index.follow(draft);
    serves(index, draft);
    assertThat(serves(index, draft)).isTrue();

    index.release(draft);

    serves(index, ROADS);
    assertThat(serves(index, ROADS)).isTrue();
  }

  @Test
  void servesAVersionThatLacksANodeOfItsCore() {
    Hierarchy hierarchy = Hierarchy.build(withACore(), Limits.none());
    Query query = new Query(0, 64, List.of(), 60, false);

    hierarchy.moveTo(ROADS, Integer.MAX_VALUE);
    hierarchy.repair(Long.MAX_VALUE, Limits.none());

    Plans.assertOptimal(
        ROADS,
        ROADS,
        Plans.indexed(ROADS, Plans.readerOf(hierarchy, () -> {}), query, Selection.BEST),
        query);
  }

  @Test
  void isBuiltAgainAfterAnEditBeyondRepair() {
    SpeedUpIndex index = demand(index(ROADS, Runnable::run));
    GraphEditor editor = new GraphEditor(ROADS);
    int hub = editor.addNode();
    for (int node = 0; node < 150; node++) {
      editor.addEdge(hub, node, 99, 99);
      editor.addEdge(node, hub, 99, 99);
    }
    Graph edited = editor.build(Limits.none());
    index.follow(edited);
    assertThat(serves(index, edited)).isFalse();
    assertThat(memory.used).isZero();

    demand(index);

    assertThat(log.get(2)).contains("changed too much");
    assertThat(log.get(3)).startsWith("building the index");
  }

  @Test
  void isBuiltAgainOnceWornAndServesMeanwhile() {
    SplittableRandom random = new SplittableRandom(1);
    SpeedUpIndex index = demand(index(ROADS, waiting::add));
    runWaiting();
    Graph graph = ROADS;
    for (int trip = 0; trip < 1000 && waiting.isEmpty(); trip++) {
      graph = Edits.reweigh(graph, 1, random);
      index.follow(graph);
      assertThat(serves(index, graph)).isTrue();
    }

    runWaiting();

    assertThat(log).filteredOn(line -> line.startsWith("built the index")).hasSize(2);
    assertThat(serves(index, graph)).isTrue();
    assertThat(memory.used).isEqualTo(index.sizeInBytes());
  }

  @Test
  void aSecondReadingDoesNotPullItBackToAnOlderVersion() {
    SpeedUpIndex index = demand(index(ROADS, Runnable::run));
    IndexReader older = index.readerAt(ROADS, Limits.none());
    assertThat(older.readAgain(Hierarchy::versionAtRest)).isSameAs(ROADS);

    Graph edited = Edits.reweigh(ROADS, 5, new SplittableRandom(1));
    index.follow(edited);
    assertThat(serves(index, edited)).isTrue();

    assertThat(older.readAgain(Hierarchy::versionAtRest)).isNull();
    assertThat(index.readerAt(edited, Limits.none()).readAgain(Hierarchy::versionAtRest))
        .isSameAs(edited);
  }

  @Test
  void servesThreadsOnDifferentVersionsAtOnce() {
    SplittableRandom random = new SplittableRandom(1);
    List<Edits> versions = new ArrayList<>(List.of(Edits.startingFrom(Grid.of(12, () -> 2))));
    for (int i = 0; i < 30; i++) {
      versions.add(versions.get(i).next(random));
    }
    SpeedUpIndex index =
        new SpeedUpIndex(
            versions.get(0).graph(), MemoryAccount.UNLIMITED, SpeedUpIndex.BACKGROUND, line -> {});
    AtomicInteger served = new AtomicInteger();
    for (int round = 0; round < 1000 && served.get() < 300; round++) {
      IntStream.range(100 * round, 100 * round + 100)
          .parallel()
          .forEach(
              trip -> {
                Edits version = versions.get(trip * 7 % versions.size());
                Query query = new Query(trip % 144, trip * 31 % 144, List.of(), 60, false);
                IndexReader reader = index.readerAt(version.graph(), Limits.none());
                Answer answer = Plans.indexed(version.graph(), reader, query, Selection.BEST);
                if (Plans.isFromIndex(answer)) {
                  served.incrementAndGet();
                  Plans.assertOptimal(version.graph(), version.fresh(), answer, query);
                }
              });
      // However slow the machine, the next round finds the build or the repair done.
      CompletableFuture.runAsync(() -> {}, SpeedUpIndex.BACKGROUND).join();
    }
    index.release(versions.get(0).graph());
    assertThat(served.get()).isGreaterThanOrEqualTo(300);
  }

  private SpeedUpIndex index(Graph graph, Executor executor) {
    return new SpeedUpIndex(graph, memory, executor, log::add);
  }

  private SpeedUpIndex builtAndBehind(Graph built, Graph latest) {
    SpeedUpIndex index = demand(index(built, waiting::add));
    runWaiting();
    index.follow(latest);
    return index;
  }

  /** The roads and a clique, whose nodes come last and have too many arcs to be contracted. */
  private static Graph withACore() {
    GraphEditor editor = new GraphEditor(ROADS);
    int[] clique = IntStream.generate(editor::addNode).limit(22).toArray();
    for (int from : clique) {
      for (int to : clique) {
        editor.addEdge(from, to, 1, 1);
      }
    }
    return editor.build(Limits.none());
  }

  private static Graph withAnotherArcInTheCore(Graph graph) {
    GraphEditor editor = new GraphEditor(graph);
    editor.addEdge(graph.nodeCount() - 1, graph.nodeCount() - 2, 0.5, 2);
    return editor.build(Limits.none());
  }

  private void runWaiting() {
    while (!waiting.isEmpty()) {
      waiting.remove(0).run();
    }
  }

  private static boolean serves(SpeedUpIndex index, Graph version) {
    return Boolean.TRUE.equals(
        index.readerAt(version, Limits.none()).read(hierarchy -> hierarchy.isAt(version)));
  }

  private static SpeedUpIndex demand(SpeedUpIndex index) {
    for (int i = 0; i < 100; i++) {
      serves(index, ROADS);
    }
    return index;
  }
}
