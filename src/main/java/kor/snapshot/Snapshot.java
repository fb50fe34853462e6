package kor.snapshot;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongPredicate;
import kor.distance.Matrices;
import kor.plan.Planner;
import kor.snapshot.change.Watch;
import kor.snapshot.memory.Reservation;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;
import kor.snapshot.read.Size;
import org.jspecify.annotations.Nullable;

/** A graph as it was read once. Its memory stays counted until the last query on it has ended. */
public final class Snapshot {
  final Definition definition;
  final Contents contents;
  final Planner planner;
  final Watch watch;
  final Clearance readWith;

  /** Set when a route turned out to be gone, whatever the watch says. */
  volatile boolean discredited;

  volatile long lastUsedNanos = System.nanoTime();

  private final Matrices matrices;
  private final Reservation reservation;
  private final ZonedDateTime createdAt = ZonedDateTime.now(ZoneOffset.UTC);
  private final long buildMillis;
  private final AtomicInteger holders = new AtomicInteger(1);

  /** What users are told about a snapshot. */
  public record Summary(
      String name,
      Size size,
      boolean fullMatrices,
      long sizeInBytes,
      long buildMillis,
      Map<String, @Nullable Object> config,
      ZonedDateTime createdAt,
      List<String> warnings) {}

  /** Takes over the watch and the reservation. Whoever makes it is its first holder. */
  Snapshot(
      Definition definition,
      Contents contents,
      Matrices matrices,
      Watch watch,
      Reservation reservation,
      Clearance readWith) {
    this.definition = definition;
    this.contents = contents;
    this.matrices = matrices;
    this.planner = new Planner(contents.graph(), matrices, reservation.pool());
    this.watch = watch;
    this.reservation = reservation;
    this.readWith = readWith;
    this.buildMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - watch.startNanos());
  }

  Summary summary() {
    Size size = contents.size();
    return new Summary(
        definition.key.name(),
        size,
        matrices.isFull(),
        size.bytes() + matrices.sizeInBytes() + planner.indexSizeInBytes(),
        buildMillis,
        definition.describe(),
        createdAt,
        contents.remarks().warnings());
  }

  /** Other roles or privileges may not see the same data, and scores alone would give it away. */
  boolean wasReadWithOtherClearance(Caller caller) {
    return definition.isOwnedBy(caller) && !readWith.equals(Clearance.of(caller, definition));
  }

  boolean missesCommitsThrough(long commit, Caller caller) {
    return !watch.isUnchangedThrough(commit, caller.limits()::check);
  }

  boolean missesOwnWritesOf(Caller caller) {
    LongPredicate isHeld = node -> contents.nodeNumber(node) != Contents.ABSENT;
    return watch.isAlteredBy(caller.state().writes(watch.interest().propertyKeys(), isHeld));
  }

  /** Only for one who knows that it still has a holder. */
  Snapshot retain() {
    holders.incrementAndGet();
    return this;
  }

  void release() {
    if (holders.decrementAndGet() == 0) {
      planner.close();
      matrices.close();
      reservation.close();
      watch.close();
    }
  }

  boolean isIdle() {
    return holders.get() == 1;
  }

  void clearCache() {
    matrices.clearCache();
    planner.clearIndex();
  }
}
