package kor.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Answer;
import kor.search.Query;
import kor.search.RankedRoute;
import kor.search.Route;
import kor.search.topk.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The graph and plain query that stand for a trip with options: what the source reaches without
 * touching an avoided node, and for an open end a sink one free edge from every stop.
 */
final class TripGraph {
  private final Trip trip;
  private final Graph graph;
  private final Query query;
  private final int[] originalEdge;

  /** Null if an end is avoided, or the target is further than {@code reach} of budget away. */
  static @Nullable TripGraph of(Graph whole, Trip trip, double reach, Limits limits) {
    int nodeCount = whole.nodeCount();
    limits.reserve(16L * nodeCount + BucketQueue.sizeInBytes(nodeCount));
    double[] spent = Sweep.unreached(nodeCount);
    for (int[] avoided : trip.avoid()) {
      for (int node : avoided) {
        // No distance improves on this one, so the sweep never enters the node.
        spent[node] = Double.NEGATIVE_INFINITY;
      }
      limits.step(avoided.length);
    }
    double[] weight = whole.forward().budget;
    double width = BucketQueue.widthFor(weight, whole.edgeCount());
    IntArrayList nodes = new IntArrayList();
    Sweep sweep = new Sweep(whole.forward(), weight, width, new BucketQueue(nodeCount), limits);
    sweep.into(spent).upTo(reach).listing(nodes).seed(trip.query().source(), 0);
    sweep.run();
    if (nodes.isEmpty() || !(trip.endAnywhere() || Double.isFinite(spent[trip.query().target()]))) {
      return null;
    }
    // Keeping the order of the nodes keeps each keyword's nodes sorted.
    nodes.unstableSort(null);
    return new TripGraph(whole, trip, nodes.toIntArray(), limits);
  }

  private TripGraph(Graph whole, Trip trip, int[] nodes, Limits limits) {
    this.trip = trip;
    int[] local = new int[whole.nodeCount()];
    Arrays.fill(local, -1);
    Adjacency arcs = whole.forward();
    int edgeBound = 0;
    for (int i = 0; i < nodes.length; i++) {
      local[nodes[i]] = i;
      edgeBound += arcs.first[nodes[i] + 1] - arcs.first[nodes[i]] + (trip.endAnywhere() ? 1 : 0);
    }
    int sink = nodes.length;
    query = renumbered(trip, local, sink, limits);
    boolean[] mayEnd = new boolean[nodes.length];
    if (trip.endAnywhere()) {
      mayEnd[query.source()] = true;
      query.keywords().stream().flatMapToInt(Arrays::stream).forEach(node -> mayEnd[node] = true);
    }

    limits.reserve(Graph.sizeInBytes(sink + 1L, edgeBound) + (long) Integer.BYTES * edgeBound);
    originalEdge = new int[edgeBound];
    int[] first = new int[trip.endAnywhere() ? sink + 2 : sink + 1];
    Adjacency kept =
        new Adjacency(first, new int[edgeBound], new double[edgeBound], new double[edgeBound]);
    int edges = 0;
    for (int i = 0; i < nodes.length; i++) {
      for (int edge = arcs.first[nodes[i]]; edge < arcs.first[nodes[i] + 1]; edge++) {
        if (local[arcs.neighbour[edge]] >= 0) {
          kept.neighbour[edges] = local[arcs.neighbour[edge]];
          kept.objective[edges] = arcs.objective[edge];
          kept.budget[edges] = arcs.budget[edge];
          originalEdge[edges++] = edge;
        }
      }
      if (mayEnd[i]) {
        kept.neighbour[edges++] = sink;
      }
      first[i + 1] = edges;
      limits.step(1);
    }
    first[first.length - 1] = edges;
    graph = Graph.of(kept);
  }

  private static Query renumbered(Trip trip, int[] local, int sink, Limits limits) {
    Query query = trip.query();
    List<int[]> keywords = new ArrayList<>();
    for (int[] nodes : query.keywords()) {
      int[] inside = Arrays.stream(nodes).map(node -> local[node]).filter(n -> n >= 0).toArray();
      limits.reserve((long) Integer.BYTES * inside.length);
      keywords.add(inside);
    }
    int target = trip.endAnywhere() ? sink : local[query.target()];
    return new Query(local[query.source()], target, keywords, query.budget(), query.ordered());
  }

  Graph graph() {
    return graph;
  }

  Query query() {
    return query;
  }

  /** The same answer in the numbers of the whole graph. */
  Answer restore(Answer answer) {
    return answer.withRoutes(answer.routes().stream().map(this::restore).toList());
  }

  private RankedRoute restore(RankedRoute row) {
    Route route =
        trip.endAnywhere() ? new Trace(graph, query, row.route()).toLastStop() : row.route();
    return row.withRoute(route.renumbered(trip.query().source(), originalEdge));
  }
}
