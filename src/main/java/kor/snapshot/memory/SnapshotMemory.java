package kor.snapshot.memory;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import kor.input.Text;
import kor.limit.MemoryAccount;

/** The memory of all snapshots on a server. What can be made again gives way to what is needed. */
public final class SnapshotMemory {
  /** Holds memory that it can give back. */
  public interface Holder {
    /** Gives back what is cheap to lose. */
    void dropCaches();

    Stream<Evictable> indexes();

    Stream<Evictable> evictables();

    /** What dropping caches and evicting would give back. */
    long reclaimableBytes();
  }

  /** A speed-up index, or a cached snapshot that no query is using. */
  public record Evictable(long lastUsedNanos, Runnable evict) {}

  private static final Comparator<Evictable> OLDEST_FIRST =
      Comparator.comparingLong(Evictable::lastUsedNanos);

  private final MemoryPool pool;
  private final List<Holder> holders = new CopyOnWriteArrayList<>();

  public SnapshotMemory(long capacity) {
    this(capacity, MemoryAccount.UNLIMITED);
  }

  /** All that it holds is also drawn from {@code heap}. */
  public SnapshotMemory(long capacity, MemoryAccount heap) {
    this.pool = new MemoryPool(capacity, heap);
  }

  /** Reserving from the pool itself evicts nothing. */
  public MemoryPool pool() {
    return pool;
  }

  public void register(Holder holder) {
    holders.add(holder);
  }

  public void unregister(Holder holder) {
    holders.remove(holder);
  }

  /** Whether making room would find that much. It evicts nothing. */
  public boolean couldReserve(long bytes) {
    long reclaimable = holders.stream().mapToLong(Holder::reclaimableBytes).sum();
    return bytes <= pool.capacity() - pool.used() + reclaimable;
  }

  /** Makes room if it has to, evicting the least recently used first. */
  boolean tryReserve(long bytes) {
    if (pool.tryReserve(bytes)) {
      return true;
    }
    holders.forEach(Holder::dropCaches);
    Iterator<Evictable> indexes =
        holders.stream().flatMap(Holder::indexes).sorted(OLDEST_FIRST).toList().iterator();
    while (!pool.tryReserve(bytes)) {
      Optional<Evictable> oldest =
          indexes.hasNext()
              ? Optional.of(indexes.next())
              : holders.stream().flatMap(Holder::evictables).min(OLDEST_FIRST);
      if (oldest.isEmpty()) {
        return false;
      }
      oldest.get().evict().run();
    }
    return true;
  }

  /** The limit as messages name it, to one who holds {@code ownBytes} of it. */
  String describeLimit(long ownBytes) {
    return "%s is %s, of which other snapshots hold %s"
        .formatted(
            MemorySettings.SNAPSHOTS.name(),
            Text.bytes(pool.capacity()),
            Text.bytes(Math.max(0, pool.used() - ownBytes)));
  }
}
