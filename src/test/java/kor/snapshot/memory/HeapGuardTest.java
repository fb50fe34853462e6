package kor.snapshot.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.neo4j.configuration.GraphDatabaseSettings.memory_transaction_global_max_size;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import kor.input.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.collection.Dependencies;
import org.neo4j.configuration.Config;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.logging.NullLog;
import org.neo4j.logging.log4j.Log4jLogProvider;
import org.neo4j.memory.MemoryGroup;
import org.neo4j.memory.MemoryPools;
import org.neo4j.memory.ScopedMemoryPool;

class HeapGuardTest {
  private static final long PERCENT = 10 << 20;
  private static final long HEAP = 100 * PERCENT;

  private final Config config = Config.defaults();
  private ScopedMemoryPool transactions;

  private SnapshotMemory snapshotsBeside(long limit) {
    config.set(memory_transaction_global_max_size, limit);
    MemoryPools pools = new MemoryPools();
    pools.pool(MemoryGroup.OTHER, 0, null);
    transactions = pools.pool(MemoryGroup.TRANSACTION, limit, HeapGuard.SETTING);
    Dependencies server = Dependencies.dependenciesOf(pools);
    return new SnapshotMemory(HEAP, HeapGuard.join(server, config, HEAP, NullLog.getInstance()));
  }

  /** In percent of the heap. */
  @ParameterizedTest
  @CsvSource({
    "70, 0, 70",
    "70, 30, 40",
    "90, 30, 60",
    "50, 30, 40",
    "40, 30, 40",
    "10, 30, 10",
    "70, 80, 10"
  })
  void transactionsGetWhatSnapshotsLeave(long limit, long snapshots, long left) {
    try (Reservation reservation = new Reservation(snapshotsBeside(limit * PERCENT))) {
      reservation.resize(snapshots * PERCENT);

      assertThat(transactions.free()).isEqualTo(left * PERCENT);
    }
    assertThat(transactions.usedHeap()).isZero();
  }

  @Test
  void withoutALimitNothingIsCharged() {
    new Reservation(snapshotsBeside(0)).resize(30 * PERCENT);

    assertThat(transactions.usedHeap()).isZero();
  }

  @Test
  void aReadingIsRefusedForAsLongAsTransactionsHoldItsRoom() {
    SnapshotMemory memory = snapshotsBeside(70 * PERCENT);
    Reservation reservation = new Reservation(memory);
    transactions.reserveHeap(60 * PERCENT);

    assertThatExceptionOfType(UserError.class)
        .isThrownBy(() -> reservation.resize(20 * PERCENT))
        .withMessageContaining(HeapGuard.SETTING)
        .extracting(error -> error.status().code().classification())
        .isEqualTo(Status.Classification.TransientError);
    assertThat(memory.pool().used()).isZero();

    transactions.releaseHeap(60 * PERCENT);
    reservation.resize(20 * PERCENT);
    assertThat(transactions.usedHeap()).isEqualTo(20 * PERCENT);
  }

  @Test
  void aSizeThatIsTakenOnInAFullPoolIsNotGivenBackTwice() {
    try (Reservation reservation = new Reservation(snapshotsBeside(70 * PERCENT))) {
      transactions.reserveHeap(70 * PERCENT);
      reservation.settleAt(5 * PERCENT);
    }

    assertThat(transactions.usedHeap()).isEqualTo(70 * PERCENT);
  }

  @Test
  void aLimitThatIsLoweredWhileTheServerRunsIsNotTakenUpBySnapshots() {
    new Reservation(snapshotsBeside(70 * PERCENT)).resize(30 * PERCENT);

    config.setDynamic(memory_transaction_global_max_size, 20 * PERCENT, "test");

    assertThat(transactions.usedHeap()).isZero();
  }

  @Test
  void withoutNeo4jsPoolItsDefaultLimitIsLowered() {
    long heap = Runtime.getRuntime().maxMemory();

    assertThat(logOfJoiningWithoutPools(heap)).contains("kor cannot count", "has lowered");
    assertThat(config.get(memory_transaction_global_max_size))
        .isBetween(heap / 100 * 39, heap / 100 * 41);
  }

  @Test
  void withoutNeo4jsPoolALimitThatWasSetIsKept() {
    config.set(memory_transaction_global_max_size, 70 * PERCENT);

    assertThat(logOfJoiningWithoutPools(HEAP)).contains("kor cannot count", "within 70% of");
    assertThat(config.get(memory_transaction_global_max_size)).isEqualTo(70 * PERCENT);
  }

  private String logOfJoiningWithoutPools(long heap) {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    try (Log4jLogProvider logs = new Log4jLogProvider(written)) {
      var account = HeapGuard.join(new Dependencies(), config, heap, logs.getLog("kor"));
      assertThat(account.tryReserve(heap / 4)).isTrue();
    }
    return written.toString(StandardCharsets.UTF_8);
  }
}
