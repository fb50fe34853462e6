package kor.snapshot.read;

import kor.graph.Graph;

/**
 * The counts of a snapshot, and the heap that follows from them.
 *
 * @param edges two for a relationship that is travelled both ways
 * @param placeBytes for stays and opening hours
 * @param wideIds whether any database id needs more than 32 bits
 */
public record Size(
    int nodes,
    long edges,
    long relationships,
    int keywords,
    long keywordBytes,
    long placeBytes,
    boolean wideIds) {
  /** The config, the change watch, and the headers of the arrays. */
  private static final int FIXED_BYTES = 2048;

  // While reading: lists that grow by half, and a hash table of node ids that doubles.
  private static final int READING_BYTES_PER_EDGE = 58;
  private static final int READING_BYTES_PER_NODE = 56;

  /** Counting while reading overstates the keywords that a node is given more than once. */
  Size withKeywordBytes(long bytes) {
    return new Size(nodes, edges, relationships, keywords, bytes, placeBytes, wideIds);
  }

  public long graphBytes() {
    return FIXED_BYTES + Graph.sizeInBytes(nodes, edges);
  }

  public long idBytes() {
    return StoredIds.sizeInBytes(nodes + edges, wideIds) + (long) Integer.BYTES * nodes;
  }

  /** The heap of the finished snapshot, without matrices. */
  public long bytes() {
    return graphBytes() + idBytes() + keywordBytes + placeBytes;
  }

  /** The heap that reading needs beside {@link #bytes}, without that for keywords and places. */
  long readingBytes() {
    return READING_BYTES_PER_EDGE * edges + (long) READING_BYTES_PER_NODE * nodes;
  }
}
