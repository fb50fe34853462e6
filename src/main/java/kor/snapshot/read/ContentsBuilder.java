package kor.snapshot.read;

import java.util.function.LongConsumer;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.KeywordMatch;
import kor.input.UserError;
import kor.limit.Limits;

/** Keeps what is read, and sorts it into {@link Contents}. */
final class ContentsBuilder extends Census {
  /** Well inside what an array can hold after growing. */
  private static final int MOST_IDS = 1 << 29;

  private final GraphBuilder graph = new GraphBuilder();
  private final StoredIds.Builder<NodeTraits> nodeIds = new StoredIds.Builder<>();
  private final StoredIds.Builder<RelationshipTraits> edgeIds = new StoredIds.Builder<>();

  ContentsBuilder(KeywordMatch match, LongConsumer reserveTotal) {
    super(match, reserveTotal);
  }

  @Override
  long bytesNeeded() {
    return peakBytes();
  }

  @Override
  void keep(NodeFacts node, NodeTraits shared) {
    requireRoom(nodeIds.size());
    nodeIds.add(node.id(), node.fingerprint(), shared);
  }

  @Override
  void keep(int tail, int head, WeighedRelationship relationship, RelationshipTraits shared) {
    requireRoom(edgeIds.size());
    edgeIds.add(relationship.id(), relationship.fingerprint(), shared);
    graph.addEdge(tail, head, relationship.objective(), relationship.budget());
  }

  static void requireRoom(int count) {
    if (count >= MOST_IDS) {
      throw UserError.refused(
          "A snapshot holds at most " + MOST_IDS + " nodes and as many edges. Read less.");
    }
  }

  Contents build(long relationships, Stranded stranded, Remarks remarks, Limits limits) {
    int[] addedAs = new int[graph.edgeCount()];
    Graph sorted = graph.build(nodeIds.size(), addedAs);
    limits.check();
    StoredIds<NodeTraits> nodes = nodeIds.build(node -> node, hasWideIds(), nodeKinds());
    Contents.Parts parts =
        new Contents.Parts(
            sorted,
            keywords(),
            places.build(),
            nodes,
            edgeIds.build(edge -> addedAs[edge], hasWideIds(), edgeKinds()),
            NodeLookup.of(nodes, nodeIds.size()));
    return new Contents(parts, relationships, stranded, remarks);
  }
}
