package kor.tools.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * When each write ran, and each reading, which makes a snapshot from the database. Something that
 * ran between two moments took effect at an unknown time between them, so spans that overlap may
 * have come in either order.
 */
final class History {
  /** What a write does beside deleting. */
  enum Effect {
    FERRIES_REPLACED,
    FERRIES_EDITED,
    VENUE_EDITED,
    NODES_EDITED,
    NONE
  }

  /**
   * What may have happened to a district and one snapshot of it, by the end of a call.
   *
   * @param sinceReading the effects since the oldest reading that the call can have used began
   * @param deletions the nodes and relationships deleted since then, in any district
   */
  record Known(
      boolean deletedDuringCall,
      boolean ferriesReplacedDuringCall,
      boolean ferriesReplacedDuringReading,
      List<Effect> sinceReading,
      long deletions) {}

  private static final class Span {
    private final long start;
    private long end = Long.MAX_VALUE;
    private boolean succeeded;

    private Span(long start) {
      this.start = start;
    }

    private boolean overlaps(Span other) {
      return start < other.end && other.start < end;
    }
  }

  private record Write(String district, Effect effect, int deletions, Span span) {}

  private record Reading(Object graph, Span span) {}

  private final List<Write> writes = new ArrayList<>();
  private final List<Reading> readings = new ArrayList<>();
  private long clock;

  /** A moment later than all before it. */
  synchronized long now() {
    return ++clock;
  }

  void write(String district, Effect effect, int deletions, Runnable commit) {
    Span span = new Span(now());
    synchronized (this) {
      writes.add(new Write(district, effect, deletions, span));
    }
    commit.run();
    end(span, true);
  }

  /** A reading that reports failure may have replaced the snapshot all the same. */
  boolean read(Object graph, BooleanSupplier succeeds) {
    Span span = new Span(now());
    synchronized (this) {
      readings.add(new Reading(graph, span));
    }
    boolean succeeded = succeeds.getAsBoolean();
    end(span, succeeded);
    return succeeded;
  }

  private synchronized void end(Span span, boolean succeeded) {
    span.end = now();
    span.succeeded = succeeded;
  }

  /** Also those that reported failure. */
  synchronized long readingsOf(Object graph) {
    return readings.stream().filter(reading -> reading.graph.equals(graph)).count();
  }

  synchronized long writesTo(String district, List<Effect> effects) {
    return writes.stream()
        .filter(write -> write.district.equals(district) && effects.contains(write.effect))
        .count();
  }

  /** For a call that began at {@code callStart} and has just ended. */
  synchronized Known knownAfter(long callStart, String district, Object graph) {
    List<Span> usable = usableReadings(graph, callStart);
    Span sinceOldest = new Span(usable.isEmpty() ? callStart : usable.get(0).start);
    List<Write> since = writes.stream().filter(write -> write.span.overlaps(sinceOldest)).toList();
    List<Write> here = since.stream().filter(write -> write.district.equals(district)).toList();
    List<Span> replacements =
        here.stream()
            .filter(write -> write.effect == Effect.FERRIES_REPLACED)
            .map(Write::span)
            .toList();
    return new Known(
        here.stream()
            .anyMatch(write -> write.deletions > 0 && write.span.overlaps(new Span(callStart))),
        replacements.stream().anyMatch(new Span(callStart)::overlaps),
        replacements.stream().anyMatch(span -> usable.stream().anyMatch(span::overlaps)),
        here.stream().map(Write::effect).distinct().toList(),
        since.stream().mapToLong(Write::deletions).sum());
  }

  /** The last one that had succeeded when the call began, and all after it. */
  private List<Span> usableReadings(Object graph, long callStart) {
    List<Span> usable = new ArrayList<>();
    for (Reading reading : readings) {
      if (reading.graph.equals(graph)) {
        if (reading.span.succeeded && reading.span.end < callStart) {
          usable.clear();
        }
        usable.add(reading.span);
      }
    }
    return usable;
  }
}
