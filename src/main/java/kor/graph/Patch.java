package kor.graph;

/**
 * All that edits have made different from a graph's flat arrays.
 *
 * @param valueBytes the heap of what the three arrays point to
 * @param reweighed how many edges of the flat arrays have other weights here
 */
record Patch(
    int nodeCount,
    int edgeCount,
    int removedEdges,
    SparseArray<Edge> edges,
    SparseArray<EditedArcs> leaving,
    SparseArray<EditedArcs> entering,
    long valueBytes,
    int reweighed) {

  /** A removed edge keeps its ends, and weighs infinitely much. */
  record Edge(int tail, int head, double objective, double budget) {
    static final long BYTES = 40;

    boolean isRemoved() {
      return budget == Double.POSITIVE_INFINITY;
    }
  }

  static Patch none(int nodeCount, int edgeCount) {
    return new Patch(
        nodeCount,
        edgeCount,
        0,
        SparseArray.empty(),
        SparseArray.empty(),
        SparseArray.empty(),
        0,
        0);
  }

  long sizeInBytes() {
    return valueBytes + edges.sizeInBytes() + leaving.sizeInBytes() + entering.sizeInBytes();
  }
}
