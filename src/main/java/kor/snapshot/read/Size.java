package kor.snapshot.read;

/**
 * The counts of a snapshot, and its heap.
 *
 * @param edges two for a relationship that is travelled both ways
 * @param placeBytes for stays, opening hours, locations and attachments
 */
public record Size(
    int nodes,
    long edges,
    long relationships,
    int keywords,
    long graphBytes,
    long idBytes,
    long keywordBytes,
    long placeBytes) {

  /** The config, the change watch, and the headers of the arrays. They count with the graph. */
  static final int FIXED_BYTES = 2048;

  // While reading: lists that grow by half, and a hash table of node ids that doubles.
  private static final int READING_BYTES_PER_EDGE = 64;
  private static final int READING_BYTES_PER_NODE = 62;

  /** The heap of the finished snapshot, without matrices. */
  public long bytes() {
    return graphBytes + idBytes + keywordBytes + placeBytes;
  }

  /** About the most heap that reading such a graph takes at one time. */
  public long roughPeakBytes() {
    return bytes() + readingBytes() + 3 * (keywordBytes + placeBytes);
  }

  /** The heap that reading needs beside {@link #bytes}, without that for keywords and places. */
  long readingBytes() {
    return READING_BYTES_PER_EDGE * edges + (long) READING_BYTES_PER_NODE * nodes;
  }
}
