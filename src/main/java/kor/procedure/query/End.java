package kor.procedure.query;

import java.util.List;
import kor.graph.SortedNodes;
import kor.input.Values;
import kor.snapshot.Lease;
import kor.snapshot.read.Contents;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * The argument {@code source} or {@code target}: one node, or a list of which any one will do.
 *
 * @param argument its name
 */
record End(String argument, List<Node> nodes, boolean isList) {
  static End parse(Transaction transaction, String argument, @Nullable Object given) {
    List<?> members = Values.asList(given);
    return members == null
        ? new End(argument, List.of(NodeArgument.resolve(transaction, argument, given)), false)
        : new End(
            argument,
            members.stream()
                .map(member -> NodeArgument.resolve(transaction, "A member of " + argument, member))
                .toList(),
            true);
  }

  /** Ascending. Only a member of a list may lie outside the snapshot. */
  int[] numbers(Lease lease) {
    return SortedNodes.of(
        nodes.stream()
            .mapToInt(node -> isList ? lease.find(node) : lease.require(node, argument))
            .filter(node -> node != Contents.ABSENT)
            .toArray());
  }
}
