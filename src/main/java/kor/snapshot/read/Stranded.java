package kor.snapshot.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import kor.graph.KeywordIndex.Entry;
import kor.input.Text;
import kor.snapshot.platform.Ids;
import org.neo4j.graphdb.Transaction;

/** The nodes that have keywords but no relationship to travel. */
final class Stranded {
  private static final int MOST_SHOWN = 3;

  private record Loss(Entry keyword, long nodes) {}

  private static final Comparator<Loss> GREATEST_FIRST =
      Comparator.<Loss>comparingLong(loss -> -loss.nodes())
          .thenComparing(loss -> loss.keyword().key());

  private final Census census;
  private final List<Entry> keywords;
  private final BitSet nodes = new BitSet();

  /** Once all is read. */
  Stranded(Census census) {
    this.census = census;
    this.keywords = census.keywordIndex().startingWith("");
    for (Entry keyword : keywords) {
      for (int node : keyword.nodes()) {
        if (!census.isTravelled(node)) {
          nodes.set(node);
        }
      }
    }
  }

  boolean isEmpty() {
    return nodes.isEmpty();
  }

  void excuse(int node) {
    nodes.clear(node);
  }

  /** {@code lacking} completes "keywords but no ...". */
  void warn(String lacking, Transaction transaction, List<String> warnings) {
    int count = nodes.cardinality();
    if (count == 0) {
      return;
    }
    List<String> shown =
        nodes.stream()
            .limit(MOST_SHOWN)
            .mapToObj(node -> Ids.findNode(transaction, census.idOf(node)))
            .filter(Objects::nonNull)
            .map(Text::of)
            .toList();
    warnings.add(
        "%s keywords but no %s, so no route leads there: %s. Most affected: %s."
            .formatted(
                count == 1 ? "1 node has" : count + " nodes have",
                lacking,
                Text.examples(shown, count),
                String.join(", ", greatestLosses())));
  }

  private List<String> greatestLosses() {
    PriorityQueue<Loss> kept = new PriorityQueue<>(GREATEST_FIRST.reversed());
    for (Entry keyword : keywords) {
      long lost = Arrays.stream(keyword.nodes()).filter(nodes::get).count();
      if (lost > 0) {
        kept.add(new Loss(keyword, lost));
      }
      if (kept.size() > MOST_SHOWN) {
        kept.poll();
      }
    }
    return kept.stream()
        .sorted(GREATEST_FIRST)
        .map(
            loss ->
                "%s (%s of %s)"
                    .formatted(
                        Text.of(loss.keyword().spelling()),
                        loss.nodes(),
                        loss.keyword().nodes().length))
        .toList();
  }
}
