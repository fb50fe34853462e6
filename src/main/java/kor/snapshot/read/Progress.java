package kor.snapshot.read;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.neo4j.logging.Log;
import org.neo4j.procedure.StatusDetailsAccessor;

/** Shows long work in SHOW TRANSACTIONS, and now and then in the log. */
public final class Progress implements AutoCloseable {
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(5);

  private final StatusDetailsAccessor status;
  private final Log log;
  private long lastLineNanos = System.nanoTime();
  private @Nullable String statusBefore;

  public Progress(StatusDetailsAccessor status, Log log) {
    this.status = status;
    this.log = log;
  }

  public void report(String step) {
    if (statusBefore == null) {
      statusBefore = status.statusDetails();
    }
    status.setStatusDetails("kor: " + step);
    if (System.nanoTime() - lastLineNanos > NANOS_BETWEEN_LINES) {
      log(step);
    }
  }

  public void log(String line) {
    lastLineNanos = System.nanoTime();
    write(log, line);
  }

  /** The server's log, for work that outlives this call. */
  public Log serverLog() {
    return log;
  }

  public static void write(Log log, String line) {
    // A graph's name must not be able to forge a line.
    log.info("kor: %s", line.replaceAll("\\p{Cntrl}", " "));
  }

  @Override
  public void close() {
    if (statusBefore != null) {
      status.setStatusDetails(statusBefore);
    }
  }
}
