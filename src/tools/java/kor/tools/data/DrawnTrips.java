package kor.tools.data;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.search.Query;

/** Seeded trips with many stops, without a budget. Every fourth is a round trip. */
public final class DrawnTrips {
  private DrawnTrips() {}

  /**
   * Each has {@code fixed} random nodes to pass, and keywords drawn uniformly from all there are.
   */
  public static List<Query> of(DataSet data, int fixed, int keywords, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = data.graph().nodeCount();
    List<int[]> postings =
        data.postings().keySet().stream().sorted().map(data.postings()::get).toList();
    List<Query> trips = new ArrayList<>();
    while (trips.size() < count) {
      List<int[]> stops = new ArrayList<>();
      while (stops.size() < fixed) {
        stops.add(new int[] {random.nextInt(nodes)});
      }
      IntStream.generate(() -> random.nextInt(postings.size()))
          .distinct()
          .limit(keywords)
          .forEach(word -> stops.add(postings.get(word)));
      int source = random.nextInt(nodes);
      int target = trips.size() % 4 == 0 ? source : random.nextInt(nodes);
      trips.add(new Query(source, target, stops, Double.POSITIVE_INFINITY, false));
    }
    return trips;
  }

  /**
   * The graph with one edge in six made twenty times as dear, so that its street is all but
   * one-way.
   */
  public static DataSet lopsided(DataSet data) {
    SplittableRandom random = new SplittableRandom(1);
    Graph graph = data.graph();
    GraphBuilder builder = new GraphBuilder();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int factor = random.nextInt(6) == 0 ? 20 : 1;
      builder.addEdge(
          graph.tail(edge),
          graph.head(edge),
          factor * graph.objective(edge),
          factor * graph.budget(edge));
    }
    return new DataSet(
        data.name() + ", lopsided", builder.build(graph.nodeCount()), data.postings());
  }
}
