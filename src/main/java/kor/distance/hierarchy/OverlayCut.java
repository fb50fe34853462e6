package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.graph.TripBudgets;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Copies an {@link Overlay} out of its hierarchy. Each node that it keeps comes with its arcs both
 * up and down, so that the distances of the {@link Ellipse} hold within the copy.
 */
final class OverlayCut {
  private final Hierarchy hierarchy;
  private final Trip trip;
  private final Slots slots;
  private final Ellipse ellipse;
  private final Blockage blockage;
  private final Limits limits;

  /** The slot of each node that is kept. */
  private final IntArrayList kept = new IntArrayList();

  /** A bit for each node of the whole graph, after one for {@link Layers#NO_MIDDLE}. */
  private final long[] keptNodes;

  private int[] numberPlusOne;
  private int keptOfCore;

  // The arcs that are kept outside the core, from their lower end and to it.
  private final KeptClimbs upward;
  private final KeptClimbs downward;

  private OverlayCut(Hierarchy hierarchy, Slots slots, Trip trip, Limits limits) {
    this.hierarchy = hierarchy;
    this.slots = slots;
    this.trip = trip;
    this.limits = limits;
    ellipse = new Ellipse(hierarchy, slots, trip, limits);
    blockage = new Blockage(hierarchy, ellipse, trip, limits);
    upward = new KeptClimbs(ellipse.leaving);
    downward = new KeptClimbs(ellipse.entering);
    numberPlusOne = new int[slots.count()];
    limits.reserve(hierarchy.layers.graph.nodeCount() / Byte.SIZE);
    keptNodes = new long[hierarchy.layers.graph.nodeCount() / Long.SIZE + 1];
  }

  /** Null if no target is within the budget. */
  static @Nullable Subgraph of(Hierarchy hierarchy, Slots slots, Trip trip, Limits limits) {
    long mark = limits.reserved();
    Subgraph part = new OverlayCut(hierarchy, slots, trip, limits).cut();
    limits.releaseTo(mark);
    if (part != null) {
      limits.reserve(
          ArcWriter.bytesOf(part.graph().nodeCount(), part.graph().edgeCount())
              + 3L * Integer.BYTES * slots.count());
    }
    return part;
  }

  private @Nullable Subgraph cut() {
    for (int slot = 0; slot < slots.ofCore; slot++) {
      if (ellipse.holds(slot)) {
        keep(slot);
      }
    }
    keptOfCore = kept.size();
    int[] starts = keepInside(trip.sources());
    int[] ends = keepInside(trip.targets());
    if (starts.length == 0 || ends.length == 0) {
      return null;
    }
    trip.stops().forEach(this::keepInside);
    keepInside(blockage.neededNodes.toIntArray());
    Graph whole = hierarchy.layers.graph;
    blockage.penalisedEdges.forEach(
        edge -> {
          numberOf(whole.tail(edge));
          numberOf(whole.head(edge));
        });
    for (int node = keptOfCore; node < kept.size(); node++) {
      keepArcsAbove(node);
    }
    dropSplitShortcuts();
    return copy(starts, ends);
  }

  /** Returns the new numbers of those that lie within the budget. */
  private int[] keepInside(int[] nodes) {
    return Arrays.stream(nodes).map(slots::claim).filter(ellipse::holds).map(this::keep).toArray();
  }

  /** Keeps the node. */
  private int numberOf(int wholeNode) {
    return keep(slots.claim(wholeNode));
  }

  private int keep(int slot) {
    if (slot >= numberPlusOne.length) {
      numberPlusOne = IntArrays.grow(numberPlusOne, slots.count());
    }
    if (numberPlusOne[slot] == 0) {
      kept.add(slot);
      int bit = slots.node(slot) + 1;
      keptNodes[bit >> 6] |= 1L << bit;
      numberPlusOne[slot] = kept.size();
    }
    return numberPlusOne[slot] - 1;
  }

  private void keepArcsAbove(int node) {
    int slot = kept.getInt(node);
    double before = ellipse.before(slot);
    double after = ellipse.after(slot);
    int size = upward.size() + downward.size();
    Climbs up = ellipse.leaving;
    for (int i = up.start(slot), end = up.end(slot); i < end; i++) {
      if (before + up.budget[i] + ellipse.after(up.upper[i]) <= ellipse.budget
          && isOpen(up.arc[i])) {
        upward.add(node, keep(up.upper[i]), i);
      }
    }
    Climbs down = ellipse.entering;
    for (int i = down.start(slot), end = down.end(slot); i < end; i++) {
      if (ellipse.before(down.upper[i]) + down.budget[i] + after <= ellipse.budget
          && isOpen(down.arc[i])) {
        downward.add(keep(down.upper[i]), node, i);
      }
    }
    limits.reserve(KeptClimbs.BYTES_PER_ARC * (upward.size() + downward.size() - size));
    limits.step(1);
  }

  private void dropSplitShortcuts() {
    double[] after = kept.intStream().mapToDouble(ellipse::after).toArray();
    for (KeptClimbs arcs : List.of(upward, downward)) {
      Climbs climbs = arcs.climbs;
      arcs.removeIf(
          (tail, head, at) ->
              isSplit(
                  hierarchy.layers.middle(climbs.arc[at]),
                  after[tail],
                  climbs.budget[at],
                  after[head]));
    }
  }

