package kor.tools.data;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the nodes of each keyword for a {@link DataSet}. */
public final class PostingsBuilder {
  private final Map<String, IntArrayList> nodesByKeyword = new HashMap<>();

  public void add(int node, List<String> keywords) {
    for (String keyword : keywords) {
      nodesByKeyword.computeIfAbsent(keyword, unused -> new IntArrayList()).add(node);
    }
  }

  /** Each keyword's nodes are ascending and distinct. */
  public Map<String, int[]> build() {
    Map<String, int[]> postings = new HashMap<>();
    nodesByKeyword.forEach(
        (keyword, nodes) -> postings.put(keyword, nodes.intStream().sorted().distinct().toArray()));
    return postings;
  }
}
