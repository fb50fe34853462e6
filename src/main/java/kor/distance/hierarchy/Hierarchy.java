package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;

/**
 * A contraction hierarchy (Geisberger et al. 2008) that keeps every trade-off between two weights.
 * For each path there is one no worse in either weight that climbs from its start, crosses the core
 * and descends to its end. So a search among a few nodes needs only their {@link Overlay}.
 *
 * <p>An arc is an edge of the graph, by its own number, or a shortcut, by the complement of its
 * number. Only shortcuts are stored, each at its lower end.
 */
public final class Hierarchy {
  static final int CORE = Integer.MAX_VALUE;

  private final Graph graph;
  private final int[] level;
  private final int[] coreNodes;
  private final int[] firstLeaving;
  private final int[] firstEntering;
  private final int[] upperEnd;
  private final double[] objective;
  private final double[] budget;
  private final int[] halves;

  /** Leaves its working memory reserved in {@code limits}, which is more than the result holds. */
  public static Hierarchy build(Graph graph, Limits limits) {
    return Contraction.of(graph, limits);
  }

  Hierarchy(Graph graph, ShrinkingGraph shrunk, int[] level, Limits limits) {
    this.graph = graph;
    this.level = level;
    int edges = graph.edgeCount();
    limits.reserve(12L * level.length + 40L * (shrunk.tail.size() - edges));
    coreNodes = IntStream.range(0, level.length).filter(node -> level[node] == CORE).toArray();
    IntArrayList kept = new IntArrayList();
    firstLeaving = listShortcuts(shrunk.leaving, true, kept);
    int leavingCount = kept.size();
    firstEntering = listShortcuts(shrunk.entering, false, kept);

    int[] arcOfShortcut = new int[shrunk.tail.size() - edges];
    for (int i = 0; i < kept.size(); i++) {
      arcOfShortcut[kept.getInt(i) - edges] = ~i;
    }
    upperEnd = new int[kept.size()];
    objective = new double[kept.size()];
    budget = new double[kept.size()];
    halves = new int[2 * kept.size()];
    for (int i = 0; i < kept.size(); i++) {
      int arc = kept.getInt(i);
      upperEnd[i] = (i < leavingCount ? shrunk.head : shrunk.tail).getInt(arc);
      objective[i] = shrunk.objective.getDouble(arc);
      budget[i] = shrunk.budget.getDouble(arc);
      for (int side = 0; side < 2; side++) {
        int half = shrunk.halves.getInt(2 * (arc - edges) + side);
        halves[2 * i + side] = half < edges ? half : arcOfShortcut[half - edges];
      }
    }
  }

  private int[] listShortcuts(IntArrayList[] arcs, boolean withCore, IntArrayList kept) {
    int[] first = new int[arcs.length + 1];
    for (int node = 0; node < arcs.length; node++) {
      first[node] = kept.size();
      for (int i = 0; i < arcs[node].size() && (withCore || !isCore(node)); i++) {
        if (arcs[node].getInt(i) >= graph.edgeCount()) {
          kept.add(arcs[node].getInt(i));
        }
      }
    }
    first[arcs.length] = kept.size();
    return first;
  }

  public long sizeInBytes() {
    return Integer.BYTES * (3L * level.length + coreNodes.length)
        + (3L * Integer.BYTES + 2L * Double.BYTES) * upperEnd.length;
  }

  public long coreArcCount() {
    long count = 0;
    ArcsAbove above = new ArcsAbove();
    for (int node : coreNodes) {
      list(node, true, above);
      count += above.size;
    }
    return count;
  }

  int nodeCount() {
    return level.length;
  }

  int[] coreNodes() {
    return coreNodes;
  }

  boolean isCore(int node) {
    return level[node] == CORE;
  }

  /** The arcs that leave, or enter, a node for one that is no lower. */
  void list(int node, boolean leaving, ArcsAbove into) {
    Adjacency edges = leaving ? graph.forward() : graph.backward();
    int[] first = leaving ? firstLeaving : firstEntering;
    into.clearFor(edges.first[node + 1] - edges.first[node] + first[node + 1] - first[node]);
    for (int i = edges.first[node]; i < edges.first[node + 1]; i++) {
      if (level[edges.neighbour[i]] >= level[node]) {
        into.add(edges.neighbour[i], leaving ? i : graph.edgeOfBackwardArc(i));
      }
    }
    for (int i = first[node]; i < first[node + 1]; i++) {
      into.add(upperEnd[i], ~i);
    }
  }

  double objective(int arc) {
    return arc < 0 ? objective[~arc] : graph.objective(arc);
  }

  double budget(int arc) {
    return arc < 0 ? budget[~arc] : graph.budget(arc);
  }

  /** Appends the graph's own edges that an arc stands for. */
  void unpack(int arc, IntArrayList edges) {
    IntArrayList pending = IntArrayList.of(arc);
    while (!pending.isEmpty()) {
      int next = pending.popInt();
      if (next >= 0) {
        edges.add(next);
      } else {
        pending.push(halves[2 * ~next + 1]);
        pending.push(halves[2 * ~next]);
      }
    }
  }
}
