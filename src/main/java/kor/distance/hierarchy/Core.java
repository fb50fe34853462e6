package kor.distance.hierarchy;

import java.util.Arrays;
import kor.distance.BucketQueue;
import kor.graph.Adjacency;
import kor.graph.Graph;

/**
 * A flat copy of the top of a {@link Hierarchy} for every long trip to sweep. It is written only
 * while the hierarchy moves to another version of its graph.
 */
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
    nodes = nodesOf(layers);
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

  /** The most heap that making a copy takes, with its work arrays. */
  static long buildBytes(Layers layers) {
    ArcsAbove above = new ArcsAbove(layers, true);
    long nodes = layers.coreNodes.length;
    long arcs = Arrays.stream(nodesOf(layers)).mapToLong(above::degreeOf).sum();
    return Graph.sizeInBytes(nodes, arcs)
        + Integer.BYTES * (2 * nodes + 2 * arcs + layers.graph.nodeCount());
  }

  /** The hierarchy may have been built on a version with more nodes. */
  private static int[] nodesOf(Layers layers) {
    return Arrays.stream(layers.coreNodes)
        .filter(node -> node < layers.graph.nodeCount())
        .toArray();
  }

  /** Takes over new weights in place. False, and of no more use, if arcs or nodes came or went. */
  boolean tryToFollow(Layers layers) {
    int[] all = layers.coreNodes;
    if (nodes.length < all.length
        || (all.length > 0 && all[all.length - 1] >= layers.graph.nodeCount())) {
      return false;
    }
    ArcsAbove above = new ArcsAbove(layers, true);
    return layers
        .touchedInCore
        .intStream()
        .allMatch(
            node -> tryToReweigh(Arrays.binarySearch(nodes, node), above.usableOf(node), layers));
  }

  private boolean tryToReweigh(int tail, ArcsAbove above, Layers layers) {
    Adjacency out = graph.forward();
    Adjacency in = graph.backward();
    if (above.size != out.first[tail + 1] - out.first[tail]) {
      return false;
    }
    for (int i = 0, edge = out.first[tail]; i < above.size; i++, edge++) {
      if (nodes[out.neighbour[edge]] != above.node[i]) {
        return false;
      }
      int back = in.first[out.neighbour[edge]];
      while (graph.edgeOfBackwardArc(back) != edge) {
        back++;
      }
      out.objective[edge] = above.objective[i];
      out.budget[edge] = above.budget[i];
      in.objective[back] = above.objective[i];
      in.budget[back] = above.budget[i];
      arcOfEdge[edge] = above.arc[i];
      middleOfEdge[edge] = layers.middle(above.arc[i]);
    }
    return true;
  }

  long sizeInBytes() {
    long spare = (long) arcOfEdge.length - graph.edgeCount();
    return graph.sizeInBytes()
        + Integer.BYTES * ((long) nodes.length + 2L * arcOfEdge.length)
        + (Integer.BYTES + 2 * Double.BYTES) * spare;
  }
}
