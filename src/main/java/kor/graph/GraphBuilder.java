package kor.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Collects edges in any order and sorts them into a {@link Graph}. */
public final class GraphBuilder {
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final DoubleArrayList objectives = new DoubleArrayList();
  private final DoubleArrayList budgets = new DoubleArrayList();

  public GraphBuilder addEdge(int tail, int head, double objective, double budget) {
    requireWeights(objective, budget);
    tails.add(tail);
    heads.add(head);
    // Adding zero turns -0.0 into 0.0.
    objectives.add(objective + 0.0);
    budgets.add(budget + 0.0);
    return this;
  }

  static void requireWeights(double objective, double budget) {
    if (!isWeight(objective) || !isWeight(budget)) {
      throw new IllegalArgumentException("Not weights: " + objective + ", " + budget);
    }
  }

  public static boolean isWeight(double value) {
    return value >= 0 && value <= Graph.MAX_WEIGHT;
  }

  public int edgeCount() {
    return tails.size();
  }

  public Graph build(int nodeCount) {
    return build(nodeCount, new int[edgeCount()]);
  }

  /** Also fills {@code addedAs} with each edge's rank among the calls to {@link #addEdge}. */
  public Graph build(int nodeCount, int[] addedAs) {
    int edges = edgeCount();
    int[] first = new int[nodeCount + 1];
    for (int i = 0; i < edges; i++) {
      first[tails.getInt(i) + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      first[node + 1] += first[node];
    }
    Adjacency forward = new Adjacency(first, new int[edges], new double[edges], new double[edges]);
    int[] next = Arrays.copyOf(first, nodeCount);
    for (int i = 0; i < edges; i++) {
      int edge = next[tails.getInt(i)]++;
      forward.neighbour[edge] = heads.getInt(i);
      forward.objective[edge] = objectives.getDouble(i);
      forward.budget[edge] = budgets.getDouble(i);
      addedAs[edge] = i;
    }
    return Graph.of(forward);
  }
}
