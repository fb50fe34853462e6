package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.KeywordMasks;
import kor.search.Query;
import kor.search.Route;
import org.jspecify.annotations.Nullable;

/** The nodes and edges that lie on some route within the budget, renumbered densely. */
final class Corridor {
  final Subgraph part;
  final Graph graph;
  final Query query;
  final int[] keywordsAt;
  final double[] budgetFromSource;
  final double[] budgetToTarget;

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
    return corridor.query.lacksAKeyword() ? null : corridor;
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
    double[] fromSource = space.fromSource;
    double[] toTarget = space.toTarget;
    IntArrayList nodes = new IntArrayList(space.reachedForward.size());
    for (int i = 0; i < space.reachedForward.size(); i++) {
      int node = space.reachedForward.getInt(i);
      if (fromSource[node] + toTarget[node] <= limit) {
        nodes.add(node);
      }
    }
    Subgraph.EdgeFilter fits =
        (tail, edge) -> fromSource[tail] + whole.budget(edge) + toTarget[whole.head(edge)] <= limit;
    part = Subgraph.copy(whole, nodes.toIntArray(), space.localNumber, fits, null, limits);
    graph = part.graph();
    query = original.on(part, limits);

    limits.reserve(24L * nodes.size());
    keywordsAt = KeywordMasks.of(query, nodes.size());
    budgetFromSource = new double[nodes.size()];
    budgetToTarget = new double[nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      budgetFromSource[node] = fromSource[part.wholeNode(node)];
      budgetToTarget[node] = toTarget[part.wholeNode(node)];
    }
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
}
