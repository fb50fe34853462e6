package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import kor.graph.Graph;
import kor.limit.Limits;

/**
 * A graph that loses nodes and gains shortcuts. Arcs are numbered like the edges they come from,
 * and shortcuts after them. Between two nodes it keeps only arcs that no other beats in both
 * weights.
 */
final class ShrinkingGraph {
  /** An arc's fields and its place in two lists, with room for the arrays to grow. */
  private static final long BYTES_PER_ARC = 72;

  private static final long BYTES_PER_NODE = 112;

  /** Longer lists of arcs are never searched, which would take time quadratic in their length. */
  private static final int HUB_DEGREE = 256;

  final IntArrayList tail = new IntArrayList();
  final IntArrayList head = new IntArrayList();
  final DoubleArrayList objective = new DoubleArrayList();
  final DoubleArrayList budget = new DoubleArrayList();

  /** The two arcs that each shortcut joins, in turn. */
  final IntArrayList halves = new IntArrayList();

  /** A removed node keeps the arcs it had then, which all lead to nodes removed later or never. */
  final IntArrayList[] leaving;

  final IntArrayList[] entering;

  private final Limits limits;

  ShrinkingGraph(Graph graph, Limits limits) {
    this.limits = limits;
    limits.reserve(BYTES_PER_NODE * graph.nodeCount() + BYTES_PER_ARC * graph.edgeCount());
    leaving = new IntArrayList[graph.nodeCount()];
    entering = new IntArrayList[graph.nodeCount()];
    Arrays.setAll(leaving, node -> new IntArrayList(4));
    Arrays.setAll(entering, node -> new IntArrayList(4));
    int[] first = graph.forward().first;
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int edge = first[node]; edge < first[node + 1]; edge++) {
        add(node, graph.head(edge), graph.objective(edge), graph.budget(edge));
      }
    }
  }

  void addShortcut(int in, int out) {
    limits.reserve(BYTES_PER_ARC);
    halves.add(in);
    halves.add(out);
    add(
        tail.getInt(in),
        head.getInt(out),
        objective.getDouble(in) + objective.getDouble(out),
        budget.getDouble(in) + budget.getDouble(out));
  }

  boolean bordersHub(int node) {
    return anyIsHub(leaving[node], head) || anyIsHub(entering[node], tail);
  }

  private boolean anyIsHub(IntArrayList arcs, IntArrayList farEnd) {
    for (int i = 0; i < arcs.size(); i++) {
      if (isHub(farEnd.getInt(arcs.getInt(i)))) {
        return true;
      }
    }
    return false;
  }

  private boolean isHub(int node) {
    return leaving[node].size() + entering[node].size() > HUB_DEGREE;
  }

  void remove(int node) {
    leaving[node].forEach(arc -> entering[head.getInt(arc)].rem(arc));
    entering[node].forEach(arc -> leaving[tail.getInt(arc)].rem(arc));
  }

  private void add(int from, int to, double cost, double spent) {
    int added = tail.size();
    tail.add(from);
    head.add(to);
    objective.add(cost);
    budget.add(spent);
    if (from == to) {
      return;
    }
    IntArrayList arcs = leaving[from];
    int searched = isHub(from) || isHub(to) ? 0 : arcs.size();
    limits.step(searched + 1L);
    for (int i = searched - 1; i >= 0; i--) {
      int arc = arcs.getInt(i);
      if (head.getInt(arc) != to) {
        continue;
      }
      if (objective.getDouble(arc) <= cost && budget.getDouble(arc) <= spent) {
        return;
      }
      if (cost <= objective.getDouble(arc) && spent <= budget.getDouble(arc)) {
        arcs.removeInt(i);
        entering[to].rem(arc);
      }
    }
    arcs.add(added);
    entering[to].add(added);
  }
}
