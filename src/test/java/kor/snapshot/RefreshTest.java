package kor.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import kor.input.UserError;
import kor.limit.Limits;
import kor.procedure.Grid;
import kor.procedure.TestDatabase;
import kor.snapshot.memory.MemoryPool;
import kor.snapshot.read.Caller;
import kor.testing.FullRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Transaction;

/** When a graph is read again in full, and who waits for it. */
@Timeout(120)
@FullRun.Only
class RefreshTest {
  private static final String NEW_KEYWORD = "MATCH (n:Place {id: 0}) SET n.keywords = 'zoo'";
  private static final String NEW_WEIGHT = "MATCH (:Place {id: 0})-[r]->() SET r.objective = 7";

  private final TestDatabase db = TestDatabase.empty();

  @BeforeEach
  void load() {
    Grid.create(db, 30);
  }

  private Snapshot current() {
    return Leases.ask(db, "g", lease -> lease.snapshot);
  }

  private boolean isStale() {
    return db.one("CALL kor.list('g')").get("stale").asBoolean();
  }

  private long readsAfter(String write) {
    db.run(write);
    return db.readsDuring(() -> db.run("CALL kor.keywords('g')"));
  }

  /** A caller whose time has run out whenever it looks. */
  private boolean answersInNoTime() {
    try (Transaction transaction = db.embedded().beginTx()) {
      Caller hasty = Leases.caller(transaction, Set.of(), Limits.ofMillis(0));
      return Leases.snapshots(db)
          .query("g", List.of(), hasty, lease -> lease.keywords().nodesWith("zoo").length == 1);
    } catch (UserError timedOut) {
      assertThat(timedOut).hasMessageContaining("The reading goes on");
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aClientWithTooLittleTimeRecovers(boolean heard) throws InterruptedException {
    db.run("CALL kor.preprocess('g')");
    if (heard) {
      db.run(NEW_KEYWORD);
    } else {
      db.runUnheard(NEW_KEYWORD);
    }

    answersInNoTime();
    Eventually.until(() -> !isStale());

    assertThat(answersInNoTime()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void withMaxStaleMillisItIsRefreshedWithoutAQuery(boolean heard) throws InterruptedException {
    db.run("CALL kor.preprocess('g', {maxStaleMillis: 400})");
    Lineage before = current().lineage;
    if (heard) {
      db.run(NEW_KEYWORD);
    } else {
      db.runUnheard(NEW_KEYWORD);
    }

    Eventually.until(() -> !isStale());

    assertThat(answersInNoTime()).isTrue();
    assertThat(current().lineage == before).isEqualTo(heard);
  }

  @Test
  void aSlowCommitElsewhereHoldsNoQueryUp() {
    db.run("CALL kor.preprocess('g', {nodeLabels: 'Place'})");
    Snapshot before = current();
    List<Boolean> seen = new CopyOnWriteArrayList<>();

    db.runAndHoldUp("CREATE (:Log)", () -> seen.addAll(List.of(isStale(), current() == before)));

    assertThat(seen).containsExactly(false, true);
    assertThat(current()).isSameAs(before);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSlowCommitHidesNoChange(boolean isTheChange) {
    db.run("CALL kor.preprocess('g', {nodeLabels: 'Place'})");
    if (!isTheChange) {
      db.runUnheard(NEW_KEYWORD);
    }
    List<Boolean> stale = new CopyOnWriteArrayList<>();

    db.runAndHoldUp(isTheChange ? NEW_KEYWORD : "CREATE (:Log)", () -> stale.add(isStale()));

    assertThat(stale).containsExactly(true);
  }

  @Test
  void aRunningQueryKeepsItsVersionAndPaysOnlyForWhatDiffers() {
    long size = db.one("CALL kor.preprocess('g')").get("sizeInBytes").asLong();
    MemoryPool pool = db.memory().snapshots.pool();

    long whileBothLive =
        Leases.ask(
            db,
            "g",
            old -> {
              assertThat(readsAfter(NEW_KEYWORD) + readsAfter(NEW_WEIGHT)).isZero();
              assertThat(old.keywords().nodesWith("zoo")).isEmpty();
              assertThat(old.graph().isEdited()).isFalse();
              return pool.used();
            });

    assertThat(pool.used()).isEqualTo(current().summary().sizeInBytes());
    assertThat(whileBothLive).isGreaterThan(pool.used()).isLessThan(size + size / 5);
  }

  @Test
  void aLargeChangeIsReadInFullButNotASmallOneInALargeCommit() {
    db.run("CALL kor.preprocess('g', {nodeLabels: 'Place'})");

    assertThat(
            readsAfter(
                NEW_KEYWORD + " FOREACH (i IN range(1, 3000) | CREATE (:Log {keywords: 'x'}))"))
        .isZero();
    assertThat(readsAfter("MATCH ()-[r]->() SET r.budget = 3")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"objectiveTransform: 'popularity'", "matrices: 'full'"})
  void whatDependsOnAllEdgesIsReadInFullOnlyForAnEdge(String option) {
    db.run("MATCH (n:Place) WHERE n.id >= 60 DETACH DELETE n");
    db.run("CALL kor.preprocess('g', {" + option + "})");

    assertThat(readsAfter(NEW_KEYWORD)).isZero();
    assertThat(readsAfter(NEW_WEIGHT)).isEqualTo(1);
    assertThat(current().summary().fullMatrices()).isEqualTo(option.startsWith("matrices"));
  }

  @Test
  void automaticMatricesLastUntilAnEdgeChanges() {
    db.run("MATCH (n:Place) WHERE n.id >= 60 DETACH DELETE n");
    db.run("CALL kor.preprocess('g')");

    db.run(NEW_KEYWORD);
    assertThat(current().summary().fullMatrices()).isTrue();
    db.run(NEW_WEIGHT);
    assertThat(current().summary().fullMatrices()).isFalse();
    assertThat(db.memory().snapshots.pool().used()).isEqualTo(current().summary().sizeInBytes());
  }

  @Test
  void aWornGraphIsReadInTheBackground() throws InterruptedException {
    db.run("CALL kor.preprocess('g')");
    Lineage first = current().lineage;
    for (int commit = 0; commit < 3; commit++) {
      db.run(
          "MATCH (n:Place) WHERE n.id < 200 CREATE (n)-[:ROAD {objective: 1, budget: 1}]->(:Spur)");
      assertThat(current().lineage).isSameAs(first);
    }

    Eventually.until(() -> current().lineage != first);

    assertThat(current().contents.graph().isEdited()).isFalse();
    assertThat(current().summary().size().nodes()).isEqualTo(1500);
  }

  @Test
  void aRefreshThatDoesNotFitIsNotTriedAgainUntilThereIsRoom() {
    db.run("CALL kor.preprocess('g')");
    db.runUnheard(NEW_KEYWORD);
    MemoryPool pool = db.memory().snapshots.pool();
    long withheld = pool.capacity() - pool.used() - 200_000;
    assertThat(pool.tryReserve(withheld)).isTrue();
    try {
      db.assertRefused("CALL kor.keywords('g')").hasMessageContaining("does not fit");
      db.run("CREATE (:Log)");
      db.run("CALL kor.keywords({nodeLabels: 'Log'})");

      db.assertRefused("CALL kor.keywords('g')").hasMessageContaining("does not fit");

      assertThat(db.run("CALL kor.list()")).as("the config map, not evicted").hasSize(2);
    } finally {
      pool.release(withheld);
    }
    assertThat(db.run("CALL kor.keywords('g', 'zoo')")).hasSize(1);
  }
}
