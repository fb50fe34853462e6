package kor.snapshot.change;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has to be read again to bring a snapshot up to date. It holds ids and no values, so neither
 * the order of commits nor reading an id twice can do harm.
 */
public final class Backlog {
  /** No larger change is followed, whatever the size of the graph. */
  public static final int MOST_IDS = 1 << 17;

  private static final int ENDS_PER_RELATIONSHIP = 2;

  public final LongOpenHashSet nodes = new LongOpenHashSet(0);

  /** Nodes that may give other keywords to those that are linked to them. */
  public final LongOpenHashSet categories = new LongOpenHashSet(0);

  public final LongOpenHashSet relationships = new LongOpenHashSet(0);

  /** At least one end of each of the relationships, by which a snapshot finds its edges. */
  public final LongOpenHashSet ends = new LongOpenHashSet(0);

  private int limit;
  private boolean lost;

  Backlog(int limit) {
    this.limit = limit;
  }

  /** Adds to one of this backlog's sets. */
  public void add(LongOpenHashSet set, @Nullable IdList written) {
    if (written == null || lost) {
      return;
    }
    // Judged before the copying, which thousands of watches would each do in vain.
    if (written.isIncomplete() || written.distinct().length / ENDS_PER_RELATIONSHIP > limit) {
      lose();
      return;
    }
    for (long id : written.distinct()) {
      set.add(id);
    }
    if (isOverLimit()) {
      lose();
    }
  }

  void addAll(Backlog other) {
    nodes.addAll(other.nodes);
    categories.addAll(other.categories);
    relationships.addAll(other.relationships);
    ends.addAll(other.ends);
    if (lost || other.lost || isOverLimit()) {
      lose();
    }
  }

  void limitTo(int ids) {
    limit = ids;
    if (isOverLimit()) {
      lose();
    }
  }

  int limit() {
    return limit;
  }

  /** Whether a full reading would be about as cheap as following this. */
  public boolean isOverLimit() {
    return size() > limit;
  }

  int size() {
    return nodes.size()
        + categories.size()
        + Math.max(relationships.size(), ends.size() / ENDS_PER_RELATIONSHIP);
  }

  /** Says that only a full reading will do. */
  public void lose() {
    lost = true;
    for (LongOpenHashSet set : List.of(nodes, categories, relationships, ends)) {
      set.clear();
      set.trim();
    }
  }

  long sizeInBytes() {
    return bytesOf(nodes) + bytesOf(categories) + bytesOf(relationships) + bytesOf(ends);
  }

  private static long bytesOf(LongOpenHashSet set) {
    return set.isEmpty()
        ? 0
        : (long) Long.BYTES * HashCommon.arraySize(set.size(), Hash.DEFAULT_LOAD_FACTOR);
  }

  boolean isLost() {
    return lost;
  }
}
