package kor.graph;

import static java.util.Objects.requireNonNull;

import kor.graph.Patch.Edge;
import kor.limit.Limits;

/**
 * Moves a graph's edited weights into copies of its flat arrays, so that its patch stays small
 * however long weights are edited. Added and removed edges stay in the patch, and no number
 * changes.
 */
final class Folding {
  /** Edited weights take about a quarter of the graph's own heap by then. */
  private static final int EDGES_FOR_EACH_EDITED = 64;

  private Folding() {}

  static boolean isDue(Graph graph) {
    return graph.patch().reweighed() > graph.flatEdgeCount() / EDGES_FOR_EACH_EDITED;
  }

  static Graph of(Graph graph, Limits limits) {
    long mark = limits.reserved();
    int flatEdges = graph.flatEdgeCount();
    limits.reserve(4L * Double.BYTES * flatEdges);
    Patch patch = graph.patch();
    PatchBuilder rest = new PatchBuilder(Patch.none(0, 0), limits);
    Adjacency forward = withOwnWeights(graph.flat(true));
    Adjacency backward = withOwnWeights(graph.flat(false));
    patch
        .edges()
        .forEachIndex(
            number -> {
              Edge edge = requireNonNull(patch.edges().get(number));
              if (number >= flatEdges || edge.isRemoved()) {
                rest.put(number, edge, flatEdges);
              }
            });
    fold(graph, true, forward, rest);
    fold(graph, false, backward, rest);
    Patch kept = rest.build(graph.nodeCount(), graph.edgeCount());
    return graph.with(forward, backward, kept, graph.addedBytes() + limits.reserved() - mark);
  }

  private static Adjacency withOwnWeights(Adjacency arcs) {
    return new Adjacency(arcs.first, arcs.neighbour, arcs.objective.clone(), arcs.budget.clone());
  }

  private static void fold(Graph graph, boolean leaving, Adjacency into, PatchBuilder rest) {
    SparseArray<EditedArcs> edited = leaving ? graph.patch().leaving() : graph.patch().entering();
    Arcs flat = graph.flatArcs(leaving);
    edited.forEachIndex(
        node -> {
          EditedArcs own = requireNonNull(edited.get(node));
          // Edited arcs are those of the flat arrays that remain, in order, and then the added.
          int remaining = 0;
          for (int arc = flat.at(node).start(); arc < flat.end(); arc++) {
            if (remaining < own.edges.length && own.edges[remaining] == flat.edge(arc)) {
              into.objective[arc] = own.arcs.objective[remaining];
              into.budget[arc] = own.arcs.budget[remaining++];
            }
          }
          if (remaining != flat.size() || remaining != own.edges.length) {
            rest.put(node, leaving, own);
          }
        });
  }
}
