package kor.snapshot.read;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import kor.graph.Anchors;
import kor.graph.Graph;
import kor.graph.KeywordIndex;
import kor.graph.KeywordIndexBuilder;
import kor.graph.KeywordMatch;
import kor.graph.Locations;
import kor.graph.Places;
import kor.hours.OpeningHours;
import kor.snapshot.read.warning.ContentsView;
import kor.snapshot.read.warning.Kinds;
import kor.snapshot.read.warning.NodeTraits;
import kor.snapshot.read.warning.RelationshipTraits;
import kor.snapshot.read.warning.StrandedNodes;
import org.jspecify.annotations.Nullable;

/** Numbers and counts what is read, and asks for memory a little ahead of needing it. */
abstract class CountingSink implements Sink, ContentsView {
  private static final int BYTES_AHEAD = 64 << 10;

  // Adding up the memory costs more than an entry, so a large reading does it only now and then.
  private static final int BYTES_ALWAYS_CHECKED = 4 << 20;
  private static final int ENTRIES_BETWEEN_CHECKS = 64;

  /** While reading: a location and its slot, or a place in the tables that find its node. */
  private static final int READING_BYTES_PER_LOCATED = 128;

  final KeywordIndexBuilder keywords;

  /** By the rank of each edge among those that were added. */
  final KeywordIndexBuilder edgeKeywords;

  final Places.Builder places = Places.builder();

  private final Kinds<NodeTraits> nodeKinds = new Kinds<>();
  private final Kinds<RelationshipTraits> edgeKinds = new Kinds<>();
  private final BitSet travelled = new BitSet();
  private final BitSet attachable = new BitSet();
  private final BitSet barred = new BitSet();
  private final NodeNumbers numbers = new NodeNumbers();
  private final LongConsumer reserveTotal;
  private @Nullable KeywordIndex keywordIndex;
  private long edges;
  private long selfLoops;
  private long locatedNodes;
  private long attachableNodes;
  private boolean wideIds;
  private long reserved;
  private int unchecked;

  /** {@code reserveTotal} throws if that many bytes in all are not to be had. */
  CountingSink(KeywordMatch match, LongConsumer reserveTotal) {
    this.keywords = new KeywordIndexBuilder(match);
    this.edgeKeywords = new KeywordIndexBuilder(match);
    this.reserveTotal = reserveTotal;
  }

  /** The heap that this reading needs for what it has met so far. */
  abstract long bytesNeeded();

  /** For a subclass that keeps what it counts. {@code shared} equals the node's traits. */
  void keep(NodeFacts node, NodeTraits shared) {}

  void keep(int tail, int head, WeighedRelationship relationship, RelationshipTraits shared) {}

  @Override
  public final int numberOf(long nodeId) {
    return numbers.get(nodeId);
  }

  @Override
  public final @Nullable OpeningHours readHours(List<String> texts) {
    return places.readHours(texts);
  }

  @Override
  public final int addNode(NodeFacts node) {
    wideIds |= StoredIds.isWide(node.id());
    int number = numbers.add(node.id());
    node.enterIn(places, number);
    locatedNodes += node.location() == null ? 0 : 1;
    if (node.traits().isAttachable()) {
      attachableNodes++;
      attachable.set(number);
      barred.set(number, !node.traits().mayTravel());
    }
    reserve();
    keep(node, nodeKinds.add(node.traits()));
    addKeywords(number, node.keywords());
    return number;
  }

  final void addKeywords(int node, List<String> ofNode) {
    for (String keyword : ofNode) {
      keywords.add(node, keyword);
      reserve();
    }
  }

  @Override
  public final void addEdge(int tail, int head, WeighedRelationship relationship) {
    for (String keyword : relationship.keywords()) {
      edgeKeywords.add((int) edges, keyword);
    }
    edges++;
    selfLoops += tail == head ? 1 : 0;
    travelled.set(tail);
    travelled.set(head);
    wideIds |= StoredIds.isWide(relationship.id());
    reserve();
    keep(tail, head, relationship, edgeKinds.add(relationship.traits()));
  }

  @Override
  public final boolean isTravelled(int node) {
    return travelled.get(node);
  }

  @Override
  public final boolean mayTravel(int node) {
    return !barred.get(node);
  }

  @Override
  public final boolean isAttachable(int node) {
    return attachable.get(node);
  }

  /** Only once all keywords are added. */
  @Override
  public final KeywordIndex keywords() {
    if (keywordIndex == null) {
      keywordIndex = keywords.build();
    }
    return keywordIndex;
  }

  @Override
  public final Kinds<NodeTraits> nodeKinds() {
    return nodeKinds;
  }

  @Override
  public final Kinds<RelationshipTraits> edgeKinds() {
    return edgeKinds;
  }

  /** The ids of the nodes that have keywords and no edge. */
  final LongSet untravelled() {
    return numbers.idsOf(node -> !travelled.get(node) && keywords().hasKeywords(node));
  }

  /** A relationship makes at most two edges, and a self-loop one. */
  final boolean isUndirected(long relationships) {
    return edges + selfLoops == 2 * relationships;
  }

  final int nodeCount() {
    return numbers.size();
  }

  final boolean hasWideIds() {
    return wideIds;
  }

  /** The size that the contents will have. */
  final Size size(long relationships, StrandedNodes stranded) {
    int nodes = numbers.size();
    return new Size(
        nodes,
        edges,
        relationships,
        keywords.size(),
        Size.FIXED_BYTES + Graph.sizeInBytes(nodes, edges),
        StoredIds.sizeInBytes(nodes, wideIds, nodeKinds)
            + StoredIds.sizeInBytes(edges, wideIds, edgeKinds)
            + (long) Integer.BYTES * nodes,
        keywords.sizeInBytes() + edgeKeywords.sizeInBytes() + stranded.sizeInBytes(),
        places.sizeInBytes() + locationBytes());
  }

  /** The most heap that building a snapshot of this size takes at one time. */
  final long peakBytes() {
    Size size = size(0, StrandedNodes.NONE);
    return size.graphBytes()
        + size.idBytes()
        + size.readingBytes()
        + keywords.peakBytes()
        + edgeKeywords.peakBytes()
        + places.peakBytes()
        + locationBytes()
        + READING_BYTES_PER_LOCATED * (locatedNodes + attachableNodes);
  }

  private long locationBytes() {
    return Locations.BYTES_PER_NODE * locatedNodes + Anchors.BYTES_PER_PLACE * attachableNodes;
  }

  private void reserve() {
    if (reserved < BYTES_ALWAYS_CHECKED || ++unchecked == ENTRIES_BETWEEN_CHECKS) {
      reserveNow();
    }
  }

  final void reserveNow() {
    unchecked = 0;
    long needed = bytesNeeded();
    if (needed > reserved) {
      reserved = needed + Math.min(needed / 16, BYTES_AHEAD);
      reserveTotal.accept(reserved);
    }
  }
}
