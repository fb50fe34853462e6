package kor.search.tour;

import static kor.search.label.LabelStore.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.distance.BucketQueue;
import kor.distance.MinHeap;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.label.LabelStore;
import org.jspecify.annotations.Nullable;

/**
 * The ways between some places, which are numbered here by their position in a list. The least of
 * each weight is known for all pairs. The trade-offs between the weights are worked out only for
 * the pairs that are asked for, by bi-objective A* (Hernández et al. 2020).
 */
final class Legs {
  private static final long BYTES_PER_LABEL = 80;

  private final Graph graph;
  private final int[] places;
  private final double mostBudget;
  private final boolean cheapestOnly;
  private final Limits limits;

  private final double[][] objectiveTo;
  private final double[][] budgetTo;
  private final Leg[] @Nullable [] fronts;

  /** For each node, the least budget of a label that the current search has taken there. */
  private final double[] leastTaken;

  /** A label's tie-break is the least budget of a leg that goes on from it. */
  private final LabelStore labels;

  /** {@code cheapestOnly}: the budget does not matter, so one way for each pair is enough. */
  Legs(Graph graph, int[] places, double mostBudget, boolean cheapestOnly, Limits limits) {
    this.graph = graph;
    this.places = places;
    this.mostBudget = mostBudget;
    this.cheapestOnly = cheapestOnly;
    this.limits = limits;
    int nodes = graph.nodeCount();
    limits.reserve(BucketQueue.sizeInBytes(nodes) + (long) Double.BYTES * nodes);
    BucketQueue queue = new BucketQueue(nodes);
    Adjacency arcs = graph.backward();
    budgetTo = distances(arcs.budget, queue);
    objectiveTo =
        Arrays.equals(arcs.objective, arcs.budget) ? budgetTo : distances(arcs.objective, queue);
    fronts = new Leg[places.length * places.length][];
    leastTaken = Sweep.unreached(nodes);
    labels = new LabelStore(BYTES_PER_LABEL, limits);
  }

  private double[][] distances(double[] weight, BucketQueue queue) {
    limits.reserve((long) Double.BYTES * places.length * graph.nodeCount());
    double width = BucketQueue.widthFor(weight, graph.edgeCount());
    Sweep sweep = new Sweep(graph.backward(), weight, width, queue, limits);
    double[][] to = new double[places.length][];
    for (int place = 0; place < places.length; place++) {
      to[place] = Sweep.unreached(graph.nodeCount());
      sweep.into(to[place]).seed(places[place], 0);
      sweep.run();
    }
    return to;
  }

  double leastObjective(int from, int to) {
    return objectiveTo[to][places[from]];
  }

  double leastBudget(int from, int to) {
    return budgetTo[to][places[from]];
  }

  /** The ways that no other beats in both weights, the cheapest first. */
  Leg[] between(int from, int to) {
    Leg[] front = fronts[from * places.length + to];
    if (front == null) {
      front = search(places[from], to);
      fronts[from * places.length + to] = front;
    }
    return front;
  }

  private Leg[] search(int start, int to) {
    Adjacency arcs = graph.forward();
    List<Leg> front = new ArrayList<>();
    MinHeap open = new MinHeap(this::compareTied);
    open.push(labels.add(NONE, NONE, 0, 0, 0, 0), 0);
    double toBeat = Math.nextUp(mostBudget);
    while (!open.isEmpty() && !(cheapestOnly && !front.isEmpty())) {
      int label = open.pop();
      int node = label == 0 ? start : graph.head(labels.edge[label]);
      double spent = labels.budget[label];
      if (spent >= leastTaken[node] || spent + budgetTo[to][node] >= toBeat) {
        continue;
      }
      leastTaken[node] = cheapestOnly ? 0 : spent;
      if (node == places[to]) {
        front.add(legOf(label));
        toBeat = spent * (1 - Route.ROUNDING);
        continue;
      }
      limits.step(arcs.first[node + 1] - arcs.first[node]);
      for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
        int head = arcs.neighbour[arc];
        double more = spent + arcs.budget[arc];
        if (more < leastTaken[head] && more + budgetTo[to][head] < toBeat) {
          double cost = labels.objective[label] + arcs.objective[arc];
          open.push(
              labels.add(label, arc, 0, cost, more, more + budgetTo[to][head]),
              cost + objectiveTo[to][head]);
        }
      }
    }
    reset(start);
    return front.toArray(Leg[]::new);
  }

  private int compareTied(int one, int other) {
    int order = Double.compare(labels.tieBreak[one], labels.tieBreak[other]);
    return order != 0 ? order : other - one;
  }

  private Leg legOf(int last) {
    int[] edges = labels.edgesTo(last);
    limits.reserve(BYTES_PER_LABEL + (long) Integer.BYTES * edges.length);
    return new Leg(edges, labels.objective[last], labels.budget[last]);
  }

  private void reset(int start) {
    leastTaken[start] = Double.POSITIVE_INFINITY;
    for (int label = 1; label < labels.count(); label++) {
      leastTaken[graph.head(labels.edge[label])] = Double.POSITIVE_INFINITY;
    }
    labels.clear();
  }
}
