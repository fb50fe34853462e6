package kor.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import kor.distance.Matrices;
import kor.graph.GraphBuilder;
import kor.limit.MemoryAccount;
import kor.snapshot.memory.Reservation;
import kor.snapshot.read.Contents;

/**
 * The versions that descend from one full reading. They share most of their heap, so it is counted
 * here, once.
 */
final class Lineage {
  private static final Matrices NO_MATRICES =
      Matrices.lazy(new GraphBuilder().build(0), 0, MemoryAccount.UNLIMITED);

  final Definition definition;
  final Clearance readWith;
  final long startNanos;
  final long readingMillis;

  /** Of the graph as it was read. They go with the last version that has that graph. */
  volatile Matrices matrices;

  private final Reservation reservation;
  private final List<Share> alive = new ArrayList<>();
  private long addedSoFar;

  /** One version's claim. */
  static final class Share {
    final boolean usesMatrices;
    final long bytes;
    private final long addedSoFar;

    private Share(boolean usesMatrices, long bytes, long addedSoFar) {
      this.usesMatrices = usesMatrices;
      this.bytes = bytes;
      this.addedSoFar = addedSoFar;
    }
  }

  /** Takes over the reservation. */
  Lineage(
      Definition definition,
      Clearance readWith,
      long startNanos,
      Matrices matrices,
      Reservation reservation) {
    this.definition = definition;
    this.readWith = readWith;
    this.startNanos = startNanos;
    this.readingMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    this.matrices = matrices;
    this.reservation = reservation;
  }

  /** The caller has reserved {@code addedBytes}, and may give them back after this. */
  synchronized Share join(Contents contents, long addedBytes, boolean usesMatrices) {
    addedSoFar += addedBytes;
    long matrixBytes = usesMatrices && matrices.isFull() ? matrices.sizeInBytes() : 0;
    Share share = new Share(usesMatrices, contents.size().bytes() + matrixBytes, addedSoFar);
    alive.add(share);
    settle();
    return share;
  }

  synchronized void leave(Share share) {
    alive.remove(share);
    if (share.usesMatrices && alive.stream().noneMatch(other -> other.usesMatrices)) {
      matrices.close();
      matrices = NO_MATRICES;
    }
    settle();
  }

  /** Versions hold no more than the oldest and all that was added since, nor than each alone. */
  private void settle() {
    if (alive.isEmpty()) {
      reservation.close();
      return;
    }
    Share oldest = alive.get(0);
    long apart = alive.stream().mapToLong(share -> share.bytes).sum();
    reservation.settleAt(Math.min(apart, oldest.bytes + addedSoFar - oldest.addedSoFar));
  }
}