  /**
   * Whether a shortcut is needless, since its middle is kept and so are its halves. One that gave
   * its tail its distance stays, as the halves might add up to a hair more.
   */
  private boolean isSplit(int middle, double afterTail, double budget, double afterHead) {
    int bit = middle + 1;
    return (keptNodes[bit >> 6] & (1L << bit)) != 0 && budget + afterHead > afterTail;
  }

  private boolean isOpen(int arc) {
    return blockage.closedArcs.isEmpty() || !blockage.closedArcs.contains(arc);
  }

  /** The edges of the core that lie within the budget, in the order of their tails. */
  private int[] coreEdges(int[] degrees) {
    Core core = hierarchy.core();
    Adjacency arcs = core.graph.forward();
    double[] after = ellipse.toTargets;
    limits.reserve((long) Integer.BYTES * core.graph.edgeCount());
    int[] edges = new int[core.graph.edgeCount()];
    int count = 0;
    for (int node = 0; node < keptOfCore; node++) {
      int slot = kept.getInt(node);
      double before = ellipse.before(slot);
      int start = count;
      for (int edge = arcs.first[slot]; edge < arcs.first[slot + 1]; edge++) {
        edges[count] = edge;
        count +=
            before + arcs.budget[edge] + after[arcs.neighbour[edge]] <= ellipse.budget
                    && !isSplit(
                        core.middleOfEdge[edge],
                        after[slot],
                        arcs.budget[edge],
                        after[arcs.neighbour[edge]])
                    && isOpen(core.arcOfEdge[edge])
                ? 1
                : 0;
      }
      degrees[node] = count - start;
      limits.step(1);
    }
    return edges;
  }

  private Subgraph copy(int[] starts, int[] ends) {
    boolean hasSink = trip.ends().mayEnd() != null;
    boolean hasOrigin = trip.ends().starts() != null;
    int nodes = kept.size() + (hasSink ? 1 : 0) + (hasOrigin ? 1 : 0);
    int source = hasOrigin ? nodes - 1 : starts[0];
    int target = hasSink ? kept.size() : ends[0];
    int[] degrees = new int[nodes];
    int[] coreEdges = coreEdges(degrees);
    int[] coreDegrees = Arrays.copyOf(degrees, keptOfCore);
    upward.addToDegrees(degrees);
    downward.addToDegrees(degrees);
    Graph whole = hierarchy.layers.graph;
    blockage.penalisedEdges.forEach(edge -> degrees[numberOf(whole.tail(edge))]++);
    for (int i = 0; hasSink && i < ends.length; i++) {
      degrees[ends[i]]++;
    }
    degrees[source] += hasOrigin ? starts.length : 0;

    ArcWriter writer = new ArcWriter(degrees, limits);
    copyCore(coreEdges, coreDegrees, writer);
    upward.copyTo(writer);
    downward.copyTo(writer);
    blockage.penalisedEdges.forEach(
        edge ->
            writer.add(
                numberOf(whole.tail(edge)),
                numberOf(whole.head(edge)),
                trip.objectiveOf().applyAsDouble(edge),
                whole.budget(edge),
                edge));
    for (int i = 0; hasSink && i < ends.length; i++) {
      writer.addFree(ends[i], target);
    }
    for (int i = 0; hasOrigin && i < starts.length; i++) {
      writer.addFree(source, starts[i]);
    }
    Graph graph = writer.graph();
    // With closed edges the ellipse gives only lower bounds.
    return part(
        blockage.closedArcs.isEmpty()
            ? graph.withTripBudgets(tripBudgets(nodes, source, starts, target, ends))
            : graph,
        writer.unpacking(hierarchy.layers.shortcuts.halves()));
  }

  private void copyCore(int[] edges, int[] degrees, ArcWriter writer) {
    Core core = hierarchy.core();
    Adjacency arcs = core.graph.forward();
    for (int node = 0, i = 0; node < keptOfCore; node++) {
      for (int end = i + degrees[node]; i < end; i++) {
        int edge = edges[i];
        int head = numberPlusOne[arcs.neighbour[edge]] - 1;
        writer.add(node, head, arcs.objective[edge], arcs.budget[edge], core.arcOfEdge[edge]);
      }
    }
  }

  private TripBudgets tripBudgets(int nodes, int source, int[] starts, int target, int[] ends) {
    double[] before = new double[nodes];
    double[] after = new double[nodes];
    for (int node = 0; node < kept.size(); node++) {
      before[node] = ellipse.before(kept.getInt(node));
      after[node] = ellipse.after(kept.getInt(node));
    }
    before[target] = Arrays.stream(ends).mapToDouble(end -> before[end]).min().orElseThrow();
    after[source] = Arrays.stream(starts).mapToDouble(start -> after[start]).min().orElseThrow();
    return new TripBudgets(source, target, ellipse.budget, before, after);
  }

  private Subgraph part(Graph graph, Subgraph.Unpacking unpacking) {
    // Through the fields, the result would hold on to all the working memory.
    Slots found = slots;
    int[] numbers = numberPlusOne;
    return new Subgraph(
        graph,
        kept.intStream().map(slots::node).toArray(),
        node -> {
          int slot = found.find(node);
          return slot == Slots.NONE || slot >= numbers.length
              ? Subgraph.OUTSIDE
              : numbers[slot] - 1;
        },
        unpacking,
        trip.ends());
  }
}
