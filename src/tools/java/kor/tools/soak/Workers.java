package kor.tools.soak;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;

/** Threads that each repeat one step until the time is up. Whatever a step throws is a fault. */
final class Workers {
  private static final Duration MOST_OVERTIME = Duration.ofMinutes(1);
  private static final Duration GRACE = Duration.ofMinutes(2);

  private final Tally tally;
  private final Instant end;
  private final BooleanSupplier hasSeenEnough;
  private final List<Thread> threads = new ArrayList<>();

  /** They go on past the duration until enough was seen, which takes longer on a slow machine. */
  Workers(Tally tally, Duration duration, BooleanSupplier hasSeenEnough) {
    this.hasSeenEnough = hasSeenEnough;
    this.tally = tally;
    this.end = Instant.now().plus(duration);
  }

  void add(String name, Duration pause, Runnable step) {
    Thread thread = new Thread(() -> repeat(name, pause, step), name);
    thread.setDaemon(true);
    thread.start();
    threads.add(thread);
  }

  private void repeat(String name, Duration pause, Runnable step) {
    do {
      try {
        step.run();
      } catch (ServiceUnavailableException e) {
        tally.fault(name + " lost the server: " + e);
        return;
      } catch (RuntimeException e) {
        tally.fault(name + ": " + e + (e instanceof Neo4jException n ? " " + n.code() : ""));
      }
      LockSupport.parkNanos(pause.toNanos());
    } while (Instant.now().isBefore(presentEnd()));
  }

  private Instant presentEnd() {
    return hasSeenEnough.getAsBoolean() ? end : end.plus(MOST_OVERTIME);
  }

  /** Waits for the threads, and meanwhile repeats a step on which they may depend to finish. */
  void await(Duration pause, Runnable step) {
    while (threads.stream().anyMatch(Thread::isAlive)) {
      if (Instant.now().isAfter(end.plus(MOST_OVERTIME).plus(GRACE))) {
        throw new Fault("Still running: " + threads.stream().filter(Thread::isAlive).toList());
      }
      step.run();
      LockSupport.parkNanos(pause.toNanos());
    }
  }
}
