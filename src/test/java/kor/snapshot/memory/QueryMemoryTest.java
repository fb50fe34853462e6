package kor.snapshot.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import kor.limit.LimitReached;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

@Timeout(60)
class QueryMemoryTest {
  private static final long MEBIBYTE = 1 << 20;

  private final MemoryPool pool = new MemoryPool(100 * MEBIBYTE);
  private final QueryQueue queue = new QueryQueue(pool);
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @AfterEach
  void allMemoryComesBack() {
    threads.shutdownNow();
    assertThat(pool.used()).isZero();
  }

  private QueryMemory query(long timeoutMillis, Runnable cancellation) {
    Object unlimited =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {ProcedureMemoryTracker.class},
            (proxy, method, arguments) -> null);
    return new QueryMemory(queue, (ProcedureMemoryTracker) unlimited, timeoutMillis, cancellation);
  }

  @Test
  void aQueryWaitsForWhatAnotherHolds() {
    QueryMemory first = query(Long.MAX_VALUE, () -> {});
    assertThat(first.tryReserve(60 * MEBIBYTE)).isTrue();
    // The other query ends once this one has begun to wait.
    try (QueryMemory second = query(Long.MAX_VALUE, first::close)) {
      assertThat(second.tryReserve(60 * MEBIBYTE)).isTrue();
    }
  }

  @Test
  void itWaitsNeitherPastItsTimeoutNorForWhatItCouldNeverHave() {
    try (QueryMemory first = query(Long.MAX_VALUE, () -> {});
        QueryMemory hasty = query(5, () -> {});
        QueryMemory greedy = query(Long.MAX_VALUE, () -> {})) {
      assertThat(first.tryReserve(60 * MEBIBYTE)).isTrue();

      assertThat(hasty.tryReserve(60 * MEBIBYTE)).isFalse();
      assertThat(greedy.tryReserve(90 * MEBIBYTE)).isFalse();

      assertThat(hasty.hasWaitedInVain()).isTrue();
      assertThat(greedy.hasWaitedInVain()).isFalse();
      assertThat(greedy.awaitAnotherTurn()).isFalse();
    }
  }

  @Test
  void queriesThatWaitForEachOtherAllFinish() throws Exception {
    CyclicBarrier allHoldSome = new CyclicBarrier(6);
    List<Future<Integer>> restarts = new ArrayList<>();
    for (int i = 0; i < allHoldSome.getParties(); i++) {
      restarts.add(threads.submit(() -> growUntilDone(allHoldSome)));
    }
    int total = 0;
    for (Future<Integer> each : restarts) {
      total += each.get();
    }
    assertThat(total).isPositive();
  }

  private int growUntilDone(CyclicBarrier allHoldSome) throws Exception {
    try (QueryMemory memory = query(Long.MAX_VALUE, () -> {})) {
      memory.limits().reserve(15 * MEBIBYTE);
      allHoldSome.await();
      for (int restarts = 0; ; restarts++) {
        try {
          while (memory.limits().reserved() < 70 * MEBIBYTE) {
            memory.limits().reserve(5 * MEBIBYTE);
          }
          return restarts;
        } catch (LimitReached gaveWay) {
          assertThat(memory.awaitAnotherTurn()).isTrue();
        }
      }
    }
  }
}
