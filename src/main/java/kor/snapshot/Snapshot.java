package kor.snapshot;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongPredicate;
import kor.plan.PreparedGraph;
import kor.plan.index.IndexState;
import kor.snapshot.change.Watch;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;
import kor.snapshot.read.Size;
import org.jspecify.annotations.Nullable;

/**
 * One version of a graph. It is reference-counted: the catalog and each query have a <em>hold</em>
 * on it, and its memory stays counted until the last hold is released.
 */
public final class Snapshot {
  final Definition definition;
  final Lineage lineage;
  final Contents contents;
  final PreparedGraph prepared;
  final Watch watch;
  final Clearance readWith;
  final Lineage.Share share;

  /** Set when a route turned out to be gone, whatever the watch says. */
  volatile boolean provenOutdated;

  volatile long lastUsedNanos = System.nanoTime();

  private final ZonedDateTime createdAt = ZonedDateTime.now(ZoneOffset.UTC);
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
      List<String> warnings,
      String owner,
      IndexState index) {}

  /**
   * Takes over the share, the prepared graph and the watch. Whoever makes it is its first holder.
   */
  Snapshot(
      Lineage lineage,
      Lineage.Share share,
      Contents contents,
      PreparedGraph prepared,
      Watch watch) {
    this.definition = lineage.definition;
    this.readWith = lineage.readWith;
    this.lineage = lineage;
    this.share = share;
    this.contents = contents;
    this.prepared = prepared;
    this.watch = watch;
  }

  Summary summary() {
    return new Summary(
        definition.key.name(),
        contents.size(),
        share.usesMatrices && lineage.matrices.isFull(),
        share.bytes + cacheBytes() + watch.sizeInBytes(),
        lineage.readingMillis,
        definition.describe(),
        createdAt,
        contents.remarks().warnings(),
        definition.key.owner(),
        prepared.indexState());
  }

  /** What {@link #clearCache} and dropping the index give back. */
  long cacheBytes() {
    boolean cachesRows = share.usesMatrices && !lineage.matrices.isFull();
    return (cachesRows ? lineage.matrices.sizeInBytes() : 0)
        + prepared.indexSizeInBytes()
        + prepared.flatCopySizeInBytes();
  }

  /** Whether this comes of a later reading of the same definition, or is a later version. */
  boolean supersedes(Snapshot other) {
    long readLater = lineage.startNanos - other.lineage.startNanos;
    return definition == other.definition
        && (readLater == 0 ? watch.startNanos() - other.watch.startNanos() : readLater) > 0;
  }

  /** Other roles or privileges may not see the same data, and scores alone would give it away. */
  boolean wasReadWithOtherClearance(Caller caller) {
    return definition.isOwnedBy(caller) && !readWith.equals(Clearance.of(caller, definition));
  }

  /** As far as is known now, without waiting. */
  boolean missesCommitsThrough(long commit) {
    return !watch.standingAt(commit).isUnchanged();
  }

  boolean missesOwnWritesOf(Caller caller) {
    LongPredicate isHeld = node -> contents.nodeNumber(node) != Contents.ABSENT;
    return watch.isAlteredBy(caller.state().writes(isHeld));
  }

  /** Only for one who knows that it still has a holder. */
  Snapshot retain() {
    holders.incrementAndGet();
    return this;
  }

  void release() {
    if (holders.decrementAndGet() == 0) {
      prepared.close();
      lineage.leave(share);
      watch.close();
    }
  }

  boolean isIdle() {
    return holders.get() == 1;
  }

  void clearCache() {
    lineage.matrices.clearCache();
    prepared.clearFlatCopy();
  }
}
