package kor.tools.soak;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.List;
import java.util.Optional;
import kor.tools.soak.View.Kind;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Query;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;

/** Sends calls with no retry, and lets through every error that the call gave no cause for. */
record Line(Driver driver, Tally tally) {
  /** Far above any delay that a busy machine causes, and far below a hopeless search. */
  private static final long LONGEST_DELAY_MILLIS = 60_000;

  /** Empty if the call failed as it may. */
  Optional<List<Record>> send(Query query, View view, boolean fromPier, Cancellation cancellation) {
    long start = System.nanoTime();
    try (Session session = driver.session()) {
      List<Record> rows = session.run(query, cancellation.transactionConfig()).list();
      String stoppedBy = rows.isEmpty() ? "" : rows.get(0).get("stoppedBy").asString("");
      if (stoppedBy.equals("time")) {
        noteStop(cancellation, start);
      } else if (stoppedBy.equals("memory")) {
        tally.count("answers cut short by query memory");
      }
      return Optional.of(rows);
    } catch (Neo4jException e) {
      if (e.code().contains(cancellation.means().code)) {
        noteStop(cancellation, start);
      } else {
        noteRefusal(e, view, fromPier);
      }
      return Optional.empty();
    }
  }

  void noteRefusal(Neo4jException error, View view, boolean fromPier) {
    tally.count("refused: " + excuse(error, view, fromPier));
  }

  private void noteStop(Cancellation cancellation, long start) {
    long delay = NANOSECONDS.toMillis(System.nanoTime() - start) - cancellation.millis();
    tally.delay(cancellation.means().title, delay);
    Fault.unless(delay < LONGEST_DELAY_MILLIS, cancellation + " took " + delay + " ms to work");
  }

  private static String excuse(Neo4jException error, View view, boolean fromPier) {
    String message = error.getMessage();
    if (fromPier && error.code().endsWith("Transaction.Outdated")) {
      return "ferry deleted during the call";
    }
    if (error.code().startsWith("Neo.ClientError.")) {
      if (message.contains("dbms.kor.query.max_memory")) {
        return "query memory";
      }
      if (message.contains("dbms.kor.snapshots.max_memory")) {
        return "snapshot memory";
      }
      if (view.kind() == Kind.DROPPED_AT_TIMES && message.contains("no graph named")) {
        return "snapshot dropped";
      }
      if ((view.kind() == Kind.PROJECTED || (view.kind() == Kind.MANUAL && fromPier))
          && (message.contains("has been deleted") || message.contains("outside the snapshot"))) {
        return "manual snapshot out of date";
      }
    }
    throw error;
  }
}
