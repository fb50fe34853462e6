package kor.search.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import kor.distance.BucketQueue;
import kor.distance.PathSearch;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.corridor.Corridor;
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
  private final PathSearch paths;
  private final BucketQueue queue;
  private final Limits limits;

  Insertion(Corridor corridor, PathSearch paths, BucketQueue queue, Limits limits) {
    this.corridor = corridor;
    this.arcs = corridor.graph.forward();
    this.paths = paths;
    this.queue = queue;
    this.limits = limits;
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
    startAt(weighting, nodes);
    List<Call> calls = new ArrayList<>();
    int[] open = {missing};
    IntPredicate isLast =
        node -> {
          int found = corridor.keywordsAt[node] & open[0];
          if (found != 0) {
            calls.add(
                new Call(
                    IntArrayList.wrap(nodes).indexOf(paths.startOf(node)), node, found, false));
            open[0] &= ~found;
          }
          return open[0] == 0;
        };
    return explore(weighting, isLast, maxArcs) ? calls : null;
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
        bypassed[i] |=
            Math.abs(along[i] - along[detour.position]) <= paths.weightTo(detour.node) / 2;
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
    startAt(weighting, from);
    boolean found = explore(weighting, node -> node == to, Long.MAX_VALUE);
    if (found) {
      paths.appendPathTo(to, edges);
    }
    return found;
  }

  /** A route for a bound need not be the lightest, so a rough order will do, and is quicker. */
  private void startAt(Weighting weighting, int... nodes) {
    paths.clearFor(queue, weighting.width / 2);
    for (int node : nodes) {
      reach(PathSearch.NONE, PathSearch.NONE, node, 0);
    }
  }

  private boolean explore(Weighting weighting, IntPredicate isLast, long maxArcs) {
    double[] weight = weighting.edgeWeight;
    for (int node = queue.poll(); node >= 0; node = queue.poll()) {
      boolean found = isLast.test(node);
      maxArcs -= arcs.first[node + 1] - arcs.first[node];
      if (found || maxArcs < 0) {
        queue.clear();
        return found;
      }
      limits.step(1);
      for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
        reach(node, edge, arcs.neighbour[edge], paths.weightTo(node) + weight[edge]);
      }
    }
    return false;
  }

  private void reach(int tail, int edge, int head, double total) {
    if (paths.improve(tail, edge, head, total)) {
      queue.push(head, total);
    }
  }
}
