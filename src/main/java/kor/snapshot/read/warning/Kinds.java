package kor.snapshot.read.warning;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Counts nodes or edges by kind. A <em>kind</em> is one distinct value of {@link NodeTraits} or
 * {@link RelationshipTraits}.
 */
public final class Kinds<T> {
  private static final int BYTES_PER_KIND = 160;

  private static final class Count<T> {
    final T kind;
    long count;

    Count(T kind, long count) {
      this.kind = kind;
      this.count = count;
    }
  }

  private final Map<T, Count<T>> counts = new HashMap<>();
  private @Nullable Count<T> last;

  /** Returns the instance that all of this kind share. */
  public T add(T kind) {
    // Comparing is cheaper than hashing, and neighbours are mostly alike.
    if (last == null || !last.kind.equals(kind)) {
      last = counts.computeIfAbsent(kind, first -> new Count<>(first, 0));
    }
    last.count++;
    return last.kind;
  }

  public void remove(T kind) {
    last = null;
    counts.computeIfPresent(kind, (unused, counted) -> --counted.count == 0 ? null : counted);
  }

  public Kinds<T> copy() {
    Kinds<T> copy = new Kinds<>();
    counts.forEach((kind, counted) -> copy.counts.put(kind, new Count<>(kind, counted.count)));
    return copy;
  }

  public Set<T> present() {
    return counts.keySet();
  }

  public boolean any(Predicate<T> test) {
    return counts.keySet().stream().anyMatch(test);
  }

  public long count(Predicate<T> test) {
    return counts.values().stream()
        .filter(counted -> test.test(counted.kind))
        .mapToLong(counted -> counted.count)
        .sum();
  }

  public long sizeInBytes() {
    return (long) BYTES_PER_KIND * counts.size();
  }
}
