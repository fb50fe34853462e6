package kor.search.stroll;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import kor.distance.Surroundings;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.Stop;

/**
 * A flat copy of all that a stroll between the ends of a route may use. Chains and dead ends stay,
 * since a ring or a tree may be all that there is. A <i>length</i> is an amount of budget.
 */
final class Streets {
  /** The work arrays of this package, together. */
  private static final long BYTES_PER_NODE = 200;

  private static final long BYTES_PER_EDGE = 64;
  private static final int RATES_SAMPLED = 512;

  final Subgraph part;
  final Graph graph;

  /** By edge, one number for all edges between the same two nodes. It is that of one of them. */
  final int[] street;

  /** By edge, what it adds to the score, as the length of usual street that would add as much. */
  final double[] toll;

  /** The travel to aim for: the budget less the stays, unless the streets are too few for that. */
  final double goal;

  Streets(Graph whole, Query query, Route route, Limits limits) {
    double stays = route.stops().stream().mapToDouble(Stop::stay).sum();
    part =
        cut(
            whole,
            query,
            route,
            query.withBudget(query.budgetCeiling()).budgetLimit() - stays,
            limits);
    graph = part.graph();
    limits.reserve(BYTES_PER_NODE * graph.nodeCount() + BYTES_PER_EDGE * graph.edgeCount());
    street = numbered(graph);
    toll = tolls(graph, query);
    double all = Arrays.stream(graph.forward().budget, 0, graph.edgeCount()).sum();
    goal = Math.min(query.budget() - stays, 2 * all + route.budget());
  }

  private static Subgraph cut(Graph whole, Query query, Route route, double travel, Limits limits) {
    int end = route.nodes(whole)[route.edges().length];
    try (Surroundings around = new Surroundings(whole, query.restrictions()::avoids, limits)) {
      around.closeIn(new int[] {route.source()}, new int[] {end}, travel);
      int[] nodes = around.nodesWithin(Math.min(travel, Double.MAX_VALUE));
      Arrays.sort(nodes);
      return Subgraph.copy(
          whole,
          nodes,
          Subgraph.positionsIn(nodes, around.slots(), limits),
          (edge, tail, budget, head) -> !query.restrictions().closes(edge),
          Subgraph.Ends.NONE,
          limits);
    }
  }

  private static int[] numbered(Graph graph) {
    int[] street = new int[graph.edgeCount()];
    int[] lastSeenFrom = new int[graph.nodeCount()];
    int[] streetTo = new int[graph.nodeCount()];
    Arrays.fill(lastSeenFrom, -1);
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int side = 0; side < 2; side++) {
        Adjacency arcs = side == 0 ? graph.forward() : graph.backward();
        for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
          int other = arcs.neighbour[arc];
          int edge = side == 0 ? arc : graph.edgeOfBackwardArc(arc);
          if (other >= node) {
            streetTo[other] = lastSeenFrom[other] == node ? streetTo[other] : edge;
            lastSeenFrom[other] = node;
            street[edge] = streetTo[other];
          }
        }
      }
    }
    return street;
  }

  /** The usual rate is a median, which a few heavy penalties do not move. */
  private static double[] tolls(Graph graph, Query query) {
    Adjacency arcs = graph.forward();
    double[] tolls = new double[graph.edgeCount()];
    Arrays.setAll(tolls, edge -> query.scoring().of(arcs.objective[edge], arcs.budget[edge]));
    int stride = 1 + tolls.length / RATES_SAMPLED;
    double[] rates =
        IntStream.iterate(0, edge -> edge < tolls.length, edge -> edge + stride)
            .mapToDouble(edge -> tolls[edge] / arcs.budget[edge])
            .filter(rate -> rate > 0 && Double.isFinite(rate))
            .sorted()
            .toArray();
    double usual = rates.length == 0 ? 1 : rates[rates.length / 2];
    Arrays.setAll(
        tolls, edge -> Math.min(tolls[edge] / usual, Graph.MAX_WEIGHT * Graph.MAX_WEIGHT));
    return tolls;
  }

  /** The walk here for the route that these streets were cut for. */
  Walk walkOf(Route route) {
    int start = part.numberOf(route.source());
    int[] edges = new int[route.edges().length];
    IntArrayList whole = new IntArrayList(1);
    for (int i = 0; i < edges.length; i++) {
      edges[i] = graph.forward().first[i == 0 ? start : graph.head(edges[i - 1])] - 1;
      do {
        whole.clear();
        part.unpack(++edges[i], whole);
      } while (whole.getInt(0) != route.edges()[i]);
    }
    return new Walk(graph, start, edges, route.stops());
  }
}
