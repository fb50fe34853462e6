package kor.procedure.query;

import java.util.regex.Pattern;
import kor.input.Text;
import kor.input.UserError;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** A node that a user passes as itself or by its element id. */
final class NodeArgument {
  private static final Pattern ELEMENT_ID =
      Pattern.compile("\\d+:\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}:\\d+");

  private NodeArgument() {}

  /** Tells a node from a keyword. A driver cannot send a node, so an element id counts as one. */
  static boolean isNode(@Nullable Object value) {
    return value instanceof Node || (value instanceof String id && isElementId(id));
  }

  /** Of a node or of a relationship. */
  static boolean isElementId(String text) {
    return ELEMENT_ID.matcher(text).matches();
  }

  /** Looks even a node up again, since one from another database has an id that may exist here. */
  static Node resolve(Transaction transaction, String argument, @Nullable Object value) {
    Object id = value instanceof Node node ? node.getElementId() : value;
    if (!(id instanceof String elementId)) {
      throw UserError.expected(argument, "a node or its elementId()", value);
    }
    // Neo4j would take a negative number to the store, and fail there.
    if (elementId.contains(":-")) {
      throw unknown(argument, value);
    }
    try {
      return transaction.getNodeByElementId(elementId);
    } catch (NotFoundException | IllegalArgumentException e) {
      throw unknown(argument, value);
    }
  }

  private static UserError unknown(String argument, @Nullable Object value) {
    return UserError.argument(
        ("%s (%s) is not a node of this database: it is deleted, virtual, from another database,"
                + " or no node's element id. Pass a node from a MATCH, or its elementId().")
            .formatted(argument, Text.of(value)));
  }
}
