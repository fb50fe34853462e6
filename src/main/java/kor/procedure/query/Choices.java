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
import kor.snapshot.read.Contents;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Words and nodes, of which any one will do.
 *
 * @param typed as the user wrote them
 */
public record Choices(Object typed, List<String> words, List<Node> places) {
  static Choices parse(Transaction transaction, Object typed, String argument, String expectation) {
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
    return new Choices(typed, words, places);
  }

  /** Equal for choices that mean the same, whatever their spelling and order. */
  String[] meaning(KeywordIndex index) {
    return Stream.concat(
            words.stream().map(word -> "word " + index.match().key(word)),
            places.stream().map(place -> "node " + Ids.of(place)))
        .sorted()
        .distinct()
        .toArray(String[]::new);
  }

  /** One ascending set for each distinct word, and one for the places that the snapshot has. */
  List<int[]> nodeSets(Lease lease) {
    int[] found =
        places.stream().mapToInt(lease::find).filter(node -> node != Contents.ABSENT).toArray();
    return Stream.concat(
            words.stream().map(lease.keywords()::nodesWith).distinct(),
            Stream.of(SortedNodes.of(found)))
        .filter(set -> set.length > 0)
        .toList();
  }

  public List<String> unknownWords(KeywordIndex index) {
    return words.stream().filter(word -> index.nodesWith(word).length == 0).distinct().toList();
  }

  /** The first of the words, as typed, that the node has; null if it is here as a place. */
  public @Nullable String wordAt(int node, KeywordIndex index) {
    return words.stream()
        .filter(word -> SortedNodes.contains(index.nodesWith(word), node))
        .findFirst()
        .orElse(null);
  }
}
