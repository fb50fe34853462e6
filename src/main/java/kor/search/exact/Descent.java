package kor.search.exact;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import kor.distance.MinHeap;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;

/**
 * Reads a route out of a backward table, following edges along which a layer's value falls by just
 * their weight. Where several do, as across a whole district without tolls, it takes the way of
 * least budget; following any of them would wander, or circle for ever.
 */
final class Descent {
  private static final long BYTES_PER_STEP = 64;

  private final Corridor corridor;
  private final CoverTable table;
  private final double[] edgeWeight;
  private final Limits limits;
  private final IntArrayList edges = new IntArrayList();

  private final IntArrayList stepEdge = new IntArrayList();
  private final IntArrayList stepBefore = new IntArrayList();
  private final DoubleArrayList stepBudget = new DoubleArrayList();

  private Descent(Corridor corridor, CoverTable table, double[] edgeWeight, Limits limits) {
    this.corridor = corridor;
    this.table = table;
    this.edgeWeight = edgeWeight;
    this.limits = limits;
  }

  /**
   * A route of weight {@link CoverTable#least()}, which must be finite. Its scores count stays as
   * the tables do, and no waits.
   */
  static Route of(Corridor corridor, CoverTable table, double[] edgeWeight, Limits limits) {
    long mark = limits.reserved();
    Descent descent = new Descent(corridor, table, edgeWeight, limits);
    int node = corridor.query.source();
    double stays = corridor.leastStay();
    for (int set = table.tracked(); set != 0; ) {
      node = descent.walkToSeed(node, set);
      int keyword = Integer.numberOfTrailingZeros(descent.seedKeyword(node, set));
      stays += corridor.extraStay(keyword, node);
      set &= ~(1 << keyword);
    }
    descent.walkToSeed(node, 0);
    limits.releaseTo(mark);
    return corridor.route(descent.edges.toIntArray(), stays);
  }

  /** Appends the edges from a node to a seed that gave it its value, and returns that seed. */
  private int walkToSeed(int start, int set) {
    Adjacency arcs = corridor.graph.forward();
    double[] layer = table.layerFor(set);
    IntSet settled = new IntOpenHashSet();
    MinHeap open = new MinHeap();
    int first = addStep(-1, -1, 0);
    int step = first;
    int node = start;
    while (set == 0 ? node != corridor.query.target() : seedKeyword(node, set) == 0) {
      if (settled.add(node)) {
        limits.step(arcs.first[node + 1] - arcs.first[node]);
        for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
          int head = arcs.neighbour[edge];
          if (layer[head] + edgeWeight[edge] <= layer[node]) {
            double spent = stepBudget.getDouble(step) + arcs.budget[edge];
            open.push(addStep(edge, step, spent), spent + corridor.budgetToTarget[head]);
          }
        }
      }
      step = open.pop();
      node = arcs.neighbour[stepEdge.getInt(step)];
    }
    int legStart = edges.size();
    for (; step != first; step = stepBefore.getInt(step)) {
      edges.add(stepEdge.getInt(step));
    }
    IntArrays.reverse(edges.elements(), legStart, edges.size());
    return node;
  }

  private int addStep(int edge, int before, double budget) {
    limits.reserve(BYTES_PER_STEP);
    stepEdge.add(edge);
    stepBefore.add(before);
    stepBudget.add(budget);
    return stepEdge.size() - 1;
  }

  /** A keyword of the set that the node has and took its value from, or 0. */
  private int seedKeyword(int node, int set) {
    int due = corridor.query.order().firstOf(set);
    for (int here = corridor.keywordsAt[node] & due; here != 0; here &= here - 1) {
      int keyword = Integer.numberOfTrailingZeros(here);
      int index = Arrays.binarySearch(corridor.query.keywords().get(keyword), node);
      double below = table.layerFor(set & ~(1 << keyword))[node];
      if (table.across(keyword, index, below) == table.layerFor(set)[node]) {
        return 1 << keyword;
      }
    }
    return 0;
  }
}
