package kor.graph;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.limit.Limits;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A contracted graph against the graph that it was made from. */
class ChainsTest {
  private record Path(IntArrayList edges, int end, double objective, double budget) {}

  @Property(seed = "1", tries = 1000, shrinking = ShrinkingMode.OFF)
  void theNodesThatStayHaveTheSamePathsBetweenThem(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = streets(random);
    int[] kept =
        IntStream.range(0, graph.nodeCount()).filter(n -> random.nextInt(4) == 0).toArray();

    Subgraph part = contracted(graph, kept);

    assertThat(part.inside(kept)).hasSameSizeAs(kept);
    for (int node = 0; node < part.graph().nodeCount(); node++) {
      List<Path> expected = pathsFrom(Subgraph.whole(graph), part.wholeNode(node));
      expected.removeIf(path -> part.numberOf(path.end) == Subgraph.OUTSIDE);
      assertThat(pathsFrom(part, node)).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Example
  void aStreetWithASpurBecomesOneEdgeEachWay() {
    GraphBuilder builder = new GraphBuilder();
    for (int[] ends : new int[][] {{0, 1}, {1, 2}, {2, 3}, {1, 4}, {4, 5}}) {
      builder.addEdge(ends[0], ends[1], 1, 2).addEdge(ends[1], ends[0], 1, 2);
    }

    Graph street = contracted(builder.build(6), new int[] {0, 3}).graph();

    assertThat(street.nodeCount()).isEqualTo(2);
    assertThat(street.edgeCount()).isEqualTo(2);
    assertThat(street.budget(0)).isEqualTo(6);
  }

  private static Subgraph contracted(Graph graph, int[] kept) {
    return Chains.contracted(
        graph,
        IntStream.range(0, graph.nodeCount()).toArray(),
        node -> node,
        (edge, tail, budget, head) -> true,
        List.of(kept),
        Limits.none());
  }

  /** Sparse, with one-way streets, parallel edges, loops and zero weights. */
  private static Graph streets(SplittableRandom random) {
    int nodes = random.nextInt(1, 11);
    GraphBuilder builder = new GraphBuilder();
    for (int street = random.nextInt(nodes + 4); street > 0; street--) {
      int tail = random.nextInt(nodes);
      int head = random.nextBoolean() ? (tail + 1) % nodes : random.nextInt(nodes);
      builder.addEdge(tail, head, random.nextInt(9), random.nextInt(9));
      if (random.nextInt(3) > 0) {
        builder.addEdge(head, tail, random.nextInt(9), random.nextInt(9));
      }
    }
    return builder.build(nodes);
  }

  /** All that repeat no node, in the numbers of the whole graph. */
  private static List<Path> pathsFrom(Subgraph part, int start) {
    List<Path> paths = new ArrayList<>();
    extend(part, start, 0, new Path(new IntArrayList(), part.wholeNode(start), 0, 0), paths);
    return paths;
  }

  private static void extend(Subgraph part, int node, int passed, Path path, List<Path> paths) {
    if ((passed & (1 << node)) != 0) {
      return;
    }
    paths.add(path);
    Graph graph = part.graph();
    for (int edge = graph.forward().first[node]; edge < graph.forward().first[node + 1]; edge++) {
      IntArrayList edges = new IntArrayList(path.edges);
      part.unpack(edge, edges);
      Path longer =
          new Path(
              edges,
              part.wholeNode(graph.head(edge)),
              path.objective + graph.objective(edge),
              path.budget + graph.budget(edge));
      extend(part, graph.head(edge), passed | (1 << node), longer, paths);
    }
  }
}
