package kor.procedure;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kor.input.UserError;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.snapshot.Snapshots;
import kor.snapshot.extension.DatabaseExtension;
import kor.snapshot.extension.SkippedOnOldNeo4j;
import kor.snapshot.memory.QueryMemory;
import kor.snapshot.platform.OpenTransaction;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Progress;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.logging.Log;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;
import org.neo4j.procedure.memory.ProcedureMemory;

/** What Neo4j injects into each call, and the frame that every call runs in. */
public abstract class CallContext extends SkippedOnOldNeo4j {
  static final long NO_TIMEOUT = Long.MAX_VALUE;

  @Context public GraphDatabaseService database;
  @Context public Transaction transaction;
  @Context public SecurityContext security;
  @Context public TerminationGuard guard;
  @Context public ProcedureMemory transactionMemory;
  @Context public StatusDetailsAccessor status;
  @Context public Log log;

  /**
   * Defers all work into the stream. Neo4j 5.26 uses the message of an error thrown by the
   * procedure's own method as a format string, which a percent sign in a user's text would break.
   */
  static <T> Stream<T> rows(Supplier<List<T>> work) {
    return Stream.of(work).flatMap(deferred -> deferred.get().stream());
  }

  /** For the same reason a function, which has no stream, fails without a status of its own. */
  static IllegalArgumentException forFunction(UserError error) {
    return new IllegalArgumentException(error.getMessage());
  }

  final Snapshots snapshots() {
    return DatabaseExtension.stateOf(database).snapshots();
  }

  final Caller caller(Limits limits, Progress progress) {
    return new Caller(
        transaction,
        new OpenTransaction(transaction),
        security.subject().executingUser(),
        Set.copyOf(security.roles()),
        limits,
        progress);
  }

  final <T> Stream<T> untimed(Function<Caller, List<T>> work) {
    return rows(() -> call(NO_TIMEOUT, work));
  }

  /** Runs the work within the limits, and turns a limit that it does not handle into an error. */
  final <T> T call(long timeoutMillis, Function<Caller, T> work) {
    QueryMemory memory =
        new QueryMemory(
            DatabaseExtension.stateOf(database).memory().queue,
            transactionMemory.newTracker(),
            timeoutMillis,
            guard::check);
    try (memory;
        Progress progress = new Progress(status, log)) {
      return inTurn(memory, () -> work.apply(caller(memory.limits(), progress)));
    } catch (LimitReached e) {
      throw e.limit() == Limit.TIME
          ? UserError.timedOut(
              ("The search had no answer when timeoutMillis (%s) ran out; a route may still exist."
                      + " Raise timeoutMillis in the query config, or ask for fewer stops.")
                  .formatted(timeoutMillis))
          : UserError.refused(
              "The call had no answer when it reached the memory limit %s. %s"
                  .formatted(
                      memory.limitReached(),
                      memory.hasWaitedInVain()
                          ? "It waited for other queries until timeoutMillis ran out. Raise either, or run fewer at once."
                          : "Raise that setting, or ask for less."));
    }
  }

  /**
   * Begins again if the work had to give way to other queries. Its last result stands if it gets no
   * other.
   */
  private static <T> T inTurn(QueryMemory memory, Supplier<T> work) {
    T cutShort = null;
    while (true) {
      try {
        T result = work.get();
        if (!memory.awaitAnotherTurn()) {
          return result;
        }
        cutShort = result;
      } catch (LimitReached e) {
        if (!memory.awaitAnotherTurn()) {
          if (cutShort == null) {
            throw e;
          }
          return cutShort;
        }
      }
    }
  }
}
