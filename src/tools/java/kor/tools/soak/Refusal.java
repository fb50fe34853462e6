package kor.tools.soak;

import java.util.Optional;
import kor.tools.soak.History.Effect;
import kor.tools.soak.History.Known;
import kor.tools.soak.View.Kind;

/** An error from a call, and the causes that would excuse it. */
record Refusal(String code, String message, Kind kind, boolean fromPier, MemoryPressure pressure) {
  /** Past this documented number, a snapshot cannot tell an edit from a reused id. */
  static final int MOST_DELETIONS_ON_RECORD = 4096;

  /**
   * Why memory may have been short.
   *
   * @param timeIsUp a light call has to wait for its turn until then
   * @param isOverfilled whether clients have begun to overfill the snapshot memory
   */
  record MemoryPressure(boolean isHeavy, boolean timeIsUp, boolean isOverfilled) {
    boolean explainsQueryMemory() {
      return isHeavy || timeIsUp;
    }
  }

  /** Empty if no cause is known that the documentation gives for this error. */
  Optional<String> cause(Known known) {
    if (code.endsWith("Transaction.Outdated")) {
      return when(fromPier && known.ferriesReplacedDuringCall(), "ferry deleted during the call");
    }
    if (!code.startsWith("Neo.ClientError.")) {
      return Optional.empty();
    }
    if (message.contains("dbms.kor.query.max_memory")) {
      return when(
          pressure.explainsQueryMemory(),
          pressure.isHeavy ? "query memory, for a heavy search" : "query memory, after waiting");
    }
    if (message.contains("dbms.kor.snapshots.max_memory")) {
      return when(pressure.isOverfilled, "snapshot memory, once overfilled");
    }
    if (message.contains("no graph named")) {
      return when(kind == Kind.DROPPED_AT_TIMES, "snapshot dropped");
    }
    if (message.contains("deleted before its row reached kor.project")) {
      return when(known.deletedDuringCall(), "deleted during a projection");
    }
    if (message.contains("has been deleted") && (kind == Kind.MANUAL || kind == Kind.PROJECTED)) {
      return when(hasFerry(Effect.FERRIES_REPLACED, known), "ferry deleted since the snapshot")
          .or(() -> when(mayMistakeAnEdit(known), "route edited, after thousands of deletions"));
    }
    // A scan can miss both the old ferry and the new one, and a projection then lacks the pier.
    return when(
        message.matches("(?s).*\\bsource \\(.*\\) is outside the snapshot.*")
            && kind == Kind.PROJECTED
            && fromPier
            && known.ferriesReplacedDuringReading(),
        "pier missed by a projection");
  }

  /** Other nodes' edits are to a property that no graph config reads, but a projection might. */
  private boolean mayMistakeAnEdit(Known known) {
    return known.deletions() > MOST_DELETIONS_ON_RECORD
        && (hasFerry(Effect.FERRIES_EDITED, known)
            || known.sinceReading().contains(Effect.VENUE_EDITED)
            || (kind == Kind.PROJECTED && known.sinceReading().contains(Effect.NODES_EDITED)));
  }

  private boolean hasFerry(Effect effect, Known known) {
    return fromPier && known.sinceReading().contains(effect);
  }

  private static Optional<String> when(boolean holds, String cause) {
    return holds ? Optional.of(cause) : Optional.empty();
  }
}
