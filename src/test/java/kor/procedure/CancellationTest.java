package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

@Timeout(120)
class CancellationTest {
  private static final String HOPELESS =
      Grid.MATCH
          + "CALL kor.topKRoutes('g', %s, 1000, {timeoutMillis: $millis})".formatted(Grid.HOPELESS)
          + " YIELD stoppedBy, optimal RETURN *";
  private static final Map<String, Object> AN_HOUR = Map.of("millis", 3_600_000);
  private static final String RUNNING =
      """
      SHOW TRANSACTIONS YIELD transactionId, currentQuery, statusDetails
      WHERE currentQuery = $query AND statusDetails CONTAINS $status RETURN transactionId
      """;

  private static TestDatabase db;
  private static long snapshotBytes;

  @BeforeAll
  static void load() {
    db = TestDatabase.empty();
    Grid.create(db, 60);
    snapshotBytes = db.one("CALL kor.preprocess('g')").get("sizeInBytes").asLong();
    // Planned now, so that the first look is not too late.
    db.run(RUNNING, Map.of("query", "", "status", ""));
    db.run("TERMINATE TRANSACTION $id", Map.of("id", "neo4j-transaction-0"));
  }

  @AfterEach
  void allMemoryComesBack() {
    assertThat(db.memory().queries.used()).isZero();
    assertThat(db.memory().snapshots.pool().used()).isEqualTo(snapshotBytes);
  }

  /** Starts the query, and terminates it once the condition holds and it shows that status. */
  private static void assertTerminates(String query, String status, BooleanSupplier begun) {
    CompletableFuture<List<Record>> result =
        CompletableFuture.supplyAsync(() -> db.run(query, AN_HOUR));
    List<Record> running = List.of();
    while (running.isEmpty() && !result.isDone()) {
      boolean ready = begun.getAsBoolean();
      running = db.run(RUNNING, Map.of("query", ready ? query : "", "status", status));
    }
    assertThat(running).hasSize(1);
    db.run("TERMINATE TRANSACTION $id", Map.of("id", running.get(0).get(0).asString()));

    assertThatThrownBy(result::join)
        .cause()
        .isInstanceOfSatisfying(
            Neo4jException.class, e -> assertThat(e.code()).endsWith("Transaction.Terminated"));
  }

  @Test
  void aSearchCanBeTerminated() {
    assertTerminates(HOPELESS, "", () -> db.memory().queries.used() > 0);
  }

  @Test
  void matricesShowProgressAndCanBeTerminated() {
    assertTerminates(
        "CALL kor.preprocess('g', {matrices: 'full'})", "of 3,600 rows done", () -> true);

    assertThat(db.one("CALL kor.list('g')").get("matrices").asString()).isEqualTo("lazy");
  }

  @Test
  void aTransactionTimeoutStopsASearch() {
    TransactionConfig brief =
        TransactionConfig.builder().withTimeout(Duration.ofMillis(300)).build();
    try (Session session = db.session()) {
      assertThatThrownBy(() -> session.run(HOPELESS, AN_HOUR, brief).list())
          .isInstanceOfSatisfying(
              Neo4jException.class, e -> assertThat(e.code()).contains("TimedOut"));
    }
  }

  @Test
  void aSearchOutOfTimeReturnsItsBestMarked() {
    List<Record> rows = db.runWithJustEnoughTime(HOPELESS);

    assertThat(rows.get(0).asMap())
        .containsEntry("stoppedBy", "time")
        .containsEntry("optimal", false);
  }

  @Test
  void outOfTimeWithNothingIsAnErrorAndNotNoRoute() {
    db.assertRefused(
            Grid.MATCH
                + "CALL kor.explain('g', %s, {timeoutMillis: 1}) YIELD reason RETURN 1"
                    .formatted(Grid.HOPELESS))
        .hasMessageContaining("Raise timeoutMillis");
  }

  @Test
  void timeoutMillisCoversTheReading() {
    db.assertRefused(
            Grid.MATCH
                + "CALL kor.optimalRoute({}, a, b, [], 9, {timeoutMillis: 1}) YIELD path RETURN 1")
        .hasMessageContainingAll("while the graph was being read", "kor.preprocess");

    assertThat(db.run("CALL kor.keywords({})")).hasSize(32);
    db.run(
        "CALL kor.list() YIELD graphName WHERE graphName <> 'g'"
            + " CALL kor.drop(graphName) YIELD sizeInBytes RETURN 1");
  }

  @ParameterizedTest
  @CsvSource({"1e9,", "10, BUDGET_TOO_SMALL"})
  void explainGivesItsReasonEvenIfTheLeastBudgetIsOutOfReach(String budget, String reason) {
    String arguments = Grid.HOPELESS.replace("1e9", budget);
    List<Record> rows =
        db.runWithJustEnoughTime(
            Grid.MATCH
                + "CALL kor.explain('g', %s, {timeoutMillis: $millis})".formatted(arguments)
                + " YIELD feasible, reason, message, minimumBudget RETURN *");

    assertThat(rows).hasSize(1);
    Record row = rows.get(0);
    assertThat(row.get("feasible").asBoolean()).isEqualTo(reason == null);
    assertThat(row.get("reason").asObject()).isEqualTo(reason);
    assertThat(row.get("minimumBudget").isNull()).isTrue();
    assertThat(row.get("message").asString()).containsPattern("between \\S+ and \\S+;");
  }
}
