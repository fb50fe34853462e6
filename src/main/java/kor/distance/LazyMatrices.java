package kor.distance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import org.jspecify.annotations.Nullable;

/**
 * Rows and columns computed on demand; the least recently used leave the cache first. The account
 * is never called under this object's lock, so it may clear caches to make room.
 */
final class LazyMatrices extends Matrices {
  private static final int CACHE_ENTRY_BYTES = 72;

  private record Key(boolean inward, Least least, int root) {}

  private final long entryBytes;
  private final long maxEntries;
  private final MemoryAccount account;
  private final Map<Key, PathTree> cache = new LinkedHashMap<>(16, 0.75f, true);
  private boolean closed;

  LazyMatrices(Graph graph, long maxCacheBytes, MemoryAccount account) {
    super(graph);
    this.entryBytes = PathTree.sizeInBytes(graph.nodeCount()) + CACHE_ENTRY_BYTES;
    this.maxEntries = maxCacheBytes / entryBytes;
    this.account = account;
  }

  @Override
  public PathTree column(Least least, int to, Limits limits) {
    return tree(new Key(true, least, to), limits);
  }

  @Override
  public Row row(Least least, int from, Limits limits) {
    PathTree tree = tree(new Key(false, least, from), limits);
    return new Row() {
      @Override
      public double objective(int to) {
        return tree.objective[to];
      }

      @Override
      public double budget(int to) {
        return tree.budget[to];
      }

      @Override
      public int[] edges(int to) {
        IntArrayList edges = new IntArrayList();
        for (int edge = tree.edge[to]; edge != PathTree.NO_EDGE; edge = tree.edge[tail(edge)]) {
          edges.add(edge);
        }
        return IntArrays.reverse(edges.toIntArray());
      }
    };
  }

  /** The last node whose edges begin at or before this one. */
  private int tail(int edge) {
    int[] first = graph.forward().first;
    int low = 0;
    int high = graph.nodeCount() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (first[middle] <= edge) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private PathTree tree(Key key, Limits limits) {
    PathTree tree = cached(key);
    if (tree != null) {
      // The cache may let go of it while the query still holds it.
      limits.reserve(PathTree.sizeInBytes(graph.nodeCount()));
      return tree;
    }
    int[] roots = {key.root};
    tree = TreeSearch.once(graph, key.inward, key.least, roots, TreeSearch.FROM_ZERO, limits);
    // A full cache hands the bytes of its eldest entry to the new one.
    boolean paid = maxEntries > 0 && (evictIfFull() || account.tryReserve(entryBytes));
    if (paid && !store(key, tree)) {
      account.release(entryBytes);
    }
    return tree;
  }

  private synchronized @Nullable PathTree cached(Key key) {
    return cache.get(key);
  }

  private synchronized boolean evictIfFull() {
    if (cache.size() < maxEntries) {
      return false;
    }
    Iterator<PathTree> eldest = cache.values().iterator();
    eldest.next();
    eldest.remove();
    return true;
  }

  private synchronized boolean store(Key key, PathTree tree) {
    return !closed && cache.size() < maxEntries && cache.putIfAbsent(key, tree) == null;
  }

  @Override
  public synchronized long sizeInBytes() {
    return cache.size() * entryBytes;
  }

  @Override
  public boolean isFull() {
    return false;
  }

  @Override
  public void clearCache() {
    long freed;
    synchronized (this) {
      freed = sizeInBytes();
      cache.clear();
    }
    account.release(freed);
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    clearCache();
  }
}
