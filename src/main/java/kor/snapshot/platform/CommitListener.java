package kor.snapshot.platform;

import java.util.OptionalLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import kor.snapshot.change.Change;
import kor.snapshot.change.CommitSource;
import kor.snapshot.change.Revision;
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
import org.neo4j.storageengine.api.txstate.ReadableTransactionState;
import org.neo4j.token.TokenHolders;

/**
 * Hears of commits from Neo4j. Only an internal listener hears of those without data: indexes, and
 * the first use of a label, type or key. Unexplained, each of those would cost a full reading.
 *
 * <p>Whatever is thrown from here fails the user's commit, so nothing is. The commit is then left
 * unexplained.
 */
final class CommitListener
    implements InternalTransactionEventListener<CommitListener.@Nullable InFlight> {
  private final CommitSource.Listener listener;
  private final Consumer<Throwable> failures;
  private final String database;
  private final GlobalTransactionEventListeners all;
  private final TokenHolders tokens;

  private CommitListener(
      GraphDatabaseAPI database, CommitSource.Listener listener, Consumer<Throwable> failures) {
    this.listener = listener;
    this.failures = failures;
    this.database = database.databaseName();
    this.all =
        database.getDependencyResolver().resolveDependency(GlobalTransactionEventListeners.class);
    this.tokens = database.getDependencyResolver().resolveDependency(TokenHolders.class);
  }

  /** Returns the action that unregisters it. {@code failures} must not throw. */
  static Runnable register(
      DatabaseManagementService server,
      GraphDatabaseAPI database,
      CommitSource.Listener listener,
      Consumer<Throwable> failures) {
    CommitListener events = new CommitListener(database, listener, failures);
    server.registerTransactionEventListener(events.database, events);
    return () -> server.unregisterTransactionEventListener(events.database, events);
  }

  @Override
  public @Nullable InFlight beforeCommit(
      TransactionData data, KernelTransaction transaction, GraphDatabaseService unused) {
    InFlight commit = null;
    try {
      commit = new InFlight(data, transaction);
      listener.committing(commit);
    } catch (Throwable e) {
      failures.accept(e);
    }
    return commit;
  }

  @Override
  public @Nullable InFlight beforeCommit(
      TransactionData data, Transaction transaction, GraphDatabaseService service) {
    try {
      return beforeCommit(data, ((InternalTransaction) transaction).kernelTransaction(), service);
    } catch (Throwable e) {
      failures.accept(e);
      return null;
    }
  }

  @Override
  public void afterCommit(
      TransactionData data, @Nullable InFlight commit, GraphDatabaseService unused) {
    if (commit != null) {
      commit.end(true);
    }
  }

  @Override
  public void afterRollback(
      TransactionData data, @Nullable InFlight commit, GraphDatabaseService unused) {
    if (commit != null) {
      commit.end(false);
    }
  }

  /** All listeners get the data as it was before the first of them ran. */
  private boolean comesAfterTrigger() {
    return all.getDatabaseTransactionEventListeners(database).stream()
        .takeWhile(other -> other != this)
        .anyMatch(other -> !(other instanceof InternalTransactionEventListener<?>));
  }

  /** One commit, from its first event to its last. */
  final class InFlight implements CommitSource.Commit {
    private final KernelTransaction kernel;
    private final @Nullable ReadableTransactionState state;
    private final Change announced;

    /** The committing thread needs it to go on, so its holder may read the transaction's state. */
    private final ReentrantLock ending = new ReentrantLock();

    private boolean ended;

    private InFlight(TransactionData data, KernelTransaction kernel) {
      Revision revision = OpenTransaction.revisionOf(kernel);
      this.kernel = kernel;
      this.state = revision.hasWrites() ? ((TxStateHolder) kernel).txState() : null;
      this.announced =
          summarize(
              revision,
              change -> {
                if (state != null && comesAfterTrigger()) {
                  addState(state, change);
                  change.markDeletionsUnnamed();
                } else {
                  CommitSummary.fill(change, data);
                }
              });
    }

    private Change summarize(Revision revision, Consumer<Change> filling) {
      Change change = new Change(revision);
      try {
        filling.accept(change);
        return change;
      } catch (Throwable e) {
        failures.accept(e);
        return Change.opaque(revision);
      }
    }

    private void addState(ReadableTransactionState written, Change change) {
      new StateSummary(written, tokens, change)
          .fill(
              tokens.labelTokens().getAllTokens().iterator(),
              tokens.relationshipTypeTokens().getAllTokens().iterator());
    }

    @Override
    public Change announced() {
      return announced;
    }

    @Override
    public boolean hasGrown() {
      return state != null && state.getDataRevision() != announced.revision().writes();
    }

    @Override
    public OptionalLong id() {
      try {
        return OptionalLong.of(kernel.getTransactionId());
      } catch (IllegalStateException notAssignedYet) {
        return OptionalLong.empty();
      }
    }

    @Override
    public void reportIfApplied() {
      if (ending.tryLock()) {
        try {
          if (!ended && id().isPresent()) {
            end(true);
          }
        } finally {
          ending.unlock();
        }
      }
    }

    private void end(boolean committed) {
      ending.lock();
      try {
        if (!ended) {
          ended = true;
          report(committed);
        }
      } catch (Throwable e) {
        failures.accept(e);
      } finally {
        ending.unlock();
      }
    }

    private void report(boolean committed) {
      try {
        if (committed) {
          listener.committed(written(), kernel.getTransactionId());
        }
      } finally {
        listener.ended(this);
      }
    }

    private Change written() {
      if (state == null || !hasGrown()) {
        return announced;
      }
      return summarize(
          new Revision(announced.revision().transaction(), state.getDataRevision()),
          change -> {
            addState(state, change);
            change.nameDeletionsAsIn(announced);
          });
    }
  }
}
