package kor.input;

import org.jspecify.annotations.Nullable;
import org.neo4j.kernel.api.exceptions.Status;

/** A failure that the user can put right. It has no cause, since clients see only the root. */
public final class UserError extends RuntimeException implements Status.HasStatus {
  private static final long serialVersionUID = 1L;

  private final transient Status status;

  private UserError(Status status, String message) {
    super(message);
    this.status = status;
  }

  /** An argument or a config value is wrong. */
  public static UserError argument(String message) {
    return new UserError(Status.Statement.ArgumentError, message);
  }

  /** The call is well formed, but the data, the snapshot or the memory does not allow it. */
  public static UserError refused(String message) {
    return new UserError(Status.Procedure.ProcedureCallFailed, message);
  }

  public static UserError timedOut(String message) {
    return new UserError(Status.Procedure.ProcedureTimedOut, message);
  }

  /** Concurrent writes got in the way. Drivers retry this. */
  public static UserError outdated(String message) {
    return new UserError(Status.Transaction.Outdated, message);
  }

  public static UserError expected(String name, String expectation, @Nullable Object actual) {
    return argument(name + " must be " + expectation + ", but is " + Text.of(actual) + ".");
  }

  @Override
  public Status status() {
    return status;
  }
}
