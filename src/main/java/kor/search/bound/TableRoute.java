package kor.search.bound;

import it.unimi.dsi.fastutil.ints.Int2IntArrayMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import kor.distance.PathSearch;
import kor.graph.Adjacency;
import kor.limit.Limits;
import kor.search.Route;
import kor.search.corridor.Corridor;

/**
 * Reads a route out of a backward table, following edges along which a layer's value falls by just
 * their weight. Where several do, as across a whole district without tolls, it takes the way of
 * least budget; following any of them would wander, or circle for ever.
 */
final class TableRoute {
  private final Corridor corridor;
  private final CoverTable table;
  private final double[] edgeWeight;
  private final PathSearch paths;
  private final Limits limits;
  private final IntArrayList edges = new IntArrayList();

  private TableRoute(Corridor corridor, Metric metric, PathSearch paths, Limits limits) {
    this.corridor = corridor;
    this.table = metric.backward;
    this.edgeWeight = metric.weighting.edgeWeight;
    this.paths = paths;
    this.limits = limits;
  }

  /**
   * The lightest route that covers the tracked keywords, for a metric whose lower bound is finite.
   * Its scores count stops as the tables do, and no waits.
   */
  static Route of(Corridor corridor, Metric metric, PathSearch paths, Limits limits) {
    TableRoute reader = new TableRoute(corridor, metric, paths, limits);
    int node = corridor.query.source();
    Int2IntMap stopNodes = new Int2IntArrayMap();
    for (int set = metric.backward.tracked(); set != 0; ) {
      node = reader.walkToSeed(node, set);
      int keyword = Integer.numberOfTrailingZeros(reader.seedKeyword(node, set));
      stopNodes.put(keyword, node);
      set &= ~(1 << keyword);
    }
    reader.walkToSeed(node, 0);

    return corridor.route(reader.edges.toIntArray(), stopNodes, metric.weighting.lambda);
  }

  /** Appends the edges from a node to a seed that gave it its value, and returns that seed. */
  private int walkToSeed(int start, int set) {
    Adjacency arcs = corridor.graph.forward();
    double[] layer = table.layerFor(set);
    paths.clear();
    paths.startAt(start);
    int node = paths.next();
    for (;
        set == 0 ? node != corridor.query.target() : seedKeyword(node, set) == 0;
        node = paths.next()) {
      limits.step(arcs.first[node + 1] - arcs.first[node]);
      for (int edge = arcs.first[node]; edge < arcs.first[node + 1]; edge++) {
        int head = arcs.neighbour[edge];
        if (layer[head] + edgeWeight[edge] <= layer[node]) {
          paths.offer(
              node,
              edge,
              head,
              paths.weightTo(node) + arcs.budget[edge],
              corridor.budgetToTarget[head]);
        }
      }
    }
    paths.appendPathTo(node, edges);
    return node;
  }

  /** A keyword of the set that the node has and took its value from, or 0. */
  private int seedKeyword(int node, int set) {
    int due = corridor.query.order().firstOf(set);
    for (int here = corridor.keywordsAt[node] & due; here != 0; here &= here - 1) {
      int keyword = Integer.numberOfTrailingZeros(here);
      int index = Arrays.binarySearch(corridor.query.keywords().get(keyword), node);
      double below = table.layerFor(set & ~(1 << keyword))[node];
      if (table.across(keyword, index, set & ~(1 << keyword), below) == table.layerFor(set)[node]) {
        return 1 << keyword;
      }
    }
    return 0;
  }
}
