package kor.snapshot.read;

import java.util.List;
import java.util.function.LongConsumer;
import kor.graph.KeywordIndexBuilder;
import kor.graph.KeywordMatch;

/** Numbers and counts what is read, and asks for memory a little ahead of needing it. */
abstract class Census {
  private static final int BYTES_AHEAD = 64 << 10;

  final KeywordIndexBuilder keywords;
  private final NodeNumbers numbers = new NodeNumbers();
  private final LongConsumer reserveTotal;
  private long edges;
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

  void addEdge(int tail, int head, WeighedRelationship relationship) {
    edges++;
    wideIds |= StoredIds.isWide(relationship.id());
    reserve();
  }

  final void countRelationship() {
    relationships++;
  }

  final Size size() {
    return new Size(
        numbers.size(), edges, relationships, keywords.size(), keywords.sizeInBytes(), wideIds);
  }

  /** The most heap that building a snapshot of this size takes at one time. */
  final long peakBytes() {
    Size size = size();
    return size.graphBytes() + size.idBytes() + size.readingBytes() + keywords.peakBytes();
  }

  private void reserve() {
    long needed = bytesNeeded();
    if (needed > reserved) {
      reserved = needed + Math.min(needed / 16, BYTES_AHEAD);
      reserveTotal.accept(reserved);
    }
  }
}
