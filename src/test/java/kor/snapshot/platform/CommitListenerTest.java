package kor.snapshot.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import kor.procedure.TestDatabase;
import kor.snapshot.change.CommitSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListener;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.internal.event.InternalTransactionEventListener;

/** kor never fails a commit. */
class CommitListenerTest {
  private final TestDatabase db = TestDatabase.empty();
  private final DatabaseManagementService server = db.dependency(DatabaseManagementService.class);

  private static <T> T failingIn(String method, Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, called, arguments) -> {
              if (called.getName().matches(method)) {
                throw new NoSuchMethodError("renamed");
              }
              return null;
            }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"committing", "committed", "ended"})
  void anErrorIsReportedAndTheCommitSucceeds(String event) {
    List<Throwable> failures = new CopyOnWriteArrayList<>();
    CommitSource.Listener broken = failingIn(event, CommitSource.Listener.class);
    Runnable unregister = CommitListener.register(server, db.embedded(), broken, failures::add);
    try {
      db.run("CREATE (:Log)");
    } finally {
      unregister.run();
    }

    assertThat(db.run("MATCH (n:Log) RETURN n")).hasSize(1);
    assertThat(failures).isNotEmpty().allMatch(NoSuchMethodError.class::isInstance);
  }

  @Test
  void aCommitThatCannotBeReadCountsAsAChange() {
    db.run("CREATE ({keywords: 'pub'})");
    db.run("CALL kor.preprocess('g')");
    String name = db.embedded().databaseName();
    TransactionEventListener<?> own = db.listeners().get(0);
    TransactionEventListener<?> blinded = withUnreadableData(own);
    server.unregisterTransactionEventListener(name, own);
    server.registerTransactionEventListener(name, blinded);
    try {
      db.run("MATCH (n) SET n.keywords = 'zoo'");
    } finally {
      server.unregisterTransactionEventListener(name, blinded);
      server.registerTransactionEventListener(name, own);
    }

    assertThat(db.log()).contains("kor could not follow a commit", "renamed");
    assertThat(db.run("CALL kor.keywords('g', 'zoo')")).hasSize(1);
  }

  private static <T> TransactionEventListener<T> withUnreadableData(
      TransactionEventListener<T> own) {
    return new InternalTransactionEventListener.Adapter<>() {
      @Override
      public T beforeCommit(
          TransactionData data, KernelTransaction transaction, GraphDatabaseService service)
          throws Exception {
        return own.beforeCommit(
            failingIn(".*", TransactionData.class), transaction.internalTransaction(), service);
      }

      @Override
      public void afterCommit(TransactionData data, T state, GraphDatabaseService service) {
        own.afterCommit(data, state, service);
      }
    };
  }
}
