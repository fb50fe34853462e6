package kor.search.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Query;
import org.jspecify.annotations.Nullable;

/** Finds a query's {@link Corridor} in the whole graph. */
final class CorridorCut {
  private CorridorCut() {}

  /** Null if no route within the budget passes a node of each keyword. */
  static @Nullable Corridor of(Graph graph, Query query, Workspace space, Limits limits) {
    double limit = Corridor.budgetCeiling(query);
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
    Corridor corridor = copy(graph, query, space, limit, limits);
    return corridor.query.lacksAKeyword() ? null : corridor;
  }

  /** A sweep, ready to run, of all that lies within half the budget of the source. */
  static Sweep halfBall(Graph graph, Query query, Workspace space, Limits limits) {
    Sweep sweep = budgetSweep(graph.forward(), space, limits);
    sweep.into(space.fromSource).upTo(Corridor.budgetCeiling(query) / 2).listing(space.reachedForward);
    sweep.seed(query.source(), 0);
    return sweep;
  }

  private static Sweep budgetSweep(Adjacency arcs, Workspace space, Limits limits) {
    double width = BucketQueue.widthFor(arcs.budget, arcs.first[arcs.first.length - 1]);
    return new Sweep(arcs, arcs.budget, width, space.queue, limits);
  }

  private static Corridor copy(
      Graph whole, Query original, Workspace space, double limit, Limits limits) {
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
    Subgraph part = Subgraph.copy(whole, nodes.toIntArray(), space.localNumber, fits, null, limits);
    limits.reserve(16L * nodes.size());
    double[] before = nodes.intStream().mapToDouble(node -> fromSource[node]).toArray();
    double[] after = nodes.intStream().mapToDouble(node -> toTarget[node]).toArray();
    return new Corridor(part, original, before, after, limits);
  }
}
