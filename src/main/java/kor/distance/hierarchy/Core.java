package kor.distance.hierarchy;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import kor.distance.BucketQueue;
import kor.graph.Adjacency;
import kor.graph.Graph;

/** A flat copy of the top of a {@link Hierarchy} at one version, for every long trip to sweep. */
final class Core {
  /** For each of its nodes, the number in the whole graph. */
  final int[] nodes;

  final Graph graph;
  final int[] arcOfEdge;
  final double bucketWidth;

  Core(Layers layers) {
    // The hierarchy may have been built on a version with more nodes.
    nodes =
        Arrays.stream(layers.coreNodes).filter(node -> node < layers.graph.nodeCount()).toArray();
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap(nodes.length);
    ArcsAbove above = new ArcsAbove(layers, true);
    int[] first = new int[nodes.length + 1];
    for (int i = 0; i < nodes.length; i++) {
      numbers.put(nodes[i], i);
      first[i + 1] = first[i] + above.usableOf(nodes[i]).size;
    }
    int edges = first[nodes.length];
    Adjacency arcs = new Adjacency(first, new int[edges], new double[edges], new double[edges]);
    arcOfEdge = new int[edges];
    for (int i = 0; i < nodes.length; i++) {
      above.usableOf(nodes[i]);
      for (int j = 0; j < above.size; j++) {
        arcs.neighbour[first[i] + j] = numbers.get(above.node[j]);
        arcs.objective[first[i] + j] = above.objective[j];
        arcs.budget[first[i] + j] = above.budget[j];
        arcOfEdge[first[i] + j] = above.arc[j];
      }
    }
    graph = Graph.of(arcs);
    bucketWidth = BucketQueue.widthFor(arcs.budget, edges);
  }

  long sizeInBytes() {
    return graph.sizeInBytes() + Integer.BYTES * ((long) nodes.length + arcOfEdge.length);
  }
}
