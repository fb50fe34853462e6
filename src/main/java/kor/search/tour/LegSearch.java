package kor.search.tour;

import static kor.search.label.LabelStore.NONE;

import java.util.ArrayList;
import java.util.List;
import kor.distance.MinHeap;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.label.LabelStore;

/** Finds the trade-offs of one leg after another, by bi-objective A* (Hernández et al. 2020). */
final class LegSearch {
  private static final long BYTES_PER_LABEL = 80;

  private final Graph graph;
  private final double mostBudget;
  private final Limits limits;

  /** For each node, the least budget of a label that the current search has taken there. */
  private final double[] leastTaken;

  /** A label's tie-break is the least budget of a leg that goes on from it. */
  private final LabelStore labels;

  LegSearch(Graph graph, double mostBudget, Limits limits) {
    this.graph = graph;
    this.mostBudget = mostBudget;
    this.limits = limits;
    limits.reserve((long) Double.BYTES * graph.nodeCount());
    leastTaken = Sweep.unreached(graph.nodeCount());
    labels = new LabelStore(BYTES_PER_LABEL, limits);
  }

  /**
   * The edges of the ways that no other beats in both weights, the cheapest first. The arrays hold
   * the least weights from each node to the end, and are infinite where no way may pass. For the
   * cheapest way alone, they may be those to some node after the end.
   */
  List<int[]> ways(
      int start, int end, double[] objectiveTo, double[] budgetTo, boolean cheapestOnly) {
    Adjacency arcs = graph.forward();
    List<int[]> front = new ArrayList<>();
    MinHeap open = new MinHeap(this::compareTied);
    open.push(labels.add(NONE, NONE, 0, 0, 0, 0), 0);
    double toBeat = Math.nextUp(mostBudget);
    while (!open.isEmpty() && !(cheapestOnly && !front.isEmpty())) {
      int label = open.pop();
      int node = label == 0 ? start : graph.head(labels.edge[label]);
      double spent = labels.budget[label];
      if (spent >= leastTaken[node] || spent + budgetTo[node] >= toBeat) {
        continue;
      }
      leastTaken[node] = cheapestOnly ? 0 : spent;
      if (node == end) {
        front.add(labels.edgesTo(label));
        toBeat = spent * (1 - Route.ROUNDING);
        continue;
      }
      limits.step(arcs.first[node + 1] - arcs.first[node]);
      for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
        int head = arcs.neighbour[arc];
        double more = spent + arcs.budget[arc];
        if (more < leastTaken[head]
            && more + budgetTo[head] < toBeat
            && objectiveTo[head] < Double.POSITIVE_INFINITY) {
          double cost = labels.objective[label] + arcs.objective[arc];
          open.push(
              labels.add(label, arc, 0, cost, more, more + budgetTo[head]),
              cost + objectiveTo[head]);
        }
      }
    }
    reset(start);
    return front;
  }

  private int compareTied(int one, int other) {
    int order = Double.compare(labels.tieBreak[one], labels.tieBreak[other]);
    return order != 0 ? order : other - one;
  }

  private void reset(int start) {
    leastTaken[start] = Double.POSITIVE_INFINITY;
    for (int label = 1; label < labels.count(); label++) {
      leastTaken[graph.head(labels.edge[label])] = Double.POSITIVE_INFINITY;
    }
    labels.clear();
  }
}
