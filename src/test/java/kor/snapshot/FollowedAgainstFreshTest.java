package kor.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kor.graph.Arcs;
import kor.graph.Graph;
import kor.graph.KeywordIndex;
import kor.graph.Location;
import kor.graph.Snapper;
import kor.hours.OpeningHours;
import kor.input.UserError;
import kor.limit.Limits;
import kor.procedure.TestDatabase;
import kor.snapshot.Snapshot.Summary;
import kor.snapshot.config.GraphConfig;
import kor.snapshot.read.Caller;
import kor.snapshot.read.Contents;
import kor.snapshot.read.Size;
import kor.testing.FullRun;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.id.IdController;

/** After any writes and rollbacks, a followed snapshot answers as a freshly read one does. */
class FollowedAgainstFreshTest {
  private static final int ROUNDS = Integer.getInteger("kor.rounds", FullRun.isOn() ? 40 : 10);
  private static final String COMMON =
      "defaultObjective: 2, defaultBudget: 1, openingHoursProperty: 'hours', ";
  private static final String ROUTE =
      "CALL kor.topKRoutes($graph, $source, $target, $words, 14, 3, {algorithm: $algorithm})"
          + " YIELD objectiveScore, stale RETURN objectiveScore, stale";

  /** Its own database, where few other ids are free to be taken first. */
  @AutoClose private static final TestDatabase db = new TestDatabase(settings -> {});

  private static int reusedIds;
  private static int refusals;
  private static int routesFound;
  private static int placesAttached;

  private SplittableRandom random;
  private RandomWrites writes;
  private GraphConfig config;

  static Stream<Arguments> cases() {
    List<String> configs =
        List.of(
            "keywordProperties: ['keywords', 'tags']",
            "relationshipTypes: 'ROAD', orientation: 'UNDIRECTED', nodeLabels: ['Place', 'Stop']",
            "relationshipTypes: {ROAD: {orientation: 'UNDIRECTED'}, RAIL: {orientation: 'REVERSE'}},"
                + " keywordLabels: true, keywordMatch: 'exact', budgetUnit: 'seconds'",
            "nodeLabels: 'Place', keywordRelationships: [{type: 'IS', property: ['name', 'kind']}]",
            "keywordRelationships: [{type: 'IS', direction: 'BOTH'}], orientation: 'UNDIRECTED'",
            "relationshipTypes: ['ROAD', 'IS'], keywordRelationships: [{type: 'RAIL', direction:"
                + " 'INCOMING'}, {type: 'IS', property: 'kind'}], keywordLabels: true",
            "pointProperty: 'at', attach: {nodeLabels: ['Place', 'Other'], maxDistance: 2}, relationshipTypes: 'ROAD', relationshipKeywordProperties: ['surface', 'toll']",
            "pointProperty: 'at', attach: {nodeLabels: ['Stop', 'Other'], maxDistance: 3}, nodeLabels: 'Place', orientation: 'UNDIRECTED', relationshipKeywordProperties: 'toll'");
    return IntStream.range(0, Integer.getInteger("kor.seeds", 8))
        .mapToObj(seed -> Arguments.of(seed, configs.get(seed % configs.size())));
  }

  @AfterAll
  static void theCasesWereNotTrivial() {
    assertThat(List.of(reusedIds, refusals, routesFound, placesAttached))
        .allMatch(count -> count > 0);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void afterAnyWrites(int seed, String keys) {
    Lineage lineage = begin(seed, keys);

    for (int round = 0; round < ROUNDS; round++) {
      for (int transactions = random.nextInt(1, 4); transactions > 0; transactions--) {
        writeAndEnd();
      }
      commit(transaction -> compare(transaction, false));
      // A node without keywords or relationships is only counted with the next change that matters.
      db.run("CREATE (:Place:Brief {keywords: 'brief'})");
      db.run("MATCH (n:Brief) DELETE n");
      commit(transaction -> compare(transaction, true));
      db.dependency(IdController.class).maintenance();
    }

    Summary last = Leases.ask(db, "live", lease -> lease.snapshot.summary());
    assertThat(Leases.<Lineage>ask(db, "live", lease -> lease.snapshot.lineage)).isSameAs(lineage);
    db.run("CALL kor.drop('fresh', false)");
    assertThat(db.memory().snapshots.pool().used()).isEqualTo(last.sizeInBytes());
    db.run("CALL kor.drop('live')");
    assertThat(db.memory().snapshots.pool().used()).isZero();
    reusedIds += writes.reusedIds;
  }

  /** Each following overlaps commits, of which it may see half. */
  @ParameterizedTest
  @MethodSource("cases")
  @FullRun.Only
  void afterConcurrentWrites(int seed, String keys) {
    begin(seed, keys);
    List<CompletableFuture<Void>> writers = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      RandomWrites own = new RandomWrites(random.split());
      writers.add(CompletableFuture.runAsync(() -> race(own), work -> new Thread(work).start()));
    }
    while (!writers.stream().allMatch(CompletableFuture::isDone)) {
      try {
        Leases.ask(db, "live", Lease::graph);
      } catch (UserError refused) {
        assertThat(refused).hasMessageContaining("no usable");
      }
    }
    writers.forEach(CompletableFuture::join);

    db.run("CREATE (:Place {keywords: 'last'})");
    commit(transaction -> compare(transaction, true));
  }

