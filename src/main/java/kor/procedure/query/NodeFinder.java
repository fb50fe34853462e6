package kor.procedure.query;

import java.util.function.Supplier;
import kor.snapshot.platform.Ids;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Resolves many {@link NodeArgument}s. The first shows how this database's element ids begin, which
 * spares taking each of the others apart.
 */
final class NodeFinder {
  private static final long NO_ID = -1;
  private static final int MOST_DIGITS = 18;

  private final Transaction transaction;
  private @Nullable String ownPrefix;

  NodeFinder(Transaction transaction) {
    this.transaction = transaction;
  }

  /** Null if the value is neither a node nor an element id. {@code subject} names it in errors. */
  @Nullable Node find(@Nullable Object value, Supplier<String> subject) {
    Object elementId = value instanceof Node node ? node.getElementId() : value;
    long id = elementId instanceof String text ? ownId(text) : NO_ID;
    Node found = id == NO_ID ? null : Ids.findNode(transaction, id);
    if (found != null || !NodeArgument.isNode(value)) {
      return found;
    }
    Node resolved = NodeArgument.resolve(transaction, subject.get(), value);
    String own = resolved.getElementId();
    String number = Long.toString(Ids.of(resolved));
    if (own.endsWith(":" + number)) {
      ownPrefix = own.substring(0, own.length() - number.length());
    }
    return resolved;
  }

  private long ownId(String elementId) {
    if (ownPrefix == null || !elementId.startsWith(ownPrefix)) {
      return NO_ID;
    }
    int digits = elementId.length() - ownPrefix.length();
    if (digits == 0 || digits > MOST_DIGITS) {
      return NO_ID;
    }
    long id = 0;
    for (int i = ownPrefix.length(); i < elementId.length(); i++) {
      int digit = elementId.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return NO_ID;
      }
      id = 10 * id + digit;
    }
    return id;
  }
}
