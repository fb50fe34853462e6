package kor.distance.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.graph.Graph;
import kor.graph.GraphEditor;
import kor.graph.Subgraph;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.testing.Edits;
import kor.testing.Grid;
import kor.tools.data.DataSet;
import kor.tools.data.Tiling;
import kor.tools.measure.CountingAccount;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class HierarchyTest {
  private record Label(int node, double objective, double budget) {}

  /** A flaw that one query's route would seldom meet shows in one of these many trade-offs. */
  @Property(seed = "1", tries = 8, shrinking = ShrinkingMode.OFF)
  void keepsEveryTradeOffThroughLongRunsOfEdits(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Edits> versions = new ArrayList<>();
    versions.add(Edits.startingFrom(Grid.of(random.nextInt(5, 11), () -> random.nextInt(2, 6))));
    Hierarchy hierarchy = Hierarchy.build(versions.get(0).graph(), Limits.none());
    for (int i = 0; i < 100; i++) {
      int parent = random.nextInt(40) == 0 ? random.nextInt(versions.size()) : versions.size() - 1;
      Edits version = versions.get(parent).next(random);
      versions.add(version);
      move(hierarchy, version.graph());
      int[] ends = version.someNodes(random, 12);
      int source = ends[random.nextInt(ends.length)];
      Subgraph overlay = overlay(hierarchy, source, ends, new int[0]);

      List<List<List<Double>>> expected = tradeOffs(version.fresh(), source);
      List<List<List<Double>>> found = tradeOffs(overlay.graph(), overlay.numberOf(source));
      for (int end : ends) {
        assertThat(at(end, overlay, found)).isEqualTo(expected.get(end));
      }
    }
  }

  @Property(seed = "2", tries = 20, shrinking = ShrinkingMode.OFF)
  void keepsEveryTradeOffAroundClosedEdges(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Edits version = Edits.startingFrom(Grid.of(random.nextInt(5, 14), () -> random.nextInt(2, 6)));
    Hierarchy hierarchy = Hierarchy.build(version.graph(), Limits.none());
    for (int i = 0; i < 30; i++) {
      version = version.next(random);
      Graph graph = version.graph();
      move(hierarchy, graph);
      int[] closed =
          random
              .ints(random.nextInt(1, 12), 0, graph.edgeCount())
              .distinct()
              .filter(graph::hasEdge)
              .toArray();
      int[] ends = version.someNodes(random, 6);
      Subgraph overlay = overlay(hierarchy, ends[0], ends, closed);

      GraphEditor editor = new GraphEditor(graph);
      Arrays.stream(closed).forEach(editor::removeEdge);
      Graph rest = Subgraph.flatCopy(editor.build(Limits.none()), Limits.none()).graph();
      List<List<List<Double>>> expected = tradeOffs(rest, ends[0]);
      List<List<List<Double>>> found = tradeOffs(overlay.graph(), overlay.numberOf(ends[0]));
      for (int end : ends) {
        assertThat(at(end, overlay, found)).isEqualTo(expected.get(end));
      }
    }
  }

  @Test
  void anEditCostsAboutTheSameHoweverManyTownsTheGraphHas() {
    assertThat(workOfEdits(15)).isPositive().isLessThan(workOfEdits(3) * 3 / 2);
  }

  @Test
  void theCopyOfTheCoreFollowsEditsAndMostlyInPlace() {
    SplittableRandom random = new SplittableRandom(1);
    Edits version = Edits.startingFrom(Grid.of(24, () -> random.nextInt(1, 30)));
    Hierarchy hierarchy = Hierarchy.build(version.graph(), Limits.none());
    Graph graph = version.graph();
    int kept = 0;
    for (int i = 0; i < 200; i++) {
      Core before = hierarchy.core();
      version = i < 100 ? version : version.next(random);
      graph = i < 100 ? Edits.reweigh(graph, 1, random) : version.graph();
      move(hierarchy, graph);

      kept += i < 100 && hierarchy.core() == before ? 1 : 0;
      assertThat(arcsOf(hierarchy.core()))
          .isNotEmpty()
          .isEqualTo(arcsOf(new Core(hierarchy.layers)));
    }
    assertThat(kept).isGreaterThan(50);
  }

  @Test
  void aNewCopyOfTheCoreIsReservedBeforeItIsMade() {
    SplittableRandom random = new SplittableRandom(1);
    Graph graph = Grid.of(24, () -> random.nextInt(1, 30));
    Hierarchy hierarchy = Hierarchy.build(graph, Limits.none());
    int[] core = hierarchy.core().nodes;
    GraphEditor editor = new GraphEditor(graph);
    editor.addEdge(core[0], core[core.length - 1], 1, 1);
    Graph edited = editor.build(Limits.none());
    hierarchy.moveTo(edited, Integer.MAX_VALUE);
    Limits noMemory = new Limits(Long.MAX_VALUE, () -> {}, new CountingAccount(0));

    assertThatThrownBy(() -> hierarchy.repair(Long.MAX_VALUE, noMemory))
        .isInstanceOf(LimitReached.class);
    assertThat(hierarchy.isAt(edited)).isFalse();

    CountingAccount ample = new CountingAccount(Long.MAX_VALUE);
    hierarchy.repair(Long.MAX_VALUE, new Limits(Long.MAX_VALUE, () -> {}, ample));
    assertThat(hierarchy.isAt(edited)).isTrue();
    assertThat(ample.peak).isGreaterThanOrEqualTo(hierarchy.core().sizeInBytes());
    assertThat(ample.used).isZero();
  }

  @Test
  void aPlaceOnASpurNeedsNoShortcut() {
    Graph graph = Grid.of(30, () -> 1);
    Hierarchy hierarchy = Hierarchy.build(graph, Limits.none());
    long shortcuts = hierarchy.layers.shortcuts.count();
    GraphEditor editor = new GraphEditor(graph);
    int place = editor.addNode();
    editor.addEdge(465, place, 1, 1);
    editor.addEdge(place, 465, 1, 1);

    move(hierarchy, editor.build(Limits.none()));

    assertThat(hierarchy.layers.shortcuts.count()).isEqualTo(shortcuts);
  }

  private static Subgraph overlay(Hierarchy hierarchy, int source, int[] ends, int[] closed) {
    Trip trip =
        new Trip(
            new int[] {source},
            ends,
            List.of(),
            Double.MAX_VALUE,
            closed,
            new int[0],
            edge -> 0,
            new Subgraph.Ends(null, node -> true));
    return Objects.requireNonNull(new Overlay(hierarchy, trip, Limits.none()).part());
  }

  private static List<List<Double>> at(
      int node, Subgraph overlay, List<List<List<Double>>> fronts) {
    return overlay.numberOf(node) == Subgraph.OUTSIDE
        ? List.of()
        : fronts.get(overlay.numberOf(node));
  }

  private static List<List<Number>> arcsOf(Core core) {
    Graph graph = core.graph;
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            back -> {
              int edge = graph.edgeOfBackwardArc(back);
              return List.<Number>of(
                  graph.head(edge),
                  graph.objective(edge),
                  graph.budget(edge),
                  graph.backward().objective[back],
                  graph.backward().budget[back],
                  core.arcOfEdge[edge],
                  core.middleOfEdge[edge]);
            })
        .toList();
  }

  private static long workOfEdits(int towns) {
    SplittableRandom random = new SplittableRandom(1);
    DataSet town = new DataSet("town", Grid.of(20, () -> random.nextInt(8, 12)), Map.of());
    Graph graph = Tiling.of(town, towns).graph();
    Hierarchy hierarchy = Hierarchy.build(graph, Limits.none());
    long work = 0;
    for (int i = 0; i < 200; i++) {
      graph = Edits.reweigh(graph, 1, random);
      work += move(hierarchy, graph);
    }
    return work;
  }

  private static long move(Hierarchy hierarchy, Graph version) {
    hierarchy.moveTo(version, Integer.MAX_VALUE);
    long work = hierarchy.repair(Long.MAX_VALUE, Limits.none());
    assertThat(hierarchy.isAt(version)).isTrue();
    return work;
  }

  /** For each node, the scores of the paths that no other beats in both. Weights add up exactly. */
  private static List<List<List<Double>>> tradeOffs(Graph graph, int source) {
    List<List<List<Double>>> fronts =
        Stream.<List<List<Double>>>generate(ArrayList::new).limit(graph.nodeCount()).toList();
    PriorityQueue<Label> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Label::objective).thenComparingDouble(Label::budget));
    open.add(new Label(source, 0, 0));
    int[] first = graph.forward().first;
    while (!open.isEmpty()) {
      Label label = open.poll();
      List<List<Double>> front = fronts.get(label.node);
      if (front.isEmpty() || label.budget < front.get(front.size() - 1).get(1)) {
        front.add(List.of(label.objective, label.budget));
        for (int edge = first[label.node]; edge < first[label.node + 1]; edge++) {
          open.add(
              new Label(
                  graph.head(edge),
                  label.objective + graph.objective(edge),
                  label.budget + graph.budget(edge)));
        }
      }
    }
    return fronts;
  }
}
