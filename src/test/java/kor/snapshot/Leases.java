package kor.snapshot;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import kor.limit.Limits;
import kor.procedure.TestDatabase;
import kor.snapshot.extension.DatabaseExtension;
import kor.snapshot.platform.OpenTransaction;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Progress;
import org.neo4j.graphdb.Transaction;
import org.neo4j.logging.NullLog;
import org.neo4j.procedure.StatusDetailsAccessor;

/** Looks into a snapshot as a procedure would. */
final class Leases {
  private static final class NoStatus implements StatusDetailsAccessor {
    @Override
    public void setStatusDetails(String details) {}

    @Override
    public String statusDetails() {
      return "";
    }
  }

  private Leases() {}

  static <T> T ask(TestDatabase db, Object graph, Function<Lease, T> question) {
    return ask(db, graph, Set.of(), question);
  }

  static <T> T ask(TestDatabase db, Object graph, Set<String> roles, Function<Lease, T> question) {
    try (Transaction transaction = db.embedded().beginTx()) {
      return snapshots(db)
          .query(graph, List.of(), caller(transaction, roles, Limits.none()), question);
    }
  }

  static Snapshots snapshots(TestDatabase db) {
    return DatabaseExtension.stateOf(db.embedded()).snapshots();
  }

  static Caller caller(Transaction transaction, Set<String> roles, Limits limits) {
    Progress progress = new Progress(new NoStatus(), NullLog.getInstance());
    return new Caller(transaction, new OpenTransaction(transaction), "", roles, limits, progress);
  }
}
