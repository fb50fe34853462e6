package kor.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import kor.limit.Limits;

/**
 * How much of a network lies around a node. Its extent is the number of nodes that routes from it
 * reach, or of those whose routes reach it, whichever is less. It counts itself, and counting stops
 * at {@link #FULL}, so the answer is local. A barred node's extent is 0. For one thread.
 */
public final class Extents {
  public static final int FULL = 150;

  /** A slot in a hash set and one in a list, each just after it has grown. */
  public static final int BYTES_PER_COUNTED_NODE = 24;

  private final Arcs leaving;
  private final Arcs entering;
  private final Barriers barriers;
  private final Limits limits;
  private final IntOpenHashSet seen = new IntOpenHashSet(FULL);
  private final IntArrayList queue = new IntArrayList(FULL);

  public Extents(Graph graph, Limits limits) {
    this(graph, Barriers.NONE, limits);
  }

  public Extents(Graph graph, Barriers barriers, Limits limits) {
    this.barriers = barriers;
    this.leaving = graph.leaving();
    this.entering = graph.entering();
    this.limits = limits;
  }

  public int of(int node) {
    return upTo(FULL, node);
  }

  int upTo(int most, int node) {
    return reaching(reachedFrom(most, node), node);
  }

  /** How many nodes routes from these reach, up to {@code most}. */
  public int reachedFrom(int most, int... nodes) {
    return count(leaving, most, nodes);
  }

  /** From how many nodes routes reach one of these, up to {@code most}. */
  public int reaching(int most, int... nodes) {
    return count(entering, most, nodes);
  }

  /**
   * The nodes whose extent may be greater in a graph that differs from this one only in edges
   * between the {@code rewired} nodes. To find those whose extent may be less, ask that graph.
   */
  public IntSet heldBackBy(IntSet rewired) {
    IntSet found = smallBehind(rewired, leaving, entering);
    found.addAll(smallBehind(rewired, entering, leaving));
    return found;
  }

  /** A node that leads to one with a full count has a full count too, so the search ends there. */
  private IntSet smallBehind(IntSet nodes, Arcs ahead, Arcs behind) {
    IntSet small = new IntOpenHashSet();
    IntSet met = new IntOpenHashSet(nodes);
    IntArrayList open = new IntArrayList(nodes);
    while (!open.isEmpty()) {
      int node = open.popInt();
      if (count(ahead, FULL, node) < FULL) {
        small.add(node);
        for (int arc = behind.at(node).start(); arc < behind.end(); arc++) {
          if (met.add(behind.neighbour(arc))) {
            open.add(behind.neighbour(arc));
          }
        }
      }
    }
    return small;
  }

  private int count(Arcs arcs, int most, int... nodes) {
    seen.clear();
    queue.clear();
    for (int i = 0; i < nodes.length && queue.size() < most; i++) {
      if (!barriers.nodes().test(nodes[i]) && seen.add(nodes[i])) {
        queue.add(nodes[i]);
      }
    }
    for (int next = 0; next < queue.size() && queue.size() < most; next++) {
      limits.step(1 + arcs.at(queue.getInt(next)).size());
      for (int arc = arcs.start(); arc < arcs.end() && queue.size() < most; arc++) {
        if (!barriers.bars(arcs, arc) && seen.add(arcs.neighbour(arc))) {
          queue.add(arcs.neighbour(arc));
        }
      }
    }
    return queue.size();
  }
}
