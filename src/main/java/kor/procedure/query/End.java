package kor.procedure.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kor.graph.SortedNodes;
import kor.input.Coordinates;
import kor.input.UserError;
import kor.input.Values;
import kor.snapshot.Lease;
import kor.snapshot.read.Contents;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * The argument {@code source} or {@code target}: a node, a point, or a list of which any one will
 * do.
 *
 * @param argument its name
 */
record End(String argument, List<Node> nodes, List<Coordinates> points, boolean isList) {
  static End parse(Transaction transaction, String argument, @Nullable Object given) {
    Values.requireShallow(argument, given);
    List<?> members = Values.asList(given);
    End end = new End(argument, new ArrayList<>(), new ArrayList<>(), members != null);
    for (Object member : members == null ? Collections.singletonList(given) : members) {
      Coordinates point = Points.parse(end.subject(), member);
      if (point != null) {
        end.points.add(point);
      } else if (member instanceof Node || member instanceof String) {
        end.nodes.add(NodeArgument.resolve(transaction, end.subject(), member));
      } else {
        throw UserError.expected(
            end.subject(),
            "a node or its elementId(), or a point"
                + (member instanceof Map<?, ?>
                    ? " such as {latitude: 60.17, longitude: 24.94}"
                    : ""),
            member);
      }
    }
    return end;
  }

  private String subject() {
    return isList ? "A member of " + argument : argument;
  }

  /** Ascending. Only a member of a list may lie outside the snapshot. */
  int[] numbers(Lease lease, Points snapping) {
    IntStream named =
        nodes.stream()
            .mapToInt(node -> isList ? lease.find(node) : lease.require(node, argument))
            .filter(node -> node != Contents.ABSENT)
            .map(lease.attachments()::nodeOf);
    IntStream snapped = snapping.nodes(subject(), points);
    return SortedNodes.of(IntStream.concat(named, snapped).toArray());
  }
}
