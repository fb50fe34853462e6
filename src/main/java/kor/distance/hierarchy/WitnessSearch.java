package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import kor.distance.MinHeap;
import kor.distance.Sweep;

/**
 * A short search for ways around a node. It keeps one path to each node, the lightest by a blend of
 * the weights; a way that it overlooks costs a needless shortcut, never a wrong route.
 */
final class WitnessSearch {
  private static final int MAX_ARCS = 300;

  private final ShrinkingGraph graph;
  private final double budgetPrice;
  private final double[] blend;
  private final double[] objective;
  private final double[] budget;
  private final IntArrayList touched = new IntArrayList();
  private final MinHeap heap = new MinHeap();

  WitnessSearch(ShrinkingGraph graph, double budgetPrice) {
    this.graph = graph;
    this.budgetPrice = budgetPrice;
    blend = Sweep.unreached(graph.leaving.length);
    objective = new double[blend.length];
    budget = new double[blend.length];
  }

  double blendOf(int arc) {
    return graph.objective[arc] + budgetPrice * graph.budget[arc];
  }

  void run(int from, int avoided, double radius) {
    touched.forEach(node -> blend[node] = Double.POSITIVE_INFINITY);
    touched.clear();
    heap.clear();
    reach(from, 0, 0);
    int arcsLeft = MAX_ARCS;
    while (!heap.isEmpty() && heap.minKey() <= radius && arcsLeft > 0) {
      double key = heap.minKey();
      int node = heap.pop();
      int[] arcs = graph.leaving[node];
      for (int i = 1; key == blend[node] && i <= arcs[0] && arcsLeft-- > 0; i++) {
        int arc = arcs[i];
        int next = graph.head[arc];
        if (next != avoided) {
          reach(next, objective[node] + graph.objective[arc], budget[node] + graph.budget[arc]);
        }
      }
    }
  }

  /** Whether the last run found a way that is no worse in either weight than the two arcs. */
  boolean replaces(int in, int out) {
    int node = graph.head[out];
    return blend[node] < Double.POSITIVE_INFINITY
        && objective[node] <= graph.objective[in] + graph.objective[out]
        && budget[node] <= graph.budget[in] + graph.budget[out];
  }

  private void reach(int node, double cost, double spent) {
    double key = cost + budgetPrice * spent;
    if (key < blend[node]) {
      touched.add(node);
      blend[node] = key;
      objective[node] = cost;
      budget[node] = spent;
      heap.push(node, key);
    }
  }
}
