package kor.distance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.graph.NodeSlots;
import kor.limit.Limits;

/**
 * The least budget from a trip's source, and to its target, for the nodes near enough to matter. It
 * sweeps as {@link Sweep} does, but on a whole graph, edited or not, and in arrays that grow with
 * what it reaches. Closing it gives back the memory of all but its {@link #slots()}.
 */
public final class Surroundings implements AutoCloseable {
  private static final int FIRST_CAPACITY = 8192;
  private static final int GROWTH = 4;

  /** Two distances, a flag in the queue, and its share of the slots' own list. */
  private static final int BYTES_PER_SLOT = 18;

  /** A node's entries in the queue and in the list of those reached. */
  private static final int BYTES_PER_NODE = 32;

  private static final int NODES_RESERVED_AT_ONCE = 512;

  /** One direction's distances, by slot. */
  private static final class Side {
    final Arcs arcs;
    final IntArrayList reached = new IntArrayList();
    double[] distances = {};

    Side(Arcs arcs) {
      this.arcs = arcs;
    }
  }

  private final Limits limits;
  private final IntPredicate isBarred;
  private final NodeSlots slots;
  private final Side forward;
  private final Side backward;
  private final double width;
  private final BucketQueue queue = new BucketQueue(0);

  private final int[] batch = new int[128];
  private int[] offeredTo = new int[256];
  private double[] offered = new double[256];
  private long arcsSeen;
  private long reserved;
  private int nodesReserved;

  private Side side;
  private double unconditional;
  private double limit;

  /** No path touches a barred node. */
  public Surroundings(Graph graph, IntPredicate isBarred, Limits limits) {
    this.limits = limits;
    this.isBarred = isBarred;
    limits.reserve(NodeSlots.sizeInBytes(graph.nodeCount()));
    reserve(BucketQueue.sizeInBytes(0));
    slots = new NodeSlots(graph.nodeCount());
    forward = new Side(graph.leaving());
    backward = new Side(graph.entering());
    side = forward;
    width = BucketQueue.widthFor(graph::budget, graph.edgeCount());
    growTo(FIRST_CAPACITY);
  }

  /**
   * Reaches all that lies within {@code radius} of the source. False if it gave up, after looking
   * at more than {@code maxArcs}.
   */
  public boolean spreadFrom(int source, double radius, long maxArcs) {
    return spreadFrom(new int[] {source}, radius, maxArcs);
  }

  /** The same from the nearest of several. */
  public boolean spreadFrom(int[] sources, double radius, long maxArcs) {
    begin(forward, radius, -1);
    for (int source : sources) {
      offer(source, 0);
    }
    return run(maxArcs);
  }

  /**
   * After {@link #spreadFrom} with half of {@code budget} as its radius, reaches every node on a
   * way from the source to the target within that budget. Each is within half the budget of one
   * end, so neither sweep has to fill a whole ball. False if there is no such way.
   */
  public boolean closeInOn(int source, int target, double budget) {
    begin(backward, budget / 2, budget);
    offer(target, 0);
    run(Long.MAX_VALUE);
    if (toTarget(source) > budget) {
      return false;
    }
    begin(forward, -1, budget);
    for (int i = 0; i < forward.reached.size(); i++) {
      int slot = forward.reached.getInt(i);
      if (forward.distances[slot] + backward.distances[slot] <= budget) {
        queue.push(slot, forward.distances[slot]);
      }
    }
    run(Long.MAX_VALUE);
    return fromSource(target) <= budget;
  }

  /** Not finite for a node that was not reached. */
  public double fromSource(int node) {
    return forward.distances[slots.find(node)];
  }

  public double toTarget(int node) {
    return backward.distances[slots.find(node)];
  }

