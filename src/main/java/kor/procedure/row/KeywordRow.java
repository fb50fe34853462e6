package kor.procedure.row;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import kor.graph.KeywordIndex.Entry;

/** What kor.keywords yields. */
public record KeywordRow(String keyword, long nodeCount, long routableCount) {
  private static final Comparator<Entry> COMMONEST_FIRST =
      Comparator.<Entry>comparingInt(entry -> -entry.nodes().length).thenComparing(Entry::key);

  public static List<KeywordRow> commonest(
      List<Entry> entries, long limit, IntPredicate isRoutable) {
    PriorityQueue<Entry> kept = new PriorityQueue<>(COMMONEST_FIRST.reversed());
    for (Entry entry : entries) {
      kept.add(entry);
      if (kept.size() > limit) {
        kept.poll();
      }
    }
    return kept.stream()
        .sorted(COMMONEST_FIRST)
        .map(
            entry ->
                new KeywordRow(
                    entry.spelling(),
                    entry.nodes().length,
                    Arrays.stream(entry.nodes()).filter(isRoutable).count()))
        .toList();
  }
}