  private static void race(RandomWrites own) {
    for (int i = 0; i < ROUNDS; i++) {
      try {
        commit(
            transaction -> {
              IntStream.range(0, 4).forEach(unused -> own.write(transaction));
              RandomWrites.mend(transaction);
            });
      } catch (RuntimeException lostTheRace) {
        // The other writer deleted or locked what this one picked, so it is rolled back.
      }
    }
  }

  private Lineage begin(int seed, String keys) {
    random = new SplittableRandom(seed);
    writes = new RandomWrites(random);
    db.run(RandomWrites.NAMES);
    db.clear();
    // The paper's algorithms refuse stays, so some cases have none.
    String stays = seed % 5 == 2 ? "" : "stayProperty: 'stay', ";
    config = GraphConfig.parse(parsed("{" + COMMON + stays + keys + "}"));
    commit(
        transaction -> {
          IntStream.range(0, random.nextInt(120)).forEach(i -> writes.write(transaction));
          RandomWrites.mend(transaction);
        });
    commit(transaction -> snapshots().preprocess("live", config, caller(transaction)));
    return Leases.ask(db, "live", lease -> lease.snapshot.lineage);
  }

  private void writeAndEnd() {
    try (Transaction transaction = db.embedded().beginTx()) {
      for (int left = random.nextInt(1, 6); left > 0; left--) {
        writes.write(transaction);
        if (random.nextInt(6) == 0) {
          compare(transaction, false);
        }
      }
      if (random.nextInt(4) > 0) {
        transaction.commit();
      }
    }
  }

  private void compare(Transaction transaction, boolean withRemarks) {
    Caller caller = caller(transaction);
    try {
      snapshots().preprocess("fresh", config, caller);
    } catch (UserError expected) {
      assertThatThrownBy(() -> snapshots().query("live", List.of(), caller, Lease::graph))
          .hasMessage(expected.getMessage());
      refusals++;
      RandomWrites.mend(transaction);
      snapshots().preprocess("fresh", config, caller);
    }
    assertThat(describe("live", caller, withRemarks))
        .isEqualTo(describe("fresh", caller, withRemarks));
    compareRoutes(transaction, caller);
  }

  private void compareRoutes(Transaction transaction, Caller caller) {
    List<Node> all = transaction.getAllNodes().stream().toList();
    List<Node> held =
        snapshots()
            .query(
                "fresh",
                List.of(),
                caller,
                lease -> all.stream().filter(node -> lease.find(node) != Contents.ABSENT).toList());
    if (held.isEmpty()) {
      return;
    }
    Map<String, Object> query = new HashMap<>();
    query.put("source", writes.pick(held));
    query.put("target", writes.pick(held));
    query.put("words", random.nextBoolean() ? List.of() : List.of(writes.pick(RandomWrites.WORDS)));
    List<List<Map<String, Object>>> answers = new ArrayList<>();
    query.put("algorithm", "exact");
    for (String graph : List.of("live", "fresh")) {
      query.put("graph", graph);
      answers.add(transaction.execute(ROUTE, query).stream().toList());
    }
    assertThat(answers.get(0)).isEqualTo(answers.get(1));
    if (config.options().places().stayProperty() == null) {
      query.putAll(Map.of("graph", "live", "algorithm", "bucketBound"));
      assertThat(transaction.execute(ROUTE, query).stream().count() > 0)
          .isEqualTo(!answers.get(1).isEmpty());
    }
    routesFound += answers.get(0).size();
  }

