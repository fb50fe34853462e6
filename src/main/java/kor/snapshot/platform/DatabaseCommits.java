package kor.snapshot.platform;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongPredicate;
import kor.snapshot.change.CommitSource;
import org.jspecify.annotations.Nullable;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.io.pagecache.context.TransactionIdSnapshot;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.logging.Log;
import org.neo4j.storageengine.api.TransactionIdStore;

/** The commits of a running database. */
public final class DatabaseCommits implements CommitSource {
  private static final Set<String> LAST_APPLIED_BY_VERSION =
      Set.of("getLastClosedTransactionId", "getHighestGapFreeClosedTransactionId");

  private static final @Nullable Method LAST_APPLIED =
      Arrays.stream(TransactionIdStore.class.getMethods())
          .filter(method -> LAST_APPLIED_BY_VERSION.contains(method.getName()))
          .findFirst()
          .orElse(null);

  private final DatabaseManagementService server;
  private final GraphDatabaseAPI database;
  private final Log log;
  private final AtomicBoolean hasLoggedFailure = new AtomicBoolean();

  public DatabaseCommits(DatabaseManagementService server, GraphDatabaseAPI database, Log log) {
    this.server = server;
    this.database = database;
    this.log = log;
  }

  static boolean findsLastApplied() {
    return LAST_APPLIED != null;
  }

  @Override
  public long lastCommitted() {
    return ids().getLastCommittedTransactionId();
  }

  @Override
  public long lastApplied() {
    try {
      return (Long) Objects.requireNonNull(LAST_APPLIED).invoke(ids());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot call " + LAST_APPLIED, e);
    }
  }

  @Override
  public LongPredicate applied() {
    TransactionIdSnapshot closed = ids().getClosedTransactionSnapshot();
    return id ->
        id <= closed.highestEverSeen()
            && Arrays.stream(closed.notVisibleTransactions()).noneMatch(open -> open == id);
  }

  /** Not kept in a field, since extensions are made before the store is opened. */
  private TransactionIdStore ids() {
    return database.getDependencyResolver().resolveDependency(TransactionIdStore.class);
  }

  @Override
  public Runnable listen(Listener listener) {
    return Internals.OF_THIS_SERVER.canListen()
        ? CommitListener.register(server, database, listener, this::logFailure)
        : () -> {};
  }

  /** Only the first, since every commit may fail alike. */
  private void logFailure(Throwable failure) {
    try {
      if (hasLoggedFailure.compareAndSet(false, true)) {
        log.warn(
            "kor could not follow a commit in the database "
                + database.databaseName()
                + ". The commit is not affected. Snapshots count it as a change, and automatic"
                + " ones are read in full. Further such failures are not logged.",
            failure);
      }
    } catch (Throwable evenLoggingFailed) {
      // As when the heap is full. It must not fail the commit either.
    }
  }
}
