package kor.tools.bolt;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import kor.plan.PreparedGraph;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.measure.Sample;
import kor.tools.measure.Table;
import kor.tools.server.Neo4jServer;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;

/** kor beside the Dijkstras of GDS and APOC, through Bolt, in one server. */
public final class BoltBenchmark {
  private static final String[] RIVALS = {
    "org.neo4j.gds:proc:2.13.9",
    "org.neo4j.gds:proc-sysinfo:2.13.9",
    "org.neo4j.gds:opengds-extension:2.13.9",
    "org.neo4j.gds:open-model-catalog:2.13.9",
    "org.neo4j.gds:open-write-services:2.13.9",
    "org.neo4j.procedure:apoc-core:5.26.19",
    "org.neo4j.procedure:apoc-common:5.26.19"
  };
  private static final int WARM_UP_ROUNDS = 5;
  private static final int ROUNDS = 5;

  /** Too few for a snapshot to start on its index. */
  private static final int TRIPS_PER_NEW_SNAPSHOT = 7;

  private static final Duration THROUGHPUT_TIME = Duration.ofSeconds(4);
  private static final Duration PATIENCE_FOR_INDEX = Duration.ofMinutes(2);

  private final ImportedGraph graph;
  private final Neo4jServer server;
  private final int edges;
  private final boolean getsIndex;
  private final List<Trial> withKeywords;
  private final List<Trial> plain;
  private final List<Trial> all;
  private final Timings preprocess = new Timings();
  private final Timings project = new Timings();

  private BoltBenchmark(DataSet data, ImportedGraph graph) {
    this.graph = graph;
    this.server = graph.server();
    this.edges = data.graph().edgeCount();
    getsIndex = PreparedGraph.indexBuildBytes(data.graph().nodeCount(), edges) > 0;
    withKeywords = trials(data.queries().stream().filter(q -> q.keywords().size() == 4).toList());
    plain = trials(data.queries().stream().filter(q -> q.keywords().isEmpty()).toList());
    all = Stream.concat(withKeywords.stream(), plain.stream()).toList();
  }

  /** Prints Markdown tables. */
  public static void run(DataSet data) {
    ServerOptions options =
        new ServerOptions(Release.V5)
            .heap("3g")
            .jvmFlags("-Xms3g")
            .plugins(Release.V5.pluginJars(RIVALS))
            .setting("dbms.security.procedures.unrestricted", "gds.*,apoc.*");
    try (ImportedGraph graph = ImportedGraph.serve(data, options)) {
      new BoltBenchmark(data, graph).measure();
    }
  }

  private List<Trial> trials(List<KnownQuery> queries) {
    List<Integer> ends = queries.stream().flatMap(q -> Stream.of(q.source(), q.target())).toList();
    Map<Integer, String> elementIds =
        server
            .run(
                "MATCH (n:Place) WHERE n.id IN $ids RETURN n.id, elementId(n)", Map.of("ids", ends))
            .stream()
            .collect(toMap(row -> row.get(0).asInt(), row -> row.get(1).asString()));
    return queries.stream().map(query -> new Trial(query, elementIds, server)).toList();
  }

