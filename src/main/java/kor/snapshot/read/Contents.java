package kor.snapshot.read;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import kor.graph.Graph;
import kor.graph.KeywordIndex;
import kor.graph.Places;

/** What a snapshot has read: the engine's graph, and the way back from it to the database. */
public final class Contents {
  public static final int ABSENT = -1;

  private final Graph graph;
  private final KeywordIndex keywords;
  private final Places places;
  private final Remarks remarks;
  private final StoredIds nodes;
  private final StoredIds edges;
  private final int[] nodesInIdOrder;
  private final Size size;

  Contents(
      Graph graph,
      KeywordIndex keywords,
      Places places,
      StoredIds nodes,
      StoredIds edges,
      Size counted,
      Remarks remarks) {
    this.graph = graph;
    this.keywords = keywords;
    this.places = places;
    this.remarks = remarks;
    this.nodes = nodes;
    this.edges = edges;
    this.size = counted.withKeywordBytes(keywords.sizeInBytes());
    this.nodesInIdOrder = new int[graph.nodeCount()];
    Arrays.setAll(nodesInIdOrder, node -> node);
    // Linear for ids that are in order already, as a scan yields them.
    IntArrays.mergeSort(nodesInIdOrder, (a, b) -> Long.compare(nodes.id(a), nodes.id(b)));
  }

  public Graph graph() {
    return graph;
  }

  public KeywordIndex keywords() {
    return keywords;
  }

  public Places places() {
    return places;
  }

  public Remarks remarks() {
    return remarks;
  }

  public StoredIds nodes() {
    return nodes;
  }

  /** The relationship behind each edge. */
  public StoredIds edges() {
    return edges;
  }

  public Size size() {
    return size;
  }

  /** The number of the node with this database id, or {@link #ABSENT}. */
  public int nodeNumber(long id) {
    int low = 0;
    int high = nodesInIdOrder.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int node = nodesInIdOrder[middle];
      if (nodes.id(node) == id) {
        return node;
      }
      if (nodes.id(node) < id) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return ABSENT;
  }
}
