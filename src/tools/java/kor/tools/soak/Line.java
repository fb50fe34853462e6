package kor.tools.soak;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.List;
import java.util.Optional;
import kor.tools.soak.History.Known;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Query;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;

/** Sends calls with no retry, and makes a fault of every error that has no known cause. */
record Line(Driver driver, Tally tally, History history) {
  /** Far above any delay that a busy machine causes, and far below a hopeless search. */
  private static final long LONGEST_DELAY_MILLIS = 60_000;

  /** Empty if the call failed as it may. */
  Optional<List<Record>> send(Query query, View view, boolean fromPier, Cancellation cancellation) {
    long start = System.nanoTime();
    long callStart = history.now();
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
        noteRefusal(e, view, fromPier, callStart);
      }
      return Optional.empty();
    }
  }

  void noteRefusal(Neo4jException error, View view, boolean fromPier, long callStart) {
    Known known = history.knownAfter(callStart, view.site().district.name, view.graph());
    Optional<String> cause =
        new Refusal(error.code(), error.getMessage(), view.kind(), fromPier).cause(known);
    tally.count(
        "refused: "
            + cause.orElseThrow(
                () ->
                    new Fault(
                        "%s %s, on %s after %s"
                            .formatted(error.code(), error.getMessage(), view.graph(), known))));
  }

  private void noteStop(Cancellation cancellation, long start) {
    long delay = NANOSECONDS.toMillis(System.nanoTime() - start) - cancellation.millis();
    tally.delay(cancellation.means().title, delay);
    Fault.unless(delay < LONGEST_DELAY_MILLIS, cancellation + " took " + delay + " ms to work");
  }
}
