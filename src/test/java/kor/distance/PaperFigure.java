package kor.distance;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.search.Query;

/** The paper's Figure 1, as far as the scores in its text determine it. */
public final class PaperFigure {
  /** The figure's keywords and the nodes that have them. */
  public enum Keyword {
    T1,
    T2,
    T3,
    T4,
    /** Section 2's answers need t2 on v7, which Example 2 rules out. */
    T2_OF_SECTION_2;

    int[] nodes() {
      return switch (this) {
        case T1 -> new int[] {3, 6};
        case T2 -> new int[] {2, 5};
        case T3 -> new int[] {7};
        case T4 -> new int[] {4};
        case T2_OF_SECTION_2 -> new int[] {2, 5, 7};
      };
    }
  }

  public static final Graph GRAPH =
      new GraphBuilder()
          .addEdge(0, 1, 4, 1)
          .addEdge(0, 2, 1, 3)
          .addEdge(0, 3, 2, 2)
          .addEdge(2, 3, 3, 2)
          .addEdge(2, 6, 1, 1)
          .addEdge(3, 1, 1, 2)
          .addEdge(3, 4, 1, 2)
          .addEdge(3, 5, 3, 2)
          .addEdge(4, 7, 1, 3)
          .addEdge(5, 4, 2, 1)
          .addEdge(5, 7, 4, 1)
          .addEdge(6, 5, 2, 6)
          .build(8);

  private PaperFigure() {}

  /** From v0 to v7, as in all the examples. */
  public static Query query(double budget, Keyword... keywords) {
    return new Query(0, 7, Stream.of(keywords).map(Keyword::nodes).toList(), budget, false);
  }

  public static int edge(int tail, int head) {
    return IntStream.range(GRAPH.forward().first[tail], GRAPH.forward().first[tail + 1])
        .filter(edge -> GRAPH.head(edge) == head)
        .findFirst()
        .orElseThrow();
  }
}
