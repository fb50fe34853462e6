package kor.plan;

import kor.distance.Matrices;
import kor.graph.Graph;
import kor.graph.Subgraph;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import org.jspecify.annotations.Nullable;

/**
 * An edited graph in flat arrays, which the paper's algorithms and their matrices need. It is made
 * on first use, and kept for later queries if the account has room.
 */
final class FlatCopy {
  record Flat(Subgraph whole, Matrices matrices, long bytes) {}

  private final Graph edited;
  private final long rowCacheBytes;
  private final MemoryAccount memory;
  private @Nullable Flat kept;
  private boolean closed;

  FlatCopy(Graph edited, long rowCacheBytes, MemoryAccount memory) {
    this.edited = edited;
    this.rowCacheBytes = rowCacheBytes;
    this.memory = memory;
  }

  /** The query pays for a copy that is not kept. */
  Flat get(Limits limits) {
    Flat found = kept();
    if (found != null) {
      return found;
    }
    long mark = limits.reserved();
    Subgraph whole = Subgraph.flatCopy(edited, limits);
    long bytes = limits.reserved() - mark;
    if (memory.tryReserve(bytes)) {
      Flat made = new Flat(whole, Matrices.lazy(whole.graph(), rowCacheBytes, memory), bytes);
      if (keep(made)) {
        limits.releaseTo(mark);
        return made;
      }
      memory.release(bytes);
    }
    return new Flat(whole, Matrices.lazy(whole.graph(), 0, memory), bytes);
  }

  private synchronized @Nullable Flat kept() {
    return kept;
  }

  private synchronized boolean keep(Flat made) {
    boolean wanted = kept == null && !closed;
    kept = wanted ? made : kept;
    return wanted;
  }

  long sizeInBytes() {
    Flat found = kept();
    return found == null ? 0 : found.bytes() + found.matrices().sizeInBytes();
  }

  void clear() {
    Flat dropped;
    synchronized (this) {
      dropped = kept;
      kept = null;
    }
    if (dropped != null) {
      dropped.matrices().close();
      memory.release(dropped.bytes());
    }
  }

  /** False if it was closed before. */
  boolean close() {
    synchronized (this) {
      if (closed) {
        return false;
      }
      closed = true;
    }
    clear();
    return true;
  }
}
