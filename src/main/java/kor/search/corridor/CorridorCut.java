package kor.search.corridor;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.distance.BucketQueue;
import kor.distance.Surroundings;
import kor.distance.Sweep;
import kor.graph.Adjacency;
import kor.graph.Chains;
import kor.graph.Graph;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;
import kor.graph.TripBudgets;
import kor.limit.Limits;
import kor.search.DifferBy;
import kor.search.Query;
import kor.search.Selection;
import org.jspecify.annotations.Nullable;

/** Finds a query's {@link Corridor} in the whole graph. */
public final class CorridorCut {
  /** Once a trip's surroundings hold this share of the edges, it is quicker to copy them all. */
  private static final double MOST_SURROUNDINGS =
      Double.parseDouble(System.getProperty("ms", "0.12"));

  private CorridorCut() {}

  /** Null if no route within the budget passes a node of each keyword. */
  public static @Nullable Corridor of(
      Graph graph, Query query, Selection selection, Limits limits) {
    if (query.lacksAKeyword()) {
      return null;
    }
    TripBudgets known = graph.tripBudgets();
    Corridor corridor;
    if (known != null
        && known.source() == query.source()
        && known.target() == query.target()
        && known.budget() <= query.travelCeiling()) {
      limits.reserve((long) Integer.BYTES * graph.nodeCount());
      corridor = new Corridor(Subgraph.whole(graph), query, known.before(), known.after(), limits);
    } else {
      Subgraph near = copyOfSurroundings(graph, query, selection, limits);
      corridor = near == null ? null : withinBudget(near, query, limits);
    }
    return corridor == null || corridor.query.lacksAKeyword() ? null : corridor;
  }

  /** At least all that is within the budget; null if the target is not. */
  private static @Nullable Subgraph copyOfSurroundings(
      Graph graph, Query query, Selection selection, Limits limits) {
    double limit = query.travelCeiling();
    int[] ends = SortedNodes.of(new int[] {query.source(), query.target()});
    int[] nodes;
    IntUnaryOperator positionOf;
    try (Surroundings around =
        new Surroundings(graph, node -> false, limits)
            .allowing((long) (MOST_SURROUNDINGS * graph.edgeCount()), seen -> 0)) {
      around.closeIn(new int[] {query.source()}, new int[] {query.target()}, limit);
      if (around.hasGivenUp()) {
        nodes = IntStream.range(0, graph.nodeCount()).toArray();
        positionOf = node -> node;
      } else if (around.toTarget(query.source()) > limit
          || around.fromSource(query.target()) > limit) {
        return null;
      } else {
        nodes = around.nodesWithin(limit);
        positionOf = Subgraph.positionsIn(nodes, around.slots(), limits);
      }
    }
    if (Arrays.stream(ends).map(positionOf).anyMatch(position -> position == Subgraph.OUTSIDE)) {
      return null;
    }
    // Such rankings tell apart walks that a chain would hide.
    return selection.k() > 1 && (selection.loops() || selection.differBy() == DifferBy.NODES)
        ? Subgraph.copy(
            graph,
            nodes,
            positionOf,
            (edge, tail, budget, head) -> true,
            Subgraph.Ends.NONE,
            limits)
        : Chains.contracted(
            graph,
            nodes,
            positionOf,
            Stream.concat(Stream.of(ends), query.keywords().stream()).toList(),
            limits);
  }

  /** The budgets are swept in the copy, since its edges add up in another order. */
  private static @Nullable Corridor withinBudget(Subgraph near, Query query, Limits limits) {
    Graph graph = near.graph();
    int source = near.numberOf(query.source());
    int target = near.numberOf(query.target());
    double limit = query.travelCeiling();
    limits.reserve(BucketQueue.sizeInBytes(graph.nodeCount()) + 40L * graph.nodeCount());
    BucketQueue queue = new BucketQueue(graph.nodeCount());
    double width = BucketQueue.widthFor(graph.forward().budget, graph.edgeCount());
    double[] before = Sweep.unreached(graph.nodeCount());
    double[] after = before.clone();
    Sweep along = new Sweep(graph.forward(), graph.forward().budget, width, queue, limits);
    along.into(before).upTo(limit).seed(source, 0);
    along.run();
    Sweep against = new Sweep(graph.backward(), graph.backward().budget, width, queue, limits);
    against.into(after).within(-1, before, limit).seed(target, 0);
    against.run();
    if (after[source] > limit) {
      return null;
    }
    int[] nodes = IntStream.range(0, after.length).filter(node -> after[node] <= limit).toArray();
    if (nodes.length == after.length
        && Arrays.stream(nodes)
            .allMatch(node -> allFit(graph.forward(), node, before[node], after, limit))) {
      return new Corridor(near, query, before, after, limits);
    }
    int[] position = new int[after.length];
    Arrays.fill(position, Subgraph.OUTSIDE);
    double[] ownBefore = new double[nodes.length];
    double[] ownAfter = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      position[nodes[i]] = i;
      ownBefore[i] = before[nodes[i]];
      ownAfter[i] = after[nodes[i]];
    }
    Subgraph.EdgeFilter fits =
        (edge, tail, budget, head) -> ownBefore[tail] + (budget + ownAfter[head]) <= limit;
    Subgraph inner =
        Subgraph.copy(graph, nodes, node -> position[node], fits, Subgraph.Ends.NONE, limits);
    return new Corridor(near.narrowedTo(inner), query, ownBefore, ownAfter, limits);
  }

  private static boolean allFit(
      Adjacency arcs, int tail, double before, double[] after, double limit) {
    for (int arc = arcs.first[tail]; arc < arcs.first[tail + 1]; arc++) {
      if (before + (arcs.budget[arc] + after[arcs.neighbour[arc]]) > limit) {
        return false;
      }
    }
    return true;
  }
}
