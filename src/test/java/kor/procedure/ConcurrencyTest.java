package kor.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kor.testing.FullRun;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

@FullRun.Only
class ConcurrencyTest {
  private static final String A_TO_B =
      Grid.MATCH
          + "CALL kor.optimalRoute('g', a, b, [], 1e9, {timeoutMillis: 300000}) YIELD objectiveScore, stale RETURN *";

  private final TestDatabase db = TestDatabase.empty();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  private void together(int count, IntConsumer work) {
    IntStream.range(0, count)
        .mapToObj(i -> CompletableFuture.runAsync(() -> work.accept(i), threads))
        .toList()
        .forEach(CompletableFuture::join);
  }

  /** Each write is repeated on a thread of its own for as long as the work takes. */
  private void besideWriters(List<String> writes, Runnable work) {
    AtomicBoolean done = new AtomicBoolean();
    List<CompletableFuture<Void>> writers = new ArrayList<>();
    for (String write : writes) {
      writers.add(CompletableFuture.runAsync(() -> repeat(write, done), threads));
    }
    try {
      work.run();
    } finally {
      done.set(true);
      writers.forEach(CompletableFuture::join);
    }
  }

  private void repeat(String write, AtomicBoolean done) {
    try (Session session = db.session()) {
      while (!done.get()) {
        session.executeWriteWithoutResult(transaction -> transaction.run(write));
      }
    }
  }

  @Test
  void concurrentCallersShareOneRebuild() {
    Grid.create(db, 80);
    db.run("CALL kor.preprocess('g')");
    db.run(A_TO_B);
    db.run("MATCH ()-[r]->() SET r.objective = 1");

    long reads =
        db.readsDuring(
            () -> together(8, i -> assertThat(Village.objective(db.one(A_TO_B))).isEqualTo(3)));

    assertThat(reads).isEqualTo(1);
  }

  @Test
  void irrelevantCommitsInFlightCauseNoRebuild() {
    Grid.create(db, 4);
    db.run("CALL kor.preprocess('g')");

    long reads =
        db.readsDuring(
            () ->
                besideWriters(
                    List.of("CREATE (:Log)", "CREATE (:Log {text: 'x'})"),
                    () -> IntStream.range(0, 300).forEach(i -> db.one(A_TO_B))));

    assertThat(reads).isZero();
  }

  @Test
  void everyWriterSeesItsOwnCommitWhileOthersChurn() {
    Grid.create(db, 10);
    db.run(
        "UNWIND range(0, 2) AS i CREATE (:From {n: i})-[:ROAD {objective: 0, budget: 0}]->(:To)");
    db.run("CALL kor.preprocess('g')");
    List<String> churn =
        List.of(
            "UNWIND range(1, 20) AS i CREATE (:Churn {keywords: 'x'})-[:ROAD {objective: 1, budget: 1}]->(:Churn)",
            "MATCH (n:Churn) DETACH DELETE n");

    besideWriters(churn, () -> together(3, this::writeAndReadBack));

    db.clear();
    assertThat(db.memory().snapshots.pool().used()).isZero();
    assertThat(db.memory().queries.used()).isZero();
  }

  private void writeAndReadBack(int writer) {
    String match = "MATCH (a:From {n: $n})-[r]->(b) ";
    for (int value = 1; value <= 60; value++) {
      Map<String, Object> parameters = Map.of("n", writer, "value", value);
      db.run(match + "SET r.objective = $value", parameters);
      Record row =
          db.run(
                  match
                      + "CALL kor.optimalRoute('g', a, b, [], 0, {timeoutMillis: 300000}) YIELD objectiveScore, stale RETURN *",
                  parameters)
              .get(0);
      assertThat(Village.objective(row)).isEqualTo(value);
      assertThat(row.get("stale").asBoolean()).isFalse();
    }
  }
}
