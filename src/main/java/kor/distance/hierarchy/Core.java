package kor.distance.hierarchy;

import java.util.Arrays;
import kor.distance.BucketQueue;
import kor.graph.Adjacency;
import kor.graph.Graph;

/** A flat copy of the top of a {@link Hierarchy} at one version, for every long trip to sweep. */
final class Core {
  /** Its nodes have so many arcs that looking at one twice costs more than another bucket. */
  private static final int BUCKETS_PER_ARC = 4;

  /** For each of its nodes, the number in the whole graph. */
  final int[] nodes;

  final Graph graph;
  final int[] arcOfEdge;
  final int[] middleOfEdge;
  final double bucketWidth;

  Core(Layers layers) {
    // The hierarchy may have been built on a version with more nodes.
    nodes =
        Arrays.stream(layers.coreNodes).filter(node -> node < layers.graph.nodeCount()).toArray();
    int[] numbers = new int[layers.graph.nodeCount()];
    ArcsAbove above = new ArcsAbove(layers, true);
    int room = 0;
    for (int i = 0; i < nodes.length; i++) {
      numbers[nodes[i]] = i;
      room += above.degreeOf(nodes[i]);
    }
    int[] first = new int[nodes.length + 1];
    Adjacency arcs = new Adjacency(first, new int[room], new double[room], new double[room]);
    arcOfEdge = new int[room];
    middleOfEdge = new int[room];
    for (int i = 0; i < nodes.length; i++) {
      above.usableOf(nodes[i]);
      for (int j = 0; j < above.size; j++) {
        arcs.neighbour[first[i] + j] = numbers[above.node[j]];
        arcs.objective[first[i] + j] = above.objective[j];
        arcs.budget[first[i] + j] = above.budget[j];
        arcOfEdge[first[i] + j] = above.arc[j];
        middleOfEdge[first[i] + j] = layers.middle(above.arc[j]);
      }
      first[i + 1] = first[i] + above.size;
    }
    graph = Graph.of(arcs);
    bucketWidth = BucketQueue.widthFor(arcs.budget, graph.edgeCount()) / BUCKETS_PER_ARC;
  }

  long sizeInBytes() {
    long spare = (long) arcOfEdge.length - graph.edgeCount();
    return graph.sizeInBytes()
        + Integer.BYTES * ((long) nodes.length + 2L * arcOfEdge.length)
        + (Integer.BYTES + 2 * Double.BYTES) * spare;
  }
}
