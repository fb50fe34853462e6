package kor.tools.bolt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kor.distance.Matrices;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.plan.Planner;
import kor.search.Algorithm;
import kor.search.Method;
import kor.search.Query;
import kor.search.Selection;
import kor.tools.data.Answers;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;

/**
 * What the database should hold after the benchmark's commits, kept in plain arrays and lists. A
 * node's number is its id in the database.
 */
final class Mirror {
  /** A keyword that a node did not have in the data set. */
  record Tag(int node, String word) {}

  /** A new place, joined to {@code junction} by one road each way. */
  record Spur(Tag place, int junction, double weight) {}

  final DataSet original;
  final List<Tag> tags = new ArrayList<>();
  final List<Spur> spurs = new ArrayList<>();
  private final double[] objective;
  private final double[] budget;

  Mirror(DataSet original) {
    this.original = original;
    objective = original.graph().forward().objective.clone();
    budget = original.graph().forward().budget.clone();
  }

  /** Of all the roads from one node to the other. */
  void setWeights(int from, int to, double newObjective, double newBudget) {
    for (int edge : edges(from, to).toArray()) {
      objective[edge] = newObjective;
      budget[edge] = newBudget;
    }
  }

  /** Whether the walk answers the trip at these scores. It may not be the best. */
  boolean bearsOut(KnownQuery trip, List<Integer> walk, double objectiveScore, double budgetScore) {
    return walk.get(0) == trip.source()
        && walk.get(walk.size() - 1) == trip.target()
        && budgetScore <= trip.budget()
        && mayAddUpTo(objectiveScore, walk, objective)
        && mayAddUpTo(budgetScore, walk, budget)
        && trip.keywords().stream()
            .allMatch(word -> walk.stream().anyMatch(node -> has(node, word)));
  }

  /** The nodes do not say which of two parallel roads was taken. */
  private boolean mayAddUpTo(double score, List<Integer> walk, double[] weights) {
    double least = 0;
    double most = 0;
    for (int i = 1; i < walk.size(); i++) {
      var choices = weightsBetween(walk.get(i - 1), walk.get(i), weights).summaryStatistics();
      least += choices.getMin();
      most += choices.getMax();
    }
    return least <= score && score <= most;
  }

  private DoubleStream weightsBetween(int from, int to, double[] weights) {
    return DoubleStream.concat(
        edges(from, to).mapToDouble(edge -> weights[edge]),
        spurs.stream()
            .filter(
                spur ->
                    (spur.junction == from && spur.place.node == to)
                        || (spur.junction == to && spur.place.node == from))
            .mapToDouble(Spur::weight));
  }

  private IntStream edges(int from, int to) {
    return edgesFrom(from).filter(edge -> original.graph().head(edge) == to);
  }

  /** Those of the data set. */
  IntStream edgesFrom(int node) {
    Graph graph = original.graph();
    int[] first = graph.forward().first;
    return node < graph.nodeCount()
        ? IntStream.range(first[node], first[node + 1])
        : IntStream.empty();
  }

  private boolean has(int node, String word) {
    return Arrays.binarySearch(originalNodesWith(word), node) >= 0
        || tags.contains(new Tag(node, word));
  }

  int[] originalNodesWith(String word) {
    return original.postings().getOrDefault(word, new int[0]);
  }

  private int[] nodesWith(String word) {
    IntStream tagged = tags.stream().filter(tag -> tag.word.equals(word)).mapToInt(Tag::node);
    return IntStream.concat(Arrays.stream(originalNodesWith(word)), tagged)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Optima from a graph that is built anew and has no index; infinite where there is no route. */
  ToDoubleFunction<KnownQuery> optima() {
    Graph graph = build();
    Planner planner = new Planner(graph, Matrices.lazy(graph, 0, MemoryAccount.UNLIMITED));
    return trip -> {
      List<int[]> keywords = trip.keywords().stream().map(this::nodesWith).toList();
      Query query = new Query(trip.source(), trip.target(), keywords, trip.budget(), false);
      return Answers.bestObjective(
          planner.plan(query, Selection.BEST, Method.of(Algorithm.EXACT), Limits.none()));
    };
  }

  private Graph build() {
    Graph graph = original.graph();
    GraphBuilder builder = new GraphBuilder();
    int[] first = graph.forward().first;
    int nodes = graph.nodeCount();
    for (int node = 0; node < nodes; node++) {
      for (int edge = first[node]; edge < first[node + 1]; edge++) {
        builder.addEdge(node, graph.head(edge), objective[edge], budget[edge]);
      }
    }
    for (Spur spur : spurs) {
      builder.addEdge(spur.junction, spur.place.node, spur.weight, spur.weight);
      builder.addEdge(spur.place.node, spur.junction, spur.weight, spur.weight);
      nodes = Math.max(nodes, spur.place.node + 1);
    }
    return builder.build(nodes);
  }
}
