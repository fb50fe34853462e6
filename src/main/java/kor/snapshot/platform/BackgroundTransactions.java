package kor.snapshot.platform;

import java.util.concurrent.TimeUnit;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.procedure.StatusDetailsAccessor;

/** Opens transactions under the very privileges that a user's call had. */
public final class BackgroundTransactions {
  private static final long NO_TIMEOUT = 0;

  private final GraphDatabaseAPI database;
  private final SecurityContext privileges;

  /** A transaction that shows in SHOW TRANSACTIONS as the user's, and can be terminated there. */
  public static final class Running implements StatusDetailsAccessor, AutoCloseable {
    private final InternalTransaction transaction;
    private final KernelTransaction kernel;

    private Running(InternalTransaction transaction) {
      this.transaction = transaction;
      this.kernel = transaction.kernelTransaction();
    }

    public Transaction transaction() {
      return transaction;
    }

    public boolean isTerminated() {
      return kernel.isTerminated();
    }

    @Override
    public void setStatusDetails(String details) {
      kernel.setStatusDetails(details);
    }

    @Override
    public String statusDetails() {
      return kernel.statusDetails();
    }

    @Override
    public void close() {
      transaction.close();
    }
  }

  BackgroundTransactions(GraphDatabaseAPI database, SecurityContext privileges) {
    this.database = database;
    this.privileges = privileges;
  }

  public Running begin() {
    return new Running(
        database.beginTransaction(
            KernelTransaction.Type.EXPLICIT,
            privileges,
            ClientConnectionInfo.EMBEDDED_CONNECTION,
            NO_TIMEOUT,
            TimeUnit.MILLISECONDS));
  }
}
