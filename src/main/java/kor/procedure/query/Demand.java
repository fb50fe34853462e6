package kor.procedure.query;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kor.graph.KeywordIndex;
import kor.graph.SortedNodes;
import kor.input.UserError;
import kor.input.Values;
import kor.snapshot.Lease;
import kor.snapshot.platform.Ids;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * An item of {@code keywords}: any one of these words or nodes will do.
 *
 * @param typed the item as the user wrote it
 */
public record Demand(Object typed, List<String> words, List<Node> places) {
  private static final String ARGUMENT = "An item of keywords";

  static Demand parse(Transaction transaction, @Nullable Object item) {
    String expectation = "a string, a node, or a list of at least one of those";
    if (item == null || Values.items(item).isEmpty()) {
      throw UserError.expected(ARGUMENT, expectation, item);
    }
    return anyOf(transaction, item, ARGUMENT, expectation);
  }

  static Demand anyOf(Transaction transaction, Object typed, String argument, String expectation) {
    List<String> words = new ArrayList<>();
    List<Node> places = new ArrayList<>();
    for (Object choice : Values.items(typed)) {
      if (NodeArgument.isNode(choice)) {
        places.add(NodeArgument.resolve(transaction, argument, choice));
      } else if (choice instanceof String word) {
        words.add(word);
      } else {
        throw UserError.expected(argument, expectation, typed);
      }
    }
    return new Demand(typed, words, places);
  }

  /** Equal for demands that mean the same, whatever their spelling and order. */
  String[] meaning(KeywordIndex index) {
    return Stream.concat(
            words.stream().map(word -> "word " + index.match().key(word)),
            places.stream().map(place -> "node " + Ids.of(place)))
        .sorted()
        .distinct()
        .toArray(String[]::new);
  }

  /** The nodes that meet the demand, ascending. */
  int[] nodes(Lease lease) {
    List<int[]> sets = new ArrayList<>(nodesWithWords(lease));
    places.forEach(place -> sets.add(new int[] {lease.require(place, ARGUMENT)}));
    return SortedNodes.union(sets);
  }

  /** One set for each distinct word, so that repeating a word costs nothing. */
  List<int[]> nodesWithWords(Lease lease) {
    return words.stream().map(lease.keywords()::nodesWith).distinct().toList();
  }

  /** The first of the words, as typed, that the node has; null if it is here as a place. */
  public @Nullable String wordAt(int node, KeywordIndex index) {
    return words.stream()
        .filter(word -> SortedNodes.contains(index.nodesWith(word), node))
        .findFirst()
        .orElse(null);
  }
}
