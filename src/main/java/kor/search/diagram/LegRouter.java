package kor.search.diagram;

import it.unimi.dsi.fastutil.ints.Int2IntArrayMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import kor.distance.PathSearch;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.corridor.Corridor;

/** Joins given candidates by the lightest legs for any λ, each by A*. */
final class LegRouter {
  private final Corridor corridor;
  private final Adjacency arcs;
  private final Limits limits;
  private final PathSearch paths;

  LegRouter(Corridor corridor, Limits limits) {
    this.corridor = corridor;
    this.limits = limits;
    arcs = corridor.graph.forward();
    paths = new PathSearch(corridor.nodeCount(), limits);
  }

  /**
   * The route along a tour, with the stops in its scores.
   *
   * @param known the λ of the candidates' own weights, which direct the search
   */
  Route along(int[] tour, CandidateMatrix candidates, double known, double lambda) {
    IntArrayList edges = new IntArrayList();
    Int2IntMap stopNodes = new Int2IntArrayMap();
    for (int leg = 1; leg < tour.length; leg++) {
      int to = candidates.node(tour[leg]);
      addLeg(
          candidates.node(tour[leg - 1]),
          to,
          lambda,
          candidates.nodesTo(tour[leg]),
          shareOf(known, lambda),
          edges);
      if (leg + 1 < tour.length) {
        stopNodes.put(candidates.keyword(tour[leg]), to);
      }
    }
    return corridor.route(edges.toIntArray(), stopNodes, lambda);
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
    paths.clear();
    paths.startAt(from);
    for (int node = paths.next(); node != to; node = paths.next()) {
      limits.step(arcs.first[node + 1] - arcs.first[node]);
      for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
        int head = arcs.neighbour[edge];
        if (toGo[head] < Double.POSITIVE_INFINITY) {
          double weight =
              paths.weightTo(node)
                  + ofObjective * arcs.objective[edge]
                  + ofBudget * arcs.budget[edge];
          paths.offer(node, edge, head, weight, share * toGo[head]);
        }
      }
    }
    paths.appendPathTo(to, edges);
  }
}
