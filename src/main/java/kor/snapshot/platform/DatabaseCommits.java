package kor.snapshot.platform;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import kor.snapshot.change.Change;
import kor.snapshot.change.CommitSource;
import org.jspecify.annotations.Nullable;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.internal.event.GlobalTransactionEventListeners;
import org.neo4j.kernel.internal.event.InternalTransactionEventListener;
import org.neo4j.storageengine.api.TransactionIdStore;
import org.neo4j.storageengine.api.txstate.ReadableTransactionState;

/** The commits of a running database. */
public final class DatabaseCommits implements CommitSource {
  private static final Set<String> LAST_APPLIED_BY_VERSION =
      Set.of("getLastClosedTransactionId", "getHighestGapFreeClosedTransactionId");

  private final DatabaseManagementService server;
  private final GraphDatabaseAPI database;
  private final @Nullable Method lastApplied =
      Arrays.stream(TransactionIdStore.class.getMethods())
          .filter(method -> LAST_APPLIED_BY_VERSION.contains(method.getName()))
          .findFirst()
          .orElse(null);

  public DatabaseCommits(DatabaseManagementService server, GraphDatabaseAPI database) {
    this.server = server;
    this.database = database;
  }

  @Override
  public long lastCommitted() {
    return ids().getLastCommittedTransactionId();
  }

  @Override
  public long lastApplied() {
    if (lastApplied == null) {
      throw new IllegalStateException("kor does not support this Neo4j");
    }
    try {
      return (Long) lastApplied.invoke(ids());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot call " + lastApplied, e);
    }
  }

  /** Not kept in a field, since extensions are made before the store is opened. */
  private TransactionIdStore ids() {
    return database.getDependencyResolver().resolveDependency(TransactionIdStore.class);
  }

  @Override
  public Runnable listen(Listener listener) {
    Events events = new Events(listener, listeners(), database.databaseName());
    server.registerTransactionEventListener(database.databaseName(), events);
    return () -> server.unregisterTransactionEventListener(database.databaseName(), events);
  }

  private GlobalTransactionEventListeners listeners() {
    return database
        .getDependencyResolver()
        .resolveDependency(GlobalTransactionEventListeners.class);
  }

  private record Committing(
      Change change, @Nullable ReadableTransactionState state, boolean afterTrigger) {}

  /**
   * Only an internal listener hears of commits without data: indexes, and the first use of a label,
   * type or key. Unexplained, each of those would cost a rebuild.
   */
  private record Events(Listener listener, GlobalTransactionEventListeners all, String database)
      implements InternalTransactionEventListener<Committing> {
    @Override
    public Committing beforeCommit(
        TransactionData data, KernelTransaction transaction, GraphDatabaseService unused) {
      Change change = CommitSummary.of(data, OpenTransaction.revisionOf(transaction));
      listener.committing(change);
      boolean hasState = change.revision().hasWrites();
      return new Committing(
          change, hasState ? ((TxStateHolder) transaction).txState() : null, comesAfterTrigger());
    }

    /** All listeners get the data as it was before the first of them ran. */
    private boolean comesAfterTrigger() {
      return all.getDatabaseTransactionEventListeners(database).stream()
          .takeWhile(other -> !equals(other))
          .anyMatch(other -> !(other instanceof InternalTransactionEventListener<?>));
    }

    @Override
    public Committing beforeCommit(
        TransactionData data, Transaction transaction, GraphDatabaseService service) {
      return beforeCommit(data, ((InternalTransaction) transaction).kernelTransaction(), service);
    }

    @Override
    public void afterCommit(TransactionData data, Committing commit, GraphDatabaseService unused) {
      if (commit.state() != null) {
        CommitSummary.addLateWrites(commit.state(), commit.change(), commit.afterTrigger());
      }
      listener.committed(commit.change(), data.getTransactionId());
    }

    @Override
    public void afterRollback(
        TransactionData data, @Nullable Committing commit, GraphDatabaseService unused) {
      if (commit != null) {
        listener.rolledBack(commit.change());
      }
    }
  }
}
