package kor.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.GraphEditor;
import kor.limit.Limits;

/** A version of a graph, beside a plain list of the edges that it ought to have. */
public record Edits(Graph graph, int nodes, List<Edge> edges) {
  public record Edge(int number, int tail, int head, double objective, double budget) {}

  public static Edits startingFrom(Graph flat) {
    List<Edge> edges = new ArrayList<>();
    int[] first = flat.forward().first;
    for (int tail = 0; tail < flat.nodeCount(); tail++) {
      for (int edge = first[tail]; edge < first[tail + 1]; edge++) {
        edges.add(new Edge(edge, tail, flat.head(edge), flat.objective(edge), flat.budget(edge)));
      }
    }
    return new Edits(flat, flat.nodeCount(), edges);
  }

  /** Halves to doubles both weights of some edges. */
  public static Graph reweigh(Graph graph, int count, SplittableRandom random) {
    GraphEditor editor = new GraphEditor(graph);
    for (int edge : random.ints(count, 0, graph.edgeCount()).toArray()) {
      double factor = random.nextDouble(0.5, 2);
      editor.setWeights(edge, factor * graph.objective(edge), factor * graph.budget(edge));
    }
    return editor.build(Limits.none());
  }

  /** The next version, after a seeded batch of every kind of edit. */
  public Edits next(SplittableRandom random) {
    GraphEditor editor = new GraphEditor(graph);
    List<Edge> next = new ArrayList<>(edges);
    int count = nodes;
    for (int i = random.nextInt(1, 6); i > 0; i--) {
      int node = random.nextInt(count);
      int kind = random.nextInt(next.isEmpty() ? 4 : 14);
      if (kind == 0) {
        int spur = editor.addNode();
        count++;
        add(editor, next, node, spur, random);
        add(editor, next, spur, node, random);
      } else if (kind < 4) {
        int head = kind == 1 ? random.nextInt(count) : (node + random.nextInt(4)) % count;
        add(editor, next, node, head, random);
      } else if (kind < 6) {
        editor.removeEdge(next.remove(random.nextInt(next.size())).number());
      } else if (kind == 6) {
        List<Edge> atNode = next.stream().filter(e -> e.tail == node || e.head == node).toList();
        atNode.forEach(edge -> editor.removeEdge(edge.number));
        next.removeAll(atNode);
      } else {
        int position = random.nextInt(next.size());
        Edge old = next.get(position);
        double objective = changed(old.objective, random);
        double budget = changed(old.budget, random);
        editor.setWeights(old.number, objective, budget);
        next.set(position, new Edge(old.number, old.tail, old.head, objective, budget));
      }
    }
    return new Edits(editor.build(Limits.none()), count, next);
  }

  /** The same graph built from nothing. Only its nodes have the same numbers. */
  public Graph fresh() {
    GraphBuilder builder = new GraphBuilder();
    edges.forEach(edge -> builder.addEdge(edge.tail, edge.head, edge.objective, edge.budget));
    return builder.build(nodes);
  }

  public int[] someNodes(SplittableRandom random, int atMost) {
    return IntStream.range(0, atMost).map(i -> random.nextInt(nodes)).sorted().distinct().toArray();
  }

  private static void add(
      GraphEditor editor, List<Edge> edges, int tail, int head, SplittableRandom random) {
    double objective = random.nextInt(6);
    double budget = random.nextInt(6);
    edges.add(
        new Edge(editor.addEdge(tail, head, objective, budget), tail, head, objective, budget));
  }

  private static double changed(double weight, SplittableRandom random) {
    return switch (random.nextInt(5)) {
      case 0 -> weight;
      case 1 -> weight + 1;
      case 2 -> weight / 2;
      case 3 -> weight * 4;
      default -> random.nextInt(6);
    };
  }
}
