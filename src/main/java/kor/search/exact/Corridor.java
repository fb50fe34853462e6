package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/** The nodes and edges that lie on some route within the budget, renumbered densely. */
final class Corridor {
  final Graph graph;
  final Query query;
  final int[] keywordsAt;
  final double[] budgetFromSource;
  final double[] budgetToTarget;

  private final int originalSource;
  private final int[] originalEdge;

  /** Null if no route within the budget passes a node of each keyword. */
  static @Nullable Corridor cut(Graph graph, Query query, Workspace space, Limits limits) {
    double limit = budgetCeiling(query);
    // Every node of the corridor is within half the budget of one end, so neither sweep has to
    // fill a whole ball.
    double half = limit / 2;
    Sweep forward = halfBall(graph, query, space, limits);
    forward.run();
    Sweep back = budgetSweep(graph.backward(), space, limits);
    back.into(space.toTarget).within(half, space.fromSource, limit).listing(space.reachedBackward);
    back.seed(query.target(), 0);
    back.run();
    if (space.toTarget[query.source()] > limit) {
      return null;
    }
    forward.into(space.fromSource).within(-1, space.toTarget, limit).listing(space.reachedForward);
    for (int i = 0; i < space.reachedForward.size(); i++) {
      int node = space.reachedForward.getInt(i);
      if (space.fromSource[node] + space.toTarget[node] <= limit) {
        forward.revisit(node);
      }
    }
    forward.run();
    if (space.fromSource[query.target()] > limit) {
      return null;
    }
    Corridor corridor = new Corridor(graph, query, space, limit, limits);
    return corridor.query.keywords().stream().anyMatch(nodes -> nodes.length == 0)
        ? null
        : corridor;
  }

  /** A sweep, ready to run, of all that lies within half the budget of the source. */
  static Sweep halfBall(Graph graph, Query query, Workspace space, Limits limits) {
    Sweep sweep = budgetSweep(graph.forward(), space, limits);
    sweep.into(space.fromSource).upTo(budgetCeiling(query) / 2).listing(space.reachedForward);
    sweep.seed(query.source(), 0);
    return sweep;
  }

  private static Sweep budgetSweep(Adjacency arcs, Workspace space, Limits limits) {
    double width = BucketQueue.widthFor(arcs.budget, arcs.first[arcs.first.length - 1]);
    return new Sweep(arcs, arcs.budget, width, space.queue, limits);
  }

  /** The budget that bounds prune by: finite, and wide enough for their rounding. */
  static double budgetCeiling(Query query) {
    return Math.min(query.budgetLimit() * (1 + 10 * Route.ROUNDING), Double.MAX_VALUE);
  }

  private Corridor(Graph whole, Query original, Workspace space, double limit, Limits limits) {
    Adjacency arcs = whole.forward();
    IntArrayList nodes = new IntArrayList(space.reachedForward.size());
    int edgeBound = 0;
    for (int i = 0; i < space.reachedForward.size(); i++) {
      int node = space.reachedForward.getInt(i);
      if (space.fromSource[node] + space.toTarget[node] <= limit) {
        nodes.add(node);
        space.localNumber[node] = nodes.size();
        edgeBound += arcs.first[node + 1] - arcs.first[node];
      }
    }
    int count = nodes.size();
    limits.reserve(Graph.sizeInBytes(count, edgeBound) + 4L * edgeBound + 24L * count);
    budgetFromSource = new double[count];
    budgetToTarget = new double[count];
    originalEdge = new int[edgeBound];
    Adjacency kept =
        new Adjacency(
            new int[count + 1], new int[edgeBound], new double[edgeBound], new double[edgeBound]);
    int edges = 0;
    for (int local = 0; local < count; local++) {
      int node = nodes.getInt(local);
      double spent = space.fromSource[node];
      budgetFromSource[local] = spent;
      budgetToTarget[local] = space.toTarget[node];
      for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
        int head = arcs.neighbour[edge];
        int localHead = space.localNumber[head] - 1;
        if (localHead >= 0 && spent + arcs.budget[edge] + space.toTarget[head] <= limit) {
          kept.neighbour[edges] = localHead;
          kept.objective[edges] = arcs.objective[edge];
          kept.budget[edges] = arcs.budget[edge];
          originalEdge[edges++] = edge;
        }
      }
      kept.first[local + 1] = edges;
      limits.step(1);
    }
    graph = Graph.of(kept);
    originalSource = original.source();
    keywordsAt = new int[count];
    List<int[]> keywords = new ArrayList<>();
    for (int[] posting : original.keywords()) {
      int[] inside = inside(posting, nodes, space.localNumber);
      limits.reserve((long) Integer.BYTES * inside.length);
      for (int node : inside) {
        keywordsAt[node] |= 1 << keywords.size();
      }
      keywords.add(inside);
    }
    query =
        new Query(
            space.localNumber[original.source()] - 1,
            space.localNumber[original.target()] - 1,
            keywords,
            original.budget(),
            original.ordered());
  }

  private static int[] inside(int[] posting, IntArrayList nodes, int[] localNumber) {
    IntArrayList inside = new IntArrayList();
    // A common keyword of a large graph has more nodes than a short trip's whole corridor.
    if (posting.length > 16L * nodes.size()) {
      for (int local = 0; local < nodes.size(); local++) {
        if (Arrays.binarySearch(posting, nodes.getInt(local)) >= 0) {
          inside.add(local);
        }
      }
    } else {
      for (int node : posting) {
        if (localNumber[node] > 0) {
          inside.add(localNumber[node] - 1);
        }
      }
      inside.sort(null);
    }
    return inside.toIntArray();
  }

  int nodeCount() {
    return graph.nodeCount();
  }

  /** The keywords that a route has not covered at its end. */
  int missedBy(Route route) {
    int covered = query.cover(0, keywordsAt[route.source()]);
    for (int edge : route.edges()) {
      covered = query.cover(covered, keywordsAt[graph.head(edge)]);
    }
    return query.allKeywords() & ~covered;
  }

  boolean fits(Route route) {
    return route.budget() <= query.budgetLimit();
  }

  /** The same route in the numbers of the whole graph. */
  Route restore(Route route) {
    return route.renumbered(originalSource, originalEdge);
  }
}
