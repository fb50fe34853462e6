package kor.tools.bolt;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kor.tools.data.DataSet;
import kor.tools.data.DataSet.KnownQuery;
import kor.tools.server.Release;
import kor.tools.server.ServerOptions;

/** As {@link kor.tools.speed.Workloads}, for the rows that need a server. The first starts it. */
public final class ServerWorkloads
    implements Supplier<Map<String, Supplier<List<Supplier<String>>>>>, AutoCloseable {
  /** A server compiles the search anew once it runs on the index. */
  private static final int WARM_UP_PASSES = 8;

  private static final Duration PATIENCE_FOR_INDEX = Duration.ofMinutes(5);
  private static final String ROUTE =
      """
      MATCH (source) WHERE id(source) = $source MATCH (target) WHERE id(target) = $target
      CALL kor.optimalRoute('roads', source, target, $keywords, $budget) YIELD objectiveScore, path
      RETURN objectiveScore, [node IN nodes(path) | id(node)] AS nodeIds
      """;
  private static final String WRITE =
      "MATCH (a)-[road]->() WHERE id(a) = $node SET road.objective = road.objective + 1";

  private DataSet data;
  private ImportedGraph graph;

  @Override
  public Map<String, Supplier<List<Supplier<String>>>> get() {
    Map<String, Supplier<List<Supplier<String>>>> rows = new LinkedHashMap<>();
    rows.put("Bolt, kor.preprocess", () -> readings(graph()));
    rows.put("Bolt, no keywords", () -> trips(0).stream().map(this::query).toList());
    rows.put("Bolt, 4 keywords", () -> trips(4).stream().map(this::query).toList());
    rows.put(
        "Bolt, a commit and 4 keywords", () -> trips(4).stream().map(this::afterACommit).toList());
    return rows;
  }

  private static List<Supplier<String>> readings(ImportedGraph graph) {
    Supplier<String> reading = () -> graph.preprocess() > 0 ? "read" : "empty";
    return IntStream.range(0, 3).mapToObj(unused -> reading).toList();
  }

  private Supplier<String> query(KnownQuery trip) {
    return () -> ask(trip);
  }

  private String ask(KnownQuery trip) {
    Map<String, Object> parameters =
        Map.of(
            "source",
            trip.source(),
            "target",
            trip.target(),
            "keywords",
            trip.keywords(),
            "budget",
            trip.budget());
    return graph.server().run(ROUTE, parameters).stream()
        .map(row -> row.get(0))
        .toList()
        .toString();
  }

  private Supplier<String> afterACommit(KnownQuery trip) {

    return () -> {
      graph.server().run(WRITE, Map.of("node", trip.source()));
      return ask(trip);
    };
  }

  /** With the index ready. */
  private List<KnownQuery> trips(int keywords) {
    if (graph().server().run("CALL kor.list('roads')").isEmpty()) {
      graph.preprocess();
    }
    List<KnownQuery> trips =
        data.queries().stream().filter(query -> query.keywords().size() == keywords).toList();
    Instant deadline = Instant.now().plus(PATIENCE_FOR_INDEX);
    for (int i = 0; !hasIndex(); i++) {
      if (Instant.now().isAfter(deadline)) {
        throw new IllegalStateException("The speed-up index was not built.");
      }
      ask(trips.get(i % trips.size()));
    }
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      trips.forEach(this::ask);
    }
    return trips;
  }

  private boolean hasIndex() {
    return graph
        .server()
        .run("CALL kor.list('roads')")
        .get(0)
        .get("index")
        .asString()
        .equals("ready");
  }

  private ImportedGraph graph() {
    if (graph == null) {
      data = DataSet.load("dimacs-ny");
      graph =
          ImportedGraph.serve(data, new ServerOptions(Release.V5).heap("2g").jvmFlags("-Xms2g"));
    }
    return graph;
  }

  @Override
  public void close() {
    if (graph != null) {
      graph.close();
    }
  }
}
