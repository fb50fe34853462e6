package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import kor.snapshot.memory.MemoryPool;
import kor.snapshot.memory.MemorySettings;
import kor.testing.FullRun;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.ClientException;

/** The grid's snapshot takes 0.6 MB, and twice that while it is read. */
@FullRun.Only
class MemoryLimitsTest {
  private static final long QUERY_BYTES = 16 << 20;
  private static final String SHORT_TRIP =
      Grid.MATCH
          + "CALL kor.optimalRoute('g', a, b, ['k1'], 1e9, {timeoutMillis: %s}) YIELD optimal RETURN optimal";

  @AutoClose
  private static final TestDatabase db =
      new TestDatabase(
          settings ->
              settings
                  .setConfig(MemorySettings.SNAPSHOTS, 2_150_000L)
                  .setConfig(MemorySettings.QUERIES, QUERY_BYTES));

  @BeforeAll
  static void load() {
    Grid.create(db, 50);
  }

  @AfterEach
  void allMemoryComesBack() {
    db.run("CALL kor.list() YIELD graphName CALL kor.drop(graphName) YIELD sizeInBytes RETURN 1");
    assertThat(db.memory().snapshots.pool().used()).isZero();
    assertThat(db.memory().queries.used()).isZero();
  }

  private static long use(int variant) {
    return db.readsDuring(() -> db.run("CALL kor.keywords({defaultBudget: " + variant + "})"));
  }

  @Test
  void aGraphThatDoesNotFitIsRefusedAndNamedSnapshotsStay() {
    db.run("CALL kor.preprocess('g')");
    db.run("CALL kor.preprocess('h')");

    db.assertRefused("CALL kor.preprocess('i')")
        .hasMessageContainingAll("does not fit", "dbms.kor.snapshots.max_memory is 2.1 MiB");
    db.assertRefused("CALL kor.keywords({})").hasMessageContaining("does not fit");
    db.assertRefused(ProjectTest.PROJECT).hasMessageContaining("does not fit");
    assertThat(db.run("CALL kor.list()")).hasSize(2);
    assertThat(db.run("CALL kor.preprocess.estimate({orientation: 'UNDIRECTED'})")).hasSize(1);
  }

  @Test
  void theLeastRecentlyUsedConfigMapIsEvicted() {
    assertThat(List.of(use(1), use(2), use(1), use(3), use(1), use(2)))
        .containsExactly(1L, 1L, 0L, 1L, 0L, 1L);
  }

  @Test
  void fullMatricesThatCannotFitAreRefusedWithTheAlternative() {
    db.assertRefused("CALL kor.preprocess('g', {matrices: 'full'})")
        .hasMessageContainingAll("Full matrices for 2500 nodes take", "MiB", "matrices: 'lazy'");
  }

  @Test
  void aHopelessSearchStopsAtTheCapWithItsBestRoute() {
    db.run("CALL kor.preprocess('g')");

    Record row =
        db.one(
            Grid.MATCH
                + "CALL kor.optimalRoute('g', %s, {timeoutMillis: 600000})".formatted(Grid.HOPELESS)
                + " YIELD stoppedBy, optimal, feasible, lowerBound, objectiveScore RETURN *");

    assertThat(row.asMap())
        .containsEntry("stoppedBy", "memory")
        .containsEntry("optimal", false)
        .containsEntry("feasible", true);
    assertThat(row.get("lowerBound").asDouble()).isLessThan(Village.objective(row));
  }

  @Test
  void aQueryWaitsForOthersWithinItsTimeout() {
    db.run("CALL kor.preprocess('g')");
    MemoryPool queries = db.memory().queries;
    assertThat(queries.tryReserve(QUERY_BYTES)).isTrue();
    CompletableFuture<List<Record>> patient;
    try {
      patient = CompletableFuture.supplyAsync(() -> db.run(SHORT_TRIP.formatted(600_000)));
      assertThatThrownBy(() -> db.runWithJustEnoughTime(SHORT_TRIP.formatted("$millis")))
          .isInstanceOf(ClientException.class)
          .hasMessageContainingAll("dbms.kor.query.max_memory (16.0 MiB", "waited for other");
    } finally {
      queries.release(QUERY_BYTES);
    }
    assertThat(patient.join()).hasSize(1);
  }

  @Test
  void neo4jsOwnLimitOnATransactionHoldsToo() {
    db.run("CALL kor.preprocess('g')");
    String hopeless =
        Grid.MATCH
            + "CALL kor.optimalRoute('g', %s, {algorithm: 'bucketBound', timeoutMillis: 600000})"
                .formatted(Grid.ALL_KEYWORDS)
            + " YIELD optimal RETURN optimal";
    Config config = db.dependency(Config.class);
    config.setDynamic(GraphDatabaseSettings.memory_transaction_max_size, 4L << 20, "test");
    try {
      db.assertRefused(hopeless).hasMessageContaining("db.memory.transaction.max");
    } finally {
      config.setDynamic(GraphDatabaseSettings.memory_transaction_max_size, 0L, "test");
    }
  }
}
