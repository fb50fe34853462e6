package kor.snapshot.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.graph.KeywordIndex;
import kor.graph.KeywordMatch;
import kor.graph.Location;
import kor.graph.Locations;
import kor.input.UserError;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.snapshot.config.AttachRule;
import kor.snapshot.read.warning.NodeTraits;
import kor.snapshot.read.warning.RelationshipTraits;
import kor.snapshot.read.warning.Remarks;
import kor.snapshot.read.warning.StrandedNodes;
import org.jspecify.annotations.Nullable;

/** Keeps what is read, and sorts it into {@link Contents}. */
final class ContentsBuilder extends CountingSink {
  /** Well inside what an array can hold after growing. */
  private static final int MOST_IDS = 1 << 29;

  private final GraphBuilder graph = new GraphBuilder();
  private final StoredIds.Builder<NodeTraits> nodeIds = new StoredIds.Builder<>();
  private final StoredIds.Builder<RelationshipTraits> edgeIds = new StoredIds.Builder<>();

  private final List<@Nullable Location> locations = new ArrayList<>();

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
    if (node.location() != null) {
      locations.addAll(Collections.nCopies(nodeIds.size() - locations.size(), null));
      locations.add(node.location());
    }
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

  Contents build(
      long relationships,
      StrandedNodes stranded,
      Remarks remarks,
      AttachRule attach,
      Caller caller) {
    // All of it is reserved already.
    Limits limits = new Limits(Long.MAX_VALUE, caller.limits()::check, MemoryAccount.UNLIMITED);
    Contents.Parts parts = parts(limits);
    AttachedPlaces attached = AttachedPlaces.of(parts, attach, limits);
    return new Contents(
        parts,
        relationships,
        stranded,
        attached,
        remarks.with(attached.warnings(parts, attach, caller)));
  }

  Contents.Parts parts(Limits limits) {
    reserveNow();
    int[] addedAs = new int[graph.edgeCount()];
    Graph sorted = graph.build(nodeIds.size(), addedAs);
    limits.check();
    StoredIds<NodeTraits> nodes = nodeIds.build(node -> node, hasWideIds(), nodeKinds());
    return new Contents.Parts(
        sorted,
        keywords(),
        edgeKeywords(addedAs),
        places.build(),
        Locations.NONE.with(IntStream.range(0, locations.size()), locations::get, limits),
        nodes,
        edgeIds.build(edge -> addedAs[edge], hasWideIds(), edgeKinds()),
        NodeLookup.of(nodes, nodeIds.size()));
  }

  private KeywordIndex edgeKeywords(int[] addedAs) {
    if (edgeKeywords.size() > 0) {
      int[] edgeOfRank = new int[addedAs.length];
      for (int edge = 0; edge < addedAs.length; edge++) {
        edgeOfRank[addedAs[edge]] = edge;
      }
      edgeKeywords.renumber(rank -> edgeOfRank[rank]);
    }
    return edgeKeywords.build();
  }
}
