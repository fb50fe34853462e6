package kor.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import kor.graph.KeywordIndex.Entry;

/** Collects the keywords of nodes, in any order and with repeats, into a {@link KeywordIndex}. */
public final class KeywordIndexBuilder {
  // Object sizes on a 64-bit JVM with compressed references, with their mean padding.
  private static final int ENTRY_BYTES = 46;
  private static final int STRING_BYTES = 44;
  private static final int BUILDER_BYTES_PER_KEYWORD = 128;
  private static final int BUILDER_BYTES_PER_POSTING = 30;

  private record Postings(String spelling, IntArrayList nodes) {}

  private final KeywordMatch match;
  private final Map<String, Postings> byKey = new HashMap<>();
  private final Map<String, String> otherSpellings = new HashMap<>();
  private final IntArrayList postedNodes = new IntArrayList();
  private final List<String> postedWords = new ArrayList<>();
  private long keywordBytes;

  public KeywordIndexBuilder(KeywordMatch match) {
    this.match = match;
  }

  /** A keyword of which the matching leaves nothing is dropped. */
  public void add(int node, String keyword) {
    String key = match.key(keyword);
    if (key.isEmpty()) {
      return;
    }
    Postings postings = byKey.get(key);
    if (postings == null) {
      postings = new Postings(spelling(keyword, key), new IntArrayList(1));
      byKey.put(key, postings);
      keywordBytes += bytesOf(key, postings.spelling());
    }
    if (postings.nodes().isEmpty() || postings.nodes().topInt() != node) {
      postings.nodes().add(node);
      postedNodes.add(node);
      postedWords.add(shared(spelling(keyword, key), postings));
    }
  }

  static String spelling(String keyword, String key) {
    return key.equals(keyword) ? key : keyword.strip();
  }

  private String shared(String spelling, Postings postings) {
    if (spelling.equals(postings.spelling())) {
      return postings.spelling();
    }
    String known = otherSpellings.putIfAbsent(spelling, spelling);
    keywordBytes += known == null ? bytesOf(spelling) : 0;
    return known == null ? spelling : known;
  }

  /** Gives each node that was added another number. */
  public void renumber(IntUnaryOperator number) {
    postedNodes.replaceAll(number);
    byKey.values().forEach(postings -> postings.nodes().replaceAll(number));
  }

  public int size() {
    return byKey.size();
  }

  /** The heap that the index will hold. */
  public long sizeInBytes() {
    return keywordBytes + (long) (Integer.BYTES + NodeWords.BYTES_PER_WORD) * postedNodes.size();
  }

  /** The heap that this builder and its index hold together. */
  public long peakBytes() {
    return sizeInBytes()
        + (long) BUILDER_BYTES_PER_KEYWORD * size()
        + (long) BUILDER_BYTES_PER_POSTING * postedNodes.size();
  }

  public KeywordIndex build() {
    Entry[] entries =
        byKey.entrySet().stream()
            .map(keyword -> entry(keyword.getKey(), keyword.getValue()))
            .sorted(Comparator.comparing(Entry::key))
            .toArray(Entry[]::new);
    long distinctPostings = 0;
    for (Entry entry : entries) {
      distinctPostings += entry.nodes().length;
    }
    return new KeywordIndex(
        match,
        entries,
        keywordBytes + Integer.BYTES * distinctPostings,
        NodeWords.of(postedNodes, postedWords));
  }

  private static Entry entry(String key, Postings postings) {
    return new Entry(key, postings.spelling(), SortedNodes.of(postings.nodes().toIntArray()));
  }

  static long bytesOf(Entry entry) {
    return bytesOf(entry.key(), entry.spelling()) + (long) Integer.BYTES * entry.nodes().length;
  }

  private static long bytesOf(String key, String spelling) {
    return ENTRY_BYTES + bytesOf(key) + (key.equals(spelling) ? 0 : bytesOf(spelling));
  }

  static long bytesOf(String text) {
    boolean oneByteEach = text.chars().allMatch(letter -> letter < 256);
    return STRING_BYTES + (oneByteEach ? 1L : 2L) * text.length();
  }
}
