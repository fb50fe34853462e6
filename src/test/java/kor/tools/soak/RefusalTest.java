package kor.tools.soak;

import static kor.tools.soak.Refusal.MOST_DELETIONS_ON_RECORD;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import kor.tools.soak.History.Effect;
import kor.tools.soak.Refusal.MemoryPressure;
import kor.tools.soak.View.Kind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A refusal passes the soak only if the history shows its cause. */
class RefusalTest {
  private static final String REFUSED = "Neo.ClientError.Procedure.ProcedureCallFailed";
  private static final String DELETED =
      "The route uses a node or relationship that has been deleted";
  private static final String OUTSIDE = "source (node 4:a:1) is outside the snapshot 'g'.";
  private static final MemoryPressure CALM = new MemoryPressure(false, false, false);

  private final History history = new History();

  @BeforeEach
  void readOnce() {
    history.read("g", () -> true);
  }

  @Test
  void aDeletionMustHaveHappenedOnTheRoute() {
    assertThat(cause(DELETED, Kind.PROJECTED, true)).isEmpty();
    write("Region", Effect.FERRIES_REPLACED, 16);
    write("Town", Effect.FERRIES_EDITED, 0);
    assertThat(cause(DELETED, Kind.PROJECTED, true)).isEmpty();

    write("Town", Effect.FERRIES_REPLACED, 64);

    assertThat(cause(DELETED, Kind.PROJECTED, true)).contains("ferry deleted since the snapshot");
    assertThat(cause(DELETED, Kind.MANUAL, true)).isPresent();
    assertThat(cause(DELETED, Kind.PROJECTED, false)).isEmpty();
    assertThat(cause(DELETED, Kind.LAGGING, true)).isEmpty();
  }

  @Test
  void aProjectionMayOnlyMeetADeletionThatOverlapsIt() {
    Refusal refusal =
        new Refusal(
            "Neo.ClientError.Procedure.ProcedureCallFailed",
            "A node or relationship was deleted before its row reached kor.project.",
            Kind.PROJECTED,
            false,
            new Refusal.MemoryPressure(false, false, false));
    write("Town", Effect.NONE, 4);
    long callStart = history.now();
    write("Town", Effect.FERRIES_EDITED, 0);
    write("Region", Effect.NONE, 4);
    assertThat(refusal.cause(history.knownAfter(callStart, "Town", "g"))).isEmpty();

    write("Town", Effect.NONE, 4);

    assertThat(refusal.cause(history.knownAfter(callStart, "Town", "g"))).isPresent();
  }

  @Test
  void aNewReadingEndsTheExcuseOnceItIsKnownToHaveSucceeded() {
    write("Town", Effect.FERRIES_REPLACED, 64);
    history.read("g", () -> false);
    history.read("other", () -> true);
    assertThat(cause(DELETED, Kind.MANUAL, true)).isPresent();
    long callStart = history.now();

    history.read("g", () -> true);

    assertThat(cause(new Refusal(REFUSED, DELETED, Kind.MANUAL, true, CALM), callStart))
        .isPresent();
    assertThat(cause(DELETED, Kind.MANUAL, true)).isEmpty();
  }

  @Test
  void anEditCountsOnlyAfterMoreDeletionsThanAreKept() {
    write("Town", Effect.NODES_EDITED, MOST_DELETIONS_ON_RECORD);
    assertThat(cause(DELETED, Kind.PROJECTED, false)).isEmpty();

    write("Region", Effect.NONE, 1);

    assertThat(cause(DELETED, Kind.PROJECTED, false)).isPresent();
    assertThat(cause(DELETED, Kind.MANUAL, true)).isEmpty();
    write("Town", Effect.FERRIES_EDITED, 0);
    assertThat(cause(DELETED, Kind.MANUAL, true)).isPresent();
    assertThat(cause(DELETED, Kind.MANUAL, false)).isEmpty();
  }

  @Test
  void deletionsWithoutAnEditAreNoCause() {
    write("Town", Effect.NONE, 2 * MOST_DELETIONS_ON_RECORD);

    assertThat(cause(DELETED, Kind.PROJECTED, true)).isEmpty();
  }

  @Test
  void aProjectionLacksAPierOnlyIfItsFerryWasReplacedDuringTheReading() {
    write("Town", Effect.FERRIES_REPLACED, 64);
    assertThat(cause(OUTSIDE, Kind.PROJECTED, true)).isEmpty();

    history.write("Town", Effect.FERRIES_REPLACED, 64, () -> history.read("g", () -> true));

    assertThat(cause(OUTSIDE, Kind.PROJECTED, true)).contains("pier missed by a projection");
    assertThat(cause(OUTSIDE.replace("source", "target"), Kind.PROJECTED, true)).isEmpty();
    assertThat(cause(OUTSIDE, Kind.PROJECTED, false)).isEmpty();
    assertThat(cause(OUTSIDE, Kind.MANUAL, true)).isEmpty();
  }

  @Test
  void aTransientErrorNeedsADeletionDuringTheCall() {
    Refusal outdated =
        new Refusal("Neo.TransientError.Transaction.Outdated", "", Kind.FRESH, true, CALM);
    write("Town", Effect.FERRIES_REPLACED, 64);
    long callStart = history.now();
    assertThat(cause(outdated, callStart)).isEmpty();

    history.write(
        "Town",
        Effect.FERRIES_REPLACED,
        64,
        () -> assertThat(cause(outdated, callStart)).as("before the commit returns").isPresent());
  }

  @Test
  void aLightCallLacksQueryMemoryOnlyOnceItHasWaitedAllItsTime() {
    String limit = "dbms.kor.query.max_memory";

    assertThat(cause(limit, new MemoryPressure(false, false, true))).isEmpty();
    assertThat(cause(limit, new MemoryPressure(false, true, false))).isPresent();
    assertThat(cause(limit, new MemoryPressure(true, false, false))).isPresent();
  }

  @Test
  void snapshotMemoryIsShortOnlyOnceItIsOverfilled() {
    String limit = "dbms.kor.snapshots.max_memory";

    assertThat(cause(limit, new MemoryPressure(true, true, false))).isEmpty();
    assertThat(cause(limit, new MemoryPressure(false, false, true))).isPresent();
  }

  private Optional<String> cause(String message, MemoryPressure pressure) {
    return cause(new Refusal(REFUSED, message, Kind.FRESH, false, pressure), history.now());
  }

  private void write(String district, Effect effect, int deletions) {
    history.write(district, effect, deletions, () -> {});
  }

  private Optional<String> cause(String message, Kind kind, boolean fromPier) {
    return cause(new Refusal(REFUSED, message, kind, fromPier, CALM), history.now());
  }

  private Optional<String> cause(Refusal refusal, long callStart) {
    return refusal.cause(history.knownAfter(callStart, "Town", "g"));
  }
}
