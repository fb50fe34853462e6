package kor.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kor.procedure.TestDatabase;
import kor.snapshot.memory.MemoryPool;
import kor.testing.FullRun;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.driver.Record;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** A road graph that is large enough for a speed-up index. */
@Timeout(300)
@FullRun.Only
class FollowedIndexTest {
  private static final int SIDE = 20;
  private static final int NODES_PER_STREET = 66;
  private static final String CONFIG = "{orientation: 'UNDIRECTED'}";
  private static final String TRIP =
      "CALL kor.optimalRoute($graph, $source, $target, ['pub', 'zoo'], $budget, {timeoutMillis: 100000})"
          + " YIELD objectiveScore, stale RETURN objectiveScore, stale";

  /** Its own database, since deleting this graph takes longer than starting one. */
  @AutoClose private static final TestDatabase db = new TestDatabase(settings -> {});

  private static final SplittableRandom random = new SplittableRandom(1);
  private static final List<String> nodes = new ArrayList<>();

  @BeforeAll
  static void load() {
    try (Transaction transaction = db.embedded().beginTx()) {
      List<Node> corners = Stream.generate(() -> node(transaction)).limit(SIDE * SIDE).toList();
      for (int corner = 0; corner < corners.size(); corner++) {
        for (int other : new int[] {corner % SIDE == 0 ? -1 : corner - 1, corner - SIDE}) {
          if (other >= 0) {
            Node last = corners.get(corner);
            for (int i = 0; i < NODES_PER_STREET; i++) {
              last = road(last, node(transaction));
            }
            road(last, corners.get(other));
          }
        }
      }
      transaction.commit();
    }
  }

  private static Node node(Transaction transaction) {
    Node node = transaction.createNode(Label.label("Place"));
    if (random.nextInt(2000) == 0) {
      node.setProperty("keywords", random.nextBoolean() ? "pub" : "zoo");
    }
    nodes.add(node.getElementId());
    return node;
  }

  private static Node road(Node from, Node to) {
    weigh(from.createRelationshipTo(to, RelationshipType.withName("ROAD")));
    return to;
  }

  private static void weigh(Relationship road) {
    road.setProperty("objective", random.nextInt(1, 20));
    road.setProperty("budget", random.nextInt(1, 20));
  }

  @AfterEach
  void allMemoryComesBack() {
    db.run("CALL kor.list() YIELD graphName CALL kor.drop(graphName) YIELD sizeInBytes RETURN 1");
    assertThat(db.memory().snapshots.pool().used()).isZero();
  }

  private static List<Record> trip(String graph, int source, int target, double budget) {
    return db.run(
        TRIP,
        Map.of(
            "graph",
            graph,
            "source",
            nodes.get(source),
            "target",
            nodes.get(target),
            "budget",
            budget));
  }

  private static String index() {
    return db.one("CALL kor.list('live')").get("index").asString();
  }

  /** Asks for long trips until a build of the index has ended. */
  private static String indexAfterLongTrips() throws InterruptedException {
    while (index().equals("none")) {
      trip("live", 0, SIDE * SIDE - 1, 1e9);
    }
    Eventually.until(() -> !index().equals("building"));
    return index();
  }

  @Test
  void theIndexSurvivesWritesAndAnswersAsAFreshReadingDoes() throws InterruptedException {
    db.run("CALL kor.preprocess('live', " + CONFIG + ")");
    assertThat(indexAfterLongTrips()).isEqualTo("ready");
    assertThat(db.log()).contains("kor: 'live': built the index");
    for (int round = 0; round < 3; round++) {
      long reads =
          db.readsDuring(
              () -> {
                for (int commit = 0; commit < 10; commit++) {
                  writeAndAsk(commit % 4 != 0);
                  assertThat(trip("live", 1, SIDE * SIDE - 2, 1e9)).hasSize(1);
                }
              });
      assertThat(reads).isZero();
      db.run("CALL kor.preprocess('fresh', " + CONFIG + ")");
      for (double budget : new double[] {1e9, 26_000, 22_000}) {
        int source = random.nextInt(SIDE);
        int target = SIDE * SIDE - 1 - random.nextInt(SIDE);
        assertThat(trip("live", source, target, budget))
            .isEqualTo(trip("fresh", source, target, budget));
      }
      assertThat(index()).isEqualTo("ready");
    }
  }

  private static void writeAndAsk(boolean commits) {
    try (Transaction transaction = db.embedded().beginTx()) {
      Supplier<Node> any =
          () -> transaction.getNodeByElementId(nodes.get(random.nextInt(nodes.size())));
      for (int i = 0; i < 10; i++) {
        any.get().getRelationships().stream().toList().forEach(FollowedIndexTest::weigh);
      }
      any.get().setProperty("keywords", "pub");
      road(any.get(), transaction.createNode()).setProperty("keywords", "zoo");
      road(any.get(), any.get());
      any.get().getRelationships().stream().limit(1).toList().forEach(Relationship::delete);
      Map<String, Object> query =
          Map.of(
              "graph",
              "live",
              "source",
              nodes.get(0),
              "target",
              nodes.get(SIDE * SIDE - 1),
              "budget",
              1e9);
      assertThat(transaction.execute(TRIP, query).stream()).hasSize(1);
      if (commits) {
        transaction.commit();
      }
    }
  }

  @Test
  void theManualsSizingHoldsTheIndexAndARefreshBesideIt() throws Exception {
    String formula = "sizeInBytes + indexBuildBytes + peakBytes";
    assertThat(Files.readString(Path.of("docs/operations.md"))).contains(formula);
    long advised =
        db.one(
                "CALL kor.preprocess.estimate(%s) YIELD sizeInBytes, indexBuildBytes, peakBytes RETURN %s"
                    .formatted(CONFIG, formula))
            .get(0)
            .asLong();
    MemoryPool pool = db.memory().snapshots.pool();
    long withheld = pool.capacity() - advised;
    assertThat(pool.tryReserve(withheld)).isTrue();
    try {
      db.run("CALL kor.preprocess('live', " + CONFIG + ")");
      assertThat(indexAfterLongTrips()).isEqualTo("ready");
      db.runUnheard("CREATE (:Log)");
      assertThat(db.readsDuring(() -> trip("live", 0, 1, 1e9))).isEqualTo(1);
      assertThat(db.log()).doesNotContain("dropped the index");
      assertThat(indexAfterLongTrips()).isEqualTo("ready");
    } finally {
      pool.release(withheld);
    }
  }

  @Test
  void anIndexWithoutRoomSaysSo() throws InterruptedException {
    db.run("CALL kor.preprocess('live', " + CONFIG + ")");
    MemoryPool pool = db.memory().snapshots.pool();
    long withheld = pool.capacity() - pool.used();
    assertThat(pool.tryReserve(withheld)).isTrue();
    try {
      assertThat(indexAfterLongTrips()).isEqualTo("no memory");
      assertThat(db.log()).contains("kor: 'live': could not build the index: it needs");
    } finally {
      pool.release(withheld);
    }
  }
}
