package kor.snapshot.read;

import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import kor.graph.KeywordIndex;
import kor.graph.KeywordIndexBuilder;
import kor.graph.KeywordMatch;
import kor.graph.Places;
import org.jspecify.annotations.Nullable;

/** Numbers and counts what is read, and asks for memory a little ahead of needing it. */
abstract class Census {
  private static final int BYTES_AHEAD = 64 << 10;

  final KeywordIndexBuilder keywords;
  final Places.Builder places = Places.builder();
  private final BitSet travelled = new BitSet();
  private final NodeNumbers numbers = new NodeNumbers();
  private final LongConsumer reserveTotal;
  private @Nullable KeywordIndex keywordIndex;
  private long edges;
  private long selfLoops;
  private long relationships;
  private boolean wideIds;
  private long reserved;

  /** {@code reserveTotal} throws if that many bytes in all are not to be had. */
  Census(KeywordMatch match, LongConsumer reserveTotal) {
    this.keywords = new KeywordIndexBuilder(match);
    this.reserveTotal = reserveTotal;
  }

  /** The heap that this reading needs for what it has met so far. */
  abstract long bytesNeeded();

  /** The number of a node, or {@link Contents#ABSENT}. */
  final int numberOf(long nodeId) {
    return numbers.get(nodeId);
  }

  /** Slow: see {@link NodeNumbers#idOf}. */
  final long idOf(int node) {
    return numbers.idOf(node);
  }

  /** Returns the number of the new node. */
  int addNode(long id, int fingerprint) {
    wideIds |= StoredIds.isWide(id);
    reserve();
    return numbers.add(id);
  }

  final void addKeywords(int node, List<String> ofNode) {
    for (String keyword : ofNode) {
      keywords.add(node, keyword);
      reserve();
    }
  }

  final void addStay(int node, double stay) {
    places.stay(node, stay);
    reserve();
  }

  /** Returns whether the hours could be read. */
  final boolean addHours(int node, String text) {
    places.hours(node, text);
    reserve();
    return places.knowsHours(node);
  }

  void addEdge(int tail, int head, WeighedRelationship relationship) {
    edges++;
    selfLoops += tail == head ? 1 : 0;
    travelled.set(tail);
    travelled.set(head);
    wideIds |= StoredIds.isWide(relationship.id());
    reserve();
  }

  final void countRelationship() {
    relationships++;
  }

  /** Whether an edge begins or ends at the node. */
  final boolean isTravelled(int node) {
    return travelled.get(node);
  }

  /** A relationship makes at most two edges, and a self-loop one. */
  final boolean isUndirected() {
    return edges + selfLoops == 2 * relationships;
  }

  /** Only once all keywords are added. */
  final KeywordIndex keywordIndex() {
    if (keywordIndex == null) {
      keywordIndex = keywords.build();
    }
    return keywordIndex;
  }

  final Size size() {
    return new Size(
        numbers.size(),
        edges,
        relationships,
        keywords.size(),
        keywords.sizeInBytes(),
        places.sizeInBytes(),
        wideIds);
  }

  /** The most heap that building a snapshot of this size takes at one time. */
  final long peakBytes() {
    Size size = size();
    return size.graphBytes()
        + size.idBytes()
        + size.readingBytes()
        + keywords.peakBytes()
        + places.peakBytes();
  }

  private void reserve() {
    long needed = bytesNeeded();
    if (needed > reserved) {
      reserved = needed + Math.min(needed / 16, BYTES_AHEAD);
      reserveTotal.accept(reserved);
    }
  }
}