  private void measure() {
    project();
    long bytes = graph.preprocess();
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      for (Trial trial : all) {
        trial.ask(Router.KOR);
        trial.ask(Router.GDS);
      }
    }
    timeNewSnapshots();
    long bytesWithIndex = getsIndex ? awaitIndex(bytes) : bytes;
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      all.forEach(trial -> trial.ask(Router.KOR));
    }
    for (int round = 0; round < ROUNDS; round++) {
      all.forEach(Trial::timeKorAndGds);
    }
    printThroughput();
    timeApoc();
    printRoutes();
    printReading(bytes, bytesWithIndex);
  }

  private double project() {
    server.run("CALL gds.graph.drop('roads', false) YIELD graphName RETURN graphName");
    String call =
        """
        CALL gds.graph.project('roads', 'Place', {ROAD: {properties: ['objective', 'budget']}})
        YIELD graphName RETURN graphName
        """;
    return Sample.millisOf(() -> server.run(call));
  }

  private void timeNewSnapshots() {
    for (int i = 0; i < all.size(); i++) {
      if (i % TRIPS_PER_NEW_SNAPSHOT == 0) {
        project.add(project());
        preprocess.add(Sample.millisOf(graph::preprocess));
      }
      Trial trial = all.get(i);
      trial.korBeforeIndex.add(Sample.millisOf(() -> trial.ask(Router.KOR)));
    }
  }

  private long awaitIndex(long bytesWithout) {
    Instant deadline = Instant.now().plus(PATIENCE_FOR_INDEX);
    while (Instant.now().isBefore(deadline)) {
      withKeywords.forEach(trial -> trial.ask(Router.KOR));
      long bytes = server.run("CALL kor.list('roads')").get(0).get("sizeInBytes").asLong();
      if (bytes > bytesWithout) {
        return bytes;
      }
    }
    throw new IllegalStateException("The speed-up index was not built.");
  }

  /** APOC is slow, so it runs once for each pair of ends. */
  private void timeApoc() {
    withKeywords.stream().limit(WARM_UP_ROUNDS).forEach(Trial::timeApoc);
    Map<List<Integer>, Double> byEnds = new HashMap<>();
    for (Trial trial : all) {
      List<Integer> ends = List.of(trial.query.source(), trial.query.target());
      trial.apoc.add(byEnds.computeIfAbsent(ends, unused -> trial.timeApoc()));
    }
  }

  private List<Trial> oneWay() {
    return withKeywords.stream().filter(trial -> !trial.isRoundTrip()).toList();
  }

  private void printRoutes() {
    Table table =
        new Table(
            "Through Bolt",
            "Queries",
            "Call",
            "Median ms",
            "Mean ms",
            "Median against GDS",
            "Mean against GDS");
    routeRows(table, "4 keywords", withKeywords);
    routeRows(table, "4 keywords, no round trips", oneWay());
    routeRows(table, "no keywords", plain);
    System.out.printf(
        "%nEach call returns its cost and its path's node ids. GDS and APOC ignore keywords and"
            + " budget, so a round trip is no work for them. A query's time is the median of %s"
            + " interleaved runs, or one run for APOC (cut off at %s s) and for kor before its"
            + " index.%n",
        ROUNDS, Trial.APOC_CAP.toSeconds());
  }

  private static void routeRows(Table table, String title, List<Trial> trials) {
    String queries = "%s (%d)".formatted(title, trials.size());
    Timings gds = across(trials, trial -> trial.gds);
    routeRow(table, queries, "`kor.optimalRoute`", across(trials, trial -> trial.kor), gds);
    routeRow(table, "", "of which outside the search", across(trials, t -> t.outsideSearch), gds);
    routeRow(
        table, "", "the same call before its index", across(trials, t -> t.korBeforeIndex), gds);
    routeRow(table, "", "`gds.shortestPath.dijkstra`", gds, gds);
    routeRow(table, "", "`apoc.algo.dijkstra`", across(trials, trial -> trial.apoc), gds);
  }

  private static Timings across(List<Trial> trials, Function<Trial, Timings> column) {
    Timings medians = new Timings();
    trials.stream().map(column).map(Timings::median).filter(Double::isFinite).forEach(medians::add);
    return medians;
  }

  private static void routeRow(
      Table table, String queries, String call, Timings timings, Timings gds) {
    table.row(
        queries,
        call,
        timings.median(),
        timings.mean(),
        timings.median() / gds.median(),
        timings.mean() / gds.mean());
  }

  private void printReading(long bytes, long bytesWithIndex) {
    Table table =
        new Table("Reading the graph with both weights", "Call", "Median ms", "Against GDS");
    table.row("`kor.preprocess`", preprocess.median(), preprocess.median() / project.median());
    table.row("`gds.graph.project`", project.median(), 1);
    System.out.printf(
        "%nThe snapshot takes %s bytes for each edge, and %s with its index.%n",
        Table.text((double) bytes / edges), Table.text((double) bytesWithIndex / edges));
  }

  private void printThroughput() {
    Table table =
        new Table(
            "Queries a second, 4 keywords, no round trips",
            "Router",
            "One client",
            "Two clients",
            "Ratio");
    for (Router router : List.of(Router.KOR, Router.GDS)) {
      double one = callsPerSecond(router);
      CompletableFuture<Double> other = CompletableFuture.supplyAsync(() -> callsPerSecond(router));
      double two = callsPerSecond(router) + other.join();
      table.row(router == Router.KOR ? "kor" : "GDS", one, two, two / one);
    }
  }

  /** Whole rounds only, since the queries differ widely in cost. */
  private double callsPerSecond(Router router) {
    List<Trial> trials = oneWay();
    double millis = 0;
    int calls = 0;
    while (millis < (double) THROUGHPUT_TIME.toMillis()) {
      millis += Sample.millisOf(() -> trials.forEach(trial -> trial.ask(router)));
      calls += trials.size();
    }
    return 1e3 * calls / millis;
  }
}
