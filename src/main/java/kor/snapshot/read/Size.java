package kor.snapshot.read;

import kor.graph.Graph;

/**
 * The counts of a snapshot, and the heap that follows from them.
 *
 * @param edges two for a relationship that is travelled both ways
 */
public record Size(int nodes, long edges, long relationships, int keywords, long keywordBytes) {
  /** The config, the change watch, and the headers of the arrays. */
  private static final int FIXED_BYTES = 2048;

  // While reading: lists that grow by half, and a hash table of node ids that doubles.
  private static final int READING_BYTES_PER_EDGE = 58;
  private static final int READING_BYTES_PER_NODE = 56;

  public long graphBytes() {
    return FIXED_BYTES + Graph.sizeInBytes(nodes, edges);
  }

  public long idBytes() {
    return StoredIds.BYTES_EACH * (nodes + edges) + (long) Integer.BYTES * nodes;
  }

  /** The heap of the finished snapshot, without matrices. */
  public long bytes() {
    return graphBytes() + idBytes() + keywordBytes;
  }

  /** The heap that reading needs beside {@link #bytes}, without that for keywords. */
  long readingBytes() {
    return READING_BYTES_PER_EDGE * edges + (long) READING_BYTES_PER_NODE * nodes;
  }
}
