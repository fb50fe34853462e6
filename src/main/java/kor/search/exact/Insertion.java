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

  /**
   * The completed route, which may exceed the budget. Null if one-way edges bar the way back, or a
   * keyword is not among the nearest {@code maxArcs}: so long a detour would make a poor route.
   */
  @Nullable Route complete(Route route, Weighting weighting, long maxArcs) {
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
    List<Call> detours =
        nearest(nodes, corridor.query.allKeywords() & ~covered, weighting, maxArcs);
    if (detours == null) {
      return null;
    }
    calls.addAll(detours);
    calls.addAll(junctions(route, nodes, detours, weighting));
    calls.sort(Comparator.comparingInt(Call::position));
    calls.add(new Call(nodes.length - 1, corridor.query.target(), 0, true));
    return connect(route, calls, weighting);
  }

  private @Nullable List<Call> nearest(
      int[] nodes, int missing, Weighting weighting, long maxArcs) {
    begin(weighting);
    for (int position = 0; position < nodes.length; position++) {
      reach(nodes[position], 0, -1, position);
    }
    List<Call> calls = new ArrayList<>();
    int[] open = {missing};
    IntPredicate isLast =
        node -> {
          int found = corridor.keywordsAt[node] & open[0];
          if (found != 0) {
            calls.add(new Call(positionNearest(node), node, found, false));
            open[0] &= ~found;
          }
          return open[0] == 0;
        };
    return explore(weighting, isLast, maxArcs) ? calls : null;
  }

  /** The search began at each node of the route with its position in place of a predecessor. */
  private int positionNearest(int node) {
    while (viaEdge[node] >= 0) {
      node = viaNode[node];
    }
    return viaNode[node];
  }

  /** Where the route is left and rejoined: close to each detour, so that its legs are short. */
  private List<Call> junctions(Route route, int[] nodes, List<Call> detours, Weighting weighting) {
    double[] along = new double[nodes.length];
    for (int i = 1; i < nodes.length; i++) {
      along[i] = along[i - 1] + weighting.edgeWeight[route.edges()[i - 1]];
    }
    boolean[] bypassed = new boolean[nodes.length];
    for (Call detour : detours) {
      for (int i = 0; i < nodes.length; i++) {
        bypassed[i] |= Math.abs(along[i] - along[detour.position]) <= distance[detour.node] / 2;
      }
    }
    List<Call> junctions = new ArrayList<>();
    for (int i = 1; i < nodes.length - 1; i++) {
      if (!bypassed[i] && (bypassed[i - 1] || bypassed[i + 1])) {
        junctions.add(new Call(i, nodes[i], 0, true));
      }
    }
    return junctions;
  }

  private @Nullable Route connect(Route route, List<Call> calls, Weighting weighting) {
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
      } else if (!addLeg(last.node, call.node, weighting, edges)) {
        return null;
      }
      for (int i = legStart; i < edges.size(); i++) {
        covered |= corridor.keywordsAt[arcs.neighbour[edges.getInt(i)]];
      }
      last = call;
    }
    return Route.along(corridor.graph, route.source(), edges.toIntArray());
  }

  private boolean addLeg(int from, int to, Weighting weighting, IntArrayList edges) {
    begin(weighting);
    reach(from, 0, -1, 0);
    if (!explore(weighting, node -> node == to, Long.MAX_VALUE)) {
      return false;
    }
    int legStart = edges.size();
    for (int node = to; node != from; node = viaNode[node]) {
      edges.add(viaEdge[node]);
    }
    IntArrays.reverse(edges.elements(), legStart, edges.size());
    return true;
  }

  private void begin(Weighting weighting) {
    for (int i = 0; i < touched.size(); i++) {
      distance[touched.getInt(i)] = Double.POSITIVE_INFINITY;
    }
    touched.clear();
    queue.start(distance, weighting.width / 2);
  }

  private boolean explore(Weighting weighting, IntPredicate isLast, long maxArcs) {
    double[] weight = weighting.edgeWeight;
    boolean found = false;
    for (int node = queue.poll(); node >= 0; node = queue.poll()) {
      found = isLast.test(node);
      maxArcs -= arcs.first[node + 1] - arcs.first[node];
      if (found || maxArcs < 0) {
        queue.clear();
        break;
      }
      limits.step(1);
      for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
        reach(arcs.neighbour[edge], distance[node] + weight[edge], edge, node);
      }
    }
    return found;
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
