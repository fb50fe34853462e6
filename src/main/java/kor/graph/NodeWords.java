package kor.graph;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The keywords of each node as it spells them, so that an edit knows what to take back. */
final class NodeWords {
  static final int BYTES_PER_WORD = 2 * Integer.BYTES;
  private static final int LIST_BYTES = 40;

  private final int[] nodes;
  private final String[] words;
  private final SparseArray<List<String>> edited;
  private final long editedBytes;
  private final long addedBytes;

  private NodeWords(
      int[] nodes,
      String[] words,
      SparseArray<List<String>> edited,
      long editedBytes,
      long addedBytes) {
    this.nodes = nodes;
    this.words = words;
    this.edited = edited;
    this.editedBytes = editedBytes;
    this.addedBytes = addedBytes;
  }

  /** From pairs in any order and with repeats. */
  static NodeWords of(IntArrayList nodes, List<String> words) {
    int[] order = new int[nodes.size()];
    Arrays.setAll(order, pair -> pair);
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(nodes.getInt(a), nodes.getInt(b)));
    IntArrayList keptNodes = new IntArrayList(order.length);
    List<String> keptWords = new ArrayList<>(order.length);
    Set<String> ofNode = new HashSet<>();
    for (int pair : order) {
      if (!keptNodes.isEmpty() && keptNodes.topInt() != nodes.getInt(pair)) {
        ofNode = new HashSet<>();
      }
      if (ofNode.add(words.get(pair))) {
        keptNodes.add(nodes.getInt(pair));
        keptWords.add(words.get(pair));
      }
    }
    return new NodeWords(
        keptNodes.toIntArray(), keptWords.toArray(String[]::new), SparseArray.empty(), 0, 0);
  }

  List<String> of(int node) {
    List<String> own = edited.get(node);
    if (own != null) {
      return own;
    }
    int from = Arrays.binarySearch(nodes, node);
    if (from < 0) {
      return List.of();
    }
    int to = from;
    while (from > 0 && nodes[from - 1] == node) {
      from--;
    }
    while (to < nodes.length && nodes[to] == node) {
      to++;
    }
    return Arrays.asList(words).subList(from, to);
  }

  NodeWords with(Int2ObjectMap<List<String>> changed) {
    SparseArray.Draft<List<String>> draft = edited.draft();
    long added = 0;
    long replaced = 0;
    for (Int2ObjectMap.Entry<List<String>> node : changed.int2ObjectEntrySet()) {
      List<String> old = edited.get(node.getIntKey());
      replaced += old == null ? 0 : bytesOf(old);
      added += bytesOf(node.getValue());
      draft.set(node.getIntKey(), node.getValue());
    }
    return new NodeWords(
        nodes, words, draft.build(), editedBytes + added - replaced, added + draft.copiedBytes());
  }

  /** Without the strings that were read at first, which the entries share. */
  long sizeInBytes() {
    long flat = (long) BYTES_PER_WORD * nodes.length;
    return editedBytes == 0 ? flat : flat + editedBytes + edited.sizeInBytes();
  }

  long addedBytes() {
    return addedBytes;
  }

  private static long bytesOf(List<String> list) {
    return LIST_BYTES + list.stream().mapToLong(KeywordIndexBuilder::bytesOf).sum();
  }
}
