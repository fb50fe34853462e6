package kor.snapshot.platform;

import java.lang.reflect.Field;
import java.util.List;
import java.util.function.LongPredicate;
import kor.snapshot.change.Change;
import kor.snapshot.change.Revision;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.txstate.ReadableTransactionState;

/** A caller's transaction: its uncommitted writes, and whether it is still running. */
public final class OpenTransaction {
  private static final @Nullable Field LAST_COMMIT_BEFORE_START = lastCommitField();

  private final KernelTransaction kernel;
  private final long number;

  public OpenTransaction(Transaction transaction) {

    this.kernel = ((InternalTransaction) transaction).kernelTransaction();
    this.number = kernel.getTransactionSequenceNumber();
  }

  static Revision revisionOf(KernelTransaction kernel) {
    TxStateHolder holder = (TxStateHolder) kernel;
    long writes = holder.hasTxStateWithChanges() ? holder.txState().getDataRevision() : 0;
    return new Revision(kernel.getTransactionSequenceNumber(), writes);
  }

  public Revision revision() {
    return revisionOf(kernel);
  }

  public long number() {
    return number;
  }

  /** May be asked by any thread. A commit has told its listeners by the time this is true. */
  public boolean hasEnded() {
    // Kernel transactions are pooled, so an open one may be somebody else's by now.
    return (!kernel.isOpen() && !kernel.isClosing())
        || kernel.getTransactionSequenceNumber() != number;
  }

  /**
   * The id of the last commit before this transaction began, or 0 where Neo4j does not keep it. It
   * has no accessor, and clocks cannot stand in for it on a cluster.
   */
  public long lastCommitBeforeStart() {
    try {
      return LAST_COMMIT_BEFORE_START == null ? 0 : LAST_COMMIT_BEFORE_START.getLong(kernel);
    } catch (IllegalAccessException | IllegalArgumentException otherKindOfTransaction) {
      return 0;
    }
  }

  static boolean findsLastCommitBeforeStart() {
    return LAST_COMMIT_BEFORE_START != null;
  }

  private static @Nullable Field lastCommitField() {
    try {
      Field id =
          Class.forName("org.neo4j.kernel.impl.api.KernelTransactionImplementation")
              .getDeclaredField("lastTransactionIdWhenStarted");
      id.setAccessible(true);
      return id;
    } catch (ReflectiveOperationException unknownRelease) {
      return null;
    }
  }

  public ReadPrivileges privileges() {
    return new ReadPrivileges(kernel);
  }

  /** The caller must close it. */
  public StoredRelationships relationships() {
    return new StoredRelationships(kernel);
  }

  /** The caller must close it. */
  public StoredNodes nodes() {
    return new StoredNodes(kernel);
  }

  public PropertyValues propertyValues(List<@Nullable String> keys) {
    return new PropertyValues(kernel, keys);
  }

  /** Outlives this transaction. */
  public BackgroundTransactions backgroundTransactions(GraphDatabaseAPI database) {
    return new BackgroundTransactions(database, kernel.securityContext());
  }

  /** Such a transaction holds locks that another's scan would wait for. */
  public boolean changesSchema() {
    return ((TxStateHolder) kernel).hasTxStateWithChanges() && !revisionOf(kernel).hasWrites();
  }

  public boolean hasCreatedNodes() {
    return revisionOf(kernel).hasWrites() && state().addedAndRemovedNodes().getAdded().notEmpty();
  }

  /**
   * The uncommitted writes.
   *
   * @param matters whether deleting the node with this id concerns the caller
   */
  public Change writes(LongPredicate matters) {
    Change change = new Change(revision());
    if (!change.revision().hasWrites()) {
      return change;
    }
    TokenRead tokens = kernel.tokenRead();
    new StateSummary(state(), tokens, change)
        .fill(tokens.labelsGetAllTokens(), tokens.relationshipTypesGetAllTokens());
    if (state().addedAndRemovedNodes().getRemoved().anySatisfy(matters::test)) {
      change.markDeletionsUnnamed();
    }
    return change;
  }

  private ReadableTransactionState state() {
    return ((TxStateHolder) kernel).txState();
  }
}
