package kor.search.tour;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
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
import org.jspecify.annotations.Nullable;

/**
 * The ways between some places, which are numbered here by their position in a list. The least of
 * each weight is known for all pairs. The trade-offs between the weights are worked out only for
 * the pairs that are asked for, by bi-objective A* (Hernández et al. 2020).
 */
final class Legs {
  private static final long BYTES_PER_LABEL = 64;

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

  private final IntArrayList edge = new IntArrayList();
  private final IntArrayList parent = new IntArrayList();
  private final DoubleArrayList objective = new DoubleArrayList();
  private final DoubleArrayList budget = new DoubleArrayList();
  private int reservedLabels;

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
    MinHeap open = new MinHeap((one, other) -> compareTied(one, other, to));
    open.push(add(-1, -1, 0, 0), 0);
    double toBeat = Math.nextUp(mostBudget);
    while (!open.isEmpty() && !(cheapestOnly && !front.isEmpty())) {
      int label = open.pop();
      int node = label == 0 ? start : graph.head(edge.getInt(label));
      double spent = budget.getDouble(label);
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
          double cost = objective.getDouble(label) + arcs.objective[arc];
          open.push(add(arc, label, cost, more), cost + objectiveTo[to][head]);
        }
      }
    }
    reset(start);
    return front.toArray(Leg[]::new);
  }

  private int compareTied(int one, int other, int to) {
    int order = Double.compare(leastBudgetVia(one, to), leastBudgetVia(other, to));
    return order != 0 ? order : other - one;
  }

  private double leastBudgetVia(int label, int to) {
    return label == 0 ? 0 : budget.getDouble(label) + budgetTo[to][graph.head(edge.getInt(label))];
  }

  private int add(int arc, int from, double cost, double spent) {
    if (edge.size() == reservedLabels) {
      limits.reserve(BYTES_PER_LABEL * (reservedLabels + 1));
      reservedLabels = 2 * reservedLabels + 1;
    }
    edge.add(arc);
    parent.add(from);
    objective.add(cost);
    budget.add(spent);
    return edge.size() - 1;
  }

  private Leg legOf(int last) {
    IntArrayList edges = new IntArrayList();
    for (int label = last; label != 0; label = parent.getInt(label)) {
      edges.add(edge.getInt(label));
    }
    limits.reserve(BYTES_PER_LABEL + (long) Integer.BYTES * edges.size());
    return new Leg(
        IntArrays.reverse(edges.toIntArray()), objective.getDouble(last), budget.getDouble(last));
  }

  private void reset(int start) {
    leastTaken[start] = Double.POSITIVE_INFINITY;
    for (int label = 1; label < edge.size(); label++) {
      leastTaken[graph.head(edge.getInt(label))] = Double.POSITIVE_INFINITY;
    }
    edge.clear();
    parent.clear();
    objective.clear();
    budget.clear();
  }
}
