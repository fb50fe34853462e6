package kor.graph;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kor.graph.KeywordIndex.Entry;

/**
 * Derives the next {@link KeywordIndex}. It copies the nodes of each keyword that is gained or
 * lost, and shares the rest with the original, which is unchanged.
 */
public final class KeywordIndexEditor {
  private final KeywordIndex original;
  private final Int2ObjectMap<List<String>> changed = new Int2ObjectOpenHashMap<>();

  public KeywordIndexEditor(KeywordIndex original) {
    this.original = original;
  }

  /** Replaces all keywords of a node. */
  public void set(int node, List<String> keywords) {
    Map<String, String> spellings = new LinkedHashMap<>();
    for (String keyword : keywords) {
      String key = original.match().key(keyword);
      if (!key.isEmpty()) {
        spellings.putIfAbsent(key, KeywordIndexBuilder.spelling(keyword, key));
      }
    }
    if (spellings.equals(original.spellingsAt(node))) {
      changed.remove(node);
    } else {
      changed.put(node, List.copyOf(spellings.values()));
    }
  }

  /** The original itself if nothing was edited. */
  public KeywordIndex build() {
    if (changed.isEmpty()) {
      return original;
    }
    NodeWords words = original.words().with(changed);
    // For each keyword that a changed node had or has, the nodes that gain or lose it.
    Map<String, IntArrayList> toggled = new TreeMap<>();
    for (int node : SortedNodes.of(changed.keySet().toIntArray())) {
      Map<String, String> before = original.spellingsAt(node);
      Map<String, String> after = original.byKey(words.of(node));
      for (Map<String, String> side : List.of(before, after)) {
        for (String key : side.keySet()) {
          IntArrayList nodes = toggled.computeIfAbsent(key, unused -> new IntArrayList());
          if (before.containsKey(key) != after.containsKey(key)) {
            nodes.add(node);
          }
        }
      }
    }
    List<Entry> entries = new ArrayList<>();
    toggled.forEach(
        (key, flipped) -> {
          int[] nodes = toggle(original.entry(key).nodes(), flipped);
          String spelling =
              nodes.length == 0 ? key : requireNonNull(original.byKey(words.of(nodes[0])).get(key));
          entries.add(new Entry(key, spelling, nodes));
        });
    return original.with(entries, words);
  }

  /** The nodes that are in just one of two ascending lists. */
  private static int[] toggle(int[] nodes, IntArrayList flipped) {
    if (flipped.isEmpty()) {
      return nodes;
    }
    int lost = (int) flipped.intStream().filter(node -> SortedNodes.contains(nodes, node)).count();
    int[] result = new int[nodes.length + flipped.size() - 2 * lost];
    int read = 0;
    int written = 0;
    for (int node : flipped.toIntArray()) {
      int found = Arrays.binarySearch(nodes, read, nodes.length, node);
      int kept = (found < 0 ? -found - 1 : found) - read;
      System.arraycopy(nodes, read, result, written, kept);
      read += kept;
      written += kept;
      if (found < 0) {
        result[written++] = node;
      } else {
        read++;
      }
    }
    System.arraycopy(nodes, read, result, written, nodes.length - read);
    return result;
  }
}
