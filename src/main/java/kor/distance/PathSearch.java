package kor.distance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import kor.limit.Limits;

/**
 * The frontier and the tree of a search from some nodes to the first that will do: Dijkstra's
 * algorithm, or A*. The caller relaxes the edges, so it decides their weights and the goal. One
 * instance serves many searches, each of which costs only what it reaches.
 */
public final class PathSearch {
  public static final int NONE = -1;

  private static final long BYTES_PER_NODE = 32;

  private final double[] weight;
  private final int[] viaEdge;
  private final int[] viaNode;
  private final boolean[] isSettled;
  private final IntArrayList reached = new IntArrayList();
  private final MinHeap open = new MinHeap();

  public PathSearch(int nodeCount, Limits limits) {
    limits.reserve(BYTES_PER_NODE * nodeCount);
    weight = Sweep.unreached(nodeCount);
    viaEdge = new int[nodeCount];
    viaNode = new int[nodeCount];
    isSettled = new boolean[nodeCount];
  }

  /** Forgets the last search. */
  public void clear() {
    for (int i = 0; i < reached.size(); i++) {
      weight[reached.getInt(i)] = Double.POSITIVE_INFINITY;
      isSettled[reached.getInt(i)] = false;
    }
    reached.clear();
    open.clear();
  }

  public void startAt(int node) {
    offer(NONE, NONE, node, 0, 0);
  }

  /**
   * Takes a way to {@code head} if it is the lightest so far, and returns whether it did. A settled
   * node keeps its way, since others are built on it.
   *
   * @param toGo the search goes in the order of this plus the weight
   */
  public boolean offer(int tail, int edge, int head, double total, double toGo) {
    boolean isTaken = !isSettled[head] && improve(tail, edge, head, total);
    if (isTaken) {
      open.push(head, total + toGo);
    }
    return isTaken;
  }

  /** The same for a caller with a queue of its own, in which no node is ever settled. */
  public boolean improve(int tail, int edge, int head, double total) {
    if (!(total < weight[head])) {
      return false;
    }
    reached.add(head);
    weight[head] = total;
    viaEdge[head] = edge;
    viaNode[head] = tail;
    return true;
  }

  /** Forgets the last search, and begins one in a queue that is only roughly sorted. */
  public void clearFor(BucketQueue queue, double width) {
    clear();
    queue.start(weight, width);
  }

  /** Settles the next node and returns it, or {@link #NONE}. */
  public int next() {
    while (!open.isEmpty()) {
      int node = open.pop();
      if (!isSettled[node]) {
        isSettled[node] = true;
        return node;
      }
    }
    return NONE;
  }

  public double weightTo(int node) {
    return weight[node];
  }

  /** The node at which the path to this one starts. */
  public int startOf(int node) {
    while (viaNode[node] != NONE) {
      node = viaNode[node];
    }
    return node;
  }

  public void appendPathTo(int node, IntArrayList edges) {
    int first = edges.size();
    for (; viaNode[node] != NONE; node = viaNode[node]) {
      edges.add(viaEdge[node]);
    }
    IntArrays.reverse(edges.elements(), first, edges.size());
  }
}
