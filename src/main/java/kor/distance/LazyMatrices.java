package kor.distance;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import kor.graph.Graph;
import kor.limit.Limits;
import kor.limit.MemoryAccount;
import org.jspecify.annotations.Nullable;

/**
 * Rows and columns computed on demand; the least recently used leave the cache first. The account
 * is never called under this object's lock, so it may clear caches to make room.
 */
final class LazyMatrices extends Matrices {
  private static final int CACHE_ENTRY_BYTES = 40;

  private final long entryBytes;
  private final long maxEntries;
  private final MemoryAccount account;
  private final Long2ObjectLinkedOpenHashMap<PathTree> cache = new Long2ObjectLinkedOpenHashMap<>();
  private boolean closed;

  LazyMatrices(Graph graph, long maxCacheBytes, MemoryAccount account) {
    super(graph);
    this.entryBytes = PathTree.sizeInBytes(graph.nodeCount()) + CACHE_ENTRY_BYTES;
    this.maxEntries = maxCacheBytes / entryBytes;
    this.account = account;
  }

  @Override
  public PathTree column(Least least, int to, Limits limits) {
    return tree(true, least, to, limits);
  }

  @Override
  public Row row(Least least, int from, Limits limits) {
    PathTree tree = tree(false, least, from, limits);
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
        for (int edge = tree.edge[to];
            edge != PathTree.NO_EDGE;
            edge = tree.edge[graph.tail(edge)]) {
          edges.add(edge);
        }
        return IntArrays.reverse(edges.toIntArray());
      }
    };
  }

  private PathTree tree(boolean inward, Least least, int root, Limits limits) {
    long key = 4L * root + (inward ? 2 : 0) + (least == Least.BUDGET ? 1 : 0);
    PathTree tree = cached(key);
    if (tree != null) {
      // The cache may let go of it while the query still holds it.
      limits.reserve(PathTree.sizeInBytes(graph.nodeCount()));
      return tree;
    }
    int[] roots = {root};
    tree = TreeSearch.once(graph, inward, least, roots, TreeSearch.FROM_ZERO, limits);
    // A full cache hands the bytes of its eldest entry to the new one.
    boolean paid = maxEntries > 0 && (evictIfFull() || account.tryReserve(entryBytes));
    if (paid && !store(key, tree)) {
      account.release(entryBytes);
    }
    return tree;
  }

  private synchronized @Nullable PathTree cached(long key) {
    return cache.getAndMoveToLast(key);
  }

  private synchronized boolean evictIfFull() {
    if (cache.size() < maxEntries) {
      return false;
    }
    cache.removeFirst();
    return true;
  }

  private synchronized boolean store(long key, PathTree tree) {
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
      cache.trim();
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
