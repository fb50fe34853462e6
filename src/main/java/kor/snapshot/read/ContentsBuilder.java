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
  private final StoredIds.Builder nodeIds = new StoredIds.Builder();
  private final StoredIds.Builder edgeIds = new StoredIds.Builder();

  ContentsBuilder(KeywordMatch match, LongConsumer reserveTotal) {
    super(match, reserveTotal);
  }

  @Override
  long bytesNeeded() {
    return peakBytes();
  }

  @Override
  int addNode(long id, int fingerprint) {
    int number = super.addNode(id, fingerprint);
    append(nodeIds, id, fingerprint);
    return number;
  }

  @Override
  void addEdge(int tail, int head, WeighedRelationship relationship) {
    super.addEdge(tail, head, relationship);
    append(edgeIds, relationship.id(), relationship.fingerprint());
    graph.addEdge(tail, head, relationship.objective(), relationship.budget());
  }

  private static void append(StoredIds.Builder ids, long id, int fingerprint) {
    if (ids.size() == MOST_IDS) {
      throw UserError.refused(
          "A snapshot holds at most " + MOST_IDS + " nodes and as many edges. Read less.");
    }
    ids.add(id, fingerprint);
  }

  Contents build(Remarks remarks, Limits limits) {
    int[] addedAs = new int[graph.edgeCount()];
    Graph sorted = graph.build(nodeIds.size(), addedAs);
    limits.check();
    boolean wide = size().wideIds();
    return new Contents(
        sorted,
        keywordIndex(),
        places.build(),
        nodeIds.build(node -> node, wide),
        edgeIds.build(edge -> addedAs[edge], wide),
        size(),
        remarks);
  }
}
