package kor.snapshot.platform;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import kor.snapshot.change.Change;
import kor.snapshot.change.IdList;
import kor.snapshot.change.Revision;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.kernel.impl.api.KernelTransactionImplementation;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.txstate.EntityState;
import org.neo4j.storageengine.api.txstate.NodeState;
import org.neo4j.storageengine.api.txstate.ReadableTransactionState;
import org.neo4j.storageengine.api.txstate.RelationshipState;

/** A caller's transaction: its uncommitted writes, and whether it is still running. */
public final class OpenTransaction {
  private final Transaction transaction;
  private final KernelTransaction kernel;
  private final long number;

  public OpenTransaction(Transaction transaction) {
    this.transaction = transaction;
    this.kernel = ((InternalTransaction) transaction).kernelTransaction();
    this.number = kernel.getTransactionSequenceNumber();
  }

  static Revision revisionOf(KernelTransaction kernel) {
    TxStateHolder holder = (TxStateHolder) kernel;
    long writes = holder.hasTxStateWithChanges() ? holder.txState().getDataRevision() : 0;
    return new Revision(kernel.getTransactionSequenceNumber(), writes);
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
      Field id =
          KernelTransactionImplementation.class.getDeclaredField("lastTransactionIdWhenStarted");
      id.setAccessible(true);
      return id.getLong(kernel);
    } catch (ReflectiveOperationException | IllegalArgumentException unknownRelease) {
      return 0;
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
   * The uncommitted writes, of which only those to the given property keys are listed.
   *
   * @param matters whether deleting the node with this id concerns the caller
   */
  public Change writes(Set<String> keys, LongPredicate matters) {
    Change change = new Change(revisionOf(kernel));
    if (!change.revision().hasWrites()) {
      return change;
    }
    if (state().addedAndRemovedNodes().getRemoved().anySatisfy(matters::test)) {
      // The state does not say what labels and properties a deleted node had.
      change.markUnnamedDeletion();
    }
    state().addedAndRemovedNodes().getAdded().forEach(change.createdNodes::add);
    state().addedAndRemovedNodes().getRemoved().forEach(change.deletedNodes::add);
    addLabels(change);
    addTypes(change);
    keys.forEach(key -> addPropertyKey(change, key));
    return change;
  }

  private void addLabels(Change change) {
    for (Label label : transaction.getAllLabels()) {
      var nodes = state().nodesWithLabelChanged(kernel.tokenRead().nodeLabel(label.name()));
      nodes.getAdded().forEach(node -> editsOf(change, node).addLabel(label.name(), node));
      nodes.getRemoved().forEach(node -> editsOf(change, node).addLabel(label.name(), node));
    }
  }

  private void addTypes(Change change) {
    for (RelationshipType type : transaction.getAllRelationshipTypes()) {
      int token = kernel.tokenRead().relationshipType(type.name());
      var written = state().relationshipsWithTypeChanged(token);
      if (!written.isEmpty()) {
        Change.Relationships ofType = change.newOrDeleted(type.name());
        written.getAdded().forEach(ofType.ids()::add);
        written.getRemoved().forEach(ofType.ids()::add);
        addEnds(token, ofType.ends());
      }
    }
  }

  /** The state does not keep the ends of a deleted relationship, but they have noted its type. */
  private void addEnds(int type, IdList ends) {
    state().addedAndRemovedNodes().getRemoved().forEach(ends::add);
    for (NodeState node : state().modifiedNodes()) {
      if (node.getAddedAndRemovedRelationshipTypes().contains(type)) {
        ends.add(node.getId());
      }
    }
  }

  private void addPropertyKey(Change change, String key) {
    TokenRead tokens = kernel.tokenRead();
    int token = tokens.propertyKey(key);
    for (NodeState node : state().modifiedNodes()) {
      if (writesTo(node, token)) {
        editsOf(change, node.getId()).addKey(key, node.getId());
      }
    }
    for (RelationshipState relationship : state().modifiedRelationships()) {
      if (writesTo(relationship, token)) {
        change.addRelationshipKey(
            tokens.relationshipTypeGetName(relationship.getType()),
            key,
            relationship.getId(),
            relationship.getStartNodeId());
      }
    }
  }

  private static boolean writesTo(EntityState entity, int key) {
    return entity.isPropertyAdded(key) || entity.isPropertyChangedOrRemoved(key);
  }

  private Change.NodeEdits editsOf(Change change, long node) {
    return state().nodeIsAddedInThisBatch(node) ? change.onNewOrDeletedNodes : change.onKeptNodes;
  }

  private ReadableTransactionState state() {
    return ((TxStateHolder) kernel).txState();
  }
}
