package kor.tools.data;

import kor.distance.Matrices;
import kor.graph.Graph;
import kor.limit.MemoryAccount;

/** The matrices on which the paper's algorithms are measured. */
public final class PaperMatrices {
  private static final long LAZY_CACHE_BYTES = 256L << 20;

  private PaperMatrices() {}

  public static Matrices full(Graph graph) {
    return Matrices.full(graph, Runtime.getRuntime().availableProcessors(), () -> {}, rows -> {});
  }

  public static Matrices lazy(Graph graph) {
    return Matrices.lazy(graph, LAZY_CACHE_BYTES, MemoryAccount.UNLIMITED);
  }
}
