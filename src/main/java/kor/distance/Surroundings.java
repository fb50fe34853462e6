package kor.distance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.graph.NodeSlots;
import kor.limit.Limits;

/**
 * The least weight from a trip's sources, and to its targets, for the nodes near enough to matter.
 * It sweeps as {@link Sweep} does, but on a whole graph, edited or not, and in arrays that grow
 * with what it reaches. It can be widened step by step, for little more than the last step would
 * cost alone. Closing it gives back the memory of all but its {@link #slots()}.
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

    /** Those that are reached and may have an arc that was not followed. */
    final IntArrayList rim = new IntArrayList();

    double[] distances = {};

    Side(Arcs arcs) {
      this.arcs = arcs;
    }
  }

  private final Limits limits;
  private final IntPredicate isBarred;
  private final boolean byBudget;
  private final double budgetPrice;
  private final NodeSlots slots;
  private final Side forward;
  private final Side backward;
  private final double width;
  private final BucketQueue queue = new BucketQueue(0);
  private final int[] batch = new int[128];
  private int[] offeredTo = new int[256];
  private double[] offered = new double[256];
  private long arcsSeen;
  private long arcsAllowed = Long.MAX_VALUE;
  private LongUnaryOperator allowance = seen -> Long.MAX_VALUE;
  private long reserved;
  private int nodesReserved;
  private Side side;
  private double unconditional;
  private double limit;

  /** By the budget. No path touches a barred node. */
  public Surroundings(Graph graph, IntPredicate isBarred, Limits limits) {
    this(graph, /* byBudget= */ true, 0, isBarred, limits);
  }

  /** By the budget alone, or else by the objective and a price on the budget. */
  public Surroundings(
      Graph graph, boolean byBudget, double budgetPrice, IntPredicate isBarred, Limits limits) {
    this.limits = limits;
    this.isBarred = isBarred;
    this.byBudget = byBudget;
    this.budgetPrice = budgetPrice;
    limits.reserve(NodeSlots.sizeInBytes(graph.nodeCount()));
    reserve(BucketQueue.sizeInBytes(0));
    slots = new NodeSlots(graph.nodeCount());
    forward = new Side(graph.leaving());
    backward = new Side(graph.entering());
    side = forward;
    width =
        BucketQueue.widthFor(
            edge ->
                byBudget
                    ? graph.budget(edge)
                    : graph.objective(edge) + budgetPrice * graph.budget(edge),
            graph.edgeCount());
    growTo(FIRST_CAPACITY);
  }

  /**
   * Once the sweeps have looked at {@code first} arcs in all, they ask how many they may look at.
   * They give up for good if that is no more.
   */
  public Surroundings allowing(long first, LongUnaryOperator more) {
    arcsAllowed = first;
    allowance = more;
    return this;
  }

  public boolean hasGivenUp() {
    return arcsSeen > arcsAllowed;
  }

  /** Whether at most so many arcs lie within a budget of the sources. It looks no further. */
  public static boolean areSmall(
      Graph graph, int[] sources, double budget, long arcs, Limits limits) {
    long mark = limits.reserved();
    try {
      Surroundings around =
          new Surroundings(graph, node -> false, limits).allowing(arcs, seen -> 0);
      around.spreadFrom(sources, budget);
      return !around.hasGivenUp();
    } finally {
      limits.releaseTo(mark);
    }
  }

  /** Whether a budget is enough for so many usual edges. */
  public static boolean spans(Graph graph, double budget, int edges) {
    return edges == 0 || budget >= edges * BucketQueue.widthFor(graph::budget, graph.edgeCount());
  }

  /** The weight of a usual edge. */
  public double typicalWeight() {
    return width;
  }

  /** Reaches all that lies within {@code radius} of the nearest source. */
  public void spreadFrom(int[] sources, double radius) {
    begin(forward, radius, -1);
    resume(sources);
  }

  /** Whether a wider spread would reach no more. */
  public boolean hasSpreadEverywhere() {
    return forward.rim.isEmpty();
  }

  /**
   * Reaches every node on a way from a source to a target that weighs at most {@code most}. Each is
   * within half of that from one end, so neither sweep has to fill a whole ball.
   */
  public void closeIn(int[] sources, int[] targets, double most) {
    spreadFrom(sources, most / 2);
    begin(backward, most / 2, most);
    resume(targets);
    begin(forward, -1, most);
    int kept = 0;
    for (int i = 0; i < forward.rim.size(); i++) {
      int slot = forward.rim.getInt(i);
      if (forward.distances[slot] + backward.distances[slot] <= most) {
        queue.push(slot, forward.distances[slot]);
      } else {
        forward.rim.set(kept++, slot);
      }
    }
    forward.rim.size(kept);
    run();
  }

  /** Not finite for a node that was not reached. */
  public double fromSource(int node) {
    return forward.distances[slots.find(node)];
  }

  public double toTarget(int node) {
    return backward.distances[slots.find(node)];
  }

  /** The nodes reached from the sources whose two distances add up to at most this. */
  public int[] nodesWithin(double most) {
    IntArrayList nodes = new IntArrayList();
    for (int i = 0; i < forward.reached.size(); i++) {
      int slot = forward.reached.getInt(i);
      if (forward.distances[slot] + backward.distances[slot] <= most) {
        nodes.add(slots.node(slot));
      }
    }
    return nodes.toIntArray();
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

  /**
   * A node is admitted up to {@code radius}, or if with its other distance it is at most {@code
   * most}.
   */
  private void begin(Side swept, double radius, double most) {
    side = swept;
    unconditional = Math.min(radius, Double.MAX_VALUE);
    limit = Math.min(most, Double.MAX_VALUE);
    queue.start(swept.distances, width);
  }

  private void resume(int[] ends) {
    for (int i = 0; i < side.rim.size(); i++) {
      queue.push(side.rim.getInt(i), side.distances[side.rim.getInt(i)]);
    }
    side.rim.clear();
    for (int end : ends) {
      offer(end, 0);
    }
    run();
  }

  private void run() {
    for (int size = queue.poll(batch); size >= 0; size = queue.poll(batch)) {
      if (hasGivenUp()) {
        queue.clear();
        return;
      }
      int offers = collectOffers(size);
      for (int i = 0; i < offers; i++) {
        offer(offeredTo[i], offered[i]);
      }
      limits.step(size);
      if (hasGivenUp()) {
        arcsAllowed = allowance.applyAsLong(arcsSeen);
      }
    }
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
      int refused = 0;
      for (int arc = arcs.start(); arc < end; arc++) {
        int next = arcs.neighbour(arc);
        int slot = slots.find(next);
        double distance = here + (byBudget ? arcs.budget(arc) : weightOf(arcs, arc));
        offeredTo[count] = next;
        offered[count] = distance;
        int outside =
            Sweep.isLess(unconditional, distance) & Sweep.isLess(limit, distance + rest[slot]);
        int isShorter = Sweep.isLess(distance, known[slot]);
        count += isShorter & ~outside;
        refused |= isShorter & outside;
      }
      if (refused != 0) {
        side.rim.add(batch[i]);
      }
    }
    return count;
  }

  private double weightOf(Arcs arcs, int arc) {
    return budgetPrice == 0
        ? arcs.objective(arc)
        : arcs.objective(arc) + budgetPrice * arcs.budget(arc);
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
