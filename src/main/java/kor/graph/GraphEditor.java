package kor.graph;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import kor.graph.Patch.Edge;
import kor.limit.Limits;

/**
 * Derives the next version of a {@link Graph} from a batch of edits, at the cost of the nodes that
 * they touch. The original is unchanged, so queries on it go on, and any number of versions may be
 * derived from it. An editor is for one thread.
 *
 * <p>Nodes and edges keep their numbers in all later versions. New ones take the next numbers, and
 * the number of a removed edge is not used again. To remove a node, remove its edges, which {@link
 * Graph#leaving} and {@link Graph#entering} list.
 */
public final class GraphEditor {
  private final Graph original;
  private final Patch before;
  private final Int2ObjectMap<Edge> changed = new Int2ObjectLinkedOpenHashMap<>();
  private int nodeCount;
  private int edgeCount;

  public GraphEditor(Graph original) {
    this.original = original;
    before = original.patch();
    nodeCount = original.nodeCount();
    edgeCount = original.edgeCount();
  }

  /** Returns the new node's number. */
  public int addNode() {
    return nodeCount++;
  }

  /** Returns the new edge's number. */
  public int addEdge(int tail, int head, double objective, double budget) {
    Objects.checkIndex(tail, nodeCount);
    Objects.checkIndex(head, nodeCount);
    changed.put(edgeCount, weighed(tail, head, objective, budget));
    return edgeCount++;
  }

  /** Giving an edge the weights that it has is no edit. */
  public void setWeights(int edge, double objective, double budget) {
    Edge old = existing(edge);
    Edge next = weighed(old.tail(), old.head(), objective, budget);
    if (!next.equals(old)) {
      changed.put(edge, next);
    }
  }

  public void removeEdge(int edge) {
    Edge old = existing(edge);
    double never = Double.POSITIVE_INFINITY;
    changed.put(edge, new Edge(old.tail(), old.head(), never, never));
  }

  /**
   * The edited graph, or the original itself if nothing was edited.
   *
   * <p>What it does not share with the original is reserved in {@code limits} and left so; {@link
   * Graph#addedBytes} tells it again. That is a few kilobytes for each edit. But once one edge in
   * 64 has new weights, they are folded into fresh flat arrays of 32 bytes for each edge of the
   * graph.
   */
  public Graph build(Limits limits) {
    if (changed.isEmpty() && nodeCount == original.nodeCount()) {
      return original;
    }
    long mark = limits.reserved();
    PatchBuilder patch = new PatchBuilder(before, limits);
    changed.forEach((number, edge) -> patch.put(number, edge, original.flatEdgeCount()));
    for (boolean leaving : new boolean[] {true, false}) {
      edgesOfTouchedNodes(leaving)
          .forEach((node, edges) -> patch.put(node, leaving, arcsOf(edges, leaving)));
    }
    Graph edited = original.with(patch.build(nodeCount, edgeCount), limits.reserved() - mark);
    return Folding.isDue(edited) ? Folding.of(edited, limits) : edited;
  }

  private Int2ObjectMap<IntArrayList> edgesOfTouchedNodes(boolean leaving) {
    Arcs arcs = leaving ? original.leaving() : original.entering();
    Int2ObjectMap<IntArrayList> edgesAt = new Int2ObjectLinkedOpenHashMap<>();
    for (Int2ObjectMap.Entry<Edge> entry : changed.int2ObjectEntrySet()) {
      int node = leaving ? entry.getValue().tail() : entry.getValue().head();
      IntArrayList edges = edgesAt.get(node);
      if (edges == null) {
        edges = new IntArrayList(arcs.at(node).size());
        for (int arc = arcs.start(); arc < arcs.end(); arc++) {
          edges.add(arcs.edge(arc));
        }
        edgesAt.put(node, edges);
      }
      if (entry.getIntKey() >= original.edgeCount()) {
        edges.add(entry.getIntKey());
      }
    }
    return edgesAt;
  }

  private EditedArcs arcsOf(IntArrayList edges, boolean leaving) {
    edges.removeIf(edge -> changed.containsKey(edge) && changed.get(edge).isRemoved());
    EditedArcs made = new EditedArcs(edges.toIntArray());
    for (int arc = 0; arc < made.edges.length; arc++) {
      int number = made.edges[arc];
      Edge edge = changed.get(number);
      if (edge == null) {
        made.arcs.neighbour[arc] = leaving ? original.head(number) : original.tail(number);
        made.arcs.objective[arc] = original.objective(number);
        made.arcs.budget[arc] = original.budget(number);
      } else {
        made.arcs.neighbour[arc] = leaving ? edge.head() : edge.tail();
        made.arcs.objective[arc] = edge.objective();
        made.arcs.budget[arc] = edge.budget();
      }
    }
    return made;
  }

  private Edge existing(int number) {
    Edge edge = changed.get(number);
    if (edge == null ? !original.hasEdge(number) : edge.isRemoved()) {
      throw new IllegalArgumentException("No such edge: " + number);
    }
    return edge != null
        ? edge
        : new Edge(
            original.tail(number),
            original.head(number),
            original.objective(number),
            original.budget(number));
  }

  private static Edge weighed(int tail, int head, double objective, double budget) {
    GraphBuilder.requireWeights(objective, budget);
    // Adding zero turns -0.0 into 0.0.
    return new Edge(tail, head, objective + 0.0, budget + 0.0);
  }
}
