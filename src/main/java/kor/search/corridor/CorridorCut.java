package kor.search.corridor;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import kor.distance.BucketQueue;
import kor.distance.Surroundings;
import kor.distance.Sweep;
import kor.graph.Arcs;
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
  /**
   * On a graph of up to so many nodes, arrays for them all are quicker than {@link Surroundings}.
   */
  private static final int MOST_NODES_FOR_PLAIN_SWEEPS = 32_768;

  private final Graph graph;
  private final Query query;
  private final Selection selection;
  private final Limits limits;
  private final double limit;

  private CorridorCut(Graph graph, Query query, Selection selection, Limits limits) {
    this.graph = graph;
    this.query = query;
    this.selection = selection;
    this.limits = limits;
    limit = query.travelCeiling();
  }

  /** Null if no route within the budget passes a node of each keyword. */
  public static @Nullable Corridor of(
      Graph graph, Query query, Selection selection, Limits limits) {
    Corridor corridor =
        query.lacksAKeyword() ? null : new CorridorCut(graph, query, selection, limits).cut();
    return corridor == null || corridor.query.lacksAKeyword() ? null : corridor;
  }

  private @Nullable Corridor cut() {
    TripBudgets known = graph.tripBudgets();
    if (known != null
        && known.source() == query.source()
        && known.target() == query.target()
        && known.budget() <= limit) {
      limits.reserve((long) Integer.BYTES * graph.nodeCount());
      return new Corridor(Subgraph.whole(graph), query, known.before(), known.after(), limits);
    }
    return graph.isFlat() && graph.nodeCount() <= MOST_NODES_FOR_PLAIN_SWEEPS
        ? byPlainSweeps()
        : bySurroundings();
  }

  private @Nullable Corridor bySurroundings() {
    try (Surroundings around = new Surroundings(graph, node -> false, limits)) {
      around.closeIn(new int[] {query.source()}, new int[] {query.target()}, limit);
      if (around.toTarget(query.source()) > limit || around.fromSource(query.target()) > limit) {
        return null;
      }
      int[] nodes = around.nodesWithin(limit);
      return copy(
          nodes,
          Subgraph.positionsIn(nodes, around.slots(), limits),
          around::fromSource,
          around::toTarget);
    }
  }

  private @Nullable Corridor byPlainSweeps() {
    int count = graph.nodeCount();
    limits.reserve(BucketQueue.sizeInBytes(count) + (2L * Double.BYTES + Integer.BYTES) * count);
    double[] before = Sweep.unreached(count);
    double[] after = Sweep.unreached(count);
    double[] budgets = graph.forward().budget;
    double longest = 0;
    for (double budget : budgets) {
      longest = budget > longest ? budget : longest;
    }
    Sweep.closeIn(
        graph,
        BucketQueue.widthFor(budgets, graph.edgeCount()),
        longest,
        limit,
        before,
        sweep -> sweep.seed(query.source(), 0),
        after,
        sweep -> sweep.seed(query.target(), 0),
        limits);
    if (after[query.source()] > limit || before[query.target()] > limit) {
      return null;
    }
    int[] position = new int[count];
    IntArrayList nodes = new IntArrayList(count);
    for (int node = 0; node < count; node++) {
      position[node] = before[node] + after[node] <= limit ? nodes.size() : Subgraph.OUTSIDE;
      if (position[node] != Subgraph.OUTSIDE) {
        nodes.add(node);
      }
    }
    return copy(
        nodes.toIntArray(), node -> position[node], node -> before[node], node -> after[node]);
  }

  private Corridor copy(
      int[] nodes,
      IntUnaryOperator positionOf,
      IntToDoubleFunction fromSource,
      IntToDoubleFunction toTarget) {
    limits.reserve(4L * Double.BYTES * nodes.length);
    double[] before = new double[nodes.length];
    double[] after = new double[nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      before[node] = fromSource.applyAsDouble(nodes[node]);
      after[node] = toTarget.applyAsDouble(nodes[node]);
    }
    Subgraph.EdgeFilter fits =
        (edge, tail, budget, head) -> before[tail] + budget + after[head] <= limit;
    // Such rankings tell apart walks that a chain would hide.
    if (selection.k() > 1 && (selection.loops() || selection.differBy() == DifferBy.NODES)) {
      return new Corridor(
          Subgraph.copy(graph, nodes, positionOf, fits, Subgraph.Ends.NONE, limits),
          query,
          before,
          after,
          limits);
    }

    Subgraph part = Chains.contracted(graph, nodes, positionOf, fits, keptNodes(), limits);
    double[] ownBefore = new double[part.graph().nodeCount()];
    double[] ownAfter = new double[ownBefore.length];
    for (int node = 0; node < ownBefore.length; node++) {
      ownBefore[node] = fromSource.applyAsDouble(part.wholeNode(node));
      ownAfter[node] = toTarget.applyAsDouble(part.wholeNode(node));
    }
    return new Corridor(part, query, ownBefore, ownAfter, limits);
  }

  /** An open end's edges to the sink must stay free, also those of places that have dropped out. */
  private List<int[]> keptNodes() {
    IntArrayList ends = IntArrayList.of(query.source(), query.target());
    Arcs toSink = graph.entering().at(query.target());
    for (int arc = toSink.start(); query.endAnywhere() && arc < toSink.end(); arc++) {
      ends.add(toSink.neighbour(arc));
    }
    return Stream.concat(Stream.of(SortedNodes.of(ends.toIntArray())), query.keywords().stream())
        .toList();
  }
}
