package kor.graph;

/** All arcs of one node in one direction, in place of those in the graph's flat arrays. */
final class EditedArcs {
  private static final int[] NO_OFFSETS = {};

  final int[] edges;
  final Adjacency arcs;

  EditedArcs(int[] edges) {
    int size = edges.length;
    this.edges = edges;
    arcs = new Adjacency(NO_OFFSETS, new int[size], new double[size], new double[size]);
  }

  static long sizeInBytes(int arcs) {
    return 128 + 24L * arcs;
  }
}
