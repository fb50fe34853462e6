package kor.plan.index;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import kor.distance.MinHeap;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.graph.NodeSlots;
import kor.graph.SortedNodes;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Query;
import kor.search.Route;
import kor.search.corridor.ReachableGraph;
import kor.search.exact.NearBestTable;
import kor.search.topk.Branch;
import org.jspecify.annotations.Nullable;

/**
 * A <i>band</i> is the part of the real graph that the routes close to the best can touch. It
 * spreads from the sources, over a node and the keywords covered there, as far as a {@link
 * NearBestTable} of the overlay allows.
 */
final class Band {
  private static final int BYTES_PER_STATE = 96;
  private static final int STATES_RESERVED_AT_ONCE = 256;

  private final Graph graph;
  private final Query query;
  private final Subgraph overlay;
  private final NearBestTable nearBest;
  private final UnaryOperator<IntToDoubleFunction> extension;
  private final Limits limits;

  private final Int2ObjectMap<IntToDoubleFunction> toGo = new Int2ObjectOpenHashMap<>();
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final IntArrayList nodeOf = new IntArrayList();
  private final IntArrayList coveredOf = new IntArrayList();
  private final DoubleArrayList weightOf = new DoubleArrayList();
  private final MinHeap open = new MinHeap();
  private double limit;

  /** {@code extension} takes the table's values from the overlay to the graph. */
  Band(
      Graph graph,
      Query query,
      Subgraph overlay,
      NearBestTable nearBest,
      UnaryOperator<IntToDoubleFunction> extension,
      Limits limits) {
    this.graph = graph;
    this.query = query;
    this.overlay = overlay;
    this.nearBest = nearBest;
    this.extension = extension;
    this.limits = limits;
  }

  /** Holds every route up to an objective below the table's ceiling. Null if that is too wide. */
  @Nullable Subgraph upTo(double objective, int maxStates) {
    limit = nearBest.weightOf(objective) * (1 + Route.TIE);
    for (int start : ReachableGraph.starts(query)) {
      offer(start, 0, 0);
    }
    Arcs arcs = graph.leaving();
    double price = nearBest.lambda();
    while (!open.isEmpty()) {
      if (nodeOf.size() > maxStates) {
        return null;
      }
      double weight = open.minKey();
      int state = open.pop();
      if (weight == weightOf.getDouble(state)) {
        for (int arc = arcs.at(nodeOf.getInt(state)).start(); arc < arcs.end(); arc++) {
          if (!query.restrictions().closes(arcs.edge(arc))
              && !query.restrictions().avoids(arcs.neighbour(arc))) {
            offer(
                arcs.neighbour(arc),
                coveredOf.getInt(state),
                weight
                    + query.scoring().of(arcs.objective(arc), arcs.budget(arc))
                    + price * arcs.budget(arc));
          }
        }
        limits.step(arcs.size());
      }
    }
    return copy();
  }

  private void offer(int node, int coveredBefore, double weight) {
    int covered = nearBest.cover(coveredBefore, overlay.numberOf(node));
    if (weight + toGo(covered).applyAsDouble(node) > limit) {
      return;
    }
    int state = numbers.computeIfAbsent(Branch.state(node, covered), fresh -> add(node, covered));
    if (weight < weightOf.getDouble(state)) {
      weightOf.set(state, weight);
      open.push(state, weight);
    }
  }

  private int add(int node, int covered) {
    if (nodeOf.size() % STATES_RESERVED_AT_ONCE == 0) {
      limits.reserve(BYTES_PER_STATE * STATES_RESERVED_AT_ONCE);
    }
    nodeOf.add(node);
    coveredOf.add(covered);
    weightOf.add(Double.POSITIVE_INFINITY);
    return nodeOf.size() - 1;
  }

  private IntToDoubleFunction toGo(int covered) {
    IntToDoubleFunction layer = toGo.get(covered);
    if (layer == null) {
      layer = extension.apply(node -> nearBest.toGo(overlay.numberOf(node), covered));
      toGo.put(covered, layer);
    }
    return layer;
  }

  private Subgraph copy() {
    int[] nodes = SortedNodes.of(nodeOf.toIntArray());
    limits.reserve(NodeSlots.sizeInBytes(graph.nodeCount()));
    NodeSlots slots = new NodeSlots(graph.nodeCount());
    Arrays.stream(nodes).forEach(slots::claim);
    int[] starts =
        Arrays.stream(ReachableGraph.starts(query))
            .filter(node -> SortedNodes.contains(nodes, node))
            .toArray();
    return ReachableGraph.copy(graph, query, starts, nodes, slots, limits);
  }
}
