package kor.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kor.limit.Limits;
import kor.testing.Edits;
import kor.testing.Edits.Edge;
import kor.testing.Grid;
import kor.testing.RandomCase;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class GraphEditorTest {
  @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
  void everyVersionKeepsItsOwnEdgesAndKnowsWhereAnotherDiffers(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Edits> versions = new ArrayList<>();
    versions.add(Edits.startingFrom(RandomCase.of(seed, 300, 0).graph()));
    for (int i = 0; i < 60; i++) {
      int parent = random.nextInt(8) == 0 ? random.nextInt(versions.size()) : versions.size() - 1;
      versions.add(versions.get(parent).next(random));
    }
    for (Edits version : versions) {
      Graph graph = version.graph();
      Set<Edge> expected = Set.copyOf(version.edges());
      assertThat(graph.nodeCount()).isEqualTo(version.nodes());
      assertThat(graph.edgeCount() - graph.removedEdgeCount()).isEqualTo(expected.size());
      assertThat(read(graph, true).equals(expected) && read(graph, false).equals(expected))
          .isTrue();
      assertThat(expected).allMatch(edge -> edge.equals(byNumber(graph, edge.number())));

      Edits other = versions.get(random.nextInt(versions.size()));
      Set<Integer> named = new HashSet<>();
      graph.forEachEdgeChangedIn(other.graph(), edge -> assertThat(named.add(edge)).isTrue());
      Set<Edge> others = Set.copyOf(other.edges());
      assertThat(named)
          .isEqualTo(
              Stream.concat(expected.stream(), others.stream())
                  .filter(edge -> expected.contains(edge) != others.contains(edge))
                  .map(Edge::number)
                  .collect(Collectors.toSet()));
    }
  }

  @Test
  void anEditCostsTheSameAfterThousandsOfOthers() {
    Graph graph = Grid.of(300, () -> 1);
    long flatBytes = graph.sizeInBytes();
    SplittableRandom random = new SplittableRandom(1);
    int edits = 12_000;
    int folds = 0;
    for (int i = 0; i < edits; i++) {
      graph = Edits.reweigh(graph, 1, random);
      folds += graph.addedBytes() > 8192 ? 1 : 0;
      assertThat(graph.sizeInBytes()).isLessThan(flatBytes * 4 / 3);
    }
    assertThat(folds).isEqualTo(edits / (graph.edgeCount() / 64));
    assertThat(graph.isWorn()).isFalse();
  }

  @Test
  void isWornByManyAddedEdges() {
    GraphEditor editor = new GraphEditor(Grid.of(3, () -> 1));
    for (int i = 0; i < 600; i++) {
      editor.addEdge(0, editor.addNode(), 1, 1);
    }
    Limits limits = Limits.none();
    Graph graph = editor.build(limits);

    assertThat(graph.isWorn()).isTrue();
    assertThat(limits.reserved()).isEqualTo(graph.addedBytes());
  }

  @Test
  void refusesWhatIsNotThereAndMakesNoVersionOfNothing() {
    Graph graph = Grid.of(3, () -> 1);
    GraphEditor editor = new GraphEditor(graph);
    editor.setWeights(0, 1, 1);
    assertThat(editor.build(Limits.none())).isSameAs(graph);

    editor.removeEdge(0);
    assertThatThrownBy(() -> editor.setWeights(0, 2, 2)).hasMessage("No such edge: 0");
    assertThatThrownBy(() -> editor.removeEdge(-1)).hasMessage("No such edge: -1");
    assertThatThrownBy(() -> editor.setWeights(1, -1, 2)).hasMessageContaining("Not weights");
    assertThatThrownBy(() -> editor.addEdge(0, 9, 1, 1))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static Edge byNumber(Graph graph, int edge) {
    return new Edge(
        edge, graph.tail(edge), graph.head(edge), graph.objective(edge), graph.budget(edge));
  }

  private static Set<Edge> read(Graph graph, boolean leaving) {
    Set<Edge> edges = new HashSet<>();
    Arcs arcs = leaving ? graph.leaving() : graph.entering();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int arc = arcs.at(node).start(); arc < arcs.end(); arc++) {
        int tail = leaving ? node : arcs.neighbour(arc);
        int head = leaving ? arcs.neighbour(arc) : node;
        edges.add(new Edge(arcs.edge(arc), tail, head, arcs.objective(arc), arcs.budget(arc)));
      }
    }
    return edges;
  }
}