  /** All that a query can learn of a snapshot, in the database's ids. */
  private static Set<String> describe(String graph, Caller caller, boolean withRemarks) {
    return snapshots()
        .query(
            graph,
            List.of(),
            caller,
            lease -> {
              Contents contents = lease.snapshot.contents;
              Set<String> facts = new TreeSet<>();
              describeGraph(contents, facts);
              describeKeywords(contents, facts);
              describeLocations(contents, facts);
              Size size = contents.size();
              facts.add("counts " + List.of(size.edges(), size.relationships(), size.keywords()));
              facts.add("stale " + lease.isStale());
              if (withRemarks) {
                // Which spelling is met first depends on the order of reading.
                facts.add(size.nodes() + " " + contents.remarks().toString().replace("Pub", "pub"));
              }
              return facts;
            });
  }

  private static void describeGraph(Contents contents, Set<String> facts) {
    Graph graph = contents.graph();
    for (int node = 0; node < graph.nodeCount(); node++) {
      long id = contents.nodes().id(node);
      double stay = contents.places().stay(node);
      OpeningHours hours = contents.places().hours(node);
      if (stay > 0 || hours != null) {
        long hoursMark = hours == null ? 0 : hours.sizeInBytes();
        facts.add("place " + List.of(id, stay, hoursMark, contents.nodes().fingerprint(node)));
      }
      Arcs arcs = graph.leaving().at(node);
      for (int arc = arcs.start(); arc < arcs.end(); arc++) {
        int edge = arcs.edge(arc);
        List<Number> ids =
            List.of(id, contents.edges().id(edge), contents.nodes().id(arcs.neighbour(arc)));
        List<Number> values =
            List.of(arcs.objective(arc), arcs.budget(arc), contents.edges().fingerprint(edge));
        assertThat(facts.add("edge " + ids + values)).isTrue();
      }
    }
  }

  private static void describeKeywords(Contents contents, Set<String> facts) {
    for (KeywordIndex.Entry keyword : contents.edgeKeywords().startingWith("")) {
      facts.add(
          "edges "
              + keyword.key()
              + Arrays.stream(keyword.nodes()).mapToObj(contents.edges()::id).sorted().toList());
    }
    for (KeywordIndex.Entry keyword : contents.keywords().startingWith("")) {
      assertThat(keyword.nodes()).isNotEmpty().isSorted().doesNotHaveDuplicates();
      assertThat(contents.keywords().nodesWith(keyword.spelling())).isSameAs(keyword.nodes());
      for (int node : keyword.nodes()) {
        facts.add(
            keyword.key() + List.of(contents.nodes().id(node), contents.nodes().fingerprint(node)));
      }
    }
  }

  private static void describeLocations(Contents contents, Set<String> facts) {
    for (int node = 0; node < contents.graph().nodeCount(); node++) {
      int[] places = contents.attachments().placesAt(node);
      for (int place : places) {
        if (place != node) {
          assertThat(contents.attachments().nodeOf(place)).isEqualTo(node);
          placesAttached++;
        }
      }
      if (places.length > 1) {
        facts.add("attached " + Arrays.stream(places).mapToObj(contents.nodes()::id).toList());
      }
    }
    Snapper snapper = contents.snapper(Limits.none());
    for (int x = 0; x < 4; x++) {
      int node = snapper.snap(new Location(false, x, x / 2.0, 0), 2);
      facts.add("snapped " + x + " " + (node == Snapper.NONE ? null : contents.nodes().id(node)));
    }
  }

  private static Object parsed(String map) {
    return db.embedded()
        .executeTransactionally(
            "RETURN " + map + " AS map", Map.of(), rows -> rows.next().get("map"));
  }

  private static void commit(Consumer<Transaction> work) {
    try (Transaction transaction = db.embedded().beginTx()) {
      work.accept(transaction);
      transaction.commit();
    }
  }

  private static Snapshots snapshots() {
    return Leases.snapshots(db);
  }

  private static Caller caller(Transaction transaction) {
    return Leases.caller(transaction, Set.of(), Limits.none());
  }
}
