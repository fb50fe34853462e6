package kor.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import kor.distance.BucketQueue;
import kor.distance.Sweep;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * The graph that stands for {@code avoid} and {@code endAnywhere}: what the source reaches without
 * touching an avoided node, and for an open end a sink one free edge from every stop.
 */
final class Reach {
  private Reach() {}

  /** Null if an end is avoided, or the target is further than {@code radius} of budget away. */
  static @Nullable Subgraph of(Graph whole, Query query, double radius, Limits limits) {
    int nodeCount = whole.nodeCount();
    limits.reserve(16L * nodeCount + BucketQueue.sizeInBytes(nodeCount));
    double[] spent = Sweep.unreached(nodeCount);
    for (int[] avoided : query.avoid()) {
      for (int node : avoided) {
        // No distance improves on this one, so the sweep never enters the node.
        spent[node] = Double.NEGATIVE_INFINITY;
      }
      limits.step(avoided.length);
    }
    double[] weight = whole.forward().budget;
    double width = BucketQueue.widthFor(weight, whole.edgeCount());
    IntArrayList nodes = new IntArrayList();
    Sweep sweep = new Sweep(whole.forward(), weight, width, new BucketQueue(nodeCount), limits);
    sweep.into(spent).upTo(radius).listing(nodes).seed(query.source(), 0);
    sweep.run();
    if (nodes.isEmpty() || !(query.endAnywhere() || Double.isFinite(spent[query.target()]))) {
      return null;
    }
    nodes.unstableSort(null);
    IntPredicate mayEnd = node -> node == query.source() || query.keywordsAt(node) != 0;
    return Subgraph.copy(
        whole,
        nodes.toIntArray(),
        new int[nodeCount],
        (tail, edge) -> true,
        query.endAnywhere() ? mayEnd : null,
        limits);
  }
}
