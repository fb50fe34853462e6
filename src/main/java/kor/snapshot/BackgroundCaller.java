package kor.snapshot;

import java.util.Set;
import java.util.function.Function;
import kor.input.UserError;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import kor.snapshot.platform.BackgroundTransactions;
import kor.snapshot.platform.OpenTransaction;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Progress;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.logging.Log;

/** What is needed to read for a snapshot's owner after their call has ended. */
record BackgroundCaller(
    BackgroundTransactions transactions, String user, Set<String> roles, Log log) {

  static BackgroundCaller of(Caller caller, GraphDatabaseAPI database) {
    return new BackgroundCaller(
        caller.state().backgroundTransactions(database),
        caller.user(),
        caller.roles(),
        caller.progress().serverLog());
  }

  /** Does the work in a transaction of its own, without a timeout. */
  <T> T run(Runnable cancellation, Function<Caller, T> work) {
    try (BackgroundTransactions.Running running = transactions.begin()) {
      Runnable checkTerminated =
          () -> {
            if (running.isTerminated()) {
              throw terminated();
            }
            cancellation.run();
          };
      Caller caller =
          new Caller(
              running.transaction(),
              new OpenTransaction(running.transaction()),
              user,
              roles,
              new Limits(Long.MAX_VALUE, checkTerminated, MemoryAccount.UNLIMITED),
              new Progress(running, log));
      try {
        return work.apply(caller);
      } catch (RuntimeException e) {
        throw running.isTerminated() ? terminated() : e;
      }
    }
  }

  private static UserError terminated() {
    return UserError.outdated("The transaction that was reading the graph was terminated.");
  }
}
