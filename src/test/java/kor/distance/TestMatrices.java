package kor.distance;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import kor.graph.Graph;
import kor.graph.GraphBuilder;
import kor.limit.Limit;
import kor.limit.LimitReached;
import kor.limit.Limits;
import kor.limit.MemoryAccount;

/** Matrices, graphs and limits for the tests of the paper's algorithms. */
public final class TestMatrices {
  /** An account with a ceiling that shows what is in use. */
  public static final class Account implements MemoryAccount {
    public final AtomicLong used = new AtomicLong();
    private final long ceiling;

    public Account(long ceiling) {
      this.ceiling = ceiling;
    }

    @Override
    public synchronized boolean tryReserve(long bytes) {
      boolean fits = used.get() + bytes <= ceiling;
      used.addAndGet(fits ? bytes : 0);
      return fits;
    }

    @Override
    public void release(long bytes) {
      used.addAndGet(-bytes);
    }

    public Limits limits() {
      return new Limits(Long.MAX_VALUE, () -> {}, this);
    }
  }

  private TestMatrices() {}

  public static Matrices full(Graph graph) {
    return Matrices.full(graph, 1, () -> {}, done -> {});
  }

  public static Matrices lazy(Graph graph) {
    return Matrices.lazy(graph, 64 << 20, MemoryAccount.UNLIMITED);
  }

  public static List<Matrices> both(Graph graph) {
    return List.of(full(graph), lazy(graph));
  }

  /** Time that runs out after so many checks, whatever the clock says. */
  public static Limits endingAfter(int checks) {
    AtomicLong made = new AtomicLong();
    Runnable clock =
        () -> {
          if (made.incrementAndGet() > checks) {
            throw new LimitReached(Limit.TIME);
          }
        };
    return new Limits(Long.MAX_VALUE, clock, MemoryAccount.UNLIMITED);
  }

  /** A two-way path 0, 1, 2 ... with unit weights. */
  public static Graph line(int nodes) {
    GraphBuilder builder = new GraphBuilder();
    for (int node = 1; node < nodes; node++) {
      builder.addEdge(node - 1, node, 1, 1).addEdge(node, node - 1, 1, 1);
    }
    return builder.build(nodes);
  }
}
