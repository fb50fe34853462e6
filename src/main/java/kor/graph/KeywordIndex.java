package kor.graph;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The immutable inverted file: for each keyword, the nodes that have it. */
public final class KeywordIndex {
  private static final int[] NO_NODES = {};

  private final KeywordMatch match;
  private final Entry[] entries;
  private final long sizeInBytes;

  /**
   * One keyword.
   *
   * @param spelling as it was first met in the data
   * @param nodes ascending and distinct
   */
  @SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
  public record Entry(String key, String spelling, int[] nodes) {}

  /** {@code entries} are in the order of their keys. */
  KeywordIndex(KeywordMatch match, Entry[] entries, long sizeInBytes) {
    this.match = match;
    this.entries = entries;
    this.sizeInBytes = sizeInBytes;
  }

  public KeywordMatch match() {
    return match;
  }

  public int size() {
    return entries.length;
  }

  public long sizeInBytes() {
    return sizeInBytes;
  }

  /** The nodes that have the keyword, ascending. The array is shared and never written. */
  public int[] nodesWith(String keyword) {
    String key = match.key(keyword);
    int position = firstNotBefore(key);
    boolean found = position < entries.length && entries[position].key().equals(key);
    return found ? entries[position].nodes() : NO_NODES;
  }

  /** The keywords that begin with the prefix, in the order of their keys. */
  public List<Entry> startingWith(String prefix) {
    String key = match.key(prefix);
    int from = firstNotBefore(key);
    int to = from;
    while (to < entries.length && entries[to].key().startsWith(key)) {
      to++;
    }
    return Collections.unmodifiableList(Arrays.asList(entries).subList(from, to));
  }

  private int firstNotBefore(String key) {
    Entry probe = new Entry(key, key, NO_NODES);
    int position = Arrays.binarySearch(entries, probe, (a, b) -> a.key().compareTo(b.key()));
    return position >= 0 ? position : -position - 1;
  }
}
