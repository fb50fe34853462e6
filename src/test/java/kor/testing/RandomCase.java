package kor.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.ListedEdges;
import kor.graph.SortedNodes;
import kor.search.Query;
import kor.search.Restrictions;

/**
 * A seeded multigraph and query, with zero, tied and fractional weights, self-loops, parallel
 * edges, one-way edges, round trips, and budgets from hopeless to ample.
 */
public record RandomCase(long seed, Graph graph, Query query) {

  /** Small enough for {@link BruteForce#topObjectives}. */
  public static RandomCase small(long seed) {
    return of(seed, 7, 3);
  }

  public static RandomCase of(long seed, int maxNodes, int maxKeywords) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = random.nextInt(1, maxNodes + 1);
    int objectiveKind = random.nextInt(5);
    int budgetKind = random.nextInt(5);
    GraphBuilder builder = new GraphBuilder();
    for (int i = random.nextInt(nodes, 2 * nodes + 2); i > 0; i--) {
      int tail = i % nodes;
      // Mostly near neighbours, so that larger graphs have long routes.
      int head =
          random.nextInt(8) == 0 ? random.nextInt(nodes) : (tail + random.nextInt(4)) % nodes;
      double objective = weight(random, objectiveKind);
      double budget = weight(random, budgetKind);
      builder.addEdge(tail, head, objective, budget);
      if (tail != head && random.nextInt(3) > 0) {
        builder.addEdge(head, tail, objective, budget);
      }
    }
    Graph graph = builder.build(nodes);
    List<int[]> keywords = new ArrayList<>();
    for (int i = random.nextInt(maxKeywords + 1); i > 0; i--) {
      keywords.add(someNodes(random, nodes, random.nextInt(1, 2 + nodes / 4)));
    }
    int source = random.nextInt(nodes);
    int target = random.nextInt(4) == 0 ? source : random.nextInt(nodes);
    Query query = new Query(source, target, keywords, 0, false);
    return new RandomCase(seed, graph, query.withBudget(budget(random, graph, query)));
  }

  /** The same graph and keywords with a seeded mix of order, avoidance and an open end. */
  public Query withOptions() {
    SplittableRandom random = new SplittableRandom(seed).split();
    Query open =
        new Query(query.source(), query.target(), query.keywords(), 0, random.nextBoolean());
    List<int[]> avoid =
        random.nextInt(3) == 0 ? List.of(someNodes(random, graph.nodeCount(), 1)) : List.of();
    boolean endAnywhere = random.nextInt(3) == 0;
    double budget = budget(random, graph, open.withOptions(avoid, endAnywhere));
    return open.withBudget(budget).withOptions(avoid, endAnywhere);
  }

  /** What the query avoids, and a seeded mix of closed edges and further sources and targets. */
  public static Restrictions restrictions(SplittableRandom random, Graph graph, Query query) {
    int[] closed = someNodes(random, graph.edgeCount(), random.nextInt(3));
    IntFunction<int[]> orOthers =
        end ->
            random.nextBoolean()
                ? null
                : SortedNodes.union(
                    List.of(new int[] {end}, someNodes(random, graph.nodeCount(), 2)));
    return new Restrictions(
        query.restrictions().avoid(),
        new ListedEdges(closed),
        orOthers.apply(query.source()),
        orOthers.apply(query.target()));
  }

  private static int[] someNodes(SplittableRandom random, int nodes, int atMost) {
    return IntStream.range(0, atMost).map(i -> random.nextInt(nodes)).sorted().distinct().toArray();
  }

  private static double weight(SplittableRandom random, int kind) {
    return switch (kind) {
      case 0 -> random.nextInt(3);
      case 1 -> random.nextInt(1, 20);
      case 2 -> random.nextInt(8) * 0.1;
      case 3 -> random.nextDouble(0.01, 1);
      default -> Math.exp(random.nextDouble(-3, 6));
    };
  }

  private static double budget(SplittableRandom random, Graph graph, Query trip) {
    double least = BruteForce.leastBudget(graph, trip);
    if (Double.isInfinite(least)) {
      return 10;
    }
    return switch (random.nextInt(8)) {
      case 0 -> least;
      case 1 -> least * 0.98;
      case 2 -> 3 * least + 3;
      default -> least * random.nextDouble(1, 1.6) + random.nextDouble(0.5);
    };
  }
}