  /** The nodes reached from the source whose two distances add up to at most {@code budget}. */
  public int[] nodesWithin(double budget) {
    int[] nodes = new int[forward.reached.size()];
    int size = 0;
    for (int i = 0; i < nodes.length; i++) {
      int slot = forward.reached.getInt(i);
      if (forward.distances[slot] + backward.distances[slot] <= budget) {
        nodes[size++] = slots.node(slot);
      }
    }
    return Arrays.copyOf(nodes, size);
  }

  /** Every node that was reached has a slot here. */
  public NodeSlots slots() {
    return slots;
  }

  @Override
  public void close() {
    limits.release(reserved);
    reserved = 0;
  }

  /** A node is admitted up to {@code radius}, or if with its other distance it fits the budget. */
  private void begin(Side swept, double radius, double budget) {
    side = swept;
    unconditional = Math.min(radius, Double.MAX_VALUE);
    limit = Math.min(budget, Double.MAX_VALUE);
    queue.start(swept.distances, width);
  }

  private boolean run(long maxArcs) {
    arcsSeen = 0;
    for (int size = queue.poll(batch); size >= 0 && arcsSeen <= maxArcs; size = queue.poll(batch)) {
      int offers = collectOffers(size);
      for (int i = 0; i < offers; i++) {
        offer(offeredTo[i], offered[i]);
      }
      limits.step(size);
    }
    return arcsSeen <= maxArcs;
  }

  /** Without a branch for each arc, for the reason given in {@link Sweep}. */
  private int collectOffers(int size) {
    Arcs arcs = side.arcs;
    double[] known = side.distances;
    double[] rest = (side == forward ? backward : forward).distances;
    int count = 0;
    for (int i = 0; i < size; i++) {
      double here = known[batch[i]];
      int end = arcs.at(slots.node(batch[i])).end();
      arcsSeen += arcs.size();
      if (count + arcs.size() > offered.length) {
        growOffers(2 * (count + arcs.size()));
      }
      for (int arc = arcs.start(); arc < end; arc++) {
        int next = arcs.neighbour(arc);
        int slot = slots.find(next);
        double distance = here + arcs.budget(arc);
        offeredTo[count] = next;
        offered[count] = distance;
        int outside =
            Sweep.isLess(unconditional, distance) & Sweep.isLess(limit, distance + rest[slot]);
        count += Sweep.isLess(distance, known[slot]) & ~outside;
      }
    }
    return count;
  }

  private void offer(int node, double distance) {
    int slot = slots.claim(node);
    if (slot >= side.distances.length) {
      growTo((long) GROWTH * side.distances.length);
    }
    double[] known = side.distances;
    if (known[slot] == Double.POSITIVE_INFINITY) {
      if (isBarred.test(node)) {
        // No distance improves on this one, so the node is never offered again.
        known[slot] = Double.NEGATIVE_INFINITY;
        return;
      }
      if (side.reached.size() == nodesReserved) {
        reserve((long) BYTES_PER_NODE * NODES_RESERVED_AT_ONCE);
        nodesReserved += NODES_RESERVED_AT_ONCE;
      }
      side.reached.add(slot);
    }
    if (distance < known[slot]) {
      known[slot] = distance;
      queue.push(slot, distance);
    }
  }

  private void growTo(long wanted) {
    int capacity = (int) Math.min(wanted, slots.maxCount());
    int old = forward.distances.length;
    reserve((long) BYTES_PER_SLOT * (capacity - old));
    for (Side each : new Side[] {forward, backward}) {
      each.distances = Arrays.copyOf(each.distances, capacity);
      Arrays.fill(each.distances, old, capacity, Double.POSITIVE_INFINITY);
    }
    queue.growWith(side.distances);
  }

  private void growOffers(int capacity) {
    reserve((long) (Integer.BYTES + Double.BYTES) * (capacity - offered.length));
    offeredTo = Arrays.copyOf(offeredTo, capacity);
    offered = Arrays.copyOf(offered, capacity);
  }

  private void reserve(long bytes) {
    limits.reserve(bytes);
    reserved += bytes;
  }
}
