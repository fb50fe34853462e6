package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/**
 * Turns a route that misses keywords into one that covers them all, by calling at the nearest node
 * of each. Such a route bounds the tables, and is the answer if time runs out.
 */
final class Insertion {
  /** A node to call at after the route's own {@code position}, for the sake of some keywords. */
  private record Call(int position, int node, int keywords, boolean onRoute) {}

  private final Corridor corridor;
  private final Adjacency arcs;
  private final BucketQueue queue;
  private final Limits limits;
  private final double[] distance;
  private final int[] viaEdge;
  private final int[] viaNode;
  private final IntArrayList touched = new IntArrayList();

  Insertion(Corridor corridor, BucketQueue queue, Limits limits) {
    this.corridor = corridor;
    this.arcs = corridor.graph.forward();
    this.queue = queue;
    this.limits = limits;
    limits.reserve(24L * corridor.nodeCount());
    distance = Sweep.unreached(corridor.nodeCount());
    viaEdge = new int[corridor.nodeCount()];
    viaNode = new int[corridor.nodeCount()];
  }

  /** The route, which may exceed the budget; null if one-way edges bar the way back. */
  @Nullable Route complete(Route route, int tabled, Metric metric) {
    int[] nodes = route.nodes(corridor.graph);
    List<Call> calls = new ArrayList<>();
    int covered = 0;
    for (int position = 0; position < nodes.length; position++) {
      int fresh = corridor.keywordsAt[nodes[position]] & ~covered;
      if (fresh != 0) {
        calls.add(new Call(position, nodes[position], fresh, true));
        covered |= fresh;
      }
    }
    if (!addNearest(nodes, corridor.query.allKeywords() & ~covered, metric, calls)) {
      return null;
    }
    calls.sort(Comparator.comparingInt(Call::position));
    calls.add(new Call(nodes.length - 1, corridor.query.target(), 0, true));
    return connect(route, calls, metric);
  }

  private boolean addNearest(int[] nodes, int missing, Metric metric, List<Call> calls) {
    begin(metric);
    for (int position = 0; position < nodes.length; position++) {
      reach(nodes[position], 0, -1, position);
    }
    int[] open = {missing};
    return explore(
        metric,
        node -> {
          int found = corridor.keywordsAt[node] & open[0];
          if (found != 0) {
            int origin = node;
            while (viaEdge[origin] >= 0) {
              origin = viaNode[origin];
            }
            calls.add(new Call(viaNode[origin], node, found, false));
            open[0] &= ~found;
          }
          return open[0] == 0;
        });
  }

  private @Nullable Route connect(Route route, List<Call> calls, Metric metric) {
    IntArrayList edges = new IntArrayList();
    Call last = new Call(0, route.source(), 0, true);
    int covered = corridor.keywordsAt[route.source()];
    for (Call call : calls) {
      if (call.keywords != 0 && (call.keywords & ~covered) == 0) {
        continue;
      }
      int legStart = edges.size();
      if (last.onRoute && call.onRoute) {
        edges.addElements(legStart, route.edges(), last.position, call.position - last.position);
      } else if (!addLeg(last.node, call.node, metric, edges)) {
        return null;
      }
      for (int i = legStart; i < edges.size(); i++) {
        covered |= corridor.keywordsAt[arcs.neighbour[edges.getInt(i)]];
      }
      last = call;
    }
    return Route.along(corridor.graph, route.source(), edges.toIntArray());
  }

  private boolean addLeg(int from, int to, Metric metric, IntArrayList edges) {
    begin(metric);
    reach(from, 0, -1, 0);
    if (!explore(metric, node -> node == to)) {
      return false;
    }
    int legStart = edges.size();
    for (int node = to; node != from; node = viaNode[node]) {
      edges.add(viaEdge[node]);
    }
    IntArrays.reverse(edges.elements(), legStart, edges.size());
    return true;
  }

  private void begin(Metric metric) {
    for (int i = 0; i < touched.size(); i++) {
      distance[touched.getInt(i)] = Double.POSITIVE_INFINITY;
    }
    touched.clear();
    queue.start(distance, metric.width / 2);
  }

  private boolean explore(Metric metric, IntPredicate isLast) {
    double[] weight = metric.edgeWeight;
    for (int node = queue.poll(); node >= 0; node = queue.poll()) {
      if (isLast.test(node)) {
        queue.clear();
        return true;
      }
      limits.step(1);
      for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
        reach(arcs.neighbour[edge], distance[node] + weight[edge], edge, node);
      }
    }
    return false;
  }

  private void reach(int node, double candidate, int edge, int from) {
    if (candidate < distance[node]) {
      touched.add(node);
      distance[node] = candidate;
      viaEdge[node] = edge;
      viaNode[node] = from;
      queue.push(node, candidate);
    }
  }
}
