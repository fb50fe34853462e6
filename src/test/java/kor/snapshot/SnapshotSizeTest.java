package kor.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import kor.distance.Matrices;
import kor.procedure.Grid;
import kor.procedure.TestDatabase;
import kor.snapshot.read.Contents;
import kor.testing.FullRun;
import kor.testing.Heap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** The reported sizes against the heap that JOL measures. */
@FullRun.Only
class SnapshotSizeTest {
  private static TestDatabase db;

  @BeforeAll
  static void load() {
    db = TestDatabase.empty();
    Grid.create(db, 25);
    db.run("MATCH (n) SET n.name = 'Улица ' + n.id, n.title = 'Corner number ' + n.id");
    db.run(
        "MATCH (n) SET n.stay = n.id, n.hours = 'Mo-Fr 08:00-' + (10 + n.id % 12) + ':' + (10 + n.id % 49)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{orientation: 'UNDIRECTED'}",
        "{keywordProperties: ['name', 'title']}",
        "{keywordProperties: 'title', keywordMatch: 'exact', keywordSeparators: ' '}",
        "{stayProperty: 'stay', openingHoursProperty: 'hours'}",
        "{matrices: 'full'}"
      })
  void theEstimateIsWithinAFifthOfTheHeap(String config) {
    Record estimate = db.one("CALL kor.preprocess.estimate(" + config + ")");
    Record built = db.one("CALL kor.preprocess('g', " + config + ")");
    Contents contents = contents("g");
    long measured = Heap.sizeOf(contents);
    if (built.get("matrices").asString().equals("full")) {
      Matrices matrices = Matrices.full(contents.graph(), 1, () -> {}, rows -> {});
      measured = Heap.sizeOf(contents, matrices);
    }

    long estimated = estimate.get("sizeInBytes").asLong();
    assertThat(estimated).isCloseTo(measured, withinPercentage(20));
    for (String column :
        List.of("nodeCount", "relationshipCount", "keywordCount", "matrices", "sizeInBytes")) {
      assertThat(estimate.get(column)).as(column).isEqualTo(built.get(column));
    }
    assertThat(estimate.get("parts").asMap().values().stream().mapToLong(Long.class::cast).sum())
        .isEqualTo(estimated);
    assertThat(estimate.get("peakBytes").asLong()).isGreaterThanOrEqualTo(estimated);
    assertThat(db.memory().snapshots.pool().used()).isEqualTo(estimated);
  }

  @Test
  void theSizeStaysTrueAndBoundedUnderWrites() {
    String config =
        "{keywordProperties: 'title', stayProperty: 'stay', openingHoursProperty: 'hours'}";
    long atFirst = db.one("CALL kor.preprocess('g', " + config + ")").get("sizeInBytes").asLong();
    for (int commit = 0; commit < 300; commit++) {
      db.run(
          """
          MATCH (n:Place {id: $i * 7 % 100})-[r]->()
          SET r.budget = $i, n.title = 'Stall ' + $i, n.stay = $i, n.hours = 'Su 10:00-11:' + (10 + $i % 50)
          """,
          Map.of("i", commit));
      contents("g");
    }

    long listed = db.one("CALL kor.list('g')").get("sizeInBytes").asLong();
    assertThat(listed)
        .isEqualTo(db.memory().snapshots.pool().used())
        .isCloseTo(Heap.sizeOf(contents("g")), withinPercentage(20))
        .isLessThan(atFirst * 3 / 2);
  }

  @Test
  void aSnapshotTakesAtMostAHundredBytesAnEdge() {
    db.run("CALL kor.preprocess('g')");
    Contents contents = contents("g");

    assertThat(Heap.sizeOf(contents)).isLessThanOrEqualTo(100L * contents.graph().edgeCount());
  }

  private static Contents contents(String name) {
    return Leases.ask(db, name, lease -> lease.snapshot.contents);
  }
}
