package kor.tools.soak;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kor.tools.soak.Cancellation.Means;
import kor.tools.soak.History.Known;
import kor.tools.soak.Refusal.MemoryPressure;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Query;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;

/** Sends calls with no retry, and makes a fault of every error that has no known cause. */
record Caller(Driver driver, World world, Tally tally, History history) {
  /** Far above any delay that a busy machine causes, and far below a hopeless search. */
  private static final long LONGEST_DELAY_MILLIS = 60_000;

  /** Empty if the call failed as it may. */
  Optional<List<Record>> send(Query query, Call call) {
    return send(
        session -> session.run(query, call.cancellation().transactionConfig()).list(), call);
  }

  Optional<List<Record>> send(Function<Session, List<Record>> work, Call call) {
    Cancellation cancellation = call.cancellation();
    long start = System.nanoTime();
    long callStart = history.now();
    try (Session session = driver.session()) {
      List<Record> rows = work.apply(session);
      String stoppedBy = rows.isEmpty() ? "" : rows.get(0).get("stoppedBy").asString("");
      if (stoppedBy.equals("time")) {
        noteStop(cancellation, start);
      } else if (stoppedBy.equals("memory")) {
        Fault.unless(pressure(call, start).explainsQueryMemory(), "a light call ran out of memory");
        tally.count("answers cut short by query memory");
      }
      return Optional.of(rows);
    } catch (Neo4jException e) {
      if (cancellation.means().explains(e.code(), e.getMessage())) {
        noteStop(cancellation, start);
      } else {
        noteRefusal(e, call, pressure(call, start), callStart);
      }
      return Optional.empty();
    }
  }

  private MemoryPressure pressure(Call call, long start) {
    return new MemoryPressure(
        call.isHeavy(), delay(call.cancellation(), start) >= 0, world.isOverfilled());
  }

  private void noteRefusal(
      Neo4jException error, Call call, MemoryPressure pressure, long callStart) {
    View view = call.view();
    Known known = history.knownAfter(callStart, view.site().district.name, view.graph());
    Optional<String> cause =
        new Refusal(error.code(), error.getMessage(), view.kind(), call.fromPier(), pressure)
            .cause(known);
    Fault.unless(
        cause.isPresent(),
        "%s %s, on %s after %s, under %s"
            .formatted(error.code(), error.getMessage(), view.graph(), known, pressure));
    tally.count("refused: " + cause.orElseThrow());
  }

  private void noteStop(Cancellation cancellation, long start) {
    long delay = delay(cancellation, start);
    tally.delay(cancellation.means().title, delay);
    Fault.unless(delay < LONGEST_DELAY_MILLIS, cancellation + " took " + delay + " ms to work");
    // The other means go by coarser clocks than this one.
    Fault.unless(
        delay >= 0 || cancellation.means() != Means.TIMEOUT_MILLIS,
        cancellation + " stopped a call " + -delay + " ms early");
  }

  private static long delay(Cancellation cancellation, long start) {
    return NANOSECONDS.toMillis(System.nanoTime() - start) - cancellation.millis();
  }
}
