package kor.procedure.path;

import java.util.List;
import java.util.UUID;
import kor.snapshot.extension.DatabaseExtension;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.api.KernelStatement;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.impl.util.ValueUtils;
import org.neo4j.values.virtual.NodeValue;

/**
 * Reads a walk's contents only when they are sent, so that they show the statement's own writes. A
 * walk that comes out of {@code CALL {} IN TRANSACTIONS} has lost its transaction by then, and is
 * read in a new one with the same privileges.
 */
final class StoredWalk implements WalkContents {
  private static final int BYTES = 32;

  private final WalkIds ids;
  private final InternalTransaction transaction;
  private final UUID database;
  private final SecurityContext privileges;
  private final boolean endsBeforeItsStatement;

  StoredWalk(WalkIds ids, InternalTransaction transaction) {
    this.ids = ids;
    this.transaction = transaction;
    this.database = transaction.getDatabaseId();
    this.privileges = transaction.securityContext();
    this.endsBeforeItsStatement = isInner(transaction.kernelTransaction());
  }

  private static boolean isInner(KernelTransaction kernel) {
    long number = kernel.getTransactionSequenceNumber();
    try (KernelStatement statement = (KernelStatement) kernel.acquireStatement()) {
      return statement
          .queryRegistry()
          .executingQuery()
          .filter(query -> query.getOuterTransactionSequenceNumber() != number)
          .isPresent();
    }
  }

  /** Cypher reads a wrapped node anew once its transaction has ended, but no other kind. */
  @Override
  @SuppressWarnings("deprecation")
  public List<NodeValue> nodes() {
    return ids.nodes()
        .longStream()
        .mapToObj(transaction::newNodeEntity)
        .map(
            node ->
                endsBeforeItsStatement
                    ? (NodeValue) ValueUtils.wrapNodeEntity(node)
                    : new UnwrappedNode(node))
        .toList();
  }

  @Override
  public CopiedWalk copy() {
    if (transaction.isOpen()) {
      return copyIn(transaction);
    }
    try (InternalTransaction later =
        DatabaseExtension.runningDatabase(database)
            .beginTransaction(KernelTransaction.Type.EXPLICIT, privileges)) {
      return copyIn(later);
    }
  }

  private CopiedWalk copyIn(InternalTransaction reader) {
    return CopiedWalk.of(
        ids.nodes().longStream().mapToObj(reader::newNodeEntity).toList(),
        ids.relationships().longStream().mapToObj(reader::newRelationshipEntity).toList());
  }

  @Override
  public boolean hasOutlivedItsTransaction() {
    return !transaction.isOpen();
  }

  @Override
  public long sizeInBytes() {
    return BYTES;
  }
}
