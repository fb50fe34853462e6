package kor.distance.hierarchy;

import java.util.Arrays;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.limit.Limits;

/**
 * A graph that loses nodes and gains shortcuts. Arcs are numbered like the edges they come from,
 * and shortcuts after them. Between two nodes it keeps only arcs that no other beats in both
 * weights.
 */
final class ShrinkingGraph {
  private static final long BYTES_PER_ARC = 2 * Integer.BYTES + 2 * Double.BYTES;

  /** Two lists of the first capacity. */
  private static final long BYTES_PER_NODE = 88;

  private static final int FIRST_LIST_CAPACITY = 6;

  /** Longer lists of arcs are never searched, which would take time quadratic in their length. */
  private static final int HUB_DEGREE = 256;

  final int edgeCount;
  int arcCount;
  int[] tail = {};
  int[] head = {};
  double[] objective = {};
  double[] budget = {};

  /** The two arcs that each shortcut joins, in turn. */
  int[] halves = {};

  /**
   * For each node, the number of its arcs and then the arcs. A removed node keeps those it had
   * then, which all lead to nodes removed later or never.
   */
  final int[][] leaving;

  final int[][] entering;

  private final Limits limits;

  ShrinkingGraph(Graph graph, Limits limits) {
    this.limits = limits;
    edgeCount = graph.edgeCount();
    arcCount = edgeCount;
    limits.reserve(BYTES_PER_NODE * graph.nodeCount());
    leaving = new int[graph.nodeCount()][FIRST_LIST_CAPACITY];
    entering = new int[graph.nodeCount()][FIRST_LIST_CAPACITY];
    grow();
    Arcs arcs = graph.leaving();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int i = arcs.at(node).start(); i < arcs.end(); i++) {
        add(arcs.edge(i), node, arcs.neighbour(i), arcs.objective(i), arcs.budget(i));
      }
    }
  }

  void addShortcut(int in, int out) {
    if (arcCount == tail.length) {
      grow();
    }
    halves[2 * (arcCount - edgeCount)] = in;
    halves[2 * (arcCount - edgeCount) + 1] = out;
    add(arcCount++, tail[in], head[out], objective[in] + objective[out], budget[in] + budget[out]);
  }

  boolean bordersHub(int node) {
    return anyIsHub(leaving[node], head) || anyIsHub(entering[node], tail);
  }

  void remove(int node) {
    for (int i = 1; i <= leaving[node][0]; i++) {
      unlist(entering[head[leaving[node][i]]], leaving[node][i]);
    }
    for (int i = 1; i <= entering[node][0]; i++) {
      unlist(leaving[tail[entering[node][i]]], entering[node][i]);
    }
  }

  private boolean anyIsHub(int[] arcs, int[] farEnd) {
    for (int i = 1; i <= arcs[0]; i++) {
      if (isHub(farEnd[arcs[i]])) {
        return true;
      }
    }
    return false;
  }

  private boolean isHub(int node) {
    return leaving[node][0] + entering[node][0] > HUB_DEGREE;
  }

  private void grow() {
    int more = arcCount / 8 + 16;
    int capacity = arcCount + more;
    // While an array is copied, the old one is held too.
    long copied = (long) Double.BYTES * tail.length;
    limits.reserve(BYTES_PER_ARC * (capacity - tail.length) + 2L * Integer.BYTES * more + copied);
    tail = Arrays.copyOf(tail, capacity);
    head = Arrays.copyOf(head, capacity);
    objective = Arrays.copyOf(objective, capacity);
    budget = Arrays.copyOf(budget, capacity);
    halves = Arrays.copyOf(halves, 2 * (capacity - edgeCount));
    limits.release(copied);
  }

  private void add(int added, int from, int to, double cost, double spent) {
    tail[added] = from;
    head[added] = to;
    objective[added] = cost;
    budget[added] = spent;
    if (from == to) {
      return;
    }
    int[] arcs = leaving[from];
    int searched = isHub(from) || isHub(to) ? 0 : arcs[0];
    limits.step(searched + 1L);
    for (int i = searched; i >= 1; i--) {
      int arc = arcs[i];
      if (head[arc] != to) {
        continue;
      }
      if (objective[arc] <= cost && budget[arc] <= spent) {
        return;
      }
      if (cost <= objective[arc] && spent <= budget[arc]) {
        unlist(arcs, arc);
        unlist(entering[to], arc);
      }
    }
    list(leaving, from, added);
    list(entering, to, added);
  }

  private void list(int[][] lists, int node, int arc) {
    if (lists[node][0] + 1 == lists[node].length) {
      limits.reserve((long) Integer.BYTES * lists[node].length);
      lists[node] = Arrays.copyOf(lists[node], 2 * lists[node].length);
    }
    int[] arcs = lists[node];
    arcs[0]++;
    arcs[arcs[0]] = arc;
  }

  private static void unlist(int[] arcs, int arc) {
    int i = 1;
    while (arcs[i] != arc) {
      i++;
    }
    System.arraycopy(arcs, i + 1, arcs, i, arcs[0] - i);
    arcs[0]--;
  }

  /** The shortcuts that are still listed. Those in the core are kept at their tails. */
  Shortcuts shortcuts(int[] level) {
    int made = arcCount - edgeCount;
    limits.reserve(Integer.BYTES * (2L * level.length + made));
    int[] first = new int[2 * level.length + 1];
    int[] numberPlusOne = new int[made];
    int count = 0;
    for (int node = 0; node < level.length; node++) {
      first[Shortcuts.listOf(node, true)] = count;
      count = number(leaving[node], count, numberPlusOne);
      first[Shortcuts.listOf(node, false)] = count;
      count = level[node] == Layers.CORE ? count : number(entering[node], count, numberPlusOne);
    }
    first[2 * level.length] = count;
    limits.reserve(Shortcuts.sizeInBytes(0, count) + 2L * Integer.BYTES * count);
    int[] upperEnd = new int[count];
    int[] middle = new int[count];
    int[] joined = new int[2 * count];
    for (int i = 0; i < made; i++) {
      int shortcut = numberPlusOne[i] - 1;
      for (int side = 0; side < 2 && shortcut >= 0; side++) {
        int half = halves[2 * i + side];
        joined[2 * shortcut + side] = half < edgeCount ? half : -numberPlusOne[half - edgeCount];
      }
      if (shortcut >= 0) {
        int arc = edgeCount + i;
        middle[shortcut] = head[halves[2 * i]];
        upperEnd[shortcut] = level[tail[arc]] <= level[head[arc]] ? head[arc] : tail[arc];
      }
    }
    Shortcuts kept = new Shortcuts(first, upperEnd, middle, Halves.of(joined));
    for (int i = 0; i < made; i++) {
      if (numberPlusOne[i] > 0) {
        kept.setWeights(numberPlusOne[i] - 1, objective[edgeCount + i], budget[edgeCount + i]);
      }
    }
    return kept;
  }

  private int number(int[] arcs, int before, int[] numberPlusOne) {
    int count = before;
    for (int i = 1; i <= arcs[0]; i++) {
      if (arcs[i] >= edgeCount) {
        numberPlusOne[arcs[i] - edgeCount] = ++count;
      }
    }
    return count;
  }
}
