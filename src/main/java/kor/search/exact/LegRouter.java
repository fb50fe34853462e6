package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import kor.distance.MinHeap;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.diagram.Stations;

/** Joins given stations by the lightest legs for any λ, each by A*. */
final class LegRouter {
  private static final long BYTES_PER_NODE = 48;

  private final Corridor corridor;
  private final Adjacency arcs;
  private final Limits limits;
  private final double[] weight;
  private final int[] viaEdge;
  private final int[] viaNode;
  private final IntArrayList touched = new IntArrayList();
  private final MinHeap open = new MinHeap();

  LegRouter(Corridor corridor, Limits limits) {
    this.corridor = corridor;
    this.limits = limits;
    arcs = corridor.graph.forward();
    limits.reserve(BYTES_PER_NODE * corridor.nodeCount());
    weight = Sweep.unreached(corridor.nodeCount());
    viaEdge = new int[corridor.nodeCount()];
    viaNode = new int[corridor.nodeCount()];
  }

  /**
   * The route along a tour, with the stays in its scores.
   *
   * @param known the λ of the stations' own weights, which direct the search
   */
  Route along(int[] tour, Stations stations, double known, double lambda) {
    IntArrayList edges = new IntArrayList();
    double stays = corridor.leastStay();
    for (int leg = 1; leg < tour.length; leg++) {
      int to = stations.node(tour[leg]);
      addLeg(
          stations.node(tour[leg - 1]),
          to,
          lambda,
          stations.nodesTo(tour[leg]),
          shareOf(known, lambda),
          edges);
      stays += leg + 1 < tour.length ? corridor.extraStay(stations.keyword(tour[leg]), to) : 0;
    }
    return corridor.route(edges.toIntArray(), stays);
  }

  /** The share of an edge's weight for one λ that it has at least for another. */
  private static double shareOf(double known, double lambda) {
    if (Double.isInfinite(known)) {
      return Double.isInfinite(lambda) ? 1 : lambda;
    }
    if (Double.isInfinite(lambda)) {
      return 0;
    }
    return lambda >= known ? 1 : lambda / known;
  }

  private void addLeg(
      int from, int to, double lambda, double[] toGo, double share, IntArrayList edges) {
    double ofObjective = Double.isInfinite(lambda) ? 0 : 1;
    double ofBudget = Double.isInfinite(lambda) ? 1 : lambda;
    weight[from] = 0;
    touched.add(from);
    for (int node = from; node != to; node = open.pop()) {
      limits.step(arcs.first[node + 1] - arcs.first[node]);
      for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
        int head = arcs.neighbour[edge];
        double offer =
            weight[node] + ofObjective * arcs.objective[edge] + ofBudget * arcs.budget[edge];
        if (offer < weight[head] && toGo[head] < Double.POSITIVE_INFINITY) {
          touched.add(head);
          weight[head] = offer;
          viaEdge[head] = edge;
          viaNode[head] = node;
          open.push(head, offer + share * toGo[head]);
        }
      }
    }
    int legStart = edges.size();
    for (int node = to; node != from; node = viaNode[node]) {
      edges.add(viaEdge[node]);
    }
    IntArrays.reverse(edges.elements(), legStart, edges.size());
    touched.forEach((int node) -> weight[node] = Double.POSITIVE_INFINITY);
    touched.clear();
    open.clear();
  }
}
