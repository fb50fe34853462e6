package kor.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The immutable inverted file: for each keyword, the nodes that have it. */
public final class KeywordIndex {
  private static final int[] NO_NODES = {};
  private static final Comparator<Entry> BY_KEY = Comparator.comparing(Entry::key);

  private final KeywordMatch match;
  private final Layer settled;

  /** Edited entries, which hide the settled ones. One without nodes is a keyword that is gone. */
  private final Layer recent;

  private final NodeWords words;
  private final int size;
  private final long addedBytes;

  /**
   * One keyword.
   *
   * @param spelling as it was first met in the data
   * @param nodes ascending and distinct
   */
  @SuppressWarnings("ArrayRecordComponent") // Never written, and never compared.
  public record Entry(String key, String spelling, int[] nodes) {}

  /** Entries in the order of their keys. */
  private record Layer(List<Entry> entries, long bytes) {
    static final Layer EMPTY = new Layer(List.of(), 0);

    static Layer of(List<Entry> entries) {
      return new Layer(entries, entries.stream().mapToLong(KeywordIndexBuilder::bytesOf).sum());
    }

    int search(String key) {
      return Collections.binarySearch(entries, new Entry(key, key, NO_NODES), BY_KEY);
    }

    List<Entry> startingWith(String key) {
      int position = search(key);
      int from = position >= 0 ? position : -position - 1;
      int to = from;
      while (to < entries.size() && entries.get(to).key().startsWith(key)) {
        to++;
      }
      return entries.subList(from, to);
    }
  }

  /** {@code entries} are in the order of their keys, and take {@code entryBytes}. */
  KeywordIndex(KeywordMatch match, Entry[] entries, long entryBytes, NodeWords words) {
    this(
        match,
        new Layer(Arrays.asList(entries), entryBytes),
        Layer.EMPTY,
        words,
        entries.length,
        0);
  }

  private KeywordIndex(
      KeywordMatch match, Layer settled, Layer recent, NodeWords words, int size, long addedBytes) {
    this.match = match;
    this.settled = settled;
    this.recent = recent;
    this.words = words;
    this.size = size;
    this.addedBytes = addedBytes;
  }

  public KeywordMatch match() {
    return match;
  }

  public int size() {
    return size;
  }

  public long sizeInBytes() {
    return settled.bytes() + recent.bytes() + words.sizeInBytes();
  }

  /** The heap that this version does not share with the one that it was derived from. */
  public long addedBytes() {
    return addedBytes;
  }

  /** The nodes that have the keyword, ascending. The array is shared and never written. */
  public int[] nodesWith(String keyword) {
    return entry(match.key(keyword)).nodes();
  }

  /** The entry under a key. It has no nodes if there is no such keyword. */
  public Entry entry(String key) {
    int position = recent.search(key);
    if (position >= 0) {
      return recent.entries().get(position);
    }
    position = settled.search(key);
    return position >= 0 ? settled.entries().get(position) : new Entry(key, key, NO_NODES);
  }

  /** The keywords that begin with the prefix, in the order of their keys. */
  public List<Entry> startingWith(String prefix) {
    String key = match.key(prefix);
    List<Entry> found = settled.startingWith(key);
    List<Entry> edited = recent.startingWith(key);
    return Collections.unmodifiableList(edited.isEmpty() ? found : merge(found, edited, false));
  }

  public boolean hasKeywords(int node) {
    return !words.of(node).isEmpty();
  }

  /** The keys of a node's keywords. */
  public Set<String> keysAt(int node) {
    return spellingsAt(node).keySet();
  }

  Map<String, String> spellingsAt(int node) {
    return byKey(words.of(node));
  }

  Map<String, String> byKey(List<String> spellings) {
    Map<String, String> byKey = new HashMap<>();
    spellings.forEach(spelling -> byKey.putIfAbsent(match.key(spelling), spelling));
    return byKey;
  }

  NodeWords words() {
    return words;
  }

  /** The recent entries settle once they outnumber the square root of the others. */
  KeywordIndex with(List<Entry> edited, NodeWords nextWords) {
    int nextSize = size;
    for (Entry entry : edited) {
      nextSize +=
          Integer.signum(entry.nodes().length) - Integer.signum(entry(entry.key()).nodes().length);
    }
    List<Entry> all = merge(recent.entries(), edited, true);
    boolean settles = (long) all.size() * all.size() > settled.entries().size();
    Layer copied = Layer.of(settles ? merge(settled.entries(), all, false) : all);
    long added =
        Layer.of(edited).bytes()
            + (long) Integer.BYTES * copied.entries().size()
            + nextWords.addedBytes();
    return settles
        ? new KeywordIndex(match, copied, Layer.EMPTY, nextWords, nextSize, added)
        : new KeywordIndex(match, settled, copied, nextWords, nextSize, added);
  }

  private static List<Entry> merge(List<Entry> older, List<Entry> newer, boolean keepGone) {
    List<Entry> merged = new ArrayList<>(older.size() + newer.size());
    int next = 0;
    for (Entry entry : newer) {
      int found = Collections.binarySearch(older, entry, BY_KEY);
      int before = found < 0 ? -found - 1 : found;
      merged.addAll(older.subList(next, before));
      next = found < 0 ? before : before + 1;
      if (keepGone || entry.nodes().length > 0) {
        merged.add(entry);
      }
    }
    merged.addAll(older.subList(next, older.size()));
    return merged;
  }
}
