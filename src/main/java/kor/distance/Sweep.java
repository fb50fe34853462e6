package kor.distance;

import java.util.Arrays;
import java.util.function.Consumer;
import kor.graph.Adjacency;
import kor.graph.Graph;
import kor.limit.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Shortest distances under one weight from any number of seeds, within a region. A node is in the
 * region if its distance plus a lower bound on the rest of the way is within a limit.
 */
public final class Sweep {
  private final int[] first;
  private final int[] neighbour;
  private final double[] weight;
  private final double width;
  private final BucketQueue queue;
  private final Limits limits;

  private final int[] batch = new int[128];
  private int[] offeredTo = new int[256];
  private double[] offered = new double[256];
  private long arcsSeen;

  private double[] distances = {};
  private double[] rest = {};
  private double @Nullable [] gate;
  private double limit;
  private double unconditional;

  public Sweep(Adjacency arcs, double[] weight, double width, BucketQueue queue, Limits limits) {
    this.first = arcs.first;
    this.neighbour = arcs.neighbour;
    this.weight = weight;
    this.width = width;
    this.queue = queue;
    this.limits = limits;
  }

  public static double[] unreached(int nodes) {
    double[] distances = new double[nodes];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    return distances;
  }

  /**
   * Finds the least budget from some seeds and to others, for every node on a way between them that
   * fits the limit. Each is within half of it from one end, so neither sweep has to fill a whole
   * ball. Both arrays must be {@link #unreached}.
   *
   * @param longest no edge has a higher budget; may be infinite
   */
  public static void closeIn(
      Graph graph,
      double width,
      double longest,
      double limit,
      double[] from,
      Consumer<Sweep> sources,
      double[] to,
      Consumer<Sweep> targets,
      Limits limits) {
    BucketQueue queue = new BucketQueue(from.length);
    Sweep along = new Sweep(graph.forward(), graph.forward().budget, width, queue, limits);
    Sweep against = new Sweep(graph.backward(), graph.backward().budget, width, queue, limits);
    sources.accept(along.into(from).upTo(limit / 2));
    along.run();
    targets.accept(against.into(to).within(limit / 2, from, limit));
    against.run();
    along.into(from).within(-1, to, limit);
    // Only a node near the rim of the first ball can have had an arc refused.
    double rim = limit / 2 * (1 - 1e-9) - longest;
    for (int node = 0; node < from.length; node++) {
      if (from[node] > rim && from[node] + to[node] <= limit) {
        queue.push(node, from[node]);
      }
    }
    sources.accept(along);
    along.run();
  }

  /** Begins a sweep that lowers {@code distances}, which is infinite where nothing is known. */
  public Sweep into(double[] distances) {
    this.distances = distances;
    gate = null;
    queue.start(distances, width);
    return upTo(Double.POSITIVE_INFINITY);
  }

  /** Admits a node if its distance is at most {@code radius}. */
  public Sweep upTo(double radius) {
    return within(radius, distances, -1);
  }

  /** Admits a node if its distance is at most {@code unconditional}, or with its rest fits. */
  public Sweep within(double unconditional, double[] rest, double limit) {
    this.unconditional = Math.min(unconditional, Double.MAX_VALUE);
    this.rest = rest;
    this.limit = Math.min(limit, Double.MAX_VALUE);
    return this;
  }

  /** Admits only nodes whose entry is finite. */
  public Sweep gatedBy(double @Nullable [] gate) {
    this.gate = gate;
    return this;
  }

  /** Offers a distance for a node; true if it was taken. */
  public boolean seed(int node, double distance) {
    return distance < distances[node] && admit(node, distance);
  }

  /** Runs to the end and returns the number of arcs looked at. */
  public long run() {
    arcsSeen = 0;
    for (int size = queue.poll(batch); size >= 0; size = queue.poll(batch)) {
      int offers = collectOffers(size);
      for (int i = 0; i < offers; i++) {
        seed(offeredTo[i], offered[i]);
      }
      limits.step(size);
    }
    return arcsSeen;
  }

  /**
   * Lists the arcs of the batch that shorten a distance in the region. Whether one does is a coin
   * toss, and a mispredicted branch costs more than the arc, so each is written and only the count
   * depends on it.
   */
  private int collectOffers(int size) {
    double[] known = distances;
    int count = 0;
    for (int i = 0; i < size; i++) {
      int node = batch[i];
      double here = known[node];
      int start = first[node];
      int end = first[node + 1];
      arcsSeen += end - start;
      if (count + end - start > offered.length) {
        growOffers(2 * (count + end - start));
      }
      for (int arc = start; arc < end; arc++) {
        int next = neighbour[arc];
        double distance = here + weight[arc];
        offeredTo[count] = next;
        offered[count] = distance;
        int outside = isLess(unconditional, distance) & isLess(limit, distance + rest[next]);
        count += isLess(distance, known[next]) & ~outside;
      }
    }
    return count;
  }

  /** 1 or 0, from the sign of the difference. At most one of the two may be infinite. */
  static int isLess(double one, double other) {
    return (int) (Double.doubleToRawLongBits(one - other) >>> 63);
  }

  private void growOffers(int capacity) {
    limits.reserve((long) (Integer.BYTES + Double.BYTES) * (capacity - offered.length));
    offeredTo = Arrays.copyOf(offeredTo, capacity);
    offered = Arrays.copyOf(offered, capacity);
  }

  private boolean admit(int node, double distance) {
    if ((distance > unconditional && distance + rest[node] > limit)
        || (gate != null && gate[node] == Double.POSITIVE_INFINITY)) {
      return false;
    }
    distances[node] = distance;
    queue.push(node, distance);
    return true;
  }
}
