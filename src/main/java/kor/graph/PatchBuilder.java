package kor.graph;

import kor.graph.Patch.Edge;
import kor.limit.Limits;

/** The next {@link Patch} in the making. It reserves all that it does not share with the last. */
final class PatchBuilder {
  private final Patch before;
  private final Limits limits;
  private final SparseArray.Draft<Edge> edges;
  private final SparseArray.Draft<EditedArcs> leavingArcs;
  private final SparseArray.Draft<EditedArcs> enteringArcs;
  private int removedEdges;
  private int reweighed;
  private long valueBytes;

  PatchBuilder(Patch before, Limits limits) {
    this.before = before;
    this.limits = limits;
    edges = before.edges().draft();
    leavingArcs = before.leaving().draft();
    enteringArcs = before.entering().draft();
    removedEdges = before.removedEdges();
    reweighed = before.reweighed();
    valueBytes = before.valueBytes();
  }

  /** At most once for each edge. */
  void put(int number, Edge edge, int flatEdgeCount) {
    limits.reserve(Edge.BYTES);
    limits.step(1);
    if (before.edges().get(number) == null) {
      valueBytes += Edge.BYTES;
      reweighed += number < flatEdgeCount && !edge.isRemoved() ? 1 : 0;
    }
    removedEdges += edge.isRemoved() ? 1 : 0;
    edges.set(number, edge);
  }

  /** At most once for each node and direction. */
  void put(int node, boolean leaving, EditedArcs arcs) {
    long bytes = EditedArcs.sizeInBytes(arcs.edges.length);
    limits.reserve(bytes);
    limits.step(arcs.edges.length);
    EditedArcs old = (leaving ? before.leaving() : before.entering()).get(node);
    valueBytes += bytes - (old == null ? 0 : EditedArcs.sizeInBytes(old.edges.length));
    (leaving ? leavingArcs : enteringArcs).set(node, arcs);
  }

  Patch build(int nodeCount, int edgeCount) {
    limits.reserve(edges.copiedBytes() + leavingArcs.copiedBytes() + enteringArcs.copiedBytes());
    return new Patch(
        nodeCount,
        edgeCount,
        removedEdges,
        edges.build(),
        leavingArcs.build(),
        enteringArcs.build(),
        valueBytes,
        reweighed);
  }
}
